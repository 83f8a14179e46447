// Which of a file's diagnostics are reported, when it may have millions.
import { findProblems } from "../features/diagnostics.js";
import type { Diagnostic } from "../features/diagnostics.js";
import type { Text } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { Severity } from "../tree/problem.js";
import type { Flaw } from "../workspace/decode.js";
import { plainDiagnostic } from "../workspace/plain-diagnostic.js";
import type { Severities } from "../workspace/settings.js";

export const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /** The severities of which there are more than were collected. */
  readonly incomplete: readonly Severity[];
}

/** At least the first `limit` of each severity, so that a flood of warnings cannot hide an error. */
export function problemsIn(tree: SyntaxNode, severity: Severities, limit: number): Findings {
  const find = (only?: Severity) => findProblems(tree, { limit, severity }, only);
  const all = find();
  const lists = all.capped ? SEVERITIES.map(find) : [all];
  return {
    diagnostics: lists.flatMap(({ items }) => items.map(({ diagnostic }) => diagnostic)),
    incomplete: SEVERITIES.filter((_, index) => lists[index]?.capped),
  };
}

export function problemsOfBytes(text: Text, flaw: Flaw | undefined, severity: Severities): Diagnostic[] {
  const level = flaw && (severity[flaw.code] ?? "error");
  return flaw && level !== "off" ? [plainDiagnostic(text, flaw, flaw.code, flaw.message, level)] : [];
}

/** The `limit` gravest, in the order of the text. */
export function gravest(diagnostics: readonly Diagnostic[], limit: number): Diagnostic[] {
  const rank = ({ severity }: Diagnostic) => SEVERITIES.indexOf(severity);
  return diagnostics
    .toSorted((a, b) => rank(a) - rank(b) || a.from - b.from)
    .slice(0, limit)
    .sort((a, b) => a.from - b.from || a.to - b.to);
}
