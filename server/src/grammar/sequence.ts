import type { Span } from "../text/text.js";
import { GrammarError, Parser, opOf } from "./parser.js";
import type { ValueOf } from "./parser.js";

type Parsers = readonly Parser<unknown>[];
type ValuesOf<Ps extends Parsers> = { -readonly [K in keyof Ps]: ValueOf<Ps[K]> };

/** A value with the stretch of input that it came from. */
export interface Located<T> extends Span {
  readonly value: T;
}

/** Succeeds with `value`. Consumes nothing. */
export function pure<T>(value: T): Parser<T> {
  return new Parser({ kind: "pure", value });
}

/** Runs the parsers in turn and gives the tuple of their results. What earlier ones consumed stays consumed. */
export function seq<Ps extends Parsers>(...parsers: Ps): Parser<ValuesOf<Ps>> {
  return new Parser({ kind: "seq", parts: parsers.map(opOf), result: undefined });
}

/** Like `seq`, but hands the results to `build`, with no tuple in between. Consumes as `seq` does. */
export function combine<const Ps extends Parsers, R>(parsers: Ps, build: (...values: ValuesOf<Ps>) => R): Parser<R> {
  return new Parser({ kind: "seq", parts: parsers.map(opOf), result: build as (...values: unknown[]) => R });
}

/** `seq` of a list of any length. Consumes as `seq` does. */
export function sequence<T>(parsers: Iterable<Parser<T>>): Parser<T[]> {
  return new Parser({ kind: "seq", parts: Array.from(parsers, opOf), result: undefined });
}

/** Runs one parser for each item, in turn. Consumes as `seq` does. */
export function traverse<A, T>(items: Iterable<A>, parserFor: (item: A) => Parser<T>): Parser<T[]> {
  return sequence(Array.from(items, (item) => parserFor(item)));
}

/** Runs the parsers in turn for their input alone. Consumes as `seq` does. */
export function skip(...parsers: Parsers): Parser<undefined> {
  const parts = [...parsers, pure(undefined)].map(opOf);
  return new Parser({ kind: "seq", parts, result: parsers.length });
}

/** The result of `inner`, read between `open` and `close`. Consumes as `seq` does. */
export function between<T>(open: Parser<unknown>, inner: Parser<T>, close: Parser<unknown>): Parser<T> {
  return new Parser({ kind: "seq", parts: [open, inner, close].map(opOf), result: 1 });
}

/** Runs the parser that `outer` gives. Consumes what both do. */
export function join<T>(outer: Parser<Parser<T>>): Parser<T> {
  return outer.flatMap((inner) => inner);
}

/** The text that `parser` consumed, in place of its result. Consumes what it does. */
export function matched(parser: Parser<unknown>): Parser<string> {
  return new Parser({ kind: "matched", inner: opOf(parser) });
}

/**
 * A rule that may refer to itself or to rules defined later. Consumes what that rule does. Each active `lazy` counts
 * as one level of nesting.
 */
export function lazy<T>(define: () => Parser<T>): Parser<T> {
  let parser: Parser<T> | undefined;
  if (typeof define !== "function") throw new GrammarError("lazy takes a function, as in lazy(() => rule).");
  return new Parser({ kind: "lazy", resolve: () => opOf((parser ??= define())), source: define });
}

/** The current offset. Consumes nothing. In a document, an item that asks is parsed again after every edit. */
export const offset: Parser<number> = new Parser({ kind: "position", measure: "start" });

/** The current line, from 1. Consumes nothing. In a document, an item that asks is parsed again after every edit. */
export const line: Parser<number> = new Parser({ kind: "position", measure: "line" });

/** The current column, from 1, in code points. Consumes nothing. */
export const column: Parser<number> = new Parser({ kind: "position", measure: "column" });

/** The current `offset`, `line` and `column`. Consumes nothing. */
export const position: Parser<{ offset: number; line: number; column: number }> = combine(
  [offset, line, column],
  (offset, line, column) => ({ offset, line, column }),
);

/** The result of `parser` with its range. Consumes what it does. It asks for `offset`. */
export function located<T>(parser: Parser<T>): Parser<Located<T>> {
  const end = new Parser<number>({ kind: "position", measure: "end" });
  return combine([offset, parser, end], (from, value, to) => ({ value: value as T, from, to: Math.max(from, to) }));
}
