// Passes over a statement that is too long to match. Its loops are reused, so a keystroke in it stays local.
import {
  anyChar,
  attempt,
  char,
  choice,
  empty,
  eof,
  lookAhead,
  newline,
  noneOf,
  notFollowedBy,
  oneOf,
  optional,
  precededBy,
  skip,
  skipMany,
  skipMany1,
  string,
  takeUntil,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import type { Syntax } from "../description/model.js";
import { AFTER_STRING } from "./enclosures.js";
import { toLineEnd } from "./lines.js";

export function anyOf(marks: readonly string[]): Parser<string> {
  return choice(...marks.map((mark) => string(mark)));
}

const firstsOf = (marks: readonly (string | undefined)[]) => marks.map((mark) => [...(mark ?? "")][0] ?? "").join("");

/** Consumes a string that is properly closed, or nothing. */
export function closedString({ quotes, escape }: Syntax): Parser<unknown> {
  const strings = quotes.map((mark) => {
    const escaped = escape ? skip(string(escape), optional(anyChar)) : string(mark + mark);
    const piece = choice(
      skipMany1(noneOf(firstsOf([mark, escape]))),
      escaped,
      skip(notFollowedBy(string(mark)), anyChar),
    );
    return skip(string(mark), skipMany(piece), string(mark), lookAhead(choice(oneOf(AFTER_STRING), eof)));
  });
  return attempt(choice(...strings));
}

export function longStatement(syntax: Syntax, spansLines: boolean, closed: Parser<unknown>): Parser<unknown> {
  const { terminators, hasBraces, continuation, quotes, escape, trailingComments, blockComment } = syntax;
  const braces = hasBraces ? ["{", "}"] : [];
  const marks = [...terminators, ...braces, ...quotes, ...trailingComments, continuation, escape, blockComment?.[0]];
  const comment = choice(
    blockComment ? skip(string(blockComment[0]), takeUntil(blockComment[1]), string(blockComment[1])) : empty,
    skip(anyOf(trailingComments), toLineEnd),
  );
  const piece = choice(
    skipMany1(noneOf(firstsOf(marks) + (spansLines ? "" : "\r\n"))),
    continuation ? attempt(skip(string(continuation), skipMany(oneOf(" \t")), newline)) : empty,
    escape ? attempt(skip(string(escape), noneOf("\r\n"))) : empty,
    skip(notFollowedBy(precededBy((unit) => /\w/.test(unit))), closed),
    attempt(
      skip(
        precededBy((unit) => /\s/.test(unit)),
        comment,
      ),
    ),
    attempt(skip(char("{"), skipMany1(noneOf(" \t\r\n;{}")), char("}"))),
    skip(notFollowedBy(anyOf([...terminators, ...braces])), noneOf("\r\n")),
  );
  return skip(choice(piece, anyChar), skipMany(piece), optional(anyOf([...terminators, ...braces.slice(0, 1)])));
}
