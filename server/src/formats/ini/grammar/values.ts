// Values, from the first character after the delimiter's blanks to the end of their last line.
import {
  attempt,
  char,
  choice,
  endOfLine,
  eof,
  lookAhead,
  matched,
  node,
  notFollowedBy,
  oneOf,
  optional,
  report,
  restOfLine,
  skip,
  skipMany,
  skipMany1,
  string,
  takeUntil,
} from "../../../authoring.js";
import { isLenient } from "../dialect.js";
import { ALPHANUMERICS, LETTERS, afterBlank, inLine, nothing, textBeforeNote } from "./lines.js";
import type { Lines, Rule } from "./lines.js";
import { blankAfterBackslash, noteInValue, swallowedHeader, unclosedQuote, unknownEscape } from "../problems/values.js";

export interface Values {
  readonly value: Rule;
  /** As far as a value would reach, with nothing reported: for the rest of a line that is already wrong. */
  readonly unchecked: Rule;
}

const SCALAR = /^(?:true|false|yes|no|on|off|[-+]?\d+(?:\.\d+)?)$/i;

/** Most values hold nothing special, and are read in one scan. */
function plainValue(special: string): Rule {
  return attempt(skip(node("Value", skipMany1(inLine(special))), endOfLine));
}

// yes # a note that the reader takes for more of the value
function scalarBeforeNote({ dialect, blank, commentMark, flag }: Lines): Rule {
  const scalar = matched(skipMany1(oneOf(`${ALPHANUMERICS}+-.`))).filter((word) => SCALAR.test(word));
  const found = attempt(skip(scalar, skipMany1(blank), lookAhead(commentMark)));
  return optional(skip(found, flag(nothing, noteInValue(dialect))));
}

/** A line break before a line that cannot stand by itself, and so was meant as more of the value. */
function breakBeforeRemnant({ dialect, blanks, commentMark, lineBreak }: Lines): Rule {
  const key = skip(oneOf(LETTERS), skipMany(oneOf(ALPHANUMERICS + dialect.keyPunctuation)), blanks);
  const entry = skip(key, dialect.flags ? choice(char("="), endOfLine) : char("="));
  return attempt(skip(lineBreak, notFollowedBy(skip(blanks, choice(endOfLine, commentMark, char("["), entry)))));
}

/** A value on one line, or one line of a value that goes on by indentation. */
export function lineOfValue({ dialect: { notes }, comment }: Lines): Rule {
  if (!notes) return optional(node("Value", skipMany1(inLine())));
  const isEmpty = choice(endOfLine, skip(afterBlank, lookAhead(oneOf(notes.marks))));
  return skip(choice(isEmpty, node("Value", textBeforeNote(notes.marks))), optional(comment));
}

/** Some readers let a quoted value span lines. It is one if the next quote ends its line. */
function longQuote({ blanks }: Lines): Rule {
  const between = (mark: string) =>
    attempt(skip(node("Value", skip(string(mark), takeUntil(mark), string(mark))), blanks, endOfLine));
  return choice(between('"""'), between('"'));
}

function lineValues(lines: Lines): Values {
  const { dialect } = lines;
  if (isLenient(dialect)) return { value: choice(longQuote(lines), lineOfValue(lines)), unchecked: restOfLine };
  const noted = skip(lookAhead(inLine()), node("Value", skip(scalarBeforeNote(lines), restOfLine)));
  const value = choice(plainValue(dialect.commentMarks), dialect.notes ? lineOfValue(lines) : optional(noted));
  return { value, unchecked: restOfLine };
}

// /bin/command \
// # a comment is skipped
//     --option
function backslashValues(lines: Lines): Values {
  const { dialect, blank, commentMark, comments, lineBreak, flag } = lines;
  const text = skipMany1(inLine("\\"));
  const escape = skip(char("\\"), choice(skip(lineBreak, optional(comments)), inLine(), eof));
  const padded = skip(char("\\"), skipMany1(blank), optional(skip(commentMark, restOfLine)));
  const brokenOff = skip(
    lookAhead(attempt(skip(padded, breakBeforeRemnant(lines)))),
    flag(padded, blankAfterBackslash("warning")),
    lineBreak,
  );
  const header = skip(
    char("["),
    oneOf(LETTERS),
    skipMany(oneOf(`${ALPHANUMERICS}-`)),
    char("]"),
    skipMany(blank),
    endOfLine,
  );
  const beforeHeader = lookAhead(attempt(skip(char("\\"), lineBreak, optional(comments), header)));
  const swallowing = skip(beforeHeader, flag(nothing, swallowedHeader), escape);
  const parts = skipMany(choice(text, brokenOff, swallowing, escape));
  const value = skip(lookAhead(inLine()), node("Value", skip(scalarBeforeNote(lines), parts)));
  return {
    value: choice(plainValue(`${dialect.commentMarks}\\`), optional(value)),
    unchecked: skipMany(choice(text, escape)),
  };
}

// "!f() { echo \"a\"; \
//     }; f" # a comment
function quotedValues(lines: Lines): Values {
  const { dialect, blank, comment, lineBreak, lineEnd } = lines;
  const special = `${dialect.commentMarks}"\\`;
  const unchecked = skipMany(choice(skipMany1(inLine("\\")), skip(char("\\"), choice(inLine(), lineEnd))));
  const remnant = optional(skip(breakBeforeRemnant(lines), unchecked));

  const escape = attempt(skip(char("\\"), choice(oneOf('ntb"\\'), lineBreak, eof)));
  const padded = attempt(skip(char("\\"), skipMany1(blank), endOfLine));
  // One report covers the value, since a Windows path has a bad escape at every folder.
  const badEscape = choice(
    skip(report(padded, blankAfterBackslash("error")), remnant),
    skip(report(skip(char("\\"), inLine()), unknownEscape), unchecked),
  );
  const inQuotes = skipMany(choice(skipMany1(inLine('"\\')), escape));
  const closing = choice(char('"'), badEscape, skip(report(nothing, unclosedQuote), remnant));
  const quoted = node("Quoted", skip(char('"'), inQuotes, closing));
  const value = node("Value", skipMany1(choice(skipMany1(inLine(special)), quoted, escape, badEscape)));
  return { value: choice(plainValue(special), skip(optional(value), optional(comment))), unchecked };
}

export function valuesOf(lines: Lines): Values {
  const { continuation } = lines.dialect;
  if (continuation === "quoted") return quotedValues(lines);
  return continuation === "backslash" ? backslashValues(lines) : lineValues(lines);
}
