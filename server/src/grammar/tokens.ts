// Parsers for `parseTokens`. Each consumes one token on success and nothing on failure.
import { literally, named } from "./op.js";
import { Parser } from "./parser.js";

/** Consumes a token whose value passes `test`, and gives that value. Give it a `label`. */
export function token<T, U extends T>(test: (value: T) => value is U): Parser<U>;
export function token<T>(test: (value: T) => boolean): Parser<T>;
export function token<T>(test: (value: T) => boolean): Parser<T> {
  return new Parser({ kind: "token", accepts: test as (value: unknown) => boolean, expected: [] });
}

/** Consumes any token, and gives its value. */
export function anyToken<T>(): Parser<T> {
  return new Parser({ kind: "token", accepts: () => true, expected: [named("any token")] });
}

/** Consumes a token whose value equals `expected`, by `Object.is` unless you say otherwise. */
export function exactToken<const T>(expected: T, equals: (a: T, b: T) => boolean = Object.is): Parser<T> {
  const accepts = (value: unknown) => equals(value as T, expected);
  return new Parser({ kind: "token", accepts, expected: [literally(showToken(expected))] });
}

export function showToken(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  return JSON.stringify(value, (_key, part: unknown) => (typeof part === "bigint" ? String(part) : part));
}
