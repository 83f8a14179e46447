import type { Change, Span, Text } from "../text/text.js";
import type { SyntaxNode } from "./node.js";

export type Severity = "error" | "warning" | "info";

/** Where a problem stands in today's version of the document: what its parser consumed, and the node around that. */
export interface Site extends Span {
  readonly node: SyntaxNode;
  readonly text: Text;
}

/** Another place that bears on a problem, such as the opening tag or the first definition. */
export interface Related extends Span {
  readonly message: string;
}

/** A way to mend a problem. Changes refer to the text as it is and do not overlap. `\n` stands for its line end. */
export interface Fix {
  readonly title: string;
  readonly changes: readonly Change[];
  /** It may lose something that the author meant, so it is offered but never preferred. */
  readonly lossy?: boolean;
}

/** What `Problem.refine` may correct or add. */
export interface Refinement {
  readonly span?: Span;
  readonly message?: string;
  readonly related?: readonly Related[];
}

/**
 * Something wrong with a document. A problem holds no offsets, because it is reused when text above it moves:
 * whatever involves a place is worked out from its `Site` when it is shown.
 */
export interface Problem {
  /** Stable, in kebab-case. Users silence problems by it. */
  readonly code: string;
  readonly message: string;
  /** Defaults to `error`. */
  readonly severity?: Severity;
  /** The ASCII characters that the line lacks. A look-alike of one there (a curly quote, say) is named and replaced. */
  readonly lookalikes?: string;
  refine?(site: Site): Refinement;
  /** Candidates, best first. The first that mends the problem and causes no other is the preferred one. */
  fixes?(site: Site): readonly Fix[];
}

export function isError(problem: Problem): boolean {
  return (problem.severity ?? "error") === "error";
}
