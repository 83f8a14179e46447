import { conditional, empty, optional, pure } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";

/** `parser` if `test` holds. Otherwise it fails, having consumed what `test` did. */
export function onlyIf<T>(test: Parser<boolean>, parser: Parser<T>): Parser<T> {
  return conditional(test, parser, empty);
}

export function unless<T>(test: Parser<boolean>, parser: Parser<T>): Parser<T> {
  return conditional(test, empty, parser);
}

/** `second` runs only if `first` holds, so that text comes to depend on no more than it must. */
export function both(first: Parser<boolean>, second: Parser<boolean>): Parser<boolean> {
  return conditional(first, second, pure(false));
}

/** For what few files need. It is built when it first runs, and then interpreted, so that start-up does not pay for it. */
export function seldom<T>(build: () => Parser<T>): Parser<T> {
  let built: Parser<T> | undefined;
  return pure(undefined).flatMap(() => (built ??= build()));
}

/** Whether a parser that consumes nothing succeeds. */
export function succeeds(parser: Parser<unknown>): Parser<boolean> {
  return optional(parser.as(true), false);
}
