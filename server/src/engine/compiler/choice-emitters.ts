// Choice, lookahead and the kinds of failure.
import { CUT } from "../machine.js";
import type { Emitters, Target } from "./writer.js";

export const choiceEmitters: Emitters<"choice" | "attempt" | "after" | "lookAhead" | "not" | "filter" | "cut"> = {
  choice: (w, op, to) => {
    const chosen = w.name("chosen");
    const { start, save, restore } = w.snapshot(...op.parts);
    const tryEach = (peeked: Target["peeked"]) =>
      op.parts
        .map((part) => {
          const giveUp = `if (pos !== ${start} || ${w.isFatal(part)}) break ${to.fail}; ${restore}`;
          const code = w.branchOn(part, { into: to.into, peeked }, `break ${chosen};`, giveUp);
          const guard = w.guardOf(part);
          return guard && peeked ? `if ${w.isIn(guard, peeked)} ${code}` : code;
        })
        .join("\n");
    const alternatives = op.parts.some((part) => w.guardOf(part)) ? w.withUnit(to, tryEach) : tryEach(to.peeked);
    return `${chosen}: { ${save}\n${alternatives}\nbreak ${to.fail}; }`;
  },

  attempt: (w, { inner }, to) => {
    const { save, rewind } = w.snapshot(inner);
    const [begin, end] = w.trial(inner);
    const undo = `${end} if (!(${w.isFatal(inner)})) { ${rewind} } break ${to.fail};`;
    return `{ ${save} ${begin}\n${w.branchOn(inner, to, end, undo)} }`;
  },

  after: (w, { prefix, inner }, to) => {
    const { save, rewind } = w.snapshot(prefix, inner);
    const middle = w.name("start");
    const undo = `if (pos === ${middle} && !(${w.isFatal(inner)})) { ${rewind} } break ${to.fail};`;
    return `{ ${save}\n${w.emit(prefix, { ...to, into: undefined })}
      const ${middle} = pos;\n${w.branchOn(inner, { into: to.into }, "", undo)} }`;
  },

  lookAhead: (w, { inner }, to) => {
    const { save, rewind } = w.snapshot(inner);
    const [begin, end] = w.trial(inner);
    return `{ ${save} ${begin}\n${w.branchOn(inner, to, `${end} ${rewind}`, `${end} break ${to.fail};`)} }`;
  },

  not: (w, { inner }, to) => {
    const { save, rewind } = w.snapshot(inner);
    const [begin, end] = w.trial(inner);
    const found = `${end} ${rewind} break ${to.fail};`;
    const absent = `${end} if (${w.isFatal(inner)}) break ${to.fail}; ${rewind}`;
    const look = (peeked?: string) =>
      `{ ${save} ${begin}\n${w.branchOn(inner, { into: undefined, peeked }, found, absent)} }`;
    const guard = w.guardOf(inner);
    const code = guard ? w.withUnit(to, (unit) => `if ${w.isIn(guard, unit)} ${look(unit)}`) : look(to.peeked);
    return `${code} ${w.give(to, "undefined")}`;
  },

  filter: (w, op, to) => {
    const { save, rewind } = w.snapshot(op.inner);
    const refuse = { empty: rewind, consumed: "", fatal: `m.fatal = ${CUT};` }[op.failure];
    const judge = (value: string) =>
      `if (${w.constant(op.object)}(${value}) !== undefined) { ${refuse} break ${to.fail}; } ${w.give(to, value)}`;
    return `{ ${op.failure === "empty" ? save : ""} ${w.withValue(op.inner, to, judge)} }`;
  },

  cut: (w, op, to) => w.branchOn(op.inner, to, "", `m.fatal ||= ${CUT}; break ${to.fail};`),
};
