// Parsers in the place of regular expressions. A parser that fails at one place, even fatally, is tried at the next.
import { attempt } from "../grammar/choice.js";
import type { Op } from "../grammar/op.js";
import { Parser, opOf } from "../grammar/parser.js";
import type { Located } from "../grammar/sequence.js";
import { memoized } from "./analysis/properties.js";
import { Machine, NOT_FATAL, TOO_DEEP } from "./machine.js";
import { MAX_DEPTH, flatText } from "./parse.js";
import { startOf } from "./start.js";

const tentative = memoized((op): Op => attempt(new Parser(op)).op);

function* matches<T>(parser: Parser<T>, input: string): Generator<Located<T>> {
  const step = startOf(tentative(opOf(parser)), true, false);
  const m = new Machine(flatText(input), MAX_DEPTH);
  for (let from = 0; from <= input.length;) {
    const to = step(m, from);
    if (m.fatal === TOO_DEEP)
      throw new RangeError(`The input is nested more than ${MAX_DEPTH} levels deep at offset ${from}.`);
    if (to >= 0) yield { value: m.value as T, from, to };
    m.fatal = NOT_FATAL;
    m.rewind(from, 0, undefined);
    from = to > from ? to : from + (m.codePointAt(from) > 0xffff ? 2 : 1);
  }
}

/** The leftmost match of `parser`, with its range. */
export function findFirst<T>(parser: Parser<T>, input: string): Located<T> | undefined {
  const [first] = matches(parser, input);
  return first;
}

/** Every match from the left, none overlapping. After an empty match the search moves one character on. */
export function findAll<T>(parser: Parser<T>, input: string): Located<T>[] {
  return [...matches(parser, input)];
}

/** The text between the matches of `separator`. An empty match at the start of a piece or at the end splits nothing. */
export function split(separator: Parser<unknown>, input: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const { from, to } of matches(separator, input)) {
    if (to === start || from === input.length) continue;
    pieces.push(input.slice(start, from));
    start = to;
  }
  return [...pieces, input.slice(start)];
}

/** The input with every match replaced. A replacement is plain text, in which `$` means nothing. */
export function replace<T>(
  parser: Parser<T>,
  input: string,
  replacement: string | ((value: T, text: string) => string),
): string {
  let output = "";
  let start = 0;
  for (const { value, from, to } of matches(parser, input)) {
    output += input.slice(start, from);
    output += typeof replacement === "string" ? replacement : replacement(value, input.slice(from, to));
    start = to;
  }
  return output + input.slice(start);
}
