// Patterns that may match anywhere in a line. Each parser consumes its match, or fails without consuming.
import {
  anyChar,
  choice,
  conditional,
  optional,
  precededBy,
  scanner,
  skip,
  skipMany,
  skipMany1,
} from "../../../authoring.js";
import type { Parser, Pattern, ScannerInput } from "../../../authoring.js";
import { ifCanStart, startsWith } from "./units.js";
import type { Hit } from "./units.js";

/** An inline match may be this long. Without a bound, a line with many matches could take quadratic time. */
const MAX_INLINE_LENGTH = 500;

// What a pattern's anchors are told stands before the place where it starts.
const EDGE = -1;
const LETTER = 97;
const BLANK = 32;

function isLineEnd(codePoint: number): boolean {
  return codePoint < 0 || codePoint === 10 || codePoint === 13;
}

/** The line from the scanner's start on, up to a bound. It records how far it was read. */
function nearby(input: ScannerInput) {
  const line = {
    end: Infinity,
    codePointAt(offset: number): number | undefined {
      const codePoint = offset < 2 * MAX_INLINE_LENGTH ? input.codePointAt(offset) : EDGE;
      if (!isLineEnd(codePoint)) return codePoint;
      line.end = offset;
      return undefined;
    },
  };
  return line;
}

const isAfterLetter = optional(precededBy((unit) => /\w/.test(unit)).as(true), false);

function inMidLine<T>(parserAfter: (before: number) => Parser<T>): Parser<T> {
  return conditional(isAfterLetter, parserAfter(LETTER), parserAfter(BLANK));
}

/** A match that starts here and need not finish the line. */
export function partOfLine(pattern: Pattern, startsLine: Parser<boolean>): Parser<Hit> {
  const matchAfter = (before: number) =>
    scanner((input) => {
      const match = pattern.stream("matchAt", nearby(input), before);
      if (!match?.to) return undefined;
      const text = input.slice(0, match.to);
      return { length: match.to, value: { written: { raw: text, text }, match } };
    });
  const match = conditional(startsLine, matchAfter(EDGE), inMidLine(matchAfter));
  return ifCanStart(pattern, match);
}

/** One character, and what follows it up to the end of the line or a match of `stop`. */
export function textUpTo(stop: Pattern | undefined): Parser<unknown> {
  if (!stop) return skipMany1(startsWith((codePoint) => !isLineEnd(codePoint)));
  const plain = skipMany1(startsWith((codePoint) => !isLineEnd(codePoint) && !stop.canStartWith(codePoint)));
  const searchAfter = (before: number) =>
    scanner((input) => {
      const line = nearby(input);
      const length = Math.min(stop.stream("search", line, before)?.from ?? line.end, line.end, MAX_INLINE_LENGTH);
      if (length === 0) return undefined;
      return { length: input.codePointAt(length - 1) > 0xffff ? length + 1 : length, value: undefined };
    });
  return skip(anyChar, skipMany(choice(plain, inMidLine(searchAfter))));
}
