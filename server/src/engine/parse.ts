import type { Op } from "../grammar/op.js";
import { opOf } from "../grammar/parser.js";
import type { Parser } from "../grammar/parser.js";
import { Text } from "../text/text.js";
import { FAR_AWAY } from "../text/unchanged.js";
import { isError } from "../tree/problem.js";
import { refusal } from "./errors/failure.js";
import type { Failure } from "./errors/failure.js";
import { explainFailure } from "./interpreter/document-steps.js";
import { interpret } from "./interpreter/interpreter.js";
import { Machine } from "./machine.js";
import { buildParseError, detailsOf } from "./errors/parse-error.js";
import type { ErrorDetails, ParseError } from "./errors/parse-error.js";
import { isStackOverflow, startOf, withinStack } from "./start.js";
import type { Engine } from "./start.js";
import { TokenInput } from "./token-input.js";
import type { Token } from "./token-input.js";
import { demandedText } from "./errors/wording.js";
import type { SyntaxProblem, TokenExtractor } from "./errors/wording.js";

/** Twice a document's, since a grammar of values often has two rules to a level. */
export const MAX_DEPTH = 512;

export type ParseResult<T, E = ParseError> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/** `value` is what recovery made of the input. It is absent if the parser failed in the end. */
export interface RecoveredResult<T, E = ParseError> {
  readonly value?: T;
  readonly errors: readonly E[];
  /** What `report` said that is no error. Absent if there is nothing. */
  readonly warnings?: readonly E[];
}

export interface ParseOptions<E = ParseError> {
  /** What an error calls unexpected. Defaults to `extractors.demanded`. */
  readonly extractor?: TokenExtractor;
  /** Defaults to `buildParseError`. */
  readonly errorBuilder?: (details: ErrorDetails) => E;
  /** How many `lazy` rules may be active at once. Deeper input is a parse error. Defaults to 512. */
  readonly maxDepth?: number;
  /** @internal */
  readonly engine?: Engine;
}

/** The whole of a string as one chunk: nothing will edit it. */
export function flatText(input: string): Text {
  if (typeof input !== "string") throw new TypeError(`The input must be a string, not ${typeof input}.`);
  return Text.of(input, FAR_AWAY);
}

/** A string, or tokens with the text that they came from, if that is known. */
export function inputOf(
  input: string | Iterable<Token<unknown>>,
  source?: string,
): { text: Text; tokens?: TokenInput } {
  if (typeof input === "string") return { text: flatText(input) };
  if (typeof input?.[Symbol.iterator] !== "function" || ArrayBuffer.isView(input))
    throw new TypeError(`The input must be a string or a list of tokens, not ${typeof input}.`);
  return {
    text: flatText(""),
    tokens: new TokenInput([...input], source === undefined ? undefined : flatText(source)),
  };
}

export function run<T, E>(
  op: Op,
  { text, tokens }: ReturnType<typeof inputOf>,
  options: ParseOptions<E>,
  maxErrors: number,
): RecoveredResult<T, E> {
  const start = startOf(op, true, false, options.engine);
  const { extractor = demandedText, errorBuilder = buildParseError as (details: ErrorDetails) => E } = options;
  const finish = (m: Machine, last: Failure[], result: { value?: T }): RecoveredResult<T, E> => {
    const reported = m.tree.problems();
    const worded = ({ problem, from, to }: (typeof reported)[number]): E => {
      const { failure, code, severity = "error", message } = problem as SyntaxProblem;
      if (failure) return errorBuilder(detailsOf(m, failure, extractor));
      const details = detailsOf(m, refusal(from, { reasons: [message], alone: true }), extractor);
      return errorBuilder({ ...details, code, severity, end: Math.max(details.offset, tokens?.endBefore(to) ?? to) });
    };
    const errors = reported
      .filter(({ problem }) => isError(problem))
      .slice(0, maxErrors)
      .map(worded);
    if (errors.length < maxErrors)
      errors.push(...last.map((failure) => errorBuilder(detailsOf(m, failure, extractor))));
    const warnings = maxErrors > 1 ? reported.filter(({ problem }) => !isError(problem)).map(worded) : [];
    m.tree.release();
    return { ...result, errors, ...(warnings.length > 0 && { warnings }) };
  };
  try {
    return withinStack(options.maxDepth ?? MAX_DEPTH, (maxDepth) => {
      const m = new Machine(text, maxDepth, tokens);
      if (start(m, 0) >= 0) return finish(m, [], { value: m.value as T });
      return finish(m, [explainFailure(m, interpret, op, 0, undefined)], {});
    });
  } catch (error) {
    // Recursion through flatMap passes no lazy rule, so no limit on those stops it.
    if (!isStackOverflow(error)) throw error;
    const failure = refusal(0, { reasons: ["The input is nested too deeply for this grammar."], alone: true });
    return finish(new Machine(text, 0, tokens), [failure], {});
  }
}

export function firstError<T, E>({ value, errors }: RecoveredResult<T, E>): ParseResult<T, E> {
  return errors.length > 0 ? { ok: false, error: errors[0] } : { ok: true, value: value as T };
}

/** Runs `parser` from the start of `input`. It need not reach the end: add `eof` to demand that. */
export function parse<T, E = ParseError>(
  parser: Parser<T>,
  input: string,
  options: ParseOptions<E> = {},
): ParseResult<T, E> {
  return firstError(run<T, E>(opOf(parser), { text: flatText(input) }, options, 1));
}

/** Like `parse` or `parseTokens`, but gives every error that `recover` and `report` went on from, and the value as well. */
export function parseRecovering<T, E = ParseError>(
  parser: Parser<T>,
  input: string | Iterable<Token<unknown>>,
  options: ParseOptions<E> & { readonly source?: string } = {},
): RecoveredResult<T, E> {
  return run(opOf(parser), inputOf(input, options.source), options, Infinity);
}

/** Like `parse`, over tokens. With the `source` that they came from, errors show its line. */
export function parseTokens<T, E = ParseError>(
  parser: Parser<T>,
  tokens: Iterable<Token<unknown>>,
  options: ParseOptions<E> & { readonly source?: string } = {},
): ParseResult<T, E> {
  if (typeof tokens === "string") throw new TypeError("parseTokens takes a list of tokens. For a string, call parse.");
  return firstError(run<T, E>(opOf(parser), inputOf(tokens, options.source), options, 1));
}
