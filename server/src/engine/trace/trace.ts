import type { Format } from "../../grammar/format.js";
import { opOf } from "../../grammar/parser.js";
import type { Parser } from "../../grammar/parser.js";
import { parseTree } from "../parse-tree.js";
import { firstError, flatText, inputOf, run } from "../parse.js";
import type { ParseError } from "../errors/parse-error.js";
import type { Token } from "../token-input.js";
import type { ParseResult } from "../parse.js";
import { linesOf } from "./lines.js";
import { Recorder } from "./recorder.js";
import type { TraceStep } from "./recorder.js";

const MAX_STEPS = 20_000;

export interface TraceOptions {
  /** Whether characters and literals are steps too, besides named rules, labels and nodes. Defaults to true. */
  readonly primitives?: boolean;
  /** The trace stops after about this many steps, and the parse goes on. Defaults to 20,000. */
  readonly maxSteps?: number;
  /** The text that tokens came from. */
  readonly source?: string;
}

export interface Trace<T> {
  readonly result: ParseResult<T>;
  readonly steps: readonly TraceStep[];
  /** Hands each line to `sink`, by default `console.log`. */
  print(sink?: (line: string) => void): void;
  toString(): string;
}

/**
 * Parses as `parse` or `parseTokens` does, and records each rule that was tried, where, and what came of it. Among
 * tokens, the steps' spans count tokens.
 */
export function trace<T>(
  parser: Parser<T>,
  input: string | Iterable<Token<unknown>>,
  options: TraceOptions = {},
): Trace<T> {
  const recorder = new Recorder(options.primitives ?? true, options.maxSteps ?? MAX_STEPS);
  const read = inputOf(input, options.source);
  const result = firstError(run<T, ParseError>(opOf(parser), read, { engine: recorder.engine }, 1));
  const lines = () => [...linesOf(read.tokens ?? read.text, recorder)];
  return {
    result,
    steps: recorder.steps,
    print: (sink = console.log) => lines().forEach((line) => sink(line)),
    toString: () => lines().join("\n"),
  };
}

/** The trace of a document's nodes and named rules, as text. */
export function traceDocument(format: Format, input: string): string {
  const recorder = new Recorder(false, MAX_STEPS);
  const text = flatText(input);
  parseTree(opOf(format.grammar), text, [], { engine: recorder.engine });
  return [...linesOf(text, recorder)].join("\n");
}
