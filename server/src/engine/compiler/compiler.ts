import { partsOf } from "../../grammar/op.js";
import type { Op, OpKind, OpOf } from "../../grammar/op.js";
import { memoized } from "../analysis/properties.js";
import { interpret } from "../interpreter/interpreter.js";
import type { Step } from "../machine.js";
import { UNITS } from "../units.js";
import { choiceEmitters } from "./choice-emitters.js";
import { controlEmitters } from "./control-emitters.js";
import { inputEmitters } from "./input-emitters.js";
import { emitRepeat } from "./repeat-emitter.js";
import { Writer } from "./writer.js";
import type { Emitters, Target } from "./writer.js";

/** An operation with more parts than this gets a function of its own, which keeps each small enough to optimise. */
const MAX_INLINE_WEIGHT = 40;

/** A list of parts that is longer than this, as `traverse` may make, would overflow one function. */
const MAX_COMPILED_PARTS = 1000;

const weightOf: (op: Op) => number = memoized((op) =>
  partsOf(op).reduce((sum, part) => sum + (weightOf(part) > MAX_INLINE_WEIGHT ? 1 : weightOf(part)), 1),
);

/** The operations that are missing here are rare, and are left to the interpreter. */
const emitters: Partial<Emitters<OpKind>> = {
  ...inputEmitters,
  ...controlEmitters,
  ...choiceEmitters,
  repeat: emitRepeat,
  lazy: (w, op, to) => {
    const rule = w.constant(ruleFor(op, to.into !== undefined, w.document));
    return `if (++m.depth > m.deepest && m.isTooDeep()) { m.depth--; break ${to.fail}; }
      ${w.call(`${rule}.run`, to, "m.depth--;")}`;
  },
};

function emitInline<Kind extends OpKind>(w: Writer, op: OpOf<Kind>, to: Target): string {
  const emitter = partsOf(op as Op).length > MAX_COMPILED_PARTS ? undefined : emitters[op.kind as Kind];
  return emitter ? emitter(w, op, to) : w.call(w.constant(interpret(op as Op, to.into !== undefined)), to);
}

function emitPart(w: Writer, op: Op, to: Target): string {
  if (weightOf(op) <= MAX_INLINE_WEIGHT) return emitInline(w, op, to);
  return w.call(`${w.constant(ruleFor(op, to.into !== undefined, w.document))}.run`, to);
}

/** Remembers what `make` gives for each operation, in each of the ways that it can be compiled. */
function perVariant<O extends Op, T>(make: (op: O, want: boolean, document: boolean) => T): typeof make {
  const variants = memoized((): T[] => []);
  return (op, want, document) => (variants(op)[(want ? 1 : 0) + (document ? 2 : 0)] ??= make(op, want, document));
}

/** A rule is compiled when it is first called, as many for mistakes never are. That also ties a recursive one's knot. */
const ruleFor = perVariant((op: Op, want, document) => {
  const body = () => (op.kind === "lazy" ? op.resolve() : op);
  // The stand-in is inherited, so that the rule's own `run` is set only once and V8 can take it for a constant.
  const standIn: Step = (m, pos) => (rule.run = compile(body(), want, document))(m, pos);
  const rule = Object.create({ run: standIn }) as { run: Step };
  return rule;
});

/** The body of a function that takes the constants as `k`, and `units`, and gives the `Step` for `op`. */
export function generate(op: Op, want: boolean, document: boolean): { source: string; constants: unknown[] } {
  const w = new Writer(document, emitPart);
  const body = emitInline(w, op, { into: want ? "result" : undefined, fail: "failed" });
  const source = `"use strict"; const units = u;
    ${w.constants.map((_, index) => `const k${index} = k[${index}];`).join(" ")}
    return function ${op.kind}Rule(m, pos) {
      const tree = m.tree, context = m.context, frame = m.frame;
      let c = 0, cell, result;
      failed: {
        ${body}
        ${want ? "m.value = result;" : ""}
        return pos;
      }
      return ~pos;
    };`;
  return { source, constants: w.constants };
}

/** Generates the code that one would write by hand for `op`. It keeps no account of errors: the interpreter does. */
export const compile: (op: Op, want: boolean, document: boolean) => Step = perVariant((op: Op, want, document) => {
  const { source, constants } = generate(op, want, document);
  return (new Function("k", "u", source) as (constants: unknown[], units: Uint8Array) => Step)(constants, UNITS);
});
