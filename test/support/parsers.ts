import { expect } from "vitest";
import { choice, parse, pure, rest, seq } from "../../server/src/index.js";
import type { ParseError, ParseOptions, Parser } from "../../server/src/index.js";

/** Parses with both engines, and asserts that they agree. */
export function parseBoth<T>(parser: Parser<T>, input: string, options: ParseOptions = {}) {
  const result = parse(parser, input, { ...options, engine: "compiler" });
  expect(parse(parser, input, { ...options, engine: "interpreter" })).toEqual(result);
  return result;
}

/** Asserts the value, and what is left of the input. */
export function expectValue(parser: Parser<unknown>, input: string, value: unknown, left = "") {
  expect(parseBoth(seq(parser, rest), input)).toEqual({ ok: true, value: [value, left] });
}

export function expectError(
  parser: Parser<unknown>,
  input: string,
  error: Partial<ParseError>,
  options?: ParseOptions,
) {
  expect(parseBoth(parser, input, options)).toMatchObject({ ok: false, error });
}

/** Whether a parser that fails lets the next alternative be tried. */
export function failsEmpty(parser: Parser<unknown>, input: string) {
  expect(parseBoth(parser, input).ok).toBe(false);
  return parseBoth(choice(parser, pure("next")), input).ok;
}
