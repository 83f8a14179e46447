import type { Change, Span } from "./text.js";

/** A stretch of the new text that no change touched. Its old offsets are the new ones less `shift`. */
export interface Unchanged extends Span {
  readonly shift: number;
}

/** Larger than any offset, and still a small integer to the JavaScript engine. */
export const FAR_AWAY = 0x3fffffff;

/** Each change goes through all the stretches, so a replace-all would take quadratic time without a bound. */
const MAX_SPANS = 256;

/** Forgetting a stretch only means that it is parsed again. */
function longerHalf(spans: readonly Unchanged[]): Unchanged[] {
  const longest = new Set(spans.toSorted((a, b) => b.to - b.from - (a.to - a.from)).slice(0, MAX_SPANS / 2));
  return spans.filter((span) => longest.has(span));
}

/**
 * What is left of a text after changes, each against the result of the one before. The first and last stretches run
 * past the ends of the text: a parser that saw where the text starts or ends depends on that too.
 */
export function unchangedSpans(changes: readonly Change[]): Unchanged[] {
  let spans: Unchanged[] = [{ from: -FAR_AWAY, to: FAR_AWAY, shift: 0 }];
  for (const { from, to, insert } of changes) {
    const growth = insert.length - (to - from);
    const kept: Unchanged[] = [];
    for (const span of spans) {
      if (span.from < from) kept.push(span.to <= from ? span : { from: span.from, to: from, shift: span.shift });
      if (span.to <= to) continue;
      const end = span.to === FAR_AWAY ? FAR_AWAY : span.to + growth;
      kept.push({ from: Math.max(span.from, to) + growth, to: end, shift: span.shift + growth });
    }
    spans = kept.length > MAX_SPANS ? longerHalf(kept) : kept;
  }
  return spans;
}
