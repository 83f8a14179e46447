// What the compiler can know about an operation without running it. Analysis stops at `lazy` and `flatMap`, so it
// never meets a cycle, and a rule is analysed only when a parse first reaches it.
import { partsOf } from "../../grammar/op.js";
import type { Op, OpOf } from "../../grammar/op.js";
import { charSetOf, emptyTable, tableIndex } from "./char-set.js";
import type { CharTable } from "./char-set.js";

export function memoized<T>(compute: (op: Op) => T): (op: Op) => T {
  const known = new WeakMap<Op, T>();
  return (op) => {
    if (!known.has(op)) known.set(op, compute(op));
    return known.get(op) as T;
  };
}

export const EMITS = 1;
export const WRITES = 2;
export const MAY_BE_FATAL = 4;
export const ASKS_IF_TRIAL = 8;
const ANYTHING = EMITS | WRITES | MAY_BE_FATAL | ASKS_IF_TRIAL;

function ownEffects(op: Op): number {
  switch (op.kind) {
    case "lazy":
    case "flatMap":
    case "extension":
      return ANYTHING;
    case "node":
    case "marks":
      return EMITS;
    case "report":
    case "recover":
      return EMITS | ASKS_IF_TRIAL;
    case "set":
      return WRITES;
    case "cut":
    case "longest":
      return MAY_BE_FATAL;
    case "filter":
      return op.failure === "fatal" ? MAY_BE_FATAL : 0;
    case "repeat":
      return mayBeReused(op) ? EMITS | MAY_BE_FATAL : 0;
    default:
      return 0;
  }
}

/** What backtracking over `op` may have to undo or respect, as a set of the flags above. */
export const effectsOf: (op: Op) => number = memoized((op) =>
  partsOf(op).reduce((effects, part) => effects | effectsOf(part), ownEffects(op)),
);

/** The class that a repetition scans, if all that it does is to pass any number of its characters. */
export function scannedBy(op: OpOf<"repeat">): OpOf<"char"> | undefined {
  let item = op.inner;
  while (item.kind === "annotate") item = item.inner;
  return item.kind === "char" && !op.separator && !op.until && op.min <= 1 && op.max === Infinity ? item : undefined;
}

/** Whether a run of its items means the same wherever it stands in the repetition. */
export function mayBeReused(op: OpOf<"repeat">): boolean {
  return op.min <= 1 && op.max === Infinity && !scannedBy(op);
}

/** Where the next character is not in `table`, a parser consumes nothing and is not fatal. It fails, unless `mayPass`. */
export interface First {
  readonly table: CharTable;
  readonly mayPass: boolean;
}

const NOTHING = emptyTable();
const PASSES: First = { table: NOTHING, mayPass: true };
const FAILS: First = { table: NOTHING, mayPass: false };

function unite(a: First, b: First, mayPass: boolean): First {
  if (a.table === NOTHING || b.table === NOTHING) return { table: a.table === NOTHING ? b.table : a.table, mayPass };
  const table = a.table.slice();
  for (let index = 0; index < table.length; index++) table[index] |= b.table[index];
  return { table, mayPass };
}

function firstOfSequence(parts: readonly Op[]): First | undefined {
  let first = PASSES;
  for (const part of parts) {
    const next = firstOf(part);
    if (!next) return undefined;
    first = unite(first, next, next.mayPass);
    if (!first.mayPass) break;
  }
  return first;
}

function firstOfAny(parts: readonly Op[], mayPass = false): First | undefined {
  let first: First = { ...FAILS, mayPass };
  for (const part of parts) {
    const next = firstOf(part);
    if (!next) return undefined;
    first = unite(first, next, first.mayPass || next.mayPass);
  }
  return first;
}

/** For an operation that does something unknown once `inner` has succeeded. */
function firstIfRequired(inner: Op): First | undefined {
  const first = firstOf(inner);
  return first?.mayPass ? undefined : first;
}

export const firstOf: (op: Op) => First | undefined = memoized((op) => {
  switch (op.kind) {
    case "pure":
    case "eof":
    case "behind":
    case "position":
    case "get":
      return PASSES;
    case "fail":
      return FAILS;
    case "char":
      return { table: charSetOf(op).table, mayPass: false };
    case "literal": {
      if (typeof op.text !== "string") return undefined;
      if (op.text === "") return PASSES;
      const table = emptyTable();
      table[tableIndex(op.text.charCodeAt(0))] = 1;
      return { table, mayPass: false };
    }
    case "seq":
    case "local":
    case "after":
      return firstOfSequence(partsOf(op));
    case "choice":
      return firstOfAny(op.parts);
    case "repeat":
      if (!firstIfRequired(op.inner)) return undefined;
      return firstOfAny(op.until ? [op.inner, op.until] : [op.inner], op.max === 0 || (op.min === 0 && !op.until));
    case "not":
      return firstOfAny([op.inner], true);
    case "filter":
      return op.failure === "fatal" ? firstIfRequired(op.inner) : firstOf(op.inner);
    case "branch":
    case "flatMap":
      return firstIfRequired(op.inner);
    case "matched":
    case "attempt":
    case "lookAhead":
    case "annotate":
    case "set":
    case "includes":
    case "node":
    case "marks":
    case "report":
    case "recover":
      return firstOf(op.inner);
    default:
      return undefined;
  }
});
