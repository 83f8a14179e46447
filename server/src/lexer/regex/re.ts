import { Alphabet } from "../alphabet.js";
import { charRange, charsOf, complementOf } from "../char-set.js";
import { charactersOf, type ScanInput } from "../input.js";
import { type RegexLike, toRegex } from "./convert.js";
import { dfaOf, NO_RULE } from "./dfa.js";
import {
  ANY_CHAR,
  ANYTHING,
  chars,
  charSetsIn,
  compare,
  complement,
  concat,
  concatAll,
  derive,
  EMPTY,
  intersection,
  NOTHING,
  type Regex,
  repeat,
  union,
} from "./expression.js";

// A search for an example can need exponentially many states; past this many it throws rather than hangs.
const MAX_SEARCHED_STATES = 100_000;

/** Builds and runs extended regular expressions. Characters are code points. */
export const re = {
  /** No text at all. */
  nothing: NOTHING,
  /** The empty text. */
  empty: EMPTY,
  anyChar: ANY_CHAR,
  /** Every text. */
  anything: ANYTHING,

  /** A string as itself, or a RegExp that has no anchors, lazy repeats, lookaround or back-references. */
  from: (source: RegexLike): Regex => toRegex(source),
  oneOf: (characters: string): Regex => chars(charsOf(characters)),
  noneOf: (characters: string): Regex => chars(complementOf(charsOf(characters))),
  /** One character from `first` to `last`, both included. */
  range(first: string, last: string): Regex {
    if ([...first].length !== 1 || [...last].length !== 1 || first.codePointAt(0)! > last.codePointAt(0)!) {
      throw new RangeError(`re.range needs two characters in order, not ${JSON.stringify([first, last])}`);
    }
    return chars(charRange(first.codePointAt(0)!, last.codePointAt(0)!));
  },

  seq: (...parts: RegexLike[]): Regex => concatAll(parts.map(toRegex)),
  union: (...members: RegexLike[]): Regex => union(members.map(toRegex)),
  intersection: (...members: RegexLike[]): Regex => intersection(members.map(toRegex)),
  /** Every text, of any length, that `regex` does not match. */
  complement: (regex: RegexLike): Regex => complement(toRegex(regex)),
  difference: (kept: RegexLike, removed: RegexLike): Regex => difference(toRegex(kept), toRegex(removed)),
  optional: (regex: RegexLike): Regex => repeat(toRegex(regex), 0, 1),
  many: (regex: RegexLike): Regex => repeat(toRegex(regex), 0, Infinity),
  many1: (regex: RegexLike): Regex => repeat(toRegex(regex), 1, Infinity),
  /** From `min` to `max` times; `max` may be Infinity. */
  repeat(regex: RegexLike, min: number, max: number = min): Regex {
    if (!Number.isSafeInteger(min) || min < 0 || max < min || !(Number.isSafeInteger(max) || max === Infinity)) {
      throw new RangeError(`re.repeat needs whole numbers with 0 <= min <= max, not ${min} and ${max}`);
    }
    return repeat(toRegex(regex), min, max);
  },
  /** The texts of `regex` that have no shorter one as a prefix: a block comment up to its first closer. */
  shortest: (regex: RegexLike): Regex =>
    difference(toRegex(regex), concat(toRegex(regex), repeat(ANY_CHAR, 1, Infinity))),

  /** Whether the whole input matches. Bytes that are not UTF-8 match nothing. */
  matches: (regex: RegexLike, input: ScanInput): boolean => longestMatch(regex, input, 0) === input.length,
  /** Where the longest match that begins at `start` ends. */
  longestMatch: (regex: RegexLike, input: ScanInput, start: number = 0): number | undefined =>
    longestMatch(regex, input, start),
  /** One of the shortest texts that match, or undefined if none does. */
  example: (regex: RegexLike): string | undefined => example(toRegex(regex)),
  /** Whether the two match the same texts. */
  equivalent(first: RegexLike, second: RegexLike): boolean {
    const [a, b] = [toRegex(first), toRegex(second)];
    return example(difference(a, b)) === undefined && example(difference(b, a)) === undefined;
  },
} as const;

function difference(kept: Regex, removed: Regex): Regex {
  return intersection([kept, complement(removed)]);
}

function longestMatch(regex: RegexLike, input: ScanInput, start: number): number | undefined {
  if (start < 0 || start > input.length) return undefined;
  const { rule, to } = dfaOf(toRegex(regex)).longest(charactersOf(input), start);
  return rule === NO_RULE ? undefined : to;
}

function example(regex: Regex): string | undefined {
  const { samples } = new Alphabet(charSetsIn([regex]));
  const seen = new Map<number, Regex[]>([[regex.hash, [regex]]]);
  const queue: [Regex, string][] = [[regex, ""]];
  for (const [remainder, text] of queue) {
    if (remainder.matchesEmpty) return text;
    if (queue.length > MAX_SEARCHED_STATES)
      throw new RangeError(`The expression has more than ${MAX_SEARCHED_STATES} states`);
    for (const codePoint of samples) {
      const next = derive(remainder, codePoint);
      const bucket = seen.get(next.hash) ?? [];
      if (bucket.some((known) => compare(known, next) === 0)) continue;
      seen.set(next.hash, [...bucket, next]);
      queue.push([next, text + String.fromCodePoint(codePoint)]);
    }
  }
  return undefined;
}
