import {
  attempt,
  char,
  choice,
  empty,
  lookAhead,
  node,
  notFollowedBy,
  oneOf,
  optional,
  report,
  skip,
  skipMany,
  skipMany1,
  string,
  stringIgnoringCase,
} from "../../../authoring.js";
import type { Dialect } from "../dialect.js";
import { entryOf } from "./entries.js";
import { headersOf } from "./headers.js";
import { keyOutsideSection } from "../problems/keys.js";
import { keysOf } from "./keys.js";
import { linesOf, nothing } from "./lines.js";
import type { Rule } from "./lines.js";

/** The grammar of a whole file, as one dialect's reader sees it. */
export function grammarOf(dialect: Dialect): Rule {
  const lines = linesOf(dialect);
  const { blank, blanks, blankLine, indent, comments, commentMark, foreign } = lines;
  const headers = headersOf(lines);
  const keys = keysOf(lines);
  const margin = dialect.continuation === "indented" ? nothing : blanks;

  // Blank lines, and the comments that do not stand directly above a header.
  const looseComments = attempt(skip(comments, notFollowedBy(skip(margin, headers.start))));
  const filler = skipMany1(choice(blankLine, looseComments));

  // The preamble and every section share this loop, so that a new header adopts the lines below it as they are.
  const entry = entryOf(lines, keys, headers, filler);
  const body = skipMany(choice(entry, filler));

  // # about the section
  // [name]
  // key = value
  const isForeign = lookAhead(optional(string(`[${dialect.foreignPrefix}`))).map(Boolean);
  const content = skip(headers.header, body);
  const heading = skip(optional(comments), indent);
  const section = node("Section", skip(heading, dialect.foreignPrefix ? foreign.local(isForeign, content) : content));

  const { preambleKey, delimiters, keyOutsideSection: verdict } = dialect;
  const isPreambleKey = preambleKey ? skip(blanks, stringIgnoringCase(preambleKey), blanks, oneOf(delimiters)) : empty;
  const opening = preambleKey
    ? skipMany(choice(filler, skip(lookAhead(attempt(isPreambleKey)), entry)))
    : optional(filler);

  // A missing header is one mistake, so only the first key is reported.
  const isKey = lookAhead(attempt(skip(margin, notFollowedBy(choice(blank, commentMark, char("["))), keys.start)));
  const firstKey = verdict === "fine" ? nothing : optional(report(isKey, keyOutsideSection(dialect, verdict)));

  // Where no key may come first, a broken header cannot pass for one.
  const isBrokenHeader = lookAhead(attempt(skip(margin, notFollowedBy(headers.start), char("["))));
  const firstSection = verdict === "error" ? skip(isBrokenHeader, section) : empty;

  return skip(opening, choice(firstSection, skip(firstKey, body)), skipMany(section));
}
