// A trace in words.
import { listOfAlternatives } from "../../text/characters.js";
import { excerptOf } from "../../text/lines.js";
import type { Text } from "../../text/text.js";
import { placeIn } from "../token-input.js";
import type { Recorder, TraceStep } from "./recorder.js";

function placeOf(text: Text, offset: number): string {
  const { line, column } = placeIn(text, offset);
  return `${line}:${column}`;
}

function outcomeOf(text: Text, { from, to, outcome, backtrackedFrom }: TraceStep): string {
  const shown = (end: number) => excerptOf(text, { from, to: end });
  const said = {
    matched: to > from ? `matched ${shown(to)}` : "matched",
    failed: "failed",
    consumed: `failed after consuming ${shown(to)}`,
    fatal: "failed past a cut",
  }[outcome];
  if (backtrackedFrom === undefined) return said;
  return `${said}, and backtracked over ${shown(backtrackedFrom)} from ${placeOf(text, backtrackedFrom)}`;
}

function* linesOfSteps(text: Text, steps: readonly TraceStep[], indent: string): Generator<string> {
  for (const step of steps) {
    const { name, from, to, untried } = step;
    const range = to > from ? `${placeOf(text, from)}-${placeOf(text, to)}` : placeOf(text, from);
    yield `${indent}${name} ${range} ${outcomeOf(text, step)}`;
    yield* linesOfSteps(text, step.steps, `${indent}  `);
    if (!untried) continue;
    yield (
      `${indent}  never tried ${listOfAlternatives(untried)}, because the alternative before had consumed input. ` +
      "Wrap that one in attempt() to backtrack."
    );
  }
}

/** One line for each step, indented under its rule. Places count from 1:1. */
export function* linesOf(text: Text, { steps, isCut }: Recorder): Generator<string> {
  yield* linesOfSteps(text, steps, "");
  if (isCut) yield "… The parse went on, but the trace is at its limit of steps.";
}
