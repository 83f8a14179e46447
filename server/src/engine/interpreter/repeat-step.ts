import type { OpOf } from "../../grammar/op.js";
import { mayBeReused } from "../analysis/properties.js";
import { emptyLoopError } from "../analysis/endless-loops.js";
import { Loop, boundaryAt, collect } from "../reuse/loop.js";
import type { Step } from "../machine.js";
import type { Prepare } from "./interpreter.js";

export function repeatStep(op: OpOf<"repeat">, want: boolean, prepare: Prepare): Step {
  const into = want ? op.into : undefined;
  const item = prepare(op.inner, into !== undefined);
  const separator = op.separator && prepare(op.separator, false);
  const until = op.until && prepare(op.until, false);
  const isReusable = mayBeReused(op);

  return (m, pos) => {
    const results: unknown[] | undefined = into && isReusable && m.document ? [] : undefined;
    const loop = isReusable && m.document ? new Loop(m, op, boundaryAt(m, pos), results) : undefined;
    let state = results ? undefined : into?.start();
    for (let count = 0; count < op.max; count++) {
      const start = loop ? loop.turn(pos) : pos;
      if (start > pos) count++;
      pos = m.fatal ? ~start : start;
      if (pos < 0) break;
      const { size } = m.tree;
      const { env } = m.context;

      if (until && count >= op.min) {
        if ((pos = until(m, start)) !== ~start || m.fatal) break;
        m.rewind((pos = start), size, env);
      }
      const isSeparated = separator !== undefined && count > 0;
      const mayEnd = !until && count >= op.min;
      if (isSeparated && (pos = separator(m, start)) < 0) {
        if (pos === ~start && mayEnd && !m.fatal) m.rewind((pos = start), size, env);
        break;
      }

      const itemStart = pos;
      const itemSize = m.tree.size;
      const itemEnv = m.context.env;
      if ((pos = item(m, itemStart)) < 0) {
        if (pos !== ~itemStart || !mayEnd || m.fatal) break;
        if (op.trailing === "take") m.rewind((pos = itemStart), itemSize, itemEnv);
        else if (op.trailing === "leave" || itemStart === start) {
          m.rewind(itemStart, size, env);
          pos = start;
        }
        break;
      }
      if (pos === start && op.max === Infinity && (isSeparated || !separator)) throw emptyLoopError(op);
      if (results) results.push(m.value);
      else if (into) state = into.add(state, m.value);
    }
    loop?.end();
    if (pos >= 0) m.value = into && (results ? collect(into, results) : into.finish(state));
    return pos;
  };
}
