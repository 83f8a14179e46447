import { check } from "../checks/check.js";
import type { CheckOptions } from "../checks/check.js";
import { Collector } from "../checks/collector.js";
import type { Collected } from "../checks/collector.js";
import type { Range, Span } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { Related, Severity } from "../tree/problem.js";
import type { Capped } from "./limited-walk.js";
import { describeLookalike, lookalikesOf } from "./lookalikes.js";

export interface Diagnostic extends Span {
  /** `from` and `to` as lines and characters. */
  readonly range: Range;
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly (Related & { readonly range: Range })[];
}

export type DiagnosticOptions = CheckOptions;

/** A diagnostic with what its fixes are made from. */
export interface Finding extends Pick<Collected, "problem" | "site" | "accepts" | "isFlaw"> {
  readonly diagnostic: Diagnostic;
}

function describe({ problem, site, severity, refinement, first, accepts, isFlaw }: Collected): Finding {
  const { text } = site;
  const { span = site, message = problem.message, related = [] } = refinement;
  const [lookalike] = lookalikesOf(problem, text, span);
  const places = first
    ? [{ from: first.from, to: first.to, message: "It is first defined here." }, ...related]
    : related;
  const diagnostic = {
    from: span.from,
    to: span.to,
    range: text.rangeOf(span),
    code: problem.code,
    severity,
    message: lookalike ? `${message} ${describeLookalike(text, lookalike)}` : message,
    related: places.map(({ from, to, message }) => ({ from, to, message, range: text.rangeOf({ from, to }) })),
  };
  return { diagnostic, problem, site, accepts, isFlaw };
}

function byPlace({ diagnostic: a }: Finding, { diagnostic: b }: Finding): number {
  return a.from - b.from || a.to - b.to;
}

/** A document's problems, or `only` those of one severity, in the order of the text. */
export function findProblems(root: SyntaxNode, options: DiagnosticOptions, only?: Severity): Capped<Finding> {
  const collector = new Collector(root, options, only);
  check(root, options, collector);
  const { items, capped } = collector.finish();
  return { items: items.map(describe).sort(byPlace), capped };
}
