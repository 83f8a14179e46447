import type { Vocabulary } from "../grammar/vocabulary.js";
import type { Range, Span } from "../text/text.js";
import type { Name, SyntaxNode } from "../tree/node.js";
import type { Problem, Related, Severity, Site } from "../tree/problem.js";
import { Auditor } from "../checks/audit.js";
import { reportRepeats } from "../checks/repeated-keys/repeats.js";
import type { ProblemSink } from "../checks/repeated-keys/repeats.js";
import { walk } from "../tree/walk.js";
import type { Capped } from "./limited-walk.js";
import { describeLookalike, lookalikesOf } from "./lookalikes.js";
import { silencerOf } from "../checks/silencing.js";

export interface Diagnostic extends Span {
  /** `from` and `to` as lines and characters. */
  readonly range: Range;
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly (Related & { readonly range: Range })[];
}

export interface DiagnosticOptions {
  /** Keeps only so many, from the start of the text. */
  readonly limit?: number;
  /** Severities by code, in place of the format's own. */
  readonly severity?: Readonly<Record<string, Severity | "off">>;
  /** Names that are accepted as they are, such as `Service/BrandNewKey`. */
  readonly keys?: readonly string[];
  /** The oldest release that the file must work with, by program, such as `{ systemd: "252" }`. */
  readonly versions?: Readonly<Record<string, string>>;
  /** @internal The user's own schema, which applies beside the format's vocabulary. */
  readonly schema?: Vocabulary;
}

/** A diagnostic with what its fixes are made from. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly problem: Problem;
  readonly site: Site;
}

function describe(problem: Problem, site: Site, severity: Severity, first: Name | undefined): Diagnostic {
  const { text } = site;
  const { span = site, message = problem.message, related = [] } = problem.refine?.(site) ?? {};
  const [lookalike] = lookalikesOf(problem, text, span);
  const places = first
    ? [{ from: first.from, to: first.to, message: "It is first defined here." }, ...related]
    : related;
  return {
    from: span.from,
    to: span.to,
    range: text.rangeOf(span),
    code: problem.code,
    severity,
    message: lookalike ? `${message} ${describeLookalike(text, lookalike)}` : message,
    related: places.map(({ from, to, message }) => ({ from, to, message, range: text.rangeOf({ from, to }) })),
  };
}

function byPlace(a: Span, b: Span): number {
  return a.from - b.from || a.to - b.to;
}

/** A document's problems. It costs what it returns: runs that are known to hold none are not entered. */
export function findProblems(
  root: SyntaxNode,
  { limit = Infinity, severity = {} }: DiagnosticOptions,
  only?: Severity,
): Capped<Finding> {
  if (!new Auditor(root.source).audit(root.leaf, 0).troubled) return { items: [], capped: false };

  const isSilenced = silencerOf(root);
  const found: Finding[] = [];
  /** Nothing after this offset can be among the first `limit`. */
  let bound = Infinity;
  const keepFirst = (count: number) => found.sort((a, b) => a.site.from - b.site.from).splice(count).length > 0;

  const sink: ProblemSink = (problem, site, first) => {
    if (site.from > bound) return false;
    const level = Object.hasOwn(severity, problem.code) ? severity[problem.code] : (problem.severity ?? "error");
    if (level === "off" || (only && level !== only)) return true;
    const diagnostic = describe(problem, site, level, first);
    if (isSilenced(problem.code, diagnostic.range.start.line)) return true;
    if (found.push({ diagnostic, problem, site }) > limit * 1.25 + 1) {
      keepFirst(limit + 1);
      bound = found[found.length - 1].site.from;
    }
    return true;
  };
  reportRepeats(root, sink);
  walk(root, {
    enter: (node) => (node.from > bound ? "skip" : reportRepeats(node, sink)),
    enterRun: (run, start) => start <= bound && run.audit?.troubled === true,
    problem: sink,
  });
  const capped = keepFirst(limit);
  return { items: found.sort((a, b) => byPlace(a.diagnostic, b.diagnostic)), capped };
}
