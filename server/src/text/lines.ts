import type { Line, Span, Text } from "./text.js";

/** Nobody indents further, and a longer slice would cost time on a very long line. */
const MAX_INDENTATION = 4096;

/** The blanks that a line starts with. */
export function indentationOf(text: Text, line: Line): string {
  return /^\s*/.exec(text.slice(line.from, Math.min(line.to, line.from + MAX_INDENTATION)))?.[0] ?? "";
}

function isBlankLine(text: Text, line: Line): boolean {
  return indentationOf(text, line).length === line.to - line.from;
}

/** The lines that are not blank, from the one after (or before) `line` outwards. Looks at no more than `limit`. */
export function* filledLinesFrom(text: Text, line: Line, direction: 1 | -1, limit = 2000): Generator<Line> {
  for (
    let number = line.number + direction;
    limit-- > 0 && number >= 0 && number < text.lineCount;
    number += direction
  ) {
    const other = text.line(number);
    if (!isBlankLine(text, other)) yield other;
  }
}

/** The line end in use at `offset`: that line's own, or else the one before it, or else LF. */
export function lineEndAt(text: Text, offset: number): string {
  if (text.lineCount === 1) return "\n";
  const line = text.line(Math.min(text.positionAt(offset).line, text.lineCount - 2));
  return text.slice(line.to, text.line(line.number + 1).from);
}

const MAX_EXCERPT_LENGTH = 50;

/** The start of a stretch of text as a quoted string on one line, with its line ends and control characters escaped. */
export function excerptOf(text: Text, { from, to }: Span): string {
  const end = Math.min(to, from + MAX_EXCERPT_LENGTH);
  return JSON.stringify(text.slice(from, end)) + (end < to ? "…" : "");
}
