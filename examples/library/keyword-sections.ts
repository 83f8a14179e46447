// Sections opened by //keyword, anywhere in a line. A single slash is text.
import {
  after,
  anyChar,
  choice,
  combine,
  eof,
  into,
  lookAhead,
  many,
  manyTill,
  parse,
  string,
  takeWhile1,
} from "sectional";
import type { ParseResult } from "sectional";

// "after" gives the slashes back when no word follows them.
const marker = after(
  string("//"),
  takeWhile1((character) => /\w/.test(character)),
);

// The next marker ends the text, and lookAhead leaves it for the next section.
const text = manyTill(anyChar, choice(lookAhead(marker), eof), into.string());

const section = combine([marker, text], (keyword, text) => ({ keyword, text: text.trim() }));
const sections = text.andThen(many(section));

export function parseSections(source: string): ParseResult<{ keyword: string; text: string }[]> {
  return parse(sections, source);
}
