import {
  attempt,
  char,
  choice,
  dispatch,
  endOfLine,
  indentation,
  lazy,
  lookAhead,
  node,
  noneOf,
  notFollowedBy,
  oneOf,
  optional,
  pure,
  report,
  required,
  restOfLine,
  skip,
  skipMany,
  skipMany1,
} from "../../authoring.js";
import type { Parser } from "../../authoring.js";
import { inline } from "./inline.js";
import { missingSpace, missingValue, unrecognizedLine, wrongKind } from "./problems.js";
import type { ValueKind } from "./problems.js";

// # a comment
const comment = node("Comment", skip(char("#"), restOfLine));

const layout = indentation({
  policy: "spaces",
  comment,
  blank: char(" "),
  whyNoIndent: 'Only a key or a "-" that has no value on its own line can have lines indented under it.',
});

/** `-`, `>` and `:` mean something only before a space or the end of the line. */
const endOfSign = notFollowedBy(noneOf(" \r\n"));
const sign = (character: string) => attempt(skip(char(character), endOfSign));

const text = node("Value", skipMany1(noneOf("\r\n")));
const anyLineLater = lazy(() => anyLine);
const indentedValue = layout.block(
  lazy(() => value),
  anyLineLater,
);
const itemValue = skip(optional(char(" ")), choice(text, optional(indentedValue)));

// - value
const listItem = node("Item", skip(sign("-"), itemValue));

// > a line of text
const stringLine = node("StringLine", skip(sign(">"), optional(char(" ")), optional(text)));

// key: value
const keyWords = skipMany(noneOf(":\r\n"));
const innerColon = attempt(skip(char(":"), notFollowedBy(endOfSign)));
const keyStart = skip(notFollowedBy(choice(sign("-"), sign(">"), sign(":"), oneOf("[{"))), noneOf("\r\n"));
const key = attempt(skip(node("Key", skip(keyStart, keyWords, skipMany(skip(innerColon, keyWords)))), char(":")));
const entry = node("Entry", skip(key, itemValue));

// : a key
// : of several lines
//     > and its value
const keyLine = node("KeyLine", skip(sign(":"), restOfLine));
const longKey = node("LongKey", skip(keyLine, skipMany(layout.line(keyLine))));
const longEntry = node("Entry", skip(longKey, required(choice(indentedValue, layout.deeper), missingValue)));

const kindOfLine = lookAhead(
  choice(
    sign("-").as("list"),
    sign(">").as("string"),
    oneOf("[{").as("inline"),
    choice(sign(":"), key).as("dictionary"),
    pure("unknown" as const),
  ),
);
const isKind = (wanted: (kind: string) => boolean) => kindOfLine.filter(wanted);

// A line that is none of these. What is indented under it is still read, as if it were a key.
const lacksSpace = lookAhead(attempt(choice(oneOf("->"), skip(keyWords, char(":")))));
const badLine = node("Error", restOfLine);
const unknownLine = node(
  "Unknown",
  skip(
    choice(skip(lacksSpace, report(badLine, missingSpace)), report(badLine, unrecognizedLine)),
    optional(indentedValue),
  ),
);

const knownLine = choice(entry, listItem, stringLine, longEntry, inline);
/** A line that has an error for its place, and so needs none for what it holds. */
const anyLine: Parser<unknown> = choice(
  knownLine,
  comment,
  skip(endOfLine),
  node("Unknown", skip(badLine, optional(indentedValue))),
);

/** The lines of one value. Lines of another kind among them get one report for each stretch. */
function linesOf(kind: ValueKind, own: Parser<unknown> | undefined): Parser<unknown> {
  const isOther = isKind((found) => found !== "unknown" && (found !== kind || !own));
  const others = skip(
    isOther,
    node("Misplaced", skip(report(anyLineLater, wrongKind(kind)), skipMany(layout.line(skip(isOther, anyLineLater))))),
  );
  return layout.lines(choice(...(own ? [own] : []), others, unknownLine), anyLineLater);
}

const valueByKind = {
  dictionary: linesOf("dictionary", choice(entry, longEntry)),
  list: linesOf("list", listItem),
  string: linesOf("string", stringLine),
  inline: skip(optional(layout.line(inline)), linesOf("inline", undefined)),
  unknown: pure(undefined),
};

/** The first line that can be read decides what the value is, so a half-typed line above it changes nothing below. */
const nextKind = optional(layout.peek(kindOfLine), "unknown" as const);
const unknownLines = layout.lines(
  skip(
    isKind((found) => found === "unknown"),
    unknownLine,
  ),
  anyLineLater,
);
const value: Parser<unknown> = dispatch(nextKind, {
  ...valueByKind,
  unknown: skip(unknownLines, dispatch(nextKind, valueByKind)),
});

export const document: Parser<unknown> = skip(value, layout.end);
