// The operations that look at the input.
import type { Slot } from "../../grammar/op.js";
import { BEYOND_ASCII, charSetOf } from "../analysis/char-set.js";
import type { Emitters, Writer } from "./writer.js";

const SHORT_ASCII = /^\p{ASCII}{1,8}$/u;

function textOf(w: Writer, text: string | Slot): string {
  return typeof text === "string" ? w.constant(text) : w.read(text);
}

export const inputEmitters: Emitters<"pure" | "fail" | "eof" | "char" | "literal" | "until"> = {
  pure: (w, op, to) => (to.into ? w.give(to, w.constant(op.value)) : ""),

  fail: (_w, _op, to) => `break ${to.fail};`,

  eof: (w, _op, to) => `if (pos < m.end) break ${to.fail}; ${w.give(to, "undefined")}`,

  char: (w, op, to) =>
    w.withUnit(to, (unit) => {
      const { table } = charSetOf(op);
      const test = `if (!${w.isIn(table, unit)}) break ${to.fail};`;
      const ascii = `${w.give(to, `String.fromCharCode(${unit})`)} pos++;`;
      if (!table[BEYOND_ASCII]) return `${test} ${ascii}`;
      return `${test}
        if (${unit} < 128) { ${ascii} } else {
          c = m.codePointAt(pos);
          if (!${w.constant(op.accepts)}(c)) break ${to.fail};
          ${w.give(to, "String.fromCodePoint(c)")} pos += c > 0xffff ? 2 : 1;
        }`;
    }),

  literal: (w, { text }, to) => {
    if (typeof text === "string" && SHORT_ASCII.test(text)) {
      const take = `${to.into ? w.give(to, w.constant(text)) : ""} pos += ${text.length};`;
      // The frame's last unit is followed by one that matches nothing, and the slow way tells that from a mismatch.
      const rest = Array.from(text.slice(1), (unit, index) => `units[c + ${index + 1}] === ${unit.charCodeAt(0)}`);
      const fits = `(c = pos - frame.start) >>> 0 < frame.size && ${rest.join(" && ")} || m.startsWith(${w.constant(text)}, pos)`;
      const tail = text.length > 1 ? ` || !(${fits})` : "";
      return w.withUnit(to, (unit) => `if (${unit} !== ${text.charCodeAt(0)}${tail}) break ${to.fail}; ${take}`);
    }
    const wanted = w.name("text");
    return `{ const ${wanted} = ${textOf(w, text)};
      if (!m.startsWith(${wanted}, pos)) break ${to.fail};
      pos += ${wanted}.length; ${w.give(to, wanted)} }`;
  },

  until: (w, op, to) => {
    const stops = op.stops.map((stop) => textOf(w, stop));
    const isFew = stops.length === 1 || stops.length === 2;
    const search = isFew ? `skipUntilEither(pos, ${stops})` : `skipUntil([${stops}], pos)`;
    return `pos = m.${search}; ${w.give(to, "undefined")}`;
  },
};
