// Booleans, words, numbers, sizes and percentages, as systemd reads them.
import { anyChar, choice, judged, lazy, listOf, matched, notFollowedBy } from "../../../authoring.js";
import { quote, rest, satisfy, skip, word } from "../../../authoring.js";
import type { Mistake, Parser, ValueType, Word } from "../../../authoring.js";
import { checked, refusal, token, typeOf, WORDS } from "./parts.js";
import type { KeyType } from "./parts.js";

/** Words with blanks between them, where `name:254` gives a first release; or else a list of words. */
export type Words = string | readonly (string | Word)[];

export function wordsIn(words: Words): Word[] {
  return (typeof words === "string" ? words.trim().split(/\s+/) : words).map((word) => {
    if (typeof word !== "string") return word;
    const [, name, since] = /^(.*?)(?::(\d{3}))?$/.exec(word)!;
    return since ? { name, since } : { name };
  });
}

/** One of these words, read up to a blank or one of `stops`. */
export function wordOf(words: Words, stops = ""): Parser<string> {
  return word(wordsIn(words), { token: token(stops) });
}

/** Anything at all. */
export const text: KeyType = { name: "text", grammar: rest, mayBeEmpty: true, form: "text" };

const TRUTHS: readonly Word[] = [
  ...["yes", "no", "true", "false"].map((name, index) => ({ name, rank: 4 - index })),
  ...wordsIn("on off"),
  ...wordsIn("1 0 y n t f").map((word) => ({ ...word, hidden: true })),
];

export function isTrue(value: string | undefined): boolean {
  return /^(?:1|y|yes|t|true|on)$/i.test(value ?? "");
}

export const truth: Parser<string> = word(TRUTHS, { ignoreCase: true, token: token() });
export const boolean: ValueType = { name: "a boolean", grammar: truth };

export function oneOfWords(words: Words): ValueType {
  return typeOf("one of a few words", () => wordOf(words));
}

export function booleanOr(words: Words): ValueType {
  return typeOf("a boolean or one of a few words", () => choice(wordOf(words), truth));
}

/** Any number of these words, with blanks between them. */
export function wordList(words: Words): ValueType {
  return typeOf("a list of words", () => listOf(wordOf(words)), WORDS);
}

/** The number that systemd makes of this text. As in C, `0x` starts a hexadecimal one and `0` an octal one. */
export function integerIn(text: string): number | undefined {
  const [, sign, body] = /^([+-]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/i.exec(text) ?? [];
  if (body === undefined) return undefined;
  return Number(body.replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1 : 1);
}

export const MAX_UNSIGNED = 2 ** 32 - 1;

export function judgeInteger(text: string, min: number, max: number): Mistake | undefined {
  const value = integerIn(text);
  if (value === undefined) {
    if (!/^[+-]?0\d+$/.test(text)) return refusal(`${quote(text)} is not a whole number.`);
    return refusal(`A leading 0 makes ${quote(text)} an octal number, which has no 8 or 9.`, String(Number(text)));
  }
  if (value >= min && value <= max) return undefined;
  const range = value < min && max >= MAX_UNSIGNED ? `at least ${min}` : `from ${min} to ${max}`;
  return refusal(`${quote(text)} is out of range: the number must be ${range}.`);
}

/** A whole number in a range, read up to a blank or one of `stops`. */
export function wholeNumber(min = 0, max = MAX_UNSIGNED, stops = ""): Parser<string> {
  return judged(token(stops).label("a number"), (text) => judgeInteger(text, min, max));
}

export function number(min = 0, max = MAX_UNSIGNED): ValueType {
  const name = max >= MAX_UNSIGNED ? "a whole number" : `a number from ${min} to ${max}`;
  return typeOf(name, () => wholeNumber(min, max), { form: "number" });
}

/** One of these words, or else a value of `type`, which must not start with a letter. */
export function wordOr(words: Words, type: ValueType): ValueType {
  const names = wordsIn(words).filter((word) => !word.hidden);
  const name = `${type.name}, or ${names.length === 1 ? quote(names[0].name) : "one of a few words"}`;
  const other = skip(notFollowedBy(satisfy((character) => /[a-z]/i.test(character))), type.grammar);
  return { ...type, name, grammar: lazy(() => choice(wordOf(words), other.label(type.name))) };
}

const SUFFIXES = "BKMGTPE";
const SIZE_PART = /\s*\+?(\d+(?:\.\d*)?)\s*([BKMGTPE]?)/gy;

/** Parts such as `1G 512M` are added, and must come largest first. */
export function bytesIn(text: string): number | undefined {
  let [bytes, read, above] = [0, 0, Infinity];
  for (const [part, amount, suffix] of text.matchAll(SIZE_PART)) {
    const power = suffix === "" ? -1 : SUFFIXES.indexOf(suffix);
    if (power >= above) return undefined;
    [bytes, read, above] = [bytes + Number(amount) * 1024 ** Math.max(0, power), read + part.length, power];
  }
  return read === text.length && read > 0 ? bytes : undefined;
}

export function judgeSize(text: string, min = 0): Mistake | undefined {
  const bytes = bytesIn(text);
  if (bytes !== undefined && bytes >= 2 ** 64) return refusal(`${quote(text)} is too large.`);
  if (bytes !== undefined) return bytes < min ? refusal(`The size must be more than ${min - 1}.`) : undefined;
  const [, amount, suffix] = /^(\d+(?:\.\d+)?)\s*([kmgtpe])i?b?$/i.exec(text) ?? [];
  if (suffix === undefined) return refusal(`${quote(text)} is not a size. Write a number, with K, M, G or T after it.`);
  const meant = amount + suffix.toUpperCase();
  return refusal(`The unit of a size is one capital letter. Write ${quote(meant)}.`, meant);
}

/** All that is left of a value, which is not empty. */
export const remainder: Parser<string> = matched(skip(anyChar, rest));

export const size: ValueType = typeOf("a size", () => judged(remainder.label("a size"), (text) => judgeSize(text)), {
  example: "512M",
  form: "number",
});

export const isPercentage = (text: string): boolean => /[%\u2030\u2031]$/.test(text);

export function judgePercentage(text: string, max = 100): Mistake | undefined {
  const [, whole] = /^\+?(\d+(?:(?:\.\d\d?)?%|(?:\.\d)?\u2030|\u2031))$/.exec(text) ?? [];
  if (whole === undefined) {
    if (!/^\d+(?:\.\d\d?)?$/.test(text)) return refusal(`${quote(text)} is not a percentage, such as "20%".`);
    return refusal('A percentage ends with "%".', { insert: `${text}%`, lossy: true });
  }
  const percent = parseFloat(whole) / 10 ** "%‰‱".indexOf(whole.slice(-1));
  return percent > max ? refusal(`${quote(text)} is more than ${max}%.`) : undefined;
}

export function percentage(max = 100): ValueType {
  const grammar = () => judged(remainder.label("a percentage"), (text) => judgePercentage(text, max));
  return typeOf("a percentage", grammar, { example: "20%", form: "number" });
}

const isMode = (text: string) => /^[0-7]+$/.test(text) && parseInt(text, 8) <= 0o7777;

export const fileMode: ValueType = typeOf("an octal file mode", () => checked("an octal file mode", isMode), {
  example: "0750",
  form: "number",
});
