// The units of a format that has no statements: its lines, just as they stand.
import {
  combine,
  conditional,
  choice,
  empty,
  lookAhead,
  noneOf,
  pure,
  scanner,
  skipMany,
  textBefore,
} from "../../../authoring.js";
import type { Parser, Pattern, ScannerInput } from "../../../authoring.js";
import { isInlineComment } from "../description/model.js";
import type { Description } from "../description/model.js";
import { textUpTo } from "./inline.js";
import { END_LENGTH, MAX_JUDGED_LENGTH, found, ifCanStart } from "./units.js";
import type { Hit, Unit, Units } from "./units.js";

/** Most lines fit in one piece, and what is read past a line's end makes edits there reparse it. */
const PIECE_LENGTH = 96;
const LINE_END = /[\r\n]/;

/** The rest of the line, unless it is longer than `limit`. */
function lineIn(input: ScannerInput, limit: number): string | undefined {
  let line = "";
  for (let size = PIECE_LENGTH; line.length <= limit; size = Math.min(2 * size, END_LENGTH)) {
    const piece = input.slice(line.length, line.length + size);
    const end = piece.search(LINE_END);
    if (end >= 0 || piece.length < size) return line + (end < 0 ? piece : piece.slice(0, end));
    line += piece;
  }
  return undefined;
}

function looking<T>(look: (input: ScannerInput) => T): Parser<T> {
  return scanner((input) => ({ length: 0, value: look(input) }));
}

/** The first characters of the rest of the line. Consumes nothing. */
export const startOfRest: Parser<string> = looking((input) => lineIn(input, 0) ?? input.slice(0, PIECE_LENGTH));

/** Whether the rest of the line is about `limit` characters or more. Consumes nothing. */
export function restExceeds(limit: number): Parser<boolean> {
  return looking((input) => lineIn(input, limit) === undefined);
}

const isLong = restExceeds(MAX_JUDGED_LENGTH);
export const toLineEnd: Parser<undefined> = skipMany(noneOf("\r\n"));

const bothEnds = combine(
  [looking((input) => input.slice(0, END_LENGTH)), toLineEnd, textBefore(END_LENGTH)],
  (raw, _, end) => ({ raw, text: (raw + end).trimEnd() }),
);

function hitIn(pattern: Pattern, raw: string): Hit | undefined {
  const text = raw.trimEnd();
  const match = pattern.matchWhole(text);
  return match && { written: { raw, text }, match };
}

/** A comment that stands apart, outside quotes, is no part of the line. Any other only if the line fails with it. */
function hitBeforeComment(pattern: Pattern, line: string, comments: readonly Pattern[]): Hit | undefined {
  const start = Math.min(...comments.map((comment) => comment.search(line, 1)?.from ?? Infinity));
  if (start === Infinity) return hitIn(pattern, line);
  const before = line.slice(0, start);
  const isApart = /\s/.test(line[start - 1]) && before.split('"').length % 2 === 1;
  const [cut, whole] = [hitIn(pattern, before.trimEnd()), hitIn(pattern, line)];
  return isApart && !pattern.groupNames.includes("comment") ? (cut ?? whole) : (whole ?? cut);
}

export function wholeLine(pattern: Pattern, comments: readonly Pattern[]): Unit {
  // A line is matched once to choose its rule, and again to read it.
  let [latestLine, latestHit]: [string | undefined, Hit | undefined] = [undefined, undefined];
  const hitAt = (input: ScannerInput) => {
    const line = lineIn(input, MAX_JUDGED_LENGTH);
    if (line === undefined) return "long";
    if (line !== latestLine)
      latestHit = comments.length > 0 ? hitBeforeComment(pattern, line, comments) : hitIn(pattern, line);
    latestLine = line;
    return latestHit;
  };
  const long = found(
    bothEnds.map((written) => {
      const match = pattern.matchWhole(written.text);
      return match && { written, match };
    }),
  );
  const short = scanner((input) => {
    const hit = hitAt(input);
    return typeof hit === "object" ? { length: hit.written.raw.length, value: hit } : undefined;
  });
  const take = ifCanStart(pattern, choice(short, conditional(isLong, long, empty)));
  return { take, peek: lookAhead(take) };
}

export function linesOf({ anyInline, rules }: Description): Units {
  const comments = rules.filter(isInlineComment).map(({ match }) => match[0]);
  const text = textUpTo(anyInline);
  const never = pure(false);
  return {
    matching: (pattern) => wholeLine(pattern, comments),
    // Whatever an inline rule is for, the line before it may be right.
    mended: (pattern) => wholeLine(pattern, anyInline ? [anyInline] : []),
    text,
    unread: text,
    flaw: pure(undefined),
    isLong,
    textOpensBrace: never,
    unreadOpensBrace: never,
  };
}
