import { createSlot } from "./op.js";
import type { Slot } from "./op.js";
import { Parser, opOf } from "./parser.js";

/**
 * A variable of the parse. Backtracking undoes writes to it. In a document, text is reused only where the registers
 * that it read hold the same values (by `Object.is`), so keep them small and primitive.
 */
export interface Register<T> {
  readonly initial: T;
  /** Its value. Consumes nothing. */
  readonly get: Parser<T>;
  /** Stores the result of `value`. Consumes what that does. */
  set(value: Parser<T>): Parser<undefined>;
  /** Stores a function of its value. Consumes nothing. */
  update(change: (value: T) => T): Parser<undefined>;
  /** Holds the result of `value` while `body` runs, then what it held before. Consumes what both do. */
  local<R>(value: Parser<T>, body: Parser<R>): Parser<R>;
}

/**
 * A stack of what is open, such as the names of sections. Text depends only on the answers that it got, so opening
 * one more level does not reparse what follows.
 */
export interface Scope<T> {
  /** The value of the innermost level. Consumes nothing. */
  readonly innermost: Parser<T | undefined>;
  /** Opens a level with the result of `value` while `body` runs. Consumes what both do. */
  enter<R>(value: Parser<T>, body: Parser<R>): Parser<R>;
  /** Whether any open level holds the result of `value`. Consumes what that does. */
  includes(value: Parser<T>): Parser<boolean>;
}

function locally<R>(slot: Slot, value: Parser<unknown>, body: Parser<R>): Parser<R> {
  return new Parser({ kind: "local", slot, value: opOf(value), inner: opOf(body) });
}

/** A new register, which holds `initial` at the start of every parse. */
export function register<T>(initial: T): Register<T> {
  const slot: Register<T> = {
    ...createSlot(initial),
    get: undefined as never,
    set: (value) => new Parser({ kind: "set", slot, inner: opOf(value) }),
    update: (change) => slot.set(read.map(change)),
    local: (value, body) => locally(slot, value, body),
  };
  const read = new Parser<T>({ kind: "get", slot });
  return Object.assign(slot, { get: read });
}

/** A new scope, in which nothing is open at the start of a parse. */
export function scope<T>(): Scope<T> {
  const slot = createSlot(undefined);
  return {
    innermost: new Parser({ kind: "get", slot }),
    enter: (value, body) => locally(slot, value, body),
    includes: (value) => new Parser({ kind: "includes", slot, inner: opOf(value) }),
  };
}
