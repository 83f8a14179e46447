// Lists and dictionaries on one line. After its first mistake the rest of the line is passed over.
import {
  char,
  choice,
  conditional,
  endOfLine,
  lazy,
  lookAhead,
  node,
  noneOf,
  oneOf,
  optional,
  pure,
  register,
  report,
  restOfLine,
  sepBy1,
  skip,
  skipMany,
  skipMany1,
} from "../../authoring.js";
import type { Parser, Problem } from "../../authoring.js";
import { inlineSyntax, textAfterInline, unclosedInline } from "./problems.js";

const isBroken = register(false);
const blanks = skipMany(oneOf(" \t"));

function giveUp(problem: Parser<unknown>): Parser<unknown> {
  return conditional(isBroken.get, pure(undefined), skip(problem, node("Error", restOfLine), isBroken.set(pure(true))));
}

/** `wanted`, or else a report on what stands in its place. */
function demand(wanted: string, problemWith: (found: string) => Problem): Parser<unknown> {
  const problem = choice(report(endOfLine, unclosedInline), report(noneOf("\r\n"), problemWith));
  return choice(char(wanted), giveUp(problem));
}

function valueWithout(forbidden: string): Parser<unknown> {
  const text = node("Value", skipMany1(noneOf(`${forbidden}\r\n`)));
  return choice(
    skip(
      lookAhead(oneOf("[{")),
      lazy(() => collection),
      blanks,
    ),
    optional(text),
  );
}

// [a, [b], {c: d}]
const item = skip(blanks, node("Item", valueWithout("[]{},")));
const list = node("InlineList", skip(char("["), sepBy1(item, char(",")), demand("]", inlineSyntax('"," or "]"'))));

// {a: b, c: [d]}
const key = node("Key", skipMany(noneOf("[]{},:\r\n")));
const entry = skip(
  blanks,
  node("Entry", skip(key, demand(":", inlineSyntax('":" after the key')), blanks, valueWithout("[]{},:"))),
);
const entries = skip(sepBy1(entry, char(",")), demand("}", inlineSyntax('"," or "}"')));
const dictionary = node("InlineDictionary", skip(char("{"), choice(char("}"), entries)));

const collection: Parser<unknown> = choice(list, dictionary);

export const inline: Parser<unknown> = skip(
  lookAhead(oneOf("[{")),
  isBroken.local(
    pure(false),
    skip(collection, blanks, choice(endOfLine, report(node("Error", restOfLine), textAfterInline))),
  ),
);
