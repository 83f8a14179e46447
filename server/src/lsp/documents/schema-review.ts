import type { Diagnostic, DiagnosticOptions } from "../../features/diagnostics.js";
import type { Change, Span, Text } from "../../text/text.js";

/** A schema looks at the whole document. Up to this many characters, that takes a few milliseconds. */
const MAX_REVIEWED_AT_ONCE = 8 * 1024;

export function isReviewedLater({ length }: Text, { schema }: DiagnosticOptions): boolean {
  return schema?.review !== undefined && length > MAX_REVIEWED_AT_ONCE;
}

/** The options for work that a keystroke waits for. */
export function withoutSlowReview(text: Text, options: DiagnosticOptions): DiagnosticOptions {
  return isReviewedLater(text, options) ? { ...options, schema: undefined } : options;
}

/** A review cannot be interrupted, so a longer one waits for a longer pause in the typing. */
export function pauseBeforeReview({ length }: Text): number {
  return 300 + Math.min(length / 2000, 1000);
}

/** What a schema last found in a large document. It moves with the edits, so that squiggles stay until the next review. */
export class LastReview {
  #found: readonly Diagnostic[] = [];

  /** Keeps those of `all` that are not there without the schema. */
  set(all: readonly Diagnostic[], others: readonly Diagnostic[]): void {
    const keyOf = ({ from, to, message }: Diagnostic) => `${from} ${to} ${message}`;
    const known = new Set(others.map(keyOf));
    this.#found = all.filter((diagnostic) => !known.has(keyOf(diagnostic)));
  }

  /** One that the change touches may be mended by it, and goes. */
  follow(change: Change): void {
    const growth = change.insert.length - (change.to - change.from);
    this.#found = this.#found.flatMap((old) =>
      old.to < change.from ? old : old.from > change.to ? { ...old, from: old.from + growth, to: old.to + growth } : [],
    );
  }

  touches(span: Span): boolean {
    return this.#found.some(({ from, to }) => from <= span.to && span.from <= to);
  }

  in(text: Text): Diagnostic[] {
    return this.#found.map((old) => ({ ...old, range: text.rangeOf(old), related: [] }));
  }
}
