import {
  after,
  attempt,
  char,
  choice,
  combine,
  empty,
  endOfLine,
  lookAhead,
  matched,
  node,
  notFollowedBy,
  optional,
  precededBy,
  register,
  report,
  skip,
  skipMany,
  skipMany1,
  string,
} from "../../../authoring.js";
import { isLenient } from "../dialect.js";
import { headerReadAs } from "../problems/headers.js";
import type { Headers } from "./headers.js";
import type { Keys } from "./keys.js";
import { missingDelimiter, unexpectedIndent } from "../problems/lines.js";
import { inLine, nothing } from "./lines.js";
import type { Lines, Rule } from "./lines.js";
import { lineOfValue, valuesOf } from "./values.js";

/** The width of the indent of the key whose value is being read. */
const keyIndent = register(0);

/** The further lines of a value that goes on by indentation, across any `filler` between them. */
function continuationOf(lines: Lines, headers: Headers, filler: Rule): Rule {
  const { dialect, blank, blanks, comments, lineEnd } = lines;
  if (dialect.continuation !== "deeper" && dialect.continuation !== "indented") return nothing;
  const indent = skipMany1(blank);
  const deeper = combine([matched(indent), keyIndent.get], ({ length }, width) => length > width).filter(Boolean);
  // Some readers nest sections by indenting them.
  const noHeader = notFollowedBy(isLenient(dialect) ? skip(headers.sound, blanks, endOfLine) : empty);
  const indented = skip(dialect.continuation === "deeper" ? deeper : indent, lookAhead(inLine()), noHeader);
  const brokenHeader = skip(
    lookAhead(char("[")),
    notFollowedBy(headers.sound),
    report(nothing, headerReadAs("more of the value above", dialect)),
  );
  const start = dialect.header.passesFor === "value" ? choice(indented, brokenHeader) : indented;
  return skipMany(after(skip(optional(filler), optional(comments), start), skip(lineOfValue(lines), lineEnd)));
}

/** An entry or a line that cannot be read, from the start of its first line to the end of its last. */
export function entryOf(lines: Lines, keys: Keys, headers: Headers, filler: Rule): Rule {
  const { dialect, blank, blanks, blankLine, indent, commentMark, lineEnd, flag } = lines;
  const { value, unchecked } = valuesOf(lines);
  const rest = skip(lineEnd, continuationOf(lines, headers, filler));

  const secondColon = lookAhead(skip(precededBy(":"), string(": ")));
  const gap = dialect.doubleColon ? skip(optional(report(secondColon, dialect.doubleColon)), blanks) : blanks;

  // key = value
  const plainEntry = node("Entry", skip(keys.plain, gap, value, rest));
  const oddValue = dialect.continuation === "quoted" ? unchecked : value;
  const oddEntry = node("Entry", choice(skip(keys.bare, lineEnd), skip(keys.odd, gap, oddValue, rest)));

  // What would continue a bad line is read with it, so that one slip in a long value gives one diagnostic.
  const problem = dialect.badLine === "fine" ? undefined : missingDelimiter(dialect, dialect.badLine);
  const badLine = problem ? node("Error", skip(flag(unchecked, problem), rest)) : empty;
  const isOdd = skip(lookAhead(inLine(dialect.blanks)), notFollowedBy(choice(commentMark, blankLine, headers.start)));
  const entry = choice(plainEntry, skip(isOdd, choice(oddEntry, badLine)));

  if (dialect.continuation === "indented") {
    const isIndented = lookAhead(attempt(skip(skipMany1(blank), inLine(dialect.commentMarks))));
    const misplaced = choice(plainEntry, node("Error", skip(unchecked, rest)));
    return choice(entry, skip(isIndented, report(blanks, unexpectedIndent), misplaced));
  }
  if (dialect.continuation !== "deeper") return after(indent, entry);
  const width = lookAhead(matched(skipMany1(blank))).map(({ length }) => length);
  return choice(entry, keyIndent.local(width, after(blanks, entry)));
}
