import { char, satisfy, string, takeWhile1 } from "../../grammar/characters.js";
import { choice, empty, lookAhead, unexpected } from "../../grammar/choice.js";
import { into } from "../../grammar/collectors.js";
import { GrammarError, type Parser } from "../../grammar/parser.js";
import { manyTill } from "../../grammar/repetition.js";
import { between } from "../../grammar/sequence.js";
import { nameOfCharacter, quote } from "../../text/characters.js";
import { predicateOf, type Quotes, type TextDescription } from "./description.js";
import {
  type BadCharacter,
  type CharacterRange,
  HIDDEN,
  type LexerErrors,
  type StringKind,
  worded,
  wordingFor,
} from "./errors.js";
import { buildEscapes } from "./escapes.js";

export interface Literals {
  /** Consumes a character literal and gives its value. On failure it has consumed input if the quote was there. */
  character(options?: { readonly range?: CharacterRange }): Parser<string>;
  /** Consumes a string literal and gives its value. On failure it has consumed input if the quote was there. */
  string(options?: StringKind): Parser<string>;
}

const RANGES = {
  ascii: { name: "ASCII", last: 0x7f },
  latin1: { name: "Latin-1", last: 0xff },
  unicode: { name: "Unicode", last: 0x10ffff },
} as const;

const isIn = (range: CharacterRange, char: string): boolean => char.codePointAt(0)! <= RANGES[range].last;

/** Longest opener first. */
function pairsOf(quotes: readonly Quotes[]): (readonly [string, string])[] {
  const pairs = quotes.map((ends) => (typeof ends === "string" ? ([ends, ends] as const) : ends));
  if (pairs.flat().includes("")) throw new GrammarError("A quote cannot be empty.");
  return pairs.sort((a, b) => b[0].length - a[0].length);
}

function objectionTo(character: string, bad: BadCharacter): Parser<never> {
  const { unexpected: name, reason } = typeof bad === "string" ? { unexpected: undefined, reason: bad } : bad;
  const failure = name === undefined ? empty : unexpected(name);
  return lookAhead(char(character).hide()).andThen(reason === undefined ? failure : failure.explain(reason));
}

export function buildLiterals(description: TextDescription, errors: LexerErrors): Literals {
  const characterQuotes = pairsOf(description.characterQuotes ?? ["'"]);
  const stringQuotes = pairsOf(description.stringQuotes ?? ['"']);
  const multilineQuotes = pairsOf(description.multilineQuotes ?? ['"""']);
  const closers = [...characterQuotes, ...stringQuotes, ...multilineQuotes].map(([, close]) => [...close][0]);
  const escapes = buildEscapes(description.escapes ?? {}, [...new Set(closers)].join(""), errors);
  const isGraphic = predicateOf(description.graphic ?? /[\t\P{Cc}]/u);
  const badCharacter = choice(
    ...Object.entries(errors.badCharacters ?? {}).map(([char, bad]) => objectionTo(char, bad)),
  );
  const {
    characterOutOfRange = (char, range) => `${nameOfCharacter(char) ?? quote(char)} is not ${RANGES[range].name}`,
  } = errors;

  function within(range: CharacterRange, piece: Parser<string>): Parser<string> {
    if (range === "unicode") return piece;
    return piece.guardAgainst((text) => {
      const outsider = [...text].find((char) => !isIn(range, char));
      return outsider && characterOutOfRange(outsider, range);
    });
  }

  return {
    character({ range = "unicode" } = {}) {
      const forms = characterQuotes.map(([open, close]) => {
        const itself = satisfy((char) => isGraphic(char) && char !== escapes.begin && char !== close);
        const body = within(
          range,
          choice(worded(itself, errors.graphic, "character"), escapes.inCharacter, badCharacter),
        );
        return between(
          string(open),
          body,
          worded(string(close), wordingFor(errors.characterEnd, range), "end of character literal"),
        );
      });
      return worded(choice(...forms), wordingFor(errors.character, range), "character literal");
    },

    string(kind = {}) {
      const { range = "unicode", raw, multiline } = kind;
      const isItself = (char: string) =>
        (raw || char !== escapes.begin) && (char === "\n" || char === "\r" ? multiline === true : isGraphic(char));
      const single = choice(
        worded(satisfy(isItself), errors.graphic, HIDDEN),
        raw ? empty : escapes.inString,
        badCharacter,
      );
      const forms = (multiline ? multilineQuotes : stringQuotes).map(([open, close]) => {
        // Most of a string needs no checks, and is taken in runs.
        const run = takeWhile1((char) => isItself(char) && isIn(range, char) && !close.startsWith(char));
        const end = worded(string(close), wordingFor(errors.stringEnd, kind), "end of string");
        return string(open).andThen(manyTill(choice(run, within(range, single)), end, into.string()));
      });
      return worded(choice(...forms), wordingFor(errors.string, kind), "string");
    },
  };
}
