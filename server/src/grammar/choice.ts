import { named } from "./op.js";
import { Parser, opOf } from "./parser.js";
import type { ValueOf } from "./parser.js";
import { pure } from "./sequence.js";

/** The result of one of two parsers, marked with which. */
export type Either<L, R> = { readonly side: "left"; readonly value: L } | { readonly side: "right"; readonly value: R };

/** Fails and says nothing. Consumes nothing. */
export const empty: Parser<never> = new Parser({ kind: "fail", objection: { reasons: [] } });

/** Fails with these reasons as the whole error. Consumes nothing. */
export function fail(...reasons: [string, ...string[]]): Parser<never> {
  return new Parser({ kind: "fail", objection: { reasons, alone: true } });
}

/** Fails, and calls `what` unexpected. Consumes nothing. */
export function unexpected(what: string): Parser<never> {
  return new Parser({ kind: "fail", objection: { reasons: [], unexpected: what } });
}

/**
 * The first alternative that succeeds. One that fails after consuming input fails the whole choice, and that input
 * stays consumed: wrap it in `attempt` to go on to the next.
 */
export function choice<Ps extends readonly Parser<unknown>[]>(...alternatives: Ps): Parser<ValueOf<Ps[number]>> {
  return alternatives.length === 0 ? empty : new Parser({ kind: "choice", parts: alternatives.map(opOf) });
}

/**
 * The alternative that consumes most; all are tried. A tie is a fatal error. If none succeeds, it consumes nothing.
 */
export function longest<Ps extends readonly Parser<unknown>[]>(...alternatives: Ps): Parser<ValueOf<Ps[number]>> {
  return alternatives.length === 0 ? empty : new Parser({ kind: "longest", parts: alternatives.map(opOf) });
}

/** `choice` of two, with the result marked by its side. Consumes as `choice` does. */
export function either<L, R>(left: Parser<L>, right: Parser<R>): Parser<Either<L, R>> {
  return choice(
    left.map((value) => ({ side: "left" as const, value })),
    right.map((value) => ({ side: "right" as const, value })),
  );
}

/** The result of `parser`, or `fallback` if it fails without consuming. A failure after consuming stays one. */
export function optional<T>(parser: Parser<T>): Parser<T | undefined>;
export function optional<T, D>(parser: Parser<T>, fallback: D): Parser<T | D>;
export function optional<T, D>(parser: Parser<T>, fallback?: D): Parser<T | D | undefined> {
  return choice(parser, pure(fallback));
}

/**
 * Consumes what `parser` does on success, and nothing on failure, unless that is fatal. The error stays where it
 * arose, or moves to the start with `errorAt: "start"`. Nothing inside recovers from errors.
 */
export function attempt<T>(parser: Parser<T>, options: { errorAt?: "failure" | "start" } = {}): Parser<T> {
  return new Parser({ kind: "attempt", inner: opOf(parser), errorAtStart: options.errorAt === "start" });
}

/**
 * `parser` after a `prefix`, such as blanks. If the prefix fails, or `parser` fails without consuming, nothing is
 * consumed. Unlike under `attempt`, a failure further in stays consumed, and `parser` may recover.
 */
export function after<T>(prefix: Parser<unknown>, parser: Parser<T>): Parser<T> {
  return new Parser({ kind: "after", prefix: attempt(prefix).op, inner: opOf(parser) });
}

/** Consumes nothing on success. On failure, what `parser` consumed stays consumed. */
export function lookAhead<T>(parser: Parser<T>): Parser<T> {
  return new Parser({ kind: "lookAhead", inner: opOf(parser) });
}

/** Succeeds where `parser` fails, and the reverse. Consumes nothing either way. A fatal failure stays one. */
export function notFollowedBy(parser: Parser<unknown>): Parser<undefined> {
  return new Parser({ kind: "not", inner: opOf(parser) });
}

/**
 * Makes a failure of `parser` fatal: no `choice` or `attempt` goes past it. Consumes what `parser` does.
 *
 * `expected` replaces the error by one at the start: a string is precise, a list imprecise. An inner cut's error beats
 * an outer's, except that at one place a precise one beats an imprecise one, and imprecise ones merge.
 */
export function cut<T>(parser: Parser<T>, expected?: string | readonly string[]): Parser<T> {
  const labels = typeof expected === "string" ? [expected] : expected;
  return new Parser({ kind: "cut", inner: opOf(parser), expected: labels?.map(named), precise: labels !== expected });
}

/** Runs the case that the result of `selector` names. Consumes what both do; with no such case, fails there. */
export function dispatch<K extends string, Cases extends Readonly<Record<K, Parser<unknown>>>>(
  selector: Parser<K>,
  cases: Cases,
): Parser<ValueOf<Cases[K]>> {
  const entries = Object.entries<Parser<unknown>>(cases);
  const indexes = new Map<unknown, number>(entries.map(([key], index) => [key, index]));
  const parts = [...entries.map(([, parser]) => opOf(parser)), empty.op];
  return new Parser({
    kind: "branch",
    inner: opOf(selector),
    pick: (key) => indexes.get(key) ?? entries.length,
    keys: entries.map(([key]) => key),
    parts,
  });
}

/** Runs `whenTrue` or `whenFalse`, as `test` says. Consumes what `test` and that one do. */
export function conditional<A, B>(test: Parser<boolean>, whenTrue: Parser<A>, whenFalse: Parser<B>): Parser<A | B> {
  const parts = [opOf(whenTrue), opOf(whenFalse)];
  return new Parser({ kind: "branch", inner: opOf(test), pick: (value) => (value ? 0 : 1), keys: "truth", parts });
}

/** Runs the parser for the side that `selector` gives, and applies its function to the value. Consumes what both do. */
export function branch<L, R, T>(
  selector: Parser<Either<L, R>>,
  left: Parser<(value: L) => T>,
  right: Parser<(value: R) => T>,
): Parser<T> {
  return new Parser({
    kind: "branch",
    inner: opOf(selector),
    pick: (picked) => ((picked as Either<L, R>).side === "left" ? 0 : 1),
    parts: [opOf(left), opOf(right)],
    combine: (picked: Either<L, R>, apply: (value: L | R) => T) => apply(picked.value),
  });
}

/** A right value as it is, or a left one through the function that `convert` then reads. Consumes what it runs. */
export function select<L, T>(selector: Parser<Either<L, T>>, convert: Parser<(value: L) => T>): Parser<T> {
  const unchanged = pure((value: T) => value);
  return branch(selector, convert, unchanged);
}
