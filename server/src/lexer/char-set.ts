import { countUpTo } from "../text/arrays.js";

/** Code points as ascending boundaries: `[a, b, c, d]` holds a up to b and c up to d, less b and d themselves. */
export type CharSet = readonly number[];

export const CODE_POINT_LIMIT = 0x110000;
export const NO_CHARS: CharSet = [];
export const ALL_CHARS: CharSet = [0, CODE_POINT_LIMIT];

/** From `first` to `last`, both included. */
export function charRange(first: number, last: number = first): CharSet {
  return first <= last ? [first, last + 1] : NO_CHARS;
}

export function charsOf(text: string): CharSet {
  return unionOf(Array.from(text, (char) => charRange(char.codePointAt(0)!)));
}

export function unionOf(sets: readonly CharSet[]): CharSet {
  const ranges = sets.flatMap(rangesOf).sort((a, b) => a[0] - b[0]);
  const union: number[] = [];
  for (const [from, to] of ranges) {
    const last = union.length - 1;
    if (last >= 0 && from <= union[last]) union[last] = Math.max(union[last], to);
    else union.push(from, to);
  }
  return union;
}

export function complementOf(set: CharSet): CharSet {
  const opened = set[0] === 0 ? set.slice(1) : [0, ...set];
  return opened.at(-1) === CODE_POINT_LIMIT ? opened.slice(0, -1) : [...opened, CODE_POINT_LIMIT];
}

export function intersectionOf(sets: readonly CharSet[]): CharSet {
  return complementOf(unionOf(sets.map(complementOf)));
}

/** The set's ranges, each with its end left out. */
export function rangesOf(set: CharSet): [from: number, to: number][] {
  return Array.from({ length: set.length / 2 }, (_, index) => [set[2 * index], set[2 * index + 1]]);
}

export function hasChar(set: CharSet, codePoint: number): boolean {
  return countUpTo(set, codePoint) % 2 === 1;
}

/** How many UTF-16 units a code point takes. */
export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}
