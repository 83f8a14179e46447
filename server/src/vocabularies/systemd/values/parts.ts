// What the types of systemd's values are made from.
import { judged, lazy, matched, noneOf, oneOf, quote, scanner, skipMany, skipMany1 } from "../../../authoring.js";
import type { Mistake, Parser, Replacement, ValueType } from "../../../authoring.js";

export const blanks: Parser<unknown> = skipMany(oneOf(" \t")).hide();
export const someBlanks: Parser<unknown> = skipMany1(oneOf(" \t")).hide();
export const digits: Parser<string> = matched(skipMany1(oneOf("0123456789"))).label("a number");

/** The text up to a blank, or to one of `stops`. */
export function token(stops = ""): Parser<string> {
  return matched(skipMany1(noneOf(` \t${stops}`)));
}

/** `form` says which slips to look for: none in free `text`, commas between `words`, quotes around a `number`. */
export interface KeyType extends ValueType {
  readonly form?: "text" | "words" | "number" | "command";
}

/** What lists of words with blanks between them have in common. */
export const WORDS: Partial<KeyType> = { form: "words", mayBeEmpty: true, onBadValue: "systemd leaves it out." };

/** A type whose grammar is built when a file first needs it. */
export function typeOf(name: string, grammar: () => Parser<unknown>, more: Partial<KeyType> = {}): KeyType {
  return { name, grammar: lazy(grammar), ...more };
}

/** The same type, where an empty value brings back the default or clears a list. */
export function orEmpty(type: ValueType): ValueType {
  return { ...type, mayBeEmpty: true };
}

/** Why the reader refuses a value. What it then does is added from the type or the program. */
export function refusal(message: string, ...replacements: Replacement[]): Mistake {
  return { message, replacements };
}

/** `text`, which must pass `test` to be what `name` says. */
export function checked(name: string, test: (text: string) => boolean, text = token()): Parser<string> {
  return judged(text.label(name), (written) =>
    test(written) ? undefined : refusal(`${quote(written)} is not ${name}.`),
  );
}

/** `parser`, if the next few hundred characters pass `test`. Otherwise it fails and consumes nothing. */
export function ifAhead<T>(test: RegExp, parser: Parser<T>): Parser<T> {
  return scanner((input) => (test.test(input.slice(0, 300)) ? { length: 0, value: undefined } : undefined)).andThen(
    parser,
  );
}
