import type { Op, OpOf } from "../../grammar/op.js";

/** A flag for each ASCII character, one for all others, and one for the end of the input, which is never set. */
export type CharTable = Uint8Array;
export const BEYOND_ASCII = 128;
export const END_OF_TEXT = 129;

export function tableIndex(unit: number): number {
  return Math.min(unit, BEYOND_ASCII);
}

export function emptyTable(): CharTable {
  return new Uint8Array(END_OF_TEXT + 1);
}

/** A character class prepared for scanning. */
export interface CharSet {
  /** Exact for ASCII. Beyond it, set if any character may belong. */
  readonly table: CharTable;
  readonly acceptsAllBeyondAscii: boolean;
  accepts(codePoint: number): boolean;
}

const sets = new WeakMap<Op, CharSet>();

export function charSetOf(op: OpOf<"char">): CharSet {
  let set = sets.get(op);
  if (set) return set;
  const table = emptyTable();
  for (let code = 0; code < 128; code++) table[code] = op.accepts(code) ? 1 : 0;
  table[BEYOND_ASCII] = op.beyondAscii === false ? 0 : 1;
  set = { table, acceptsAllBeyondAscii: op.beyondAscii === true, accepts: op.accepts };
  sets.set(op, set);
  return set;
}
