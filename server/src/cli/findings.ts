// Which of a file's diagnostics are reported, when it may have millions.
import { findProblems } from "../features/diagnostics.js";
import type { Diagnostic, DiagnosticOptions } from "../features/diagnostics.js";
import type { Format } from "../grammar/format.js";
import { Text } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { Severity } from "../tree/problem.js";
import { NOT_TEXT } from "../workspace/files/decode.js";
import { problemsOfBytes, readText } from "../workspace/files/read-text.js";
import { bytesOf } from "./session.js";
import type { Input, Session } from "./session.js";

export const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /** The severity of which there are more than were collected. Milder ones were not looked for. */
  readonly incomplete?: Severity;
}

/** The gravest problems, at least `limit` of them, so that a flood of warnings cannot hide an error. */
function problemsIn(tree: SyntaxNode, options: DiagnosticOptions): Findings {
  const find = (only?: Severity) => {
    const { items, capped } = findProblems(tree, options, only);
    return { diagnostics: items.map(({ diagnostic }) => diagnostic), capped };
  };
  const all = find();
  if (!all.capped) return { diagnostics: all.diagnostics };
  let diagnostics: Diagnostic[] = [];
  for (const level of SEVERITIES) {
    const found = find(level);
    diagnostics = diagnostics.concat(found.diagnostics);
    // Milder ones would not be shown, and looking for them takes a pass over the whole flood.
    if (found.capped) return { diagnostics, incomplete: level };
  }
  return { diagnostics };
}

/** What is wrong with a file's bytes and with its text. */
export async function findingsOf(
  session: Session,
  input: Input,
  format: Format,
  options: DiagnosticOptions,
): Promise<Findings & { readonly text: Text; readonly isBinary: boolean }> {
  const { text: decoded, flaws } = readText(await bytesOf(input), format, input.path);
  const isBinary = decoded === undefined && flaws.length === 0;
  const { text, diagnostics, incomplete } =
    decoded === undefined
      ? { text: Text.of(""), diagnostics: [], incomplete: undefined }
      : session.withDocument(input, format, decoded, ({ text, tree }) => ({ text, ...problemsIn(tree, options) }));
  const ofBytes = problemsOfBytes(text, isBinary ? [NOT_TEXT] : flaws, options.severity ?? {});
  return { text, diagnostics: [...ofBytes, ...diagnostics], incomplete, isBinary };
}

/** The `limit` gravest, in the order of the text. */
export function gravest(diagnostics: readonly Diagnostic[], limit: number): Diagnostic[] {
  const rank = ({ severity }: Diagnostic) => SEVERITIES.indexOf(severity);
  return diagnostics
    .toSorted((a, b) => rank(a) - rank(b) || a.from - b.from)
    .slice(0, limit)
    .sort((a, b) => a.from - b.from || a.to - b.to);
}
