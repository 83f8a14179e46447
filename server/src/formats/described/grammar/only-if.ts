import { conditional, empty } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";

/** `parser` if `test` holds. Otherwise it fails, having consumed what `test` did. */
export function when<T>(test: Parser<boolean>, parser: Parser<T>): Parser<T> {
  return conditional(test, parser, empty);
}
