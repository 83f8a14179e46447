// The operations that look at the input.
import { literally, named } from "../../grammar/op.js";
import type { Expectation, OpOf, ScannerInput, Slot } from "../../grammar/op.js";
import { mismatch, refusal } from "../errors/failure.js";
import type { Machine } from "../machine.js";
import type { StepMakers } from "./interpreter.js";

const END_OF_INPUT = [named("end of input")];

function miss(m: Machine, pos: number, expected: readonly Expectation[], width?: number): number {
  if (m.explaining) m.blame(mismatch(pos, expected, width));
  return ~pos;
}

function give(m: Machine, value: unknown, pos: number): number {
  m.value = value;
  return pos;
}

function textOf(m: Machine, text: string | Slot): string {
  return typeof text === "string" ? text : (m.context.read(text) as string);
}

class RecordedInput implements ScannerInput {
  constructor(
    private readonly m: Machine,
    private readonly pos: number,
  ) {}

  codePointAt(offset: number): number {
    if (offset < 0) return -1;
    this.m.lookedAt(Math.min(this.pos + offset, this.m.end));
    return this.m.codePointAt(this.pos + offset);
  }

  slice(from: number, to: number): string {
    const end = Math.min(this.pos + Math.max(0, to), this.m.end);
    this.m.lookedAt(end);
    return this.m.slice(this.pos + Math.max(0, from), end);
  }
}

function columnAt(m: Machine, pos: number): number {
  const { character } = m.text.positionAt(pos);
  m.back = Math.min(m.back, pos - character - 1);
  return Array.from(m.slice(pos - character, pos)).length + 1;
}

function measure(m: Machine, pos: number, what: OpOf<"position">["measure"]): number {
  if (m.tokens)
    return what === "end" ? m.tokens.endBefore(pos) : m.tokens.placeOf(pos)[what === "start" ? "offset" : what];
  if (what === "column") return columnAt(m, pos);
  m.context.pin();
  return what === "line" ? m.text.positionAt(pos).line + 1 : pos;
}

export const inputSteps: StepMakers<
  "pure" | "fail" | "eof" | "char" | "literal" | "until" | "behind" | "scanner" | "token" | "position"
> = {
  pure: (op) => (m, pos) => give(m, op.value, pos),

  fail: (op) => (m, pos) => {
    if (m.explaining) m.blame(refusal(pos, op.objection));
    return ~pos;
  },

  eof: () => (m, pos) => (pos >= m.end ? give(m, undefined, pos) : miss(m, pos, END_OF_INPUT)),

  char: (op, want) => (m, pos) => {
    const code = m.codePointAt(pos);
    if (code < 0 || !op.accepts(code)) return miss(m, pos, op.expected);
    return give(m, want && String.fromCodePoint(code), pos + (code > 0xffff ? 2 : 1));
  },

  literal: (op) => {
    const fixed = typeof op.text === "string" ? [literally(op.text)] : undefined;
    return (m, pos) => {
      const text = textOf(m, op.text);
      if (m.startsWith(text, pos)) return give(m, text, pos + text.length);
      return miss(m, pos, fixed ?? [literally(text)], text.length);
    };
  },

  until: (op) => (m, pos) => {
    const stops = op.stops.map((stop) => textOf(m, stop));
    return give(m, undefined, m.skipUntil(stops, pos));
  },

  behind: (op) => (m, pos) => {
    m.back = Math.min(m.back, pos - op.length);
    const before = m.slice(pos - op.length, pos);
    return op.accepts(before) ? give(m, op.givesText ? before : undefined, pos) : miss(m, pos, op.expected);
  },

  scanner: (op) => (m, pos) => {
    const found = m.tokens ? undefined : op.scan(new RecordedInput(m, pos));
    return found ? give(m, found.value, Math.min(pos + Math.max(0, found.length), m.end)) : miss(m, pos, []);
  },

  token: (op) => (m, pos) => {
    const token = m.tokens?.list[pos];
    return token && op.accepts(token.value) ? give(m, token.value, pos + 1) : miss(m, pos, op.expected);
  },

  // A position that nothing reads does not tie a leaf to its place.
  position: (op, want) => (m, pos) => (want ? give(m, measure(m, pos, op.measure), pos) : pos),
};
