import type { Op } from "../../grammar/op.js";
import type { Span } from "../../text/text.js";
import { scannedBy } from "../analysis/properties.js";
import { createInterpreter, interpret } from "../interpreter/interpreter.js";
import type { Prepare } from "../interpreter/interpreter.js";
import type { Machine, Step } from "../machine.js";
import { ownName, sketch } from "../analysis/rule-names.js";

/** One call of a rule. Its span is what it consumed. */
export interface TraceStep extends Span {
  readonly name: string;
  /** `failed` consumed nothing, so an alternative may follow. `consumed` and `fatal` are failures that allow none. */
  readonly outcome: "matched" | "failed" | "consumed" | "fatal";
  /** How far it had got, if it then gave input back. */
  readonly backtrackedFrom?: number;
  /** The alternatives of a choice that were never tried, because an earlier one had consumed input. */
  readonly untried?: readonly string[];
  readonly steps: readonly TraceStep[];
}

/** An operation that is running. */
interface Call {
  readonly steps: TraceStep[];
  /** Inside a label, single characters would only be noise. */
  readonly hidesPrimitives: boolean;
  partsRun: number;
  /** Where the latest of its parts stopped. */
  reached: number;
}

const PRIMITIVES = new Set<Op["kind"]>(["char", "literal", "until", "eof", "behind", "scanner", "token", "fail"]);
const REWINDERS: Partial<Record<Op["kind"], string>> = {
  attempt: "attempt",
  lookAhead: "lookAhead",
  not: "notFollowedBy",
};

function isScan(op: Op): boolean {
  return op.kind === "repeat" && scannedBy(op) !== undefined;
}

function describe(op: Op): string {
  return op.kind === "pure" ? "nothing" : op.kind === "lazy" ? sketch(op.resolve(), 2) : sketch(op, 2);
}

/** An interpreter that notes what it does. The ordinary engine knows nothing of it, so tracing costs nothing when off. */
export class Recorder {
  steps: TraceStep[] = [];
  /** Whether there were more steps than `maxSteps`. */
  isCut = false;
  #call: Call | undefined = undefined;
  #count = 0;

  constructor(
    private readonly showsPrimitives: boolean,
    private readonly maxSteps: number,
  ) {}

  readonly engine: Prepare = (op, want) => {
    const start = createInterpreter((step, op) => this.#watch(step, op))(op, want);
    return (m, pos) => {
      [this.steps, this.isCut, this.#count] = [[], false, 0];
      this.#call = { steps: this.steps, hidesPrimitives: !this.showsPrimitives, partsRun: 0, reached: pos };
      return start(m, pos);
    };
  };

  #watch(step: Step, op: Op): Step {
    const isToken = op.kind === "annotate" && op.expected !== undefined;
    // A scan is one step, however many characters it passes.
    if (isScan(op)) step = interpret(op, true);
    return (m, pos) => {
      const outer = this.#call as Call;
      // Explaining a failure runs its parser a second time.
      if (m.explaining) return step(m, pos);
      if (this.#count >= this.maxSteps) return ((this.isCut = true), step(m, pos));
      const call = { steps: [], hidesPrimitives: isToken || outer.hidesPrimitives, partsRun: 0, reached: pos };
      this.#call = call;
      const end = step(m, pos);
      this.#call = outer;
      outer.partsRun++;
      outer.reached = end < 0 ? ~end : end;
      const own = this.#stepOf(m, op, call, outer, pos, end);
      if (own) this.#count++;
      for (const shown of own ? [own] : call.steps) outer.steps.push(shown);
      return end;
    };
  }

  #stepOf(m: Machine, op: Op, call: Call, outer: Call, from: number, end: number): TraceStep | undefined {
    const to = end < 0 ? ~end : end;
    const outcome = end >= 0 ? "matched" : m.fatal ? "fatal" : to > from ? "consumed" : "failed";
    const step = { from, to, outcome, steps: call.steps } as const;
    const name = ownName(op);
    if (name !== undefined) return { name, ...step };
    if (op.kind === "choice" && outcome === "consumed" && call.partsRun < op.parts.length && !this.isCut) {
      return { name: "choice", ...step, untried: op.parts.slice(call.partsRun).map(describe) };
    }
    const rewinder = REWINDERS[op.kind];
    const isTelling = !outer.hidesPrimitives || call.steps.length > 0;
    if (rewinder && call.reached > to && isTelling) return { name: rewinder, ...step, backtrackedFrom: call.reached };
    const isPrimitive = PRIMITIVES.has(op.kind) || isScan(op);
    return isPrimitive && !outer.hidesPrimitives ? { name: describe(op), ...step } : undefined;
  }
}
