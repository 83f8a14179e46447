// A trace in words.
import { showToken } from "../../grammar/tokens.js";
import { listOfAlternatives } from "../../text/characters.js";
import { excerptOf } from "../../text/lines.js";
import { Text } from "../../text/text.js";
import { TokenInput, placeIn } from "../token-input.js";
import type { Recorder, TraceStep } from "./recorder.js";

type Input = Text | TokenInput;

/** More tokens than this do not fit in an excerpt. */
const MAX_TOKENS_SHOWN = 50;

function placeOf(input: Input, offset: number): string {
  const { line, column } = input instanceof TokenInput ? input.placeOf(offset) : placeIn(input, offset);
  return `${line}:${column}`;
}

function excerpt(input: Input, from: number, to: number): string {
  if (!(input instanceof TokenInput)) return excerptOf(input, { from, to });
  if (input.source) return excerptOf(input.source, { from: input.placeOf(from).offset, to: input.endBefore(to) });
  const values = input.list.slice(from, Math.min(to, from + MAX_TOKENS_SHOWN)).map(({ value }) => showToken(value));
  const text = Text.of(values.join(" "));
  return excerptOf(text, { from: 0, to: text.length });
}

function outcomeOf(input: Input, { from, to, outcome, backtrackedFrom }: TraceStep): string {
  const shown = (end: number) => excerpt(input, from, end);
  const said = {
    matched: to > from ? `matched ${shown(to)}` : "matched",
    failed: "failed",
    consumed: `failed after consuming ${shown(to)}`,
    fatal: "failed past a cut",
  }[outcome];
  if (backtrackedFrom === undefined) return said;
  return `${said}, and backtracked over ${shown(backtrackedFrom)} from ${placeOf(input, backtrackedFrom)}`;
}

function* linesOfSteps(input: Input, steps: readonly TraceStep[], indent: string): Generator<string> {
  for (const step of steps) {
    const { name, from, to, untried } = step;
    const range = to > from ? `${placeOf(input, from)}-${placeOf(input, to)}` : placeOf(input, from);
    yield `${indent}${name} ${range} ${outcomeOf(input, step)}`;
    yield* linesOfSteps(input, step.steps, `${indent}  `);
    if (!untried) continue;
    yield (
      `${indent}  never tried ${listOfAlternatives(untried)}, because the alternative before had consumed input. ` +
      "Wrap that one in attempt() to backtrack."
    );
  }
}

/** One line for each step, indented under its rule. Places count from 1:1. */
export function* linesOf(input: Input, { steps, isCut }: Recorder): Generator<string> {
  yield* linesOfSteps(input, steps, "");
  if (isCut) yield "… The parse went on, but the trace is at its limit of steps.";
}
