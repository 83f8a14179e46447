import { char, oneOf, satisfy, string } from "../../grammar/characters.js";
import { choice, empty, lookAhead } from "../../grammar/choice.js";
import { GrammarError, type Parser } from "../../grammar/parser.js";
import { repeat, skipMany } from "../../grammar/repetition.js";
import { matched, skip } from "../../grammar/sequence.js";
import { listOfAlternatives } from "../../text/characters.js";
import type { EscapeDescription, NumericEscape } from "./description.js";
import { digitIn, nameOfBase } from "./digits.js";
import { HIDDEN, type LexerErrors, worded, wordingFor } from "./errors.js";

const LAST_CODE_POINT = 0x10ffff;
const NAMED = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };
const NUMERIC: readonly NumericEscape[] = [
  { prefix: "x", base: 16, digits: 2 },
  { prefix: "u", base: 16, digits: 4 },
  { prefix: "u{", base: 16, suffix: "}" },
];

export interface Escapes {
  readonly begin: string;
  readonly inCharacter: Parser<string>;
  /** Also the escapes that stand for nothing. */
  readonly inString: Parser<string>;
}

export function buildEscapes(description: EscapeDescription, quotes: string, errors: LexerErrors): Escapes {
  const { begin = "\\", literals = begin + quotes, named = NAMED, numeric = NUMERIC } = description;
  if (Object.hasOwn(named, "") || description.empty === "") throw new GrammarError("An escape needs a name.");
  const codes = [
    ...Object.entries(named).map(([name, value]) => ({ length: name.length, parser: string(name).as(value) })),
    // With no prefix it starts at a digit, and must come first so that a name such as 0 does not split \012.
    ...numeric.map((escape) => ({
      length: escape.prefix.length || Number.MAX_SAFE_INTEGER,
      parser: numericEscape(escape, errors),
    })),
  ].sort((a, b) => b.length - a.length);
  const code = choice(...codes.map(({ parser }) => parser), oneOf(literals));

  const blank = satisfy((char) => /\s/.test(char));
  const gap = skip(
    worded(blank, errors.gap, "string gap"),
    skipMany(blank),
    worded(char(begin), errors.gapEnd, "end of string gap"),
  );
  const nothing = choice(
    description.empty === undefined ? empty : worded(string(description.empty), errors.emptyEscape),
    description.gaps ? gap : empty,
  );

  const start = worded(char(begin), errors.escape, HIDDEN);
  // One label stands for the many ways to go on, except for those that were given a wording of their own.
  const isWorded = errors.numericEscape !== undefined || errors.emptyEscape !== undefined || errors.gap !== undefined;
  const escape = (body: Parser<string>) =>
    start.andThen(worded(body, errors.escapeEnd, isWorded ? undefined : "escape code"));
  return { begin, inCharacter: escape(code), inString: escape(choice(code, nothing.as(""))) };
}

function numericEscape(
  { prefix, base, digits, suffix, max = LAST_CODE_POINT }: NumericEscape,
  errors: LexerErrors,
): Parser<string> {
  const {
    escapeDigitCount = ({ found, allowed }) =>
      `this escape needs ${listOfAlternatives(allowed.map(String))} ${nameOfBase(base)} digits, not ${found}`,
    escapeOutOfRange = ({ max }) => `this escape may be at most ${max.toString(base).toUpperCase()}`,
  } = errors;
  const allowed = typeof digits === "number" ? [digits] : digits && !("atMost" in digits) ? digits : undefined;
  const most =
    typeof digits === "object" && "atMost" in digits ? digits.atMost : allowed ? Math.max(...allowed) : Infinity;
  const highest = Math.min(max, LAST_CODE_POINT);

  const lead: Parser<unknown> = prefix === "" ? lookAhead(digitIn(base)) : string(prefix);
  const digit = worded(digitIn(base), wordingFor(errors.numericEscapeEnd, base));
  const value = matched(repeat(digit, { min: 1, max: most }))
    .guardAgainst((text) => {
      if (allowed && !allowed.includes(text.length)) return escapeDigitCount({ found: text.length, allowed, base });
      return parseInt(text, base) > highest ? escapeOutOfRange({ digits: text, max: highest, base }) : undefined;
    })
    .map((text) => String.fromCodePoint(parseInt(text, base)));
  const escape = worded(lead, wordingFor(errors.numericEscape, base)).andThen(value);
  return suffix ? escape.skip(string(suffix)) : escape;
}
