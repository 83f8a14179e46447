import type { OpOf } from "../../grammar/op.js";
import { partsOf } from "../../grammar/op.js";
import { mayBeReused, memoized, scannedBy } from "../analysis/properties.js";
import { BEYOND_ASCII, charSetOf } from "../analysis/char-set.js";
import { emptyLoopError } from "../analysis/endless-loops.js";
import { Loop, collect } from "../reuse/loop.js";
import type { Target, Writer } from "./writer.js";

type Repeat = OpOf<"repeat">;

const asciiOf = memoized((op) => charSetOf(op as OpOf<"char">).table.with(BEYOND_ASCII, 0));

export function emitRepeat(w: Writer, op: Repeat, to: Target): string {
  const into = to.into ? op.into : undefined;
  const scanned = into ? undefined : scannedBy(op);
  if (scanned) return emitScan(w, scanned, op.min, to);
  if (into && w.document && mayBeReused(op)) {
    const results = w.name("results");
    const collected = `${w.constant(collect)}(${w.constant(into)}, ${results})`;
    return `{ const ${results} = [];\n${emitReusableLoop(w, op, to, results)}\n${w.give(to, collected)} }`;
  }
  if (into) {
    const [state, collector] = [w.name("state"), w.constant(into)];
    const loop = emitLoop(w, op, to.fail, { add: (item) => `${state} = ${collector}.add(${state}, ${item});` });
    return `{ let ${state} = ${collector}.start();\n${loop}\n${w.give(to, `${collector}.finish(${state})`)} }`;
  }
  const code = w.document && mayBeReused(op) ? emitReusableLoop(w, op, to) : emitLoop(w, op, to.fail, {});
  return `${code} ${w.give(to, "undefined")}`;
}

function emitScan(w: Writer, item: OpOf<"char">, min: number, to: Target): string {
  const set = charSetOf(item);
  const start = w.name("start");
  const ascii = w.constant(asciiOf(item));
  // The loop stops at the end of the frame as at any character beyond ASCII, and the reader goes on from there.
  const loop = `{ if ((c = pos - frame.start) >>> 0 < frame.size) {
      while (${ascii}[units[c]] === 1) c++;
      pos = units[c] === ${BEYOND_ASCII} ? m.skipWhile(${w.constant(set)}, pos, frame.start + c) : frame.start + c;
    } else pos = m.skipWhile(${w.constant(set)}, pos, pos); }`;
  const scan = w.withUnit(to, (unit) => `if ${w.isIn(set.table, unit)} ${loop}`);
  const checked = min === 0 ? scan : `{ const ${start} = pos; ${scan} if (pos === ${start}) break ${to.fail}; }`;
  return `${checked} ${w.give(to, "undefined")}`;
}

function emitReusableLoop(w: Writer, op: Repeat, to: Target, results?: string): string {
  const add = results === undefined ? undefined : (item: string) => `${results}.push(${item});`;
  const [loop, done, failed] = [w.name("loop"), w.name("done"), w.name("failed")];
  // Most loops have no item. The state at the start waits in variables, until there is one or something to reuse.
  const start = { pos: "pos", size: "tree.size", far: "m.far", env: "context.env", asked: "context.questions.length" };
  const saved = Object.entries(start).map(([field, value]) => `${loop}_${field} = ${value}`);
  const boundary = `{ ${Object.keys(start).map((field) => `${field}: ${loop}_${field}`)} }`;
  const beforeTurn = (count: string) => `if (${count} > 0 || pos >= m.quietTo || pos < m.quietFrom) {
      ${loop} ??= new ${w.constant(Loop)}(m, ${w.constant(op)}, ${boundary}, ${results}, ${loop}_clock);
      c = pos; pos = ${loop}.turn(pos); if (pos > c) ${count}++; if (m.fatal !== 0) break ${failed}; }`;
  const code = `${done}: { const ${saved}, ${loop}_clock = ++context.clock; let ${loop};
    ${failed}: { ${emitLoop(w, op, failed, { beforeTurn, add })}
    ${loop}?.end(); break ${done}; }
    ${loop}?.end(); break ${to.fail}; }`;
  const guard = op.min === 0 && !op.until ? w.guardOf(op.inner) : undefined;
  return guard ? w.withUnit(to, (unit) => `if ${w.isIn(guard, unit)} ${code}`) : code;
}

/** The loop itself. It mirrors `repeatStep` in the interpreter, less the parts that this repetition does not have. */
function emitLoop(
  w: Writer,
  op: Repeat,
  fail: string,
  { beforeTurn, add }: { beforeTurn?: (count: string) => string; add?: (item: string) => string },
): string {
  const { inner, separator, until, min, max, trailing } = op;
  const [turns, count] = [w.name("turns"), w.name("count")];
  const turn = w.snapshot(...partsOf(op));
  const item = separator && trailing === "take" ? w.snapshot(inner) : separator ? w.snapshot() : turn;
  const value = add && w.name("value");
  const mayNotEnd = until ? "true" : `${count} < ${min}`;
  const lines = [];

  if (beforeTurn) lines.push(beforeTurn(count));
  lines.push(turn.save);
  if (until) {
    const goOn = `if (pos !== ${turn.start} || ${w.isFatal(until)}) break ${fail}; ${turn.restore}`;
    lines.push(`if (${count} >= ${min}) ${w.branchOn(until, { into: undefined }, `break ${turns};`, goOn)}`);
  }
  let end = turn.restore;
  if (separator) {
    const giveUp = `if (pos !== ${turn.start} || ${mayNotEnd} || ${w.isFatal(separator)}) break ${fail};`;
    const absent = `${giveUp} ${turn.restore} break ${turns};`;
    lines.push(`if (${count} > 0) ${w.branchOn(separator, { into: undefined }, "", absent)}`, item.save);
    const refuse = `if (pos !== ${turn.start}) break ${fail}; ${turn.restore}`;
    end = { take: item.restore, leave: turn.rewind, refuse }[trailing];
  }
  const absent = `if (pos !== ${item.start} || ${mayNotEnd} || ${w.isFatal(inner)}) break ${fail}; ${end} break ${turns};`;
  if (value) lines.push(`let ${value};`);
  lines.push(w.branchOn(inner, { into: value }, "", absent));
  if (max === Infinity) {
    const isStuck = `pos === ${turn.start}${separator ? ` && ${count} > 0` : ""}`;
    lines.push(`if (${isStuck}) throw ${w.constant(emptyLoopError)}(${w.constant(op)});`);
  }
  if (value) lines.push(add(value));
  return `${turns}: for (let ${count} = 0; ${max === Infinity ? "" : `${count} < ${max}`}; ${count}++) {\n${lines.join("\n")} }`;
}
