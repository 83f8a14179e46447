import type { Rule } from "./model.js";
import { nearestName } from "./nearest.js";

/** What a line that matches nothing was probably meant to be. */
export interface Guess {
  readonly rule: Rule;
  readonly isCloser: boolean;
  readonly keyword: string;
  /** What stands in the keyword's place. */
  readonly typed: string;
}

/** Judges by the fixed text that the patterns start with. */
export function guesserOf(rules: readonly Rule[]): (line: string) => Guess | undefined {
  const candidates = rules
    .flatMap((rule) => [
      { rule, isCloser: false, keyword: rule.match[0].keyword },
      { rule, isCloser: true, keyword: rule.end?.keyword ?? "" },
    ])
    .filter(({ keyword }) => keyword !== "")
    .sort((a, b) => b.keyword.length - a.keyword.length);
  const words = candidates.map(({ keyword }) => keyword).filter((keyword) => keyword.length > 2);
  return (line) => {
    const begun = candidates.find(({ keyword }) => line.startsWith(keyword));
    const [typed] = line.slice(0, 100).split(/\s/, 1);
    const nearest = nearestName(typed, words);
    const misspelt = candidates.find(({ keyword }) => keyword === nearest);
    return begun ? { ...begun, typed: begun.keyword } : misspelt && { ...misspelt, typed };
  };
}
