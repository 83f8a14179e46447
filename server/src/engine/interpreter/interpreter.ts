import type { Op, OpKind, OpOf } from "../../grammar/op.js";
import type { Step } from "../machine.js";
import { choiceSteps } from "./choice-steps.js";
import { controlSteps } from "./control-steps.js";
import { documentSteps } from "./document-steps.js";
import { inputSteps } from "./input-steps.js";
import { repeatStep } from "./repeat-step.js";

/** Makes the step for an operation. Unless `want` is set nothing will read its value, so it need not make one. */
export type Prepare = (op: Op, want: boolean) => Step;

export type StepMakers<Kind extends OpKind> = {
  readonly [K in Kind]: (op: OpOf<K>, want: boolean, prepare: Prepare) => Step;
};

/** What an `extension` operation carries. */
export type Strategy = (inner: Op, prepare: Prepare) => Step;

const makers: StepMakers<OpKind> = {
  ...inputSteps,
  ...controlSteps,
  ...choiceSteps,
  ...documentSteps,
  repeat: repeatStep,
  extension: (op, _want, prepare) => (op.strategy as Strategy)(op.inner, prepare),
};

function make<Kind extends OpKind>(op: OpOf<Kind>, want: boolean, prepare: Prepare): Step {
  return makers[op.kind as Kind](op, want, prepare);
}

/** An interpreter that passes each step it makes through `decorate`. */
export function createInterpreter(decorate: (step: Step, op: Op, want: boolean) => Step = (step) => step): Prepare {
  const caches = [new WeakMap<Op, Step>(), new WeakMap<Op, Step>()];
  const prepare: Prepare = (op, want) => {
    const cache = caches[Number(want)];
    let step = cache.get(op);
    if (!step) cache.set(op, (step = decorate(make(op, want, prepare), op, want)));
    return step;
  };
  return prepare;
}

/**
 * The plain statement of what each operation means. It explains failures, runs `flatMap` continuations and the rare
 * operations, serves where code generation is forbidden, and is the compiler's oracle in the tests.
 */
export const interpret: Prepare = createInterpreter();
