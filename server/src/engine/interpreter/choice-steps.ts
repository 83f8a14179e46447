// Choice, lookahead, and the operations that shape a failure.
import type { OpOf } from "../../grammar/op.js";
import type { Env } from "../reuse/context.js";
import { mergeCuts, mergeFailures, mismatch, refusal } from "../errors/failure.js";
import type { Failure } from "../errors/failure.js";
import { CUT } from "../machine.js";
import type { Machine, Step } from "../machine.js";
import type { StepMakers } from "./interpreter.js";

const AMBIGUOUS = { reasons: ["The input is ambiguous: two alternatives match the same text."], alone: true };

function tryOut(m: Machine, step: Step, pos: number): number {
  m.trials++;
  const end = step(m, pos);
  m.trials--;
  return end;
}

/** Sets the failures so far aside, so that those of one parser can be told apart. */
function setAside(m: Machine): Failure | undefined {
  const earlier = m.failure;
  m.failure = undefined;
  return earlier;
}

/** The failure of an annotated parser that started at `pos`, as its annotation words it. */
export function reword(op: OpOf<"annotate">, own: Failure | undefined, pos: number, end: number): Failure | undefined {
  if (!own || own.fatal) return own;
  if (op.hidden && end >= 0) return undefined;
  if (own.offset !== pos || own.alone) return own;
  const reasons = op.hidden ? [] : op.reason === undefined ? own.reasons : [...own.reasons, op.reason];
  return { ...own, expected: op.expected ?? own.expected, reasons };
}

export const choiceSteps: StepMakers<
  "choice" | "longest" | "attempt" | "after" | "lookAhead" | "not" | "filter" | "cut" | "annotate"
> = {
  choice: (op, want, prepare) => {
    const alternatives = op.parts.map((part) => prepare(part, want));
    return (m, pos) => {
      const { size } = m.tree;
      const { env } = m.context;
      for (let index = 0; index < alternatives.length; index++) {
        const end = alternatives[index](m, pos);
        if (end !== ~pos || m.fatal) return end;
        m.rewind(pos, size, env);
      }
      return ~pos;
    };
  },

  longest: (op, want, prepare) => {
    const alternatives = op.parts.map((part) => prepare(part, want));
    return (m, pos) => {
      const { size } = m.tree;
      const { env } = m.context;
      let best: { end: number; value: unknown; env: Env; records: Int32Array; isTied: boolean } | undefined;
      for (const alternative of alternatives) {
        const end = tryOut(m, alternative, pos);
        if (end < 0 && m.fatal) return end;
        if (end === best?.end) best.isTied = true;
        else if (end > (best?.end ?? -1)) {
          best = { end, value: m.value, env: m.context.env, records: m.tree.takeFrom(size), isTied: false };
        }
        m.rewind(end < 0 ? ~end : end, size, env);
      }
      if (!best) return ~pos;
      if (best.isTied) {
        m.fatal = CUT;
        if (m.explaining) m.failure = { ...refusal(pos, AMBIGUOUS, best.end - pos), fatal: "precise" };
        return ~pos;
      }
      m.tree.restore(best.records);
      m.context.env = best.env;
      m.value = best.value;
      return best.end;
    };
  },

  attempt: (op, want, prepare) => {
    const inner = prepare(op.inner, want);
    return (m, pos) => {
      const { size } = m.tree;
      const { env } = m.context;
      const earlier = setAside(m);
      m.trials++;
      let end = inner(m, pos);
      m.trials--;
      if (end < 0 && !m.fatal) {
        m.rewind(~end, size, env);
        if (op.errorAtStart && m.failure) m.failure = { ...m.failure, offset: pos };
        end = ~pos;
      }
      m.failure = mergeFailures(earlier, m.failure);
      return end;
    };
  },

  after: (op, want, prepare) => {
    const prefix = prepare(op.prefix, false);
    const inner = prepare(op.inner, want);
    return (m, pos) => {
      const { size } = m.tree;
      const { env } = m.context;
      const start = prefix(m, pos);
      const end = start < 0 ? start : inner(m, start);
      if (start < 0 || end !== ~start || m.fatal) return end;
      m.rewind(start, size, env);
      return ~pos;
    };
  },

  lookAhead: (op, want, prepare) => {
    const inner = prepare(op.inner, want);
    return (m, pos) => {
      const { failure, tree: { size }, context: { env } } = m; // prettier-ignore
      const end = tryOut(m, inner, pos);
      if (end < 0) return end;
      m.rewind(end, size, env);
      m.failure = failure;
      return pos;
    };
  },

  not: (op, _want, prepare) => {
    const inner = prepare(op.inner, false);
    return (m, pos) => {
      const { failure, tree: { size }, context: { env } } = m; // prettier-ignore
      const end = tryOut(m, inner, pos);
      if (end < 0 && m.fatal) return end;
      m.rewind(end < 0 ? ~end : end, size, env);
      m.failure = failure;
      m.value = undefined;
      if (end >= 0 && m.explaining) m.blame(mismatch(pos, [], Math.max(1, end - pos)));
      return end < 0 ? pos : ~pos;
    };
  },

  filter: (op, _want, prepare) => {
    const inner = prepare(op.inner, true);
    return (m, pos) => {
      const { failure, tree: { size }, context: { env } } = m; // prettier-ignore
      const end = inner(m, pos);
      const objection = end < 0 ? undefined : op.object(m.value);
      if (!objection) return end;
      if (op.failure === "fatal") m.fatal = CUT;
      if (m.explaining) {
        const own = refusal(pos, objection, Math.max(1, end - pos));
        m.failure = mergeFailures(failure, m.fatal ? { ...own, fatal: "precise" } : own);
      }
      if (op.failure !== "empty") return ~end;
      m.rewind(end, size, env);
      return ~pos;
    };
  },

  cut: (op, want, prepare) => {
    const inner = prepare(op.inner, want);
    return (m, pos) => {
      const end = inner(m, pos);
      if (end >= 0) return end;
      m.fatal ||= CUT;
      if (!m.explaining) return end;
      const fatal = op.precise || !op.expected ? "precise" : "imprecise";
      const own: Failure = { ...(op.expected ? mismatch(pos, op.expected) : (m.failure ?? mismatch(pos, []))), fatal };
      if (!m.failure?.fatal) m.failure = own;
      else if (op.expected) m.failure = mergeCuts(m.failure, own);
      return end;
    };
  },

  annotate: (op, want, prepare) => {
    const inner = prepare(op.inner, want);
    if (op.name !== undefined) return inner;
    return (m, pos) => {
      const earlier = setAside(m);
      const end = inner(m, pos);
      m.failure = mergeFailures(earlier, reword(op, m.failure, pos, end));
      return end;
    };
  },
};
