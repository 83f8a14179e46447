// The kinds of value that several of the tools read.
import {
  attempt,
  choice,
  judged,
  lazy,
  lookAhead,
  matched,
  nearMissOf,
  noneOf,
  oneOf,
  optional,
  quote,
  restOfLine,
  sepBy,
  skip,
  skipMany,
  skipMany1,
  suggesting,
  word,
} from "../../authoring.js";
import type { Mistake, Parser, ValueType } from "../../authoring.js";

export const blanks: Parser<unknown> = skipMany(oneOf(" \t")).hide();
export const space: Parser<unknown> = skipMany(oneOf(" \t\n")).hide();
export const anything: Parser<string> = matched(skipMany(noneOf("")));
export const tokenBefore = (stops: string): Parser<string> => matched(skipMany1(noneOf(stops)));
const token = tokenBefore(" \t\n");

/** Reads what is known to be wrong, and says why. */
export function mistaken(parser: Parser<unknown>, message: string): Parser<unknown> {
  return judged(parser.hide(), () => ({ message }));
}

/** `parser`, only where the rest of the line passes a test. */
export function onLine(test: (line: string) => boolean, parser: Parser<unknown> = restOfLine): Parser<unknown> {
  return skip(lookAhead(restOfLine.filter(test, { failure: "empty" })).hide(), parser);
}

/** One item or none on each line. */
export function linesOf(item: Parser<unknown>): Parser<unknown> {
  return sepBy(
    choice(
      onLine((line) => line === ""),
      item,
    ),
    oneOf("\n").hide(),
  );
}

/** configparser has no comments at the ends of lines. */
export const note: Parser<unknown> = judged(skip(oneOf("#;"), restOfLine).hide(), () => ({
  code: "trailing-note",
  message: "A comment needs a line of its own: this one is read as part of the value.",
}));

/** One word or number. */
export function scalar(name: string, define: () => Parser<unknown>, more: Partial<ValueType> = {}): ValueType {
  const grammar = lazy(() => skip(space, define(), blanks, optional(note)));
  return { name, grammar, ...more };
}

export function shaped(shape: RegExp): Parser<unknown> {
  return token.filter((text) => shape.test(text), { failure: "empty" });
}

export function booleanOf(rarer: string, more?: Partial<ValueType>): ValueType {
  const words = ["true", "false", ...rarer.split(" ").map((name) => ({ name, hidden: true }))];
  return scalar("a boolean", () => word(words, { ignoreCase: true, token }), more);
}

export const text: ValueType = { name: "text", grammar: anything };
export const boolean: ValueType = booleanOf("yes no on off 1 0");
export const integer: ValueType = scalar("a whole number", () => shaped(/^[-+]?\d+(?:_\d+)*$/));
export const number: ValueType = scalar("a number", () =>
  shaped(/^[-+]?(?:(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf)$/i),
);

export function oneWord(list: string, more?: Partial<ValueType>): ValueType {
  return scalar("one of a few words", () => word(list.split(" "), { token }), more);
}

/** One of these words, or any other that is no slip for one: plug-ins and newer releases add more. */
export function openWord(list: string, stops: string, { ignoreCase = false } = {}): Parser<unknown> {
  const words = list.split(" ");
  const judge = (written: string): Mistake | undefined => {
    const meant = words.includes(ignoreCase ? written.toUpperCase() : written) ? undefined : nearMissOf(written, words);
    return meant === undefined
      ? undefined
      : { message: `There is no ${quote(written)}. Did you mean "${meant}"?`, replacements: [meant] };
  };
  return suggesting(words, judged(tokenBefore(stops), judge));
}

/** Items with any run of `separators` around them. */
export function itemsOf(item: Parser<unknown>, separators: string): Parser<unknown> {
  const gap = skipMany(oneOf(separators)).hide();
  return skip(gap, skipMany(skip(item, gap)));
}

/** Succeeds where `parser` would. Consumes nothing. */
export const isAhead = (parser: Parser<unknown>): Parser<unknown> => lookAhead(attempt(parser)).hide();
