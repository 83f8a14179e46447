// The parts of quick fixes that several formats share.
import { filledLinesFrom, indentationOf } from "../text/lines.js";
import type { Change, Line, Span, Text } from "../text/text.js";
import type { Fix } from "../tree/problem.js";

export function replacement(title: string, { from, to }: Span, insert: string): Fix {
  return { title, changes: [{ from, to, insert }] };
}

export function insertion(title: string, at: number, insert: string): Fix {
  return replacement(title, { from: at, to: at }, insert);
}

/** Fixes that are offered but never preferred, since they may lose something or the text has another likely reading. */
export function guesses(fixes: readonly Fix[], areGuesses = true): Fix[] {
  return fixes.map((fix) => (areGuesses ? { ...fix, lossy: true } : fix));
}

/** Whether nothing but indentation shares a span's line. */
export function standsAlone(text: Text, { from, to }: Span): boolean {
  const line = text.lineAt(from);
  return line.from + indentationOf(text, line).length === from && line.to === to;
}

/** Removes a span, and its line if it stands alone there. */
export function removal(text: Text, span: Span): Change {
  if (!standsAlone(text, span)) return { from: span.from, to: span.to, insert: "" };
  const { number, from, to } = text.lineAt(span.from);
  return { from, to: number + 1 < text.lineCount ? text.line(number + 1).from : to, insert: "" };
}

/** The last of the lines that are indented under `line` and end by `limit`, or else `line` itself. */
export function lastLineUnder(text: Text, line: Line, limit: number): Line {
  const { length } = indentationOf(text, line);
  let last = line;
  for (const next of filledLinesFrom(text, line, 1)) {
    if (next.to > limit || indentationOf(text, next).length <= length) break;
    last = next;
  }
  return last;
}
