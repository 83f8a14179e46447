// Paragraphs of lines, split at blank lines.
import {
  after,
  attempt,
  between,
  choice,
  endOfLine,
  eof,
  many,
  many1,
  newline,
  notFollowedBy,
  oneOf,
  parse,
  restOfLine,
  seq,
  skipMany,
} from "sectional";
import type { ParseResult } from "sectional";

const blanks = skipMany(oneOf(" \t"));

// Without attempt, the blanks that start an indented line would be consumed, and fail the repetition.
const blankLines = skipMany(attempt(seq(blanks, newline)));

const line = after(seq(blanks, notFollowedBy(endOfLine)), restOfLine).skip(choice(newline, eof));
const paragraph = many1(line).skip(blankLines);
const text = between(blankLines, many(paragraph), seq(blanks, eof));

export function parseParagraphs(source: string): ParseResult<string[][]> {
  return parse(text, source);
}
