import { choice, optional } from "./choice.js";
import type { Parser } from "./parser.js";
import { many } from "./repetition.js";
import { combine, seq } from "./sequence.js";

type Unary<T> = Parser<(operand: T) => T>;
type Binary<T> = Parser<(left: T, right: T) => T>;

/** The operators of one level of precedence. `infix` ones do not associate: `a < b < c` stops after `a < b`. */
export type OperatorLevel<T> =
  | { readonly prefix: readonly Unary<T>[] }
  | { readonly postfix: readonly Unary<T>[] }
  | { readonly left: readonly Binary<T>[] }
  | { readonly right: readonly Binary<T>[] }
  | { readonly infix: readonly Binary<T>[] };

/** Operands between operators, grouped from the left. An operator with no operand after it stays consumed, and fails. */
export function chainLeft<T>(operand: Parser<T>, operator: Binary<NoInfer<T>>): Parser<T> {
  return seq(operand, many(seq(operator, operand))).map(([first, rest]) =>
    rest.reduce((left, [apply, right]) => apply(left, right), first),
  );
}

/** Operands between operators, grouped from the right. Consumes as `chainLeft` does. */
export function chainRight<T>(operand: Parser<T>, operator: Binary<NoInfer<T>>): Parser<T> {
  return seq(operand, many(seq(operator, operand))).map(([first, rest]) => {
    const operandAt = (index: number) => (index === 0 ? first : rest[index - 1][1]);
    return rest.reduceRight((right, [apply], index) => apply(operandAt(index), right), operandAt(rest.length));
  });
}

function applyLevel<T>(operand: Parser<T>, level: OperatorLevel<T>): Parser<T> {
  if ("left" in level) return chainLeft(operand, choice(...level.left));
  if ("right" in level) return chainRight(operand, choice(...level.right));
  if ("prefix" in level) {
    const operators = many(choice(...level.prefix));
    return combine([operators, operand], (all, value) => all.reduceRight((result, apply) => apply(result), value));
  }
  if ("postfix" in level) {
    const operators = many(choice(...level.postfix));
    return combine([operand, operators], (value, all) => all.reduce((result, apply) => apply(result), value));
  }
  const tail = optional(seq(choice(...level.infix), operand));
  return combine([operand, tail], (left, rest) => (rest ? rest[0](left, rest[1]) : left));
}

/** An expression over `atom`, from a table whose first level binds tightest. Consumes as `chainLeft` does. */
export function precedence<T>(atom: Parser<T>, levels: readonly OperatorLevel<NoInfer<T>>[]): Parser<T> {
  return levels.reduce(applyLevel<T>, atom);
}
