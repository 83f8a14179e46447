// Combinators that build a document's tree and its diagnostics.
import type { Problem } from "../tree/problem.js";
import { choice } from "./choice.js";
import type { Mark } from "./op.js";
import { Parser, opOf } from "./parser.js";
import { pure } from "./sequence.js";

/** A longer text may be a slice, which would keep its whole input alive. */
const MAX_SHARED_LENGTH = 12;

/** Puts what `parser` consumes in the tree as a node of this type. Consumes what it does. */
export function node<T>(type: string, parser: Parser<T>): Parser<T> {
  return new Parser({ kind: "node", type, inner: opOf(parser) });
}

/**
 * Adds nodes at places that follow from the result, such as the groups of a pattern. Consumes what `parser` does.
 * Marks must be in order, after any nodes of `parser`'s own; one that overlaps an earlier one is left out.
 */
export function marks<T>(parser: Parser<T>, find: (value: T) => readonly Mark[]): Parser<T> {
  return new Parser({ kind: "marks", inner: opOf(parser), find: find as (value: unknown) => Mark[] });
}

/**
 * Reports a problem with what `parser` consumed, and goes on. Consumes what it does. Inside `attempt` or lookahead an
 * error is a failure instead, so that a later alternative may still fit.
 */
export function report<T>(parser: Parser<T>, problem: Problem | ((value: T) => Problem | undefined)): Parser<T> {
  const find = typeof problem === "function" ? sharing(problem) : problem;
  return new Parser({ kind: "report", inner: opOf(parser), problem: find as Problem });
}

/** A file may repeat one mistake millions of times, and its tree then holds one problem for all of them. */
function sharing<T>(find: (value: T) => Problem | undefined): typeof find {
  let last: { value: T; problem: Problem } | undefined;
  return (value) => {
    if (last !== undefined && last.value === value) return last.problem;
    const problem = find(value);
    if (problem && typeof value === "string" && value.length <= MAX_SHARED_LENGTH) last = { value, problem };
    return problem;
  };
}

/** `parser`, or a report that it is missing if it fails without consuming. A failure after consuming stays one. */
export function required<T>(parser: Parser<T>, problem: Problem): Parser<T | undefined> {
  return choice(parser, report(pure(undefined), problem));
}

/**
 * If `parser` fails after consuming, or fatally, reports its error (or `problem`) and runs `fallback` from where it
 * stopped, as an `Error` node. A failure that consumed nothing stays one, as does any inside `attempt` or lookahead.
 */
export function recover<T, F>(parser: Parser<T>, fallback: Parser<F>, problem?: Problem): Parser<T | F> {
  return new Parser({ kind: "recover", inner: opOf(parser), fallback: node("Error", fallback).op, problem });
}
