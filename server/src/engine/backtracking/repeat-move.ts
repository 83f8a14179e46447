import type { Op, OpOf } from "../../grammar/op.js";
import { memoized } from "../analysis/properties.js";
import type { Search } from "./search.js";
import { Deferred, forceAll } from "./values.js";
import type { List } from "./values.js";

// A stage is one of these plus PHASES times the number of items so far.
const [START, DECIDE, TURN, TURNED, EXIT, EXITED] = [0, 1, 2, 3, 4, 5];
const PHASES = 6;

export const NOTHING: Op = { kind: "pure", value: undefined };

const partsOfLoop = memoized((op) => {
  const { inner, separator, trailing } = op as OpOf<"repeat">;
  const laterTurn: Op = separator ? { kind: "seq", parts: [separator, inner], result: 1 } : inner;
  const ending: Op = separator && trailing === "take" ? { kind: "choice", parts: [separator, NOTHING] } : NOTHING;
  return { laterTurn, ending };
});

/** As in a regular expression, a turn that consumes nothing does not count once there are `min` items. */
export function repeatMove(search: Search, op: OpOf<"repeat">, stage: number, isReluctant: boolean): boolean {
  const { min, max, until, separator, into } = op;
  const phase = stage % PHASES;
  const count = (stage - phase) / PHASES;
  const at = (phase: number, items = count) => items * PHASES + phase;
  switch (phase) {
    case START:
      search.push(undefined);
      return search.goTo(DECIDE);
    case DECIDE: {
      if (search.isDeadEnd()) return false;
      if (count < min) return search.goTo(at(TURN));
      if (count === max) return search.call(NOTHING, at(EXITED));
      const [first, second] = isReluctant || until ? [EXIT, TURN] : [TURN, EXIT];
      search.leaveAlternative(at(second));
      return search.goTo(at(first));
    }
    case TURN:
      search.emptyTurns++;
      return search.call(count > 0 ? partsOfLoop(op).laterTurn : op.inner, at(TURNED));
    case TURNED: {
      const mayBeEmpty = count < min || (count === 0 && separator !== undefined);
      if (search.emptyTurns > 0 && !mayBeEmpty) return false;
      if (search.emptyTurns > 0) search.emptyTurns--;
      search.push({ head: search.pop(), tail: search.pop() });
      // Without a maximum, all counts from `min` on are alike, and share their frames.
      return search.goTo(at(DECIDE, max === Infinity ? Math.min(count + 1, Math.max(min, 1)) : count + 1));
    }
    case EXIT:
      return search.call(until ?? (count > 0 ? partsOfLoop(op).ending : NOTHING), at(EXITED));
    default: {
      search.pop();
      const items = search.pop() as List<unknown>;
      const collect = () => into?.finish(forceAll(items).reduce((state, item) => into.add(state, item), into.start()));
      return search.give(new Deferred(collect));
    }
  }
}
