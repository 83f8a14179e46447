// What each operation means inside a backtracking scope. Stage 0 is its start, and later stages follow its parts.
import type { Op, OpKind, OpOf } from "../../grammar/op.js";
import { typeId } from "../../tree/records.js";
import { memoized } from "../analysis/properties.js";
import { refusal } from "../errors/failure.js";
import { CUT } from "../machine.js";
import { NOTHING, repeatMove } from "./repeat-move.js";
import type { Search } from "./search.js";
import { Deferred, force, forceAll } from "./values.js";

export type Moves = { readonly [K in OpKind]?: (search: Search, op: OpOf<K>, stage: number) => boolean };

/** A rule with no body, which does only what every rule does: it checks the depth. */
const depthCheckOf = memoized((op): Op => ({ ...(op as OpOf<"lazy">), resolve: () => NOTHING }));

const sequenceOf = memoized((op): Op => {
  const { prefix, inner } = op as OpOf<"after">;
  return { kind: "seq", parts: [prefix, inner], result: 1 };
});

function callRemembering(search: Search, inner: Op, remembered: number): true {
  search.push(remembered);
  return search.call(inner, 1);
}

export const moves: Moves = {
  seq(search, { parts, result }, stage) {
    if (stage < parts.length) return search.call(parts[stage], stage + 1);
    const { values } = search;
    const latestFirst = parts.map(() => search.pop());
    if (typeof result === "number") return search.give(latestFirst[parts.length - 1 - result]);
    const all = () => forceAll(values, parts.length);
    return search.give(new Deferred(result ? () => result(...all()) : all));
  },

  choice(search, { parts }, stage) {
    if (stage === 0 && search.isDeadEnd()) return false;
    if (stage + 1 < parts.length) search.leaveAlternative(stage + 1);
    return search.become(parts[stage]);
  },

  repeat: (search, op, stage) => repeatMove(search, op, stage, false),
  attempt: (search, op) => search.become(op.inner),
  after: (search, op) => search.become(sequenceOf(op)),

  lazy: (search, op, stage) =>
    stage > 0 ? search.finish() : search.runPlainly(depthCheckOf(op)) && search.call(op.resolve(), 1),

  flatMap: (search, op, stage) =>
    stage === 0 ? search.call(op.inner, 1) : search.become(op.next(force(search.pop()))),

  branch(search, { inner, parts, pick, combine }, stage) {
    if (stage === 0) return search.call(inner, 1);
    if (stage === 1) {
      const picked = force(search.pop());
      search.push(picked);
      return search.call(parts[pick(picked)], 2);
    }
    const [value, picked] = [search.pop(), search.pop()];
    return search.give(combine ? new Deferred(() => combine(picked, force(value))) : value);
  },

  matched(search, op, stage) {
    const { m, pos } = search;
    if (stage === 0) return callRemembering(search, op.inner, pos);
    search.pop();
    const start = search.pop() as number;
    return search.give(new Deferred(() => m.slice(start, pos)));
  },

  filter(search, op, stage) {
    const { m, pos } = search;
    if (stage === 0) return callRemembering(search, op.inner, pos);
    const [value, start] = [force(search.pop()), search.pop() as number];
    const objection = op.object(value);
    if (!objection) return search.give(value);
    if (op.failure === "fatal") m.fatal = CUT;
    const failure = refusal(start, objection, Math.max(1, pos - start));
    if (m.explaining) m.blame(m.fatal ? { ...failure, fatal: "precise" } : failure);
    return false;
  },

  annotate(search, op, stage) {
    if (op.name !== undefined || !search.m.explaining) return stage === 0 ? search.call(op.inner, 1) : search.finish();
    search.annotations = stage === 0 ? { head: op, tail: search.annotations } : search.annotations?.tail;
    return stage === 0 ? search.call(op.inner, 1) : search.finish();
  },

  set(search, op, stage) {
    if (stage === 0) return search.call(op.inner, 1);
    search.m.context.write(op.slot, force(search.pop()));
    return search.give(undefined);
  },

  local(search, op, stage) {
    const { context } = search.m;
    if (stage === 0) return search.call(op.value, 1);
    if (stage === 1) context.bind(op.slot, force(search.pop()));
    else context.unbind(op.slot);
    return stage === 1 ? search.call(op.inner, 2) : search.finish();
  },

  node(search, op, stage) {
    const { m, pos } = search;
    if (!m.document) return stage === 0 ? search.call(op.inner, 1) : search.finish();
    if (stage === 0) return callRemembering(search, op.inner, m.tree.open(typeId(op.type), pos));
    const value = search.pop();
    m.tree.close(search.pop() as number, pos);
    return search.give(value);
  },
};
