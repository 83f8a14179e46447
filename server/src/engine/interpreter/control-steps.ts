// Sequences, rules and registers.
import { leftRecursionError } from "../analysis/endless-loops.js";
import { refusal } from "../errors/failure.js";
import type { Step } from "../machine.js";
import type { StepMakers } from "./interpreter.js";

export const controlSteps: StepMakers<
  "seq" | "branch" | "lazy" | "flatMap" | "matched" | "get" | "set" | "local" | "includes"
> = {
  seq: ({ parts, result }, want, prepare) => {
    const picks = typeof result === "number";
    const steps = parts.map((part, index) => prepare(part, want && (!picks || index === result)));
    return (m, pos) => {
      const values: unknown[] = [];
      for (let index = 0; index < steps.length; index++) {
        if ((pos = steps[index](m, pos)) < 0) return pos;
        if (want) values.push(m.value);
      }
      if (want) m.value = picks ? values[result] : result ? result(...values) : values;
      return pos;
    };
  },

  branch: (op, want, prepare) => {
    const selector = prepare(op.inner, true);
    const branches = op.parts.map((part) => prepare(part, want));
    return (m, pos) => {
      if ((pos = selector(m, pos)) < 0) return pos;
      const picked = m.value;
      pos = branches[op.pick(picked)](m, pos);
      if (pos >= 0 && want && op.combine) m.value = op.combine(picked, m.value);
      return pos;
    };
  },

  lazy: (op, want, prepare) => {
    let rule: Step | undefined;
    return (m, pos) => {
      if (m.explaining) m.ruleStarts[m.depth] = pos;
      let end = ~pos;
      if (++m.depth <= m.deepest || !m.isTooDeep()) end = (rule ??= prepare(op.resolve(), want))(m, pos);
      else if (m.explaining) {
        if (m.maxDepth >= 100 && m.ruleStarts[m.maxDepth >> 1] === pos) throw leftRecursionError(op);
        const reasons = [`The input is nested more than ${m.maxDepth} levels deep.`];
        m.failure = { ...refusal(pos, { reasons, alone: true }), fatal: "precise" };
      }
      m.depth--;
      return end;
    };
  },

  flatMap: (op, want, prepare) => {
    const first = prepare(op.inner, true);
    return (m, pos) => ((pos = first(m, pos)) < 0 ? pos : prepare(op.next(m.value), want)(m, pos));
  },

  matched: (op, want, prepare) => {
    const inner = prepare(op.inner, false);
    if (!want) return inner;
    return (m, pos) => {
      const end = inner(m, pos);
      if (end >= 0) m.value = m.slice(pos, end);
      return end;
    };
  },

  get: (op, want) => (m, pos) => {
    if (want) m.value = m.context.read(op.slot);
    return pos;
  },

  set: (op, _want, prepare) => {
    const value = prepare(op.inner, true);
    return (m, pos) => {
      if ((pos = value(m, pos)) < 0) return pos;
      m.context.write(op.slot, m.value);
      m.value = undefined;
      return pos;
    };
  },

  local: (op, want, prepare) => {
    const value = prepare(op.value, true);
    const body = prepare(op.inner, want);
    return (m, pos) => {
      if ((pos = value(m, pos)) < 0) return pos;
      m.context.bind(op.slot, m.value);
      pos = body(m, pos);
      m.context.unbind(op.slot);
      return pos;
    };
  },

  includes: (op, _want, prepare) => {
    const value = prepare(op.inner, true);
    return (m, pos) => {
      if ((pos = value(m, pos)) >= 0) m.value = m.context.ask(op.slot, m.value);
      return pos;
    };
  },
};
