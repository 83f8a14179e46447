import { choice } from "../../grammar/choice.js";
import type { Collector } from "../../grammar/collectors.js";
import type { Op, OpKind, OpOf } from "../../grammar/op.js";
import { Parser, opOf } from "../../grammar/parser.js";
import { many, many1 } from "../../grammar/repetition.js";
import { pure } from "../../grammar/sequence.js";
import { memoized } from "../analysis/properties.js";
import type { Strategy } from "../interpreter/interpreter.js";
import { moves } from "./moves.js";
import { repeatMove } from "./repeat-move.js";
import { Search } from "./search.js";
import type { Move } from "./search.js";
import { force } from "./values.js";

const firstMatch: Strategy = (inner, prepare) => (m, pos) => {
  const { tree: { size }, context: { env } } = m; // prettier-ignore
  m.trials++;
  const search = new Search(m, prepare, inner, pos);
  const isFound = search.run(move);
  m.trials--;
  if (!isFound) {
    m.rewind(search.pos, size, env);
    return ~pos;
  }
  m.value = force(search.pop());
  return search.pos;
};

/** Marks a repetition as reluctant. On its own, outside any scope, such a one takes as few items as it may. */
const reluctantly: Strategy = (inner, prepare) =>
  firstMatch({ kind: "extension", inner, strategy: reluctantly }, prepare);

function scopeOf(inner: Op): Op {
  return { kind: "extension", inner, strategy: firstMatch };
}

/** An operation that keeps its first match, such as a lookahead or a cut. Each of its parts is a scope of its own. */
const withScopedParts = memoized((op): Op => {
  if (op.kind === "extension") return op;
  return "parts" in op
    ? { ...op, parts: op.parts.map(scopeOf) }
    : "inner" in op
      ? { ...op, inner: scopeOf(op.inner) }
      : op;
});

function moveOf<Kind extends OpKind>(search: Search, op: OpOf<Kind>, stage: number): boolean {
  const own = moves[op.kind as Kind];
  if (own) return own(search, op, stage);
  return search.runPlainly(withScopedParts(op as Op)) && search.give(search.m.value);
}

const move: Move = (search, op, stage) =>
  op.kind === "extension" && op.strategy === reluctantly
    ? repeatMove(search, op.inner as OpOf<"repeat">, stage, true)
    : moveOf(search, op, stage);

/**
 * Runs `parser` with full backtracking, as a regular expression runs: a later failure goes back into an earlier choice
 * or repetition, and undoes what was written to registers since. Consumes its first match, or nothing if there is none.
 */
export function backtracking<T>(parser: Parser<T>): Parser<T> {
  return new Parser(scopeOf(opOf(parser)));
}

/** Inside a scope: the first match of `parser`, to which no later failure goes back. Consumes that, or nothing. */
export function atomic<T>(parser: Parser<T>): Parser<T> {
  return backtracking(parser);
}

function reluctant<T>(repetition: Parser<T>): Parser<T> {
  return new Parser({ kind: "extension", inner: repetition.op, strategy: reluctantly });
}

/** Inside a scope: no item, and one more each time that what follows fails. Consumes the items that it ends with. */
export function reluctantMany<T, R = T[]>(item: Parser<T>, into?: Collector<T, R>): Parser<NoInfer<R>> {
  return reluctant(many(item, into));
}

/** `reluctantMany` that starts with one item. Without one it consumes nothing. */
export function reluctantMany1<T, R = T[]>(item: Parser<T>, into?: Collector<T, R>): Parser<NoInfer<R>> {
  return reluctant(many1(item, into));
}

/** Inside a scope: nothing, and `parser` only if what follows then fails. Consumes whichever it ends with. */
export function reluctantOptional<T>(parser: Parser<T>): Parser<T | undefined> {
  return choice(pure(undefined), parser);
}
