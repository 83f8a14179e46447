import {
  attempt,
  char,
  choice,
  empty,
  endOfLine,
  lookAhead,
  matched,
  node,
  notFollowedBy,
  oneOf,
  report,
  skip,
  skipMany,
  skipMany1,
} from "../../../authoring.js";
import { isLenient } from "../dialect.js";
import { headerReadAs } from "../problems/headers.js";
import { kdeSuffix } from "./headers.js";
import { kdeOption, missingKey } from "../problems/keys.js";
import { ALPHANUMERICS, LETTERS, inLine } from "./lines.js";
import type { Lines, Rule } from "./lines.js";
import { noteAfterFlag } from "../problems/values.js";

/** The ways that an entry starts. Each consumes nothing unless it succeeds. */
export interface Keys {
  /** A key that every reader of the dialect accepts, and its delimiter. */
  readonly plain: Rule;
  /** Any other key, judged, and its delimiter. */
  readonly odd: Rule;
  /** A key with no value, and the rest of its line. */
  readonly bare: Rule;
  /** Succeeds where an entry starts, and reports nothing. For use in lookahead. */
  readonly start: Rule;
}

export function keysOf(lines: Lines): Keys {
  const { dialect, blank, blanks, comment, commentMark, flag } = lines;
  const { delimiters, colonNeedsBlank, notes, emptyKey, judgeKey } = dialect;
  const innerColon = colonNeedsBlank ? attempt(skip(char(":"), lookAhead(inLine(dialect.blanks)))) : empty;
  const delimiter = colonNeedsBlank ? skip(notFollowedBy(innerColon), oneOf(delimiters)) : oneOf(delimiters);

  // name =
  const plainName = node("Key", skip(oneOf(LETTERS), skipMany(oneOf(ALPHANUMERICS + dialect.keyPunctuation))));
  const plain = attempt(skip(plainName, blanks, delimiter));

  // any words[de] =
  const word = skipMany1(choice(skipMany1(inLine(dialect.blanks + delimiters)), innerColon));
  const noNote = notFollowedBy(notes && !notes.inValuesOnly ? oneOf(notes.marks) : empty);
  const words = skip(word, skipMany(attempt(skip(skipMany1(blank), noNote, word))));
  const delimited = attempt(skip(words, blanks, delimiter));
  const misread = dialect.header.passesFor === "key" ? headerReadAs("a key", dialect) : undefined;
  const judged = flag(matched(node("Key", words)), (key) => (key.startsWith("[") ? misread : judgeKey?.(key)));
  const nameless = emptyKey === "fine" ? delimiter : skip(lookAhead(delimiter), flag(delimiter, missingKey(emptyKey)));
  const odd = choice(skip(lookAhead(delimited), judged, blanks, delimiter), nameless);

  // name
  const flagKey = attempt(skip(plainName, blanks, choice(endOfLine, lookAhead(commentMark))));
  const gitFlag = skip(flagKey, choice(endOfLine, report(comment, noteAfterFlag)));
  const deleted = attempt(skip(report(node("Key", skip(skipMany1(inLine("[=")), kdeSuffix)), kdeOption), endOfLine));
  const anyWords = attempt(skip(node("Key", words), blanks, endOfLine));
  const bare = dialect.flags ? gitFlag : dialect.kdeOptions ? deleted : isLenient(dialect) ? anyWords : empty;

  // A line that is reported for its key needs a report about its place only if that one is graver.
  const written = judgeKey && dialect.keyOutsideSection === "warning" ? plain : delimited;
  const anyKey = emptyKey === "warning" && dialect.keyOutsideSection === "error" ? choice(written, delimiter) : written;
  return { plain, odd, bare, start: choice(anyKey, dialect.flags ? flagKey : empty) };
}
