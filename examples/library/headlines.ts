// Loose text between strict headlines. A line that starts with "==" must be a whole headline: "== Title ==".
import {
  choice,
  combine,
  endOfLine,
  eof,
  many,
  matched,
  newline,
  notFollowedBy,
  parse,
  restOfLine,
  seq,
  skipMany,
  string,
  takeUntil,
} from "sectional";
import type { ParseResult } from "sectional";

export interface Article {
  preface: string;
  sections: { title: string; text: string }[];
}

const marker = string("==");
const lineEnd = choice(newline, eof);

// Once the marker is consumed no alternative is tried, so a broken headline is an error and not text.
const title = takeUntil("==", "\n", "\r").map((words) => words.trim());
const headline = marker
  .andThen(title.guardAgainst((words) => (words === "" ? "A headline needs a title." : undefined)))
  .skip(seq(marker.explain("A headline ends as it starts."), endOfLine, lineEnd));

const looseLine = seq(notFollowedBy(choice(marker, eof)), restOfLine, lineEnd);
const looseText = matched(skipMany(looseLine)).map((text) => text.trim());

const section = combine([headline, looseText], (title, text) => ({ title, text }));
const article = combine([looseText, many(section), eof], (preface, sections) => ({ preface, sections }));

export function parseArticle(source: string): ParseResult<Article> {
  return parse(article, source);
}
