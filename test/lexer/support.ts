import { parse, type Parser, rest, seq } from "../../server/src/index.js";
import { expect } from "vitest";

/** The result, and the input that is left. */
export function read<T>(parser: Parser<T>, input: string): [T, string] {
  const result = parse(seq(parser, rest), input);
  if (!result.ok) throw new Error(`${JSON.stringify(input)} did not parse: ${JSON.stringify(result.error)}`);
  return result.value;
}

interface Expected {
  readonly unexpected?: string;
  readonly expected?: string[];
  readonly reasons?: string[];
}

/** The error is at the ‸. Lists that are left out must be empty. */
export function expectError(parser: Parser<unknown>, marked: string, error: Expected): void {
  const result = parse(parser, marked.replace("‸", ""));
  const sorted = result.ok ? result : { ...result.error, expected: [...result.error.expected].sort() };
  expect(sorted).toMatchObject({
    offset: marked.indexOf("‸"),
    reasons: [],
    ...error,
    expected: [...(error.expected ?? [])].sort(),
  });
}
