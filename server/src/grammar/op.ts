// The data that combinators build. Everything else in the library is derived from these few operations.
// Values are `unknown` here; `Parser<T>` keeps their types.
import type { Span } from "../text/text.js";
import type { Problem } from "../tree/problem.js";

/** Something that a parser wanted: literal text, or the name of a kind of thing. */
export interface Expectation {
  readonly text: string;
  readonly literal: boolean;
}

/** What a parser says when it refuses on purpose. */
export interface Objection {
  readonly reasons: readonly string[];
  readonly unexpected?: string;
  /** The reasons say it all: nothing is listed as expected or unexpected. */
  readonly alone?: boolean;
}

export type FailureKind = "empty" | "consumed" | "fatal";

export interface Slot {
  readonly initial: unknown;
  // A cache of the engine's: the cell that the parse `owner` last read here, and when that still holds.
  owner?: object;
  cell?: object;
  env?: object;
  isFixed?: boolean;
}

export function createSlot<T>(initial: T): Slot & { readonly initial: T } {
  return { initial, owner: undefined, cell: undefined, env: undefined, isFixed: false };
}

export interface Accumulator {
  start(): unknown;
  add(state: unknown, item: unknown): unknown;
  finish(state: unknown): unknown;
}

/** The text from the scanner's start on. Offsets count from there. */
export interface ScannerInput {
  /** The code point at `offset`, or -1 past the end. */
  codePointAt(offset: number): number;
  slice(from: number, to: number): string;
}

/** A node within the text that a parser consumed. Its offsets count from the start of that text. */
export interface Mark extends Span {
  readonly type: string;
}

type Callback<Result> = (value: unknown) => Result;

interface Shapes {
  pure: { value: unknown };
  fail: { objection: Objection };
  eof: object;
  char: {
    accepts(codePoint: number): boolean;
    /** What `accepts` says of every code point above 127, where that is known. */
    beyondAscii: boolean | undefined;
    expected: readonly Expectation[];
  };
  literal: { text: string | Slot };
  until: { stops: readonly (string | Slot)[] };
  /** Tests the `length` units before this place, or as many as there are. */
  behind: { length: number; accepts(before: string): boolean; expected: readonly Expectation[]; givesText?: boolean };
  scanner: { scan(input: ScannerInput): { length: number; value: unknown } | undefined };
  token: { accepts: Callback<boolean>; expected: readonly Expectation[] };
  position: { measure: "start" | "end" | "line" | "column" };

  /** Gives the value of part number `result`, or what the function makes of all values, or their tuple. */
  seq: { parts: readonly Op[]; result: number | ((...values: unknown[]) => unknown) | undefined };
  choice: { parts: readonly Op[] };
  longest: { parts: readonly Op[] };
  branch: {
    inner: Op;
    pick: Callback<number>;
    /** What `pick` does, if that is known: it takes the first part for a true value, or the part of an equal key. */
    keys?: "truth" | readonly string[];
    parts: readonly Op[];
    combine?(picked: unknown, value: unknown): unknown;
  };
  repeat: {
    inner: Op;
    min: number;
    max: number;
    separator: Op | undefined;
    /** What becomes of a separator that no item follows. */
    trailing: "refuse" | "take" | "leave";
    until: Op | undefined;
    into: Accumulator | undefined;
  };
  lazy: { resolve(): Op; source: () => unknown };
  flatMap: { inner: Op; next: Callback<Op> };
  matched: { inner: Op };

  attempt: { inner: Op; errorAtStart: boolean };
  after: { prefix: Op; inner: Op };
  lookAhead: { inner: Op };
  not: { inner: Op };
  filter: { inner: Op; object: Callback<Objection | undefined>; failure: FailureKind };
  cut: { inner: Op; expected: readonly Expectation[] | undefined; precise: boolean };
  /** Changes only how errors and traces speak of `inner`. */
  annotate: { inner: Op; name?: string; expected?: readonly Expectation[]; hidden?: boolean; reason?: string };

  get: { slot: Slot };
  set: { slot: Slot; inner: Op };
  local: { slot: Slot; value: Op; inner: Op };
  includes: { slot: Slot; inner: Op };

  node: { type: string; inner: Op };
  marks: { inner: Op; find: Callback<readonly Mark[]> };
  report: { inner: Op; problem: Problem | Callback<Problem | undefined> };
  recover: { inner: Op; fallback: Op; problem: Problem | undefined };

  /** `inner` under another strategy, which the engine supplies from a module of its own. */
  extension: { inner: Op; strategy: object };
}

export type OpKind = keyof Shapes;
export type OpOf<Kind extends OpKind> = { [K in Kind]: Readonly<{ kind: K } & Shapes[K]> }[Kind];
export type Op = OpOf<OpKind>;

/** The operations that `op` runs, in order. What a `lazy` or a `flatMap` leads to is not among them. */
export function partsOf(op: Op): readonly Op[] {
  switch (op.kind) {
    case "branch":
      return [op.inner, ...op.parts];
    case "repeat":
      return [op.until, op.separator, op.inner].filter((part) => part !== undefined);
    case "local":
      return [op.value, op.inner];
    case "after":
      return [op.prefix, op.inner];
    case "recover":
      return [op.inner, op.fallback];
    default:
      return "parts" in op ? op.parts : "inner" in op ? [op.inner] : [];
  }
}

export function named(text: string): Expectation {
  return { text, literal: false };
}

export function literally(text: string): Expectation {
  return { text, literal: true };
}
