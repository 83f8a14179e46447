import { buildParseError, type ParseError } from "../../engine/errors/parse-error.js";
import type { ParseResult } from "../../engine/parse.js";
import { showText } from "../../engine/errors/wording.js";
import { type Expectation, named } from "../../grammar/op.js";
import type { Located } from "../../grammar/sequence.js";
import { charactersOf, type ScanInput } from "../input.js";
import { locator, type ScanOptions } from "./locator.js";

export interface Tokenizer<T> {
  /** All the tokens, or the first error. */
  scan(input: ScanInput, options?: ScanOptions): ParseResult<Located<T>[]>;
  /** The tokens, each found when it is asked for. Throws a `ScanError` on reaching an error. */
  stream(input: ScanInput, options?: ScanOptions): Generator<Located<T>, void>;
}

export class ScanError extends Error {
  override readonly name = "ScanError";

  constructor(readonly error: ParseError) {
    super(error.message);
  }
}

export function tokenizerOf<T>(
  tokens: (input: ScanInput, options: ScanOptions) => Generator<Located<T>, void>,
): Tokenizer<T> {
  return {
    stream: (input, options = {}) => tokens(input, options),
    scan(input, options = {}) {
      try {
        return { ok: true, value: [...tokens(input, options)] };
      } catch (thrown) {
        if (thrown instanceof ScanError) return { ok: false, error: thrown.error };
        throw thrown;
      }
    },
  };
}

/** No rule gave a token at `offset`. */
export function mismatchError(
  input: ScanInput,
  options: ScanOptions,
  offset: number,
  labels: string[],
  reasons: string[],
): ScanError {
  const local = offset - (options.start?.offset ?? 0);
  const codePoint = charactersOf(input).codePointAt(local);
  if (codePoint !== undefined)
    return errorAt(input, options, offset, showText(String.fromCodePoint(codePoint)), labels, reasons);
  const byte = named(`byte 0x${Number(input[local]).toString(16).toUpperCase()}`);
  return errorAt(input, options, offset, byte, [], ["the input is not UTF-8"]);
}

/** An action refused the input. */
export function refusalError(input: ScanInput, options: ScanOptions, offset: number, reason: string): ScanError {
  return errorAt(input, options, offset, undefined, [], [reason]);
}

function errorAt(
  input: ScanInput,
  options: ScanOptions,
  offset: number,
  unexpected: Expectation | undefined,
  labels: string[],
  reasons: string[],
): ScanError {
  const { start = { offset: 0, line: 1, column: 1 } } = options;
  const place = locator(input, options).placeOf(offset);
  const lines = charactersOf(input)
    .slice(0, input.length)
    .split(/\r\n?|\n/, place.line - start.line + 1);
  // What stands before the input on its first line is unknown, but the caret must still line up.
  const sourceLine = " ".repeat(place.line === start.line ? start.column - 1 : 0) + lines.at(-1);
  return new ScanError(buildParseError({ ...place, unexpected, expected: labels.map(named), reasons, sourceLine }));
}
