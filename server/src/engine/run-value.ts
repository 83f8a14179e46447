// Runs the small grammar of a value, apart from any document.
import type { Op } from "../grammar/op.js";
import { opOf } from "../grammar/parser.js";
import type { Parser } from "../grammar/parser.js";
import type { WordExpectation } from "../grammar/value-types.js";
import type { Word } from "../grammar/vocabulary.js";
import type { Span } from "../text/text.js";
import type { Problem } from "../tree/problem.js";
import type { Failure } from "./errors/failure.js";
import { explainFailure } from "./interpreter/document-steps.js";
import { createInterpreter, interpret } from "./interpreter/interpreter.js";
import { Machine, TOO_DEEP } from "./machine.js";
import type { Step } from "./machine.js";
import { flatText } from "./parse.js";
import { startOf } from "./start.js";

/** Far from the end of the stack, which a document's own nesting has already used some of. */
const MAX_DEPTH = 100;

/** Checking and compiling cost more than they save until a grammar has run about this often. */
const RUNS_BEFORE_COMPILING = 200;

interface Prepared {
  readonly op: Op;
  step: Step;
  runs: number;
}

const prepared = new WeakMap<Parser<unknown>, Prepared>();

function prepare(grammar: Parser<unknown>): Prepared {
  let known = prepared.get(grammar);
  if (!known) {
    const op: Op = { kind: "seq", parts: [opOf(grammar), { kind: "eof" }], result: 0 };
    prepared.set(grammar, (known = { op, step: interpret(op, false), runs: 0 }));
  }
  if (++known.runs === RUNS_BEFORE_COMPILING) known.step = startOf(known.op, false, false);
  return known;
}

export interface ValueOutcome {
  /** A value that is nested too deeply to tell is not refused. */
  readonly isRefused: boolean;
  readonly reported: readonly (Span & { readonly problem: Problem })[];
}

export function runValue(grammar: Parser<unknown>, value: string): ValueOutcome {
  const m = new Machine(flatText(value), MAX_DEPTH);
  const isRefused = prepare(grammar).step(m, 0) < 0 && m.fatal !== TOO_DEEP;
  const reported = m.tree.problems();
  m.tree.release();
  return { isRefused, reported };
}

export function whyRefused(grammar: Parser<unknown>, value: string): Failure {
  const m = new Machine(flatText(value), MAX_DEPTH);
  return explainFailure(m, interpret, prepare(grammar).op, 0, m.context.env);
}

/** A word that a grammar looked for, and where. */
export interface Offer {
  readonly at: number;
  readonly word: Word;
  /** Others would do as well. */
  readonly isSuggestion: boolean;
}

let listener: (expected: readonly WordExpectation[], at: number) => void;

const listening = createInterpreter((step, op) => {
  const expected: readonly WordExpectation[] = (op.kind === "annotate" && op.expected) || [];
  return expected[0]?.word ? (m, pos) => (listener(expected, pos), step(m, pos)) : step;
});

/** The words that a grammar looks for as it reads a value, from `from` up to and including `to`. */
export function offersIn(grammar: Parser<unknown>, value: string, { from, to }: Span): Offer[] {
  const lists = new Map<number, Set<readonly WordExpectation[]>>();
  listener = (expected, at) =>
    void (at >= from && at <= to && lists.set(at, (lists.get(at) ?? new Set()).add(expected)));
  listening(prepare(grammar).op, false)(new Machine(flatText(value), MAX_DEPTH), 0);
  return [...lists].flatMap(([at, expected]) =>
    [...expected].flat().flatMap(({ word, isSuggestion = false }) => (word ? { at, word, isSuggestion } : [])),
  );
}
