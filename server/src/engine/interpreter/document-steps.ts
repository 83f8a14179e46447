// Nodes, problems and recovery.
import type { Mark, Op, OpOf } from "../../grammar/op.js";
import type { Problem } from "../../tree/problem.js";
import { typeId } from "../../tree/records.js";
import type { Env } from "../reuse/context.js";
import { mismatch, refusal } from "../errors/failure.js";
import type { Failure } from "../errors/failure.js";
import { CUT, NOT_FATAL } from "../machine.js";
import type { Machine } from "../machine.js";
import { syntaxProblem } from "../errors/wording.js";
import type { Prepare, StepMakers } from "./interpreter.js";

/** Runs a parser that has failed once more, to learn why. Leaves the machine as it was, but for what it examined. */
export function explainFailure(m: Machine, prepare: Prepare, op: Op, start: number, startEnv: Env): Failure {
  const { document, fatal, tree: { size }, context: { env } } = m; // prettier-ignore
  m.context.env = startEnv;
  m.document = false;
  m.explaining = true;
  m.fatal = NOT_FATAL;
  const end = prepare(op, false)(m, start);
  const failure = m.failure ?? mismatch(start, []);
  m.rewind(end < 0 ? ~end : end, size, env);
  m.document = document;
  m.explaining = false;
  m.fatal = fatal;
  m.failure = undefined;
  return failure;
}

export function addSyntaxProblem(m: Machine, failure: Failure): void {
  m.tree.addProblem(syntaxProblem(m, failure), failure.offset, Math.min(failure.offset + 1, m.end));
}

/** Called when the parser under a `recover` has failed at `pos`. Reports that and gives true if the parse may go on. */
export function beginRecovery(
  m: Machine,
  prepare: Prepare,
  op: OpOf<"recover">,
  start: number,
  env: Env,
  pos: number,
): boolean {
  if (m.fatal > CUT || (pos === start && !m.fatal) || m.trials > 0) return false;
  m.fatal = NOT_FATAL;
  m.failure = undefined;
  if (op.problem) m.tree.addProblem(op.problem, start, pos);
  // While a failure is being explained, the problems on the way to it are thrown away.
  else if (!m.explaining) addSyntaxProblem(m, explainFailure(m, prepare, op.inner, start, env));
  return true;
}

export function addMarks(m: Machine, marks: readonly Mark[], start: number, end: number): void {
  let free = start;
  for (const { type, from, to } of marks) {
    if (!(start + from >= free && from <= to && start + to <= end)) continue;
    m.tree.close(m.tree.open(typeId(type), start + from), (free = start + to));
  }
}

export const documentSteps: StepMakers<"node" | "marks" | "report" | "recover"> = {
  node: (op, want, prepare) => {
    const inner = prepare(op.inner, want);
    const type = typeId(op.type);
    return (m, pos) => {
      if (!m.document) return inner(m, pos);
      const index = m.tree.open(type, pos);
      pos = inner(m, pos);
      if (pos < 0) m.tree.abandon(index, ~pos);
      else m.tree.close(index, pos);
      return pos;
    };
  },

  marks: (op, _want, prepare) => {
    const inner = prepare(op.inner, true);
    return (m, pos) => {
      const end = inner(m, pos);
      if (end >= 0 && m.document) addMarks(m, op.find(m.value), pos, end);
      return end;
    };
  },

  report: ({ inner, problem }, want, prepare) => {
    const step = prepare(inner, want || typeof problem === "function");
    return (m, pos) => {
      const { failure } = m;
      const end = step(m, pos);
      if (end < 0) return end;
      const found = typeof problem === "function" ? problem(m.value) : problem;
      if (m.report(found, pos, end)) return end;
      m.failure = failure;
      if (m.explaining) m.blame(refusal(pos, { reasons: [(found as Problem).message], alone: true }));
      return ~end;
    };
  },

  recover: (op, want, prepare) => {
    const inner = prepare(op.inner, want);
    const fallback = prepare(op.fallback, want);
    return (m, pos) => {
      const { env } = m.context;
      const end = inner(m, pos);
      return end < 0 && beginRecovery(m, prepare, op, pos, env, ~end) ? fallback(m, ~end) : end;
    };
  },
};
