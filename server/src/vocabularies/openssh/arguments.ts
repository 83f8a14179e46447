// How OpenSSH splits a value into arguments, and the parts from which its types are made.
import {
  after,
  anyChar,
  attempt,
  char,
  choice,
  judged,
  lazy,
  matched,
  nearestName,
  noneOf,
  oneOf,
  optional,
  quote,
  skip,
  skipMany,
  skipMany1,
  word,
} from "../../authoring.js";
import type { Check, Mistake, Parser, Replacement, Severity, ValueType, Word } from "../../authoring.js";

export type Words = readonly (string | Word)[];
export type Judge = (argument: string) => Mistake | undefined;

export const REFUSAL = "OpenSSH refuses the whole file.";

/** A mistake that stops the program. It is an `error` only where no later release or other system could take it. */
export function refused(severity: Severity, cause: string, ...replacements: Replacement[]): Mistake {
  return { severity, message: `${cause} ${REFUSAL}`, replacements };
}

/** A mistake that the program takes in silence when it reads the file. */
export function misread(message: string, ...replacements: Replacement[]): Mistake {
  return { code: "bad-value", message, replacements };
}

export const blanks: Parser<unknown> = skipMany1(oneOf(" \t")).hide();

/** In a list with commas, quotes may stand around any part and change nothing. */
export const quotes: Parser<unknown> = skipMany(oneOf("\"'")).hide();

const escape = attempt(skip(char("\\"), oneOf("\\\"' ")));
const quoted = (mark: string) => skip(char(mark), skipMany(choice(escape, noneOf(mark))), optional(char(mark)));

/** One argument as it is written. */
export const written: Parser<string> = matched(
  skipMany1(choice(escape, quoted('"'), quoted("'"), noneOf(" \t")).hide()),
).hide();

export function unquoted(text: string): string {
  return text.replace(/\\([\\"' ])|"([^"]*)"|'([^']*)'/g, "$1$2$3");
}

/** One argument as the program has it. */
export const argument: Parser<string> = written.map(unquoted);

export const remainder: Parser<string> = matched(skipMany1(anyChar)).hide();

/** One of these words, or else an argument for `judge`. Where that objects, the nearest word is offered. */
export function wordOr(words: Words, judge: Judge, ignoreCase = false): Parser<unknown> {
  const names = words.flatMap((word) => (typeof word === "string" ? [word] : word.hidden ? [] : [word.name]));
  const other = judged(argument, (text) => {
    const mistake = judge(text);
    const meant = mistake && !mistake.replacements?.length ? nearestName(text, names) : undefined;
    return mistake && meant ? refused("warning", `Did you mean ${quote(meant)}?`, meant) : mistake;
  });
  return words.length === 0 ? other : choice(word(words, { token: argument, ignoreCase }), other);
}

/** A judge that takes what matches `shape`. `what` names that, as in "a time". */
export function shaped(shape: RegExp, what: string, severity: Severity = "warning"): Judge {
  return (text) => (shape.test(text) ? undefined : refused(severity, `${quote(text)} is not ${what}.`));
}

function extra(text: string): Mistake {
  if (!/^(?:;|\/\/)/.test(text)) return refused("warning", `${quote(text)} is more than this keyword takes.`);
  return refused("error", 'Only "#" starts a comment.', text.replace(/^(?:;+|\/\/)/, "#"));
}

/** The first argument, and each of the others if it is there. Nothing may follow. */
export function upTo(first: Parser<unknown>, ...others: Parser<unknown>[]): Parser<unknown> {
  const later = [...others, judged(remainder, extra)].map((parser) => optional(after(blanks, parser)));
  return skip(first, ...later);
}

/** One or more arguments. */
export function several(item: Parser<unknown>): Parser<unknown> {
  return skip(item, skipMany(after(blanks, item)));
}

/** The grammar is built when a file first has such a value. An empty value is left to `splitsIntoArguments`. */
export function type(name: string, grammar: () => Parser<unknown>, more?: Partial<ValueType>): ValueType {
  return { name, grammar: lazy(grammar), mayBeEmpty: true, ...more };
}

/** A type of one argument. */
export function single(name: string, example: string, judge: Judge, words: Words = []): ValueType {
  return type(name, () => upTo(wordOr(words, judge)), { example });
}

/** OpenSSH splits every line into arguments, even a command that it then takes as it is written. */
export const splitsIntoArguments: Check = ({ node, name, value }) => {
  // A line with no value and no comment has a syntax error already.
  const isAllComment = value === "" && node.type === "option";
  if (isAllComment || (/^(?:""|'')$/.test(value ?? "") && !/command$/i.test(name))) {
    return { ...refused("error", `${quote(name)} has no value.`), on: "name" };
  }
  let open: RegExpExecArray | undefined;
  for (const mark of value?.matchAll(/\\[\\"']|["']/g) ?? []) {
    if (mark[0] === open?.[0]) open = undefined;
    else if (mark[0].length === 1) open ??= mark;
  }
  if (!open || value === undefined) return undefined;
  const closed = { insert: value.slice(open.index) + open[0], title: "Close the quote at the end", lossy: true };
  const on = { from: open.index, to: value.length };
  return { ...refused("error", "This quote is not closed.", closed), code: "unclosed-quote", on };
};

/** People write a blank after a comma, which ends the list. */
export const hasNoBlankInList: Check = ({ value = "" }) => {
  if (!/,[ \t]|[ \t],/.test(value)) return undefined;
  const joined = value.split(",").map((item) => item.trim());
  return refused("error", "A list may have no blank beside its commas.", joined.join(","));
};
