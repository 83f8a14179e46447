import type { RegexLike } from "../regex/convert.js";
import { modalScanner, type ModeRule } from "./modal.js";
import type { Tokenizer } from "./tokenizer.js";

export interface TokenRule<T> {
  readonly match: RegexLike;
  /** Makes the token from the matched text. A rule without it is a blank: its matches are skipped. */
  readonly value?: (text: string) => T;
  /** What an error expects when no rule matches. */
  readonly label?: string;
}

type ValueOf<Rule> = Rule extends { readonly value: (text: string) => infer T } ? T : never;

/**
 * At each offset the longest match wins, and the first rule wins a tie. No match, or only an empty one, is an error.
 * The whole scan takes linear time.
 */
export function maximalMunch<const Rules extends readonly TokenRule<unknown>[]>(
  rules: Rules,
): Tokenizer<ValueOf<Rules[number]>> {
  type T = ValueOf<Rules[number]>;
  const main = rules.map(({ match, value, label }): ModeRule<T, "main", undefined> => {
    return { match, label, action: value && ((scan) => [scan.token(value(scan.text) as T)]) };
  });
  return modalScanner({ start: "main", modes: { main } });
}
