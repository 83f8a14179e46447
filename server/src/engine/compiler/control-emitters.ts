// Sequences, registers, nodes and problems.
import { typeId } from "../../tree/records.js";
import { addMarks, beginRecovery } from "../interpreter/document-steps.js";
import { interpret } from "../interpreter/interpreter.js";
import type { Emitters } from "./writer.js";

/** Up to this many keys are compared one by one, and more are looked up. */
const MAX_COMPARED_KEYS = 16;

export const controlEmitters: Emitters<
  | "seq"
  | "branch"
  | "flatMap"
  | "matched"
  | "annotate"
  | "get"
  | "set"
  | "local"
  | "includes"
  | "node"
  | "marks"
  | "report"
  | "recover"
> = {
  seq: (w, { parts, result }, to) => {
    const builds = to.into !== undefined && typeof result !== "number";
    const values = parts.map((_, index) => (builds ? w.name("value") : index === result ? to.into : undefined));
    let { peeked } = to;
    const steps = parts.map((part, index) => {
      const code = w.emit(part, { into: values[index], fail: to.fail, peeked });
      if (part.kind !== "not" && part.kind !== "lookAhead") peeked = undefined;
      return code;
    });
    if (!builds) return steps.join("\n");
    const built = result ? `${w.constant(result)}(${values})` : `[${values}]`;
    return `{ ${values.map((value) => `let ${value};`).join(" ")}\n${steps.join("\n")}\n${w.give(to, built)} }`;
  },

  branch: (w, op, to) =>
    w.withValue(op.inner, to, (picked) => {
      const branches = op.parts.map((part) => w.emit(part, { into: to.into, fail: to.fail }));
      if (op.keys === "truth") return `if (${picked}) {\n${branches[0]} } else {\n${branches[1]} }`;
      const keys = op.keys?.length && op.keys.length <= MAX_COMPARED_KEYS ? op.keys : undefined;
      const caseOf = (index: number) =>
        !keys ? `case ${index}` : index < keys.length ? `case ${w.constant(keys[index])}` : "default";
      const cases = branches.map((code, index) => `${caseOf(index)}: {\n${code}\nbreak; }`);
      const combined = op.combine && to.into ? w.give(to, `${w.constant(op.combine)}(${picked}, ${to.into})`) : "";
      return `switch (${keys ? picked : `${w.constant(op.pick)}(${picked})`}) {\n${cases.join("\n")} }\n${combined}`;
    }),

  flatMap: (w, op, to) =>
    w.withValue(op.inner, to, (value) =>
      w.call(`${w.constant(interpret)}(${w.constant(op.next)}(${value}), ${to.into !== undefined})`, to),
    ),

  matched: (w, op, to) => {
    const inner = w.emit(op.inner, { ...to, into: undefined });
    const start = w.name("start");
    return to.into ? `{ const ${start} = pos;\n${inner}\n${w.give(to, `m.slice(${start}, pos)`)} }` : inner;
  },

  annotate: (w, op, to) => w.emit(op.inner, to),

  get: (w, op, to) => (to.into ? w.give(to, w.read(op.slot)) : ""),

  set: (w, op, to) =>
    w.withValue(op.inner, to, (value) => `context.write(${w.constant(op.slot)}, ${value}); ${w.give(to, "undefined")}`),

  local: (w, op, to) =>
    w.withValue(op.value, to, (value) => {
      const [outer, inner] = [w.name("env"), w.name("env")];
      // Unless the body has written to a register, the cells that were in force before still are.
      const unbind = `if (context.env === ${inner}) context.env = ${outer}; else context.unbind(${w.constant(op.slot)});`;
      const body = w.branchOn(op.inner, { into: to.into }, unbind, `${unbind} break ${to.fail};`);
      return `const ${outer} = context.env; context.bind(${w.constant(op.slot)}, ${value});
        const ${inner} = context.env;\n${body}`;
    }),

  includes: (w, op, to) =>
    w.withValue(op.inner, to, (value) => (to.into ? w.give(to, `context.ask(${w.constant(op.slot)}, ${value})`) : "")),

  node: (w, op, to) => {
    if (!w.document) return w.emit(op.inner, to);
    const index = w.name("node");
    const body = w.branchOn(
      op.inner,
      to,
      `tree.close(${index}, pos);`,
      `tree.abandon(${index}, pos); break ${to.fail};`,
    );
    return `{ const ${index} = tree.open(${typeId(op.type)}, pos);\n${body} }`;
  },

  marks: (w, op, to) => {
    if (!w.document) return w.emit(op.inner, to);
    const start = w.name("start");
    const add = (value: string) => `${w.constant(addMarks)}(m, ${w.constant(op.find)}(${value}), ${start}, pos);`;
    return `{ const ${start} = pos; ${w.withValue(op.inner, to, (value) => add(value) + w.give(to, value))} }`;
  },

  report: (w, { inner, problem }, to) => {
    const start = w.name("start");
    const report = (found: string) => `if (!m.report(${found}, ${start}, pos)) break ${to.fail};`;
    const body =
      typeof problem === "function"
        ? w.withValue(inner, to, (value) => report(`${w.constant(problem)}(${value})`) + w.give(to, value))
        : `${w.emit(inner, to)}\n${report(w.constant(problem))}`;
    return `{ const ${start} = pos;\n${body} }`;
  },

  recover: (w, op, to) => {
    const start = w.name("start");
    const env = w.name("env");
    const begin = `${w.constant(beginRecovery)}(m, ${w.constant(interpret)}, ${w.constant(op)}, ${start}, ${env}, pos)`;
    const fallback = `if (!${begin}) break ${to.fail};\n${w.emit(op.fallback, { into: to.into, fail: to.fail })}`;
    return `{ const ${start} = pos, ${env} = context.env;\n${w.branchOn(op.inner, to, "", fallback)} }`;
  },
};
