import type { InputPosition } from "../../engine/token-input.js";
import type { Span } from "../../text/text.js";
import { countUpTo } from "../../text/arrays.js";
import { charactersOf, type ScanInput } from "../input.js";

export interface ScanOptions {
  /** Where the input starts within a larger text. Tokens and errors are placed in that text. */
  readonly start?: InputPosition;
}

export interface Locator {
  placeOf(offset: number): InputPosition;
  /** From the first character to the last: `1:5`, `1:5-7` or `1:5-2:3`. */
  show(range: Span): string;
}

const [LF, CR] = [10, 13];

/** Turns the offsets of tokens into lines and columns. */
export function locator(input: ScanInput, { start = { offset: 0, line: 1, column: 1 } }: ScanOptions = {}): Locator {
  const characters = charactersOf(input);
  const lineStarts = [0];
  // The offsets that are inside a character, and so take no column.
  const continuations: number[] = [];
  for (let offset = 0; offset < characters.length;) {
    const codePoint = characters.codePointAt(offset);
    const end = offset + (codePoint === undefined ? 1 : characters.widthOf(codePoint));
    while (++offset < end) continuations.push(offset);
    if (codePoint === LF || (codePoint === CR && characters.codePointAt(end) !== LF)) lineStarts.push(end);
  }

  function placeOf(offset: number): InputPosition {
    const local = Math.max(0, Math.min(offset - start.offset, characters.length));
    const index = countUpTo(lineStarts, local) - 1;
    const inside = countUpTo(continuations, local) - countUpTo(continuations, lineStarts[index]);
    return {
      offset,
      line: start.line + index,
      column: (index === 0 ? start.column : 1) + local - lineStarts[index] - inside,
    };
  }

  return {
    placeOf,
    show({ from, to }) {
      const [first, last] = [placeOf(from), placeOf(Math.max(from, to - 1))];
      const opening = `${first.line}:${first.column}`;
      if (last.line !== first.line) return `${opening}-${last.line}:${last.column}`;
      return last.column === first.column ? opening : `${opening}-${last.column}`;
    },
  };
}
