import { pure } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";

/** What the item at hand is. The numbers are those of rules. */
export type Verdict =
  | `take ${number}`
  /** A heading or an opener that is mistyped. */
  | `broken ${number}`
  /** A closer with nothing to close. */
  | `stray ${number}`
  | "unrecognized"
  /** Too long to say that it is wrong. */
  | "unjudged"
  | "unclosed comment"
  // These end the list at hand: it belongs to an enclosing one, or it is the closer of the innermost block.
  | "leave"
  | "close"
  | "misspelt closer";

export function say(verdict: Verdict): Parser<Verdict> {
  return pure(verdict);
}
