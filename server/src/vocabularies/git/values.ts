// The kinds of value that git reads.
import {
  choice,
  judged,
  lazy,
  listOf,
  many,
  matched,
  noneOf,
  oneOf,
  optional,
  quote,
  skip,
  skipMany,
  skipMany1,
  suggesting,
  word,
} from "../../authoring.js";
import type { Mistake, Parser, ValueType, Word } from "../../authoring.js";

const tokenBefore = (stops: string) => matched(skipMany1(noneOf(stops)));
const token = tokenBefore(" \t\n");
const hidden = (name: string): Word => ({ name, hidden: true });

/** As C's `strtol` reads it, then a unit. */
const NUMBER = /^[-+]?(?:0x[\da-f]+|0[0-7]*|[1-9]\d*)[kmg]?$/i;
const SWITCHES = ["true", "false", ...["yes", "no", "on", "off"].map(hidden)];

const digits = token.filter((text) => NUMBER.test(text), { failure: "empty" }).label("a number");

function judgeNumber(text: string): Mistake | undefined {
  const [, count, unit] = /^(\d+) *([kmg])(?:i?b)?$/i.exec(text) ?? [];
  if (NUMBER.test(text)) return undefined;
  const message = `${quote(text)} is not a number to git, which takes digits and then at most "k", "m" or "g".`;
  return { message, replacements: unit ? [count + unit] : [] };
}

export const number: ValueType = { name: "a whole number", grammar: judged(tokenBefore(""), judgeNumber) };
export const size: ValueType = { ...number, name: "a size in bytes", example: "512m" };

/** What a key takes besides its words, and how it reads them. */
export interface Reading {
  readonly orBoolean?: boolean;
  readonly orNumber?: boolean;
  readonly ignoreCase?: boolean;
  /** git passes over a wrong value, where it otherwise stops. */
  readonly isLax?: boolean;
}

export function wordsType(words: readonly Word[], { orBoolean, orNumber, ignoreCase, isLax }: Reading): ValueType {
  const others = orNumber ? "a number or " : orBoolean ? "a boolean or " : "";
  return {
    name: words.length === 0 ? (orNumber ? "a boolean or a number" : "a boolean") : `${others}one of a few words`,
    grammar: lazy(() =>
      choice(
        ...(orBoolean ? [word(SWITCHES, { ignoreCase: true, token })] : []),
        ...(words.length > 0 ? [word(words, { ignoreCase, token })] : []),
        ...(orNumber ? [digits] : orBoolean ? [digits.hide()] : []),
      ),
    ),
    mayBeEmpty: orBoolean,
    onBadValue: isLax ? "git ignores it." : undefined,
  };
}

const HUES = "black red green yellow blue magenta cyan white".split(" ");
const STYLES = "bold dim italic ul blink reverse strike".split(" ");

function colourGrammar(): Parser<unknown> {
  const hues = ["normal", "default", ...HUES, ...HUES.map((hue) => `bright${hue}`)];
  const styles = [...STYLES, ...STYLES.flatMap((style) => [hidden(`no${style}`), hidden(`no-${style}`)])];
  const isCode = (text: string) =>
    /^#(?:[\da-f]{3}){1,2}$/i.test(text) || (/^[-+]?\d+$/.test(text) && Number(text) >= -1 && Number(text) <= 255);
  const part = choice(
    word(hues, { ignoreCase: true, token }).as(1),
    word(styles, { token }).as(0),
    word(["reset"], { ignoreCase: true, token }).as(0),
    token.filter(isCode, { failure: "empty" }).label("a number up to 255", "#rrggbb").as(1),
  );
  const blanks = skipMany(oneOf(" \t\n")).hide();
  return judged(blanks.andThen(many(part.skip(blanks))), (parts) =>
    parts.filter(Boolean).length > 2
      ? { message: "git takes at most two colours: one for the text, then one for the background." }
      : undefined,
  );
}

export const colour: ValueType = { name: "a colour", grammar: lazy(colourGrammar), example: "yellow bold" };

/** Words with commas or blanks between them. */
export function listType(words: readonly Word[], onBadValue?: string): ValueType {
  const grammar = lazy(() => listOf(word(words, { token: tokenBefore(", \t\n") }), ", \t\n"));
  return { name: "a list of words", grammar, mayBeEmpty: true, onBadValue };
}

const WHITESPACE_RULES =
  "trailing-space blank-at-eol blank-at-eof space-before-tab indent-with-non-tab tab-in-indent cr-at-eol incomplete-line";

function whitespaceGrammar(): Parser<unknown> {
  const rules = WHITESPACE_RULES.split(" ");
  // git takes the start of a rule's name for the rule, and `fix` is a harmless leftover in many files.
  const isAccepted = (text: string) =>
    /^(?:tabwidth=\d+|fix|warn|nowarn|error)$/.test(text) || rules.some((rule) => rule.startsWith(text));
  const name = tokenBefore(", \t\n");
  const rule = choice(word(rules, { token: name }), name.filter(isAccepted, { failure: "empty" }).hide());
  return listOf(skip(optional(oneOf("-").hide()), rule), ", \t\n");
}

// -trailing-space,tabwidth=4
export const whitespaceRules: ValueType = {
  name: "a list of whitespace rules",
  grammar: lazy(whitespaceGrammar),
  mayBeEmpty: true,
  onBadValue: "git ignores this rule.",
};

export const updateMode: ValueType = {
  name: 'a way to update, or "!" and a command',
  grammar: lazy(() =>
    choice(word(["checkout", "rebase", "merge", "none"], { token }), skip(oneOf("!"), skipMany(noneOf(""))).hide()),
  ),
};

/** Any text. The words are only offered. */
export function textType(name: string, words: readonly string[] = []): ValueType {
  const text = skipMany(noneOf(""));
  return { name, grammar: words.length > 0 ? lazy(() => suggesting(words, text)) : text, hasVariables: true };
}
