// Every repetition is a loop, safe on any number of items. Each ends where an item fails without consuming; an item
// that fails after consuming fails the repetition, and all that was read stays consumed.
import { ARRAY } from "./collectors.js";
import type { Collector } from "./collectors.js";
import type { OpOf } from "./op.js";
import { GrammarError, Parser, opOf } from "./parser.js";

type Anything = Parser<unknown>;
/** Without a collector the result is an array, whatever type the surrounding code would take. */
type Result<R> = Parser<NoInfer<R>>;

export interface RepeatOptions {
  /** Defaults to 0. */
  readonly min?: number;
  /** Defaults to no limit. */
  readonly max?: number;
  readonly separator?: Anything;
  /** A separator that no item follows is an error (`refuse`, the default), consumed (`take`) or given back (`leave`). */
  readonly trailing?: "refuse" | "take" | "leave";
  /** Tried before each item once there are `min`. The repetition ends only when it matches, or at `max`. */
  readonly until?: Anything;
}

function loop(item: Anything, options: RepeatOptions, into: OpOf<"repeat">["into"]): OpOf<"repeat"> {
  const { min = 0, max = Infinity, trailing = "refuse" } = options;
  if (!Number.isInteger(min) || min < 0 || !(Number.isInteger(max) || max === Infinity) || max < min) {
    throw new GrammarError(`Cannot repeat a parser from ${min} to ${max} times.`);
  }
  const separator = "separator" in options ? opOf(options.separator as Anything) : undefined;
  const until = "until" in options ? opOf(options.until as Anything) : undefined;
  return { kind: "repeat", inner: opOf(item), min, max, separator, trailing, until, into };
}

/** The general repetition, from which the others are made. Consumes its items, separators and terminator. */
export function repeat<T, R = T[]>(item: Parser<T>, options: RepeatOptions, into?: Collector<T, R>): Result<R> {
  return new Parser(loop(item, options, into ?? ARRAY));
}

/** Zero or more items. Consumes them; fails only if one fails after consuming. */
export function many<T, R = T[]>(item: Parser<T>, into?: Collector<T, R>): Result<R> {
  return repeat(item, {}, into);
}

/** One or more items. Consumes them; without a first item it consumes what that did. */
export function many1<T, R = T[]>(item: Parser<T>, into?: Collector<T, R>): Result<R> {
  return repeat(item, { min: 1 }, into);
}

/** `many` with no result. Consumes as it does. */
export function skipMany(item: Anything): Parser<undefined> {
  return new Parser(loop(item, {}, undefined));
}

/** `many1` with no result. Consumes as it does. */
export function skipMany1(item: Anything): Parser<undefined> {
  return new Parser(loop(item, { min: 1 }, undefined));
}

/** Exactly `times` items. If there are fewer, those stay consumed. */
export function count<T, R = T[]>(times: number, item: Parser<T>, into?: Collector<T, R>): Result<R> {
  return repeat(item, { min: times, max: times }, into);
}

/** Items until `end` matches, which is tried first and consumed too. On failure the items stay consumed. */
export function manyTill<T, R = T[]>(item: Parser<T>, end: Anything, into?: Collector<T, R>): Result<R> {
  return repeat(item, { until: end }, into);
}

/** One item, then as `manyTill`. Consumes as it does. */
export function many1Till<T, R = T[]>(item: Parser<T>, end: Anything, into?: Collector<T, R>): Result<R> {
  return repeat(item, { min: 1, until: end }, into);
}

/** Zero or more items between separators. A separator with no item after it stays consumed, and fails. */
export function sepBy<T, R = T[]>(item: Parser<T>, separator: Anything, into?: Collector<T, R>): Result<R> {
  return repeat(item, { separator }, into);
}

/** `sepBy` with at least one item. Consumes as it does. */
export function sepBy1<T, R = T[]>(item: Parser<T>, separator: Anything, into?: Collector<T, R>): Result<R> {
  return repeat(item, { min: 1, separator }, into);
}

/** `sepBy` that also consumes a last separator, if there is one. */
export function sepEndBy<T, R = T[]>(item: Parser<T>, separator: Anything, into?: Collector<T, R>): Result<R> {
  return repeat(item, { separator, trailing: "take" }, into);
}

/** `sepEndBy` with at least one item. Consumes as it does. */
export function sepEndBy1<T, R = T[]>(item: Parser<T>, separator: Anything, into?: Collector<T, R>): Result<R> {
  return repeat(item, { min: 1, separator, trailing: "take" }, into);
}

/** Zero or more items, each followed by `end`. An item without one stays consumed, and fails. */
export function endBy<T, R = T[]>(item: Parser<T>, end: Anything, into?: Collector<T, R>): Result<R> {
  return many(item.skip(end), into);
}

/** `endBy` with at least one item. Consumes as it does. */
export function endBy1<T, R = T[]>(item: Parser<T>, end: Anything, into?: Collector<T, R>): Result<R> {
  return many1(item.skip(end), into);
}
