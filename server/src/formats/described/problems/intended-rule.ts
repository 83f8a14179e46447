import { editDistance } from "../../../authoring.js";
import type { Rule } from "../description/model.js";

/** What a line that matches nothing was probably meant to be. */
export interface Guess {
  readonly rule: Rule;
  readonly isCloser: boolean;
  readonly keyword: string;
  /** What stands in the keyword's place. */
  readonly typed: string;
}

const MAX_KEYWORD_LENGTH = 100;

function startsWithWord(line: string, keyword: string, ignoreCase: boolean): boolean {
  const start = line.slice(0, keyword.length);
  const isSame = ignoreCase ? start.toLowerCase() === keyword.toLowerCase() : start === keyword;
  return isSame && !/^\w\w$/.test(line.slice(keyword.length - 1, keyword.length + 1));
}

/** Stricter than for the names in a description, since any word may start a line: "Port" is not "Host". */
function isMisspelling(typed: string, keyword: string): boolean {
  if (keyword.length < 3 || Math.abs(typed.length - keyword.length) > 2) return false;
  const edits = editDistance(typed, keyword);
  const letters = (word: string) => [...word].sort().join("");
  return edits <= 1 || (edits === 2 && (keyword.length >= 6 || letters(typed) === letters(keyword)));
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
  return (line) => {
    const start = line.slice(0, MAX_KEYWORD_LENGTH);
    const begun = candidates.find(({ rule, keyword }) => startsWithWord(start, keyword, rule.ignoreCase));
    if (begun) return { ...begun, typed: begun.keyword };
    const [typed] = start.split(/\s/, 1);
    const misspelt =
      candidates.find(({ keyword }) => isMisspelling(typed.toLowerCase(), keyword.toLowerCase())) ??
      candidates.find(({ keyword }) => keyword.startsWith(start.trimEnd()));
    if (misspelt) return { ...misspelt, typed };
    // As in "enddawn". Only the lines of a block are guessed so boldly, since the other line of the pair shows it too.
    const runOn = candidates.find(({ rule, keyword }) => rule.end && start.startsWith(keyword));
    return runOn && { ...runOn, typed: runOn.keyword };
  };
}
