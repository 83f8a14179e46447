// Characters are code points. Unless it says otherwise, each parser here consumes nothing when it fails.
import { attempt, choice, empty, notFollowedBy } from "./choice.js";
import { literally, named } from "./op.js";
import type { Expectation, ScannerInput } from "./op.js";
import { GrammarError, Parser } from "./parser.js";
import type { Register } from "./registers.js";
import { count, skipMany, skipMany1 } from "./repetition.js";
import { matched, skip } from "./sequence.js";

function characterClass(
  accepts: (codePoint: number) => boolean,
  beyondAscii: boolean | undefined,
  expected: readonly Expectation[] = [],
): Parser<string> {
  return new Parser({ kind: "char", accepts, beyondAscii, expected });
}

function membership(characters: string, member: boolean, expected?: readonly Expectation[]): Parser<string> {
  const codes = new Set(Array.from(characters, (character) => character.codePointAt(0) ?? 0));
  const isAscii = [...codes].every((code) => code < 128);
  return characterClass((code) => codes.has(code) === member, isAscii ? !member : undefined, expected);
}

/** Consumes one character that passes `test`. Give it a `label`: it has none of its own. */
export function satisfy(test: (character: string) => boolean): Parser<string> {
  return characterClass((code) => test(String.fromCodePoint(code)), undefined);
}

/** Consumes any one character. Fails only at the end of the input. */
export const anyChar: Parser<string> = characterClass(() => true, true).label("any character");

/** Consumes one of these characters. */
export function oneOf(characters: string): Parser<string> {
  return membership(characters, true, Array.from(characters, literally));
}

/** Consumes one character that is not among these. */
export function noneOf(characters: string): Parser<string> {
  return membership(characters, false);
}

/** Consumes this one character. */
export function char<C extends string>(character: C): Parser<C> {
  if (Array.from(character).length !== 1) {
    throw new GrammarError(`char takes one character, not ${JSON.stringify(character)}. Use string for a longer text.`);
  }
  return oneOf(character) as Parser<C>;
}

/** Consumes all of this text, or of the text that a register holds, or nothing. */
export function string<S extends string>(text: S | Register<S>): Parser<S> {
  return new Parser({ kind: "literal", text });
}

/** Consumes this text one character at a time, as Parsec's `string` does: what matched stays consumed on failure. */
export function committedString<S extends string>(text: S): Parser<S> {
  const expected = [literally(text)];
  return skip(...Array.from(text, (character) => membership(character, true, expected))).as(text);
}

/** Consumes this text in any letter case, or nothing. Gives it as it was written. */
export function stringIgnoringCase(text: string): Parser<string> {
  const fold = (character: string) => character.toUpperCase().toLowerCase();
  const expected = [literally(text)];
  const letters = Array.from(text, fold).map((letter) =>
    characterClass((code) => fold(String.fromCodePoint(code)) === letter, undefined, expected),
  );
  return attempt(matched(skip(...letters)), { errorAt: "start" });
}

/** Succeeds at the end of the input. Consumes nothing. */
export const eof: Parser<undefined> = new Parser({ kind: "eof" });

/** Consumes one line end: LF, CRLF or CR. */
export const newline: Parser<string> = choice(char("\n"), string("\r\n"), char("\r")).label("newline");

/** Consumes up to the next line end or the end of the input. Never fails. */
export const restOfLine: Parser<string> = matched(skipMany(noneOf("\r\n")));

/** Consumes all that is left. Never fails. */
export const rest: Parser<string> = matched(skipMany(anyChar)).hide();

/** Consumes exactly `length` characters, or nothing. */
export function takeN(length: number): Parser<string> {
  const characters = Number.isInteger(length) && length >= 0 ? matched(count(length, anyChar)) : empty;
  return attempt(characters, { errorAt: "start" }).label(`${length} character${length === 1 ? "" : "s"}`);
}

/** Consumes characters for as long as they pass `test`. Never fails. */
export function takeWhile(test: (character: string) => boolean): Parser<string> {
  return matched(skipMany(satisfy(test)));
}

/** `takeWhile` that fails without at least one character. */
export function takeWhile1(test: (character: string) => boolean): Parser<string> {
  return matched(skipMany1(satisfy(test)));
}

/** Consumes up to the first place where one of `stops` stands, or to the end of the input. Never fails. */
export function takeUntil(...stops: readonly (string | Register<string>)[]): Parser<string> {
  return matched(new Parser({ kind: "until", stops }));
}

/** Succeeds if `text`, or one UTF-16 unit that passes a test, stands just before this place. Consumes nothing. */
export function precededBy(text: string | ((unit: string) => boolean)): Parser<undefined> {
  if (typeof text === "function") {
    return new Parser({ kind: "behind", length: 1, accepts: (before) => before !== "" && text(before), expected: [] });
  }
  const expected = [named(`a place after ${JSON.stringify(text)}`)];
  return new Parser({ kind: "behind", length: text.length, accepts: (before) => before === text, expected });
}

/** The `length` UTF-16 units before this place, or as many as there are. Consumes nothing. */
export function textBefore(length: number): Parser<string> {
  return new Parser({ kind: "behind", length, accepts: () => true, expected: [], givesText: true });
}

/** Succeeds at the start of the input, or after a line end or a byte-order mark. Consumes nothing. */
export const startOfLine: Parser<undefined> = new Parser({
  kind: "behind",
  length: 1,
  accepts: (before) => "\r\n\ufeff".includes(before),
  expected: [named("the start of a line")],
});

/** Succeeds before a line end or at the end of the input. Consumes nothing. */
export const endOfLine: Parser<undefined> = notFollowedBy(noneOf("\r\n")).label("end of line");

/**
 * A primitive of your own. Consumes `length` UTF-16 units, or nothing if `scan` gives `undefined`. What it reads
 * through `input` is recorded, so it is safe in a document. Give it a `label`.
 */
export function scanner<T>(scan: (input: ScannerInput) => { length: number; value: T } | undefined): Parser<T> {
  return new Parser({ kind: "scanner", scan });
}
