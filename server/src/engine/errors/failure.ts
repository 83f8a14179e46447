import type { Expectation, Objection } from "../../grammar/op.js";

/** Why a parse failed, before it is put into words. */
export interface Failure extends Objection {
  readonly offset: number;
  /** How much input the parser demanded or refused there, in UTF-16 units. */
  readonly width: number;
  readonly expected: readonly Expectation[];
  /** Set on a fatal failure, which no other replaces. */
  readonly fatal?: "precise" | "imprecise";
}

const NONE: readonly never[] = [];

export function mismatch(offset: number, expected: readonly Expectation[], width = 1): Failure {
  return { offset, width, expected, reasons: NONE };
}

export function refusal(offset: number, objection: Objection, width = 1): Failure {
  return { ...objection, offset, width, expected: NONE };
}

function union<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first.length === 0) return second;
  const added = second.filter((item) => !first.includes(item));
  return added.length === 0 ? first : [...first, ...added];
}

/** The furthest failure wins, and those at one place merge. */
export function mergeFailures(earlier: Failure | undefined, later: Failure | undefined): Failure | undefined {
  if (!earlier || !later) return earlier ?? later;
  if (later.fatal) return later;
  if (earlier.offset !== later.offset) return earlier.offset > later.offset ? earlier : later;
  if (!earlier.alone !== !later.alone) return earlier.alone ? earlier : later;
  return {
    offset: later.offset,
    width: Math.max(earlier.width, later.width),
    expected: union(earlier.expected, later.expected),
    reasons: union(earlier.reasons, later.reasons),
    unexpected: earlier.unexpected ?? later.unexpected,
    alone: later.alone,
  };
}

/** The failure of a cut around one that is already fatal. */
export function mergeCuts(inner: Failure, outer: Failure): Failure {
  if (inner.offset !== outer.offset || inner.fatal === "precise") return inner;
  return outer.fatal === "precise" ? outer : { ...inner, expected: union(inner.expected, outer.expected) };
}
