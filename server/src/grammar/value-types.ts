// Combinators for the grammars of values.
import type { Problem } from "../tree/problem.js";
import { oneOf } from "./characters.js";
import { empty, optional } from "./choice.js";
import { report } from "./documents.js";
import type { Expectation } from "./op.js";
import { Parser } from "./parser.js";
import { sepEndBy1, skipMany1 } from "./repetition.js";
import { matched, skip } from "./sequence.js";
import type { Mistake, ValueType, Word } from "./vocabulary.js";

/** How a word that was expected reaches messages, completion and hover. */
export interface WordExpectation extends Expectation {
  readonly word?: Word;
  /** Others would do as well. */
  readonly isSuggestion?: boolean;
}

/** How a mistake leaves a value's grammar. */
export interface ValueProblem extends Problem {
  readonly mistake?: Mistake;
  /** A word that is obsolete or has a first release. */
  readonly word?: Word;
}

type Words = readonly (string | Word)[];

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

function asWord(word: string | Word): Word {
  return typeof word === "string" ? { name: word } : word;
}

function expecting<T>(parser: Parser<T>, words: Words, isSuggestion: boolean): Parser<T> {
  const expected = words.map(asWord).map((word) => ({ text: word.name, literal: true, word, isSuggestion }));
  return new Parser({ kind: "annotate", inner: parser.op, expected });
}

/** Judges what `parser` consumed, and goes on. A span in `on` counts from the start of that. Consumes what it does. */
export function judged<T>(parser: Parser<T>, judge: (value: T) => Mistake | undefined): Parser<T> {
  return report(parser, (value): ValueProblem | undefined => {
    const mistake = judge(value);
    // An error would be a failure inside `attempt`.
    return mistake && { code: mistake.code ?? "bad-value", message: mistake.message, severity: "warning", mistake };
  });
}

/**
 * One of these words, which gives "did you mean", completion and hover. Gives its name as listed. It reads letters and
 * the other characters that the words have, or else those of `token`, and consumes nothing if they spell none.
 */
export function word(words: Words, options: { ignoreCase?: boolean; token?: Parser<string> } = {}): Parser<string> {
  const fold = (name: string) => (options.ignoreCase ? name.toLowerCase() : name);
  const byName = new Map(words.map(asWord).map((word) => [fold(word.name), word]));
  const token =
    options.token ?? matched(skipMany1(oneOf([...new Set(LETTERS + [...byName.keys()].join(""))].join(""))));
  const known = token.map((text) => byName.get(fold(text))).filter((word) => word !== undefined, { failure: "empty" });
  const noted = report(known, (word): ValueProblem | undefined =>
    word.obsolete || word.since ? { code: "obsolete", message: word.name, severity: "warning", word } : undefined,
  );
  return expecting(noted, words, false).map(({ name }) => name);
}

/** `parser`, with words to complete and to explain where it starts. Consumes what it does. */
export function suggesting<T>(words: Words, parser: Parser<T>): Parser<T> {
  return optional(expecting(empty, words, true)).andThen(parser);
}

/** A whole number in decimal digits. Consumes its sign and digits, even if it is out of range. */
export function integer(min = 0, max = Number.MAX_SAFE_INTEGER): Parser<number> {
  const digits = matched(skip(optional(oneOf(min < 0 ? "+-" : "+")), skipMany1(oneOf("0123456789"))));
  return digits
    .label("a number")
    .map(Number)
    .guardAgainst((value) => {
      if (value < min) return `This number must be at least ${min}.`;
      return value > max ? `This number may be at most ${max}.` : undefined;
    });
}

/** One or more items, with any run of these characters between them and after the last. Consumes all of that. */
export function listOf<T>(item: Parser<T>, separators = " \t"): Parser<T[]> {
  return sepEndBy1(item, skipMany1(oneOf(separators)).hide());
}

export const ONE_WORD = "one of a few words";

/** The type of a value that is one of these words. */
export function oneWordOf(words: Words, options: { ignoreCase?: boolean } = {}): ValueType {
  return { name: ONE_WORD, grammar: word(words, options) };
}
