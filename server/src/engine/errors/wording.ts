// Puts failures into words.
import type { Expectation } from "../../grammar/op.js";
import { showToken } from "../../grammar/tokens.js";
import { abbreviate, listOfAlternatives, nameOfCharacter } from "../../text/characters.js";
import type { Problem } from "../../tree/problem.js";
import type { Failure } from "./failure.js";
import type { Machine } from "../machine.js";

/**
 * Decides what an error calls unexpected. `rest` is the input from the error on and is never empty; `demanded` is how
 * many UTF-16 units the parser asked for or refused.
 */
export type TokenExtractor = (rest: string, demanded: number) => Expectation;

/** Text as an error shows it: a blank or unprintable character by its name, and a longer text up to such a one. */
export function showText(text: string): Expectation {
  const [first = ""] = text;
  const name = nameOfCharacter(first);
  return name ? { text: name, literal: false } : { text: text.split(/[\p{C}\r\n]/u, 1)[0], literal: true };
}

export const demandedText: TokenExtractor = (rest, demanded) => {
  const splitsPair = (rest.codePointAt(demanded - 1) ?? 0) > 0xffff;
  return showText(rest.slice(0, demanded + (splitsPair ? 1 : 0)));
};

export function unexpectedIn(
  m: Machine,
  failure: Failure,
  extract: (offset: number) => Expectation,
): Expectation | undefined {
  if (failure.alone) return undefined;
  if (failure.unexpected !== undefined) return { text: failure.unexpected, literal: false };
  if (failure.offset >= m.end) return { text: "end of input", literal: false };
  const { tokens } = m;
  if (!tokens) return extract(failure.offset);
  const { from, to, value } = tokens.list[failure.offset];
  return showText(tokens.source?.slice(from, to) || showToken(value));
}

/** Each once, in the order in which the grammar tried them. */
export function expectedIn(failure: Failure): Expectation[] {
  const shown = failure.expected.map((item) => {
    const name = item.literal ? nameOfCharacter(item.text) : undefined;
    return name ? { text: name, literal: false } : item;
  });
  return [...new Map(shown.map((item) => [item.text, item])).values()];
}

export function phrase({ text, literal }: Expectation): string {
  return !literal ? text : text === '"' ? `'"'` : `"${abbreviate(text.replace(/\r?\n/g, "\\n"))}"`;
}

/** A problem that remembers the failure it stands for, so that `parse` can report it in full. */
export interface SyntaxProblem extends Problem {
  readonly failure?: Failure;
}

export function syntaxProblem(m: Machine, failure: Failure): SyntaxProblem {
  m.lookedAt(failure.offset);
  // One character only: anything more would be text that the parser did not examine.
  const unexpected = unexpectedIn(m, failure, (offset) => showText(String.fromCodePoint(m.codePointAt(offset))));
  const expected = listOfAlternatives(expectedIn(failure).map(phrase));
  const found = unexpected && phrase(unexpected);
  const summary = !found ? [] : [expected ? `Expected ${expected}, but found ${found}.` : `Unexpected ${found}.`];
  const message = [...summary, ...failure.reasons].join(" ");
  return { code: "syntax-error", message, failure: m.document ? undefined : failure };
}
