import { editDistance } from "../../../authoring.js";
import type { Rule } from "../description/model.js";

/** What a line that matches nothing was probably meant to be. */
export interface Guess {
  readonly rule: Rule;
  readonly isCloser: boolean;
  readonly keyword: string;
  /** What stands in the keyword's place. */
  readonly typed: string;
  /** It is one slip away, and no other keyword is as near. */
  readonly isSure: boolean;
}

type Candidate = Pick<Guess, "rule" | "isCloser" | "keyword">;

function startsWithWord(line: string, keyword: string, ignoreCase: boolean): boolean {
  const start = line.slice(0, keyword.length);
  const isSame = ignoreCase ? start.toLowerCase() === keyword.toLowerCase() : start === keyword;
  return isSame && !/^\w\w$/.test(line.slice(keyword.length - 1, keyword.length + 1));
}

/** Stricter than for the names in a description, since any word may start a line: "Port" is not "Host". */
export function slipsBetween(typed: string, keyword: string): number {
  if (keyword.length < 3 || Math.abs(typed.length - keyword.length) > 2) return Infinity;
  const edits = editDistance(typed, keyword);
  const letters = (word: string) => [...word].sort().join("");
  if (edits !== 2) return edits < 2 ? edits : Infinity;
  return letters(typed) === letters(keyword) ? 1 : keyword.length >= 6 ? 2 : Infinity;
}

/** What may stand for the keyword: up to a blank, or in `lisen=80` and `lisen(80)`, up to where the keyword would end. */
function spellingsOf(keyword: string, word: string): string[] {
  const last = keyword.slice(-1);
  const end = /\w/.test(last) ? (/^\W*[\w-]+/.exec(word)?.[0].length ?? 0) : word.indexOf(last, 1) + 1;
  return end > 0 ? [word.slice(0, end), word] : [word];
}

function misspelling(candidates: readonly Candidate[], word: string): Guess | undefined {
  const near: (Candidate & { typed: string; slips: number })[] = [];
  for (const candidate of candidates) {
    const { keyword } = candidate;
    if (keyword.length < 3 || keyword.length > word.length + 2) continue;
    for (const typed of spellingsOf(keyword, word)) {
      const slips = slipsBetween(typed.toLowerCase(), keyword.toLowerCase());
      if (slips < Infinity) near.push({ ...candidate, typed, slips });
    }
  }
  near.sort((a, b) => a.slips - b.slips || editDistance(a.typed, a.keyword) - editDistance(b.typed, b.keyword));
  if (near.length === 0) return undefined;
  const [best] = near;
  const mended = ({ keyword, typed }: (typeof near)[number]) => (keyword + word.slice(typed.length)).toLowerCase();
  const isAlone = near.every((other) => other.slips > best.slips || mended(other) === mended(best));
  return { ...best, isSure: isAlone && best.slips <= (best.keyword.length >= 10 ? 2 : 1) };
}

/** Judges by the fixed text that the patterns start with. `start` is that of a line. */
export function guesserOf(rules: readonly Rule[]): (start: string) => Guess | undefined {
  const candidates: Candidate[] = rules
    .flatMap((rule) => [
      ...rule.match[0].keywords.map((keyword) => ({ rule, isCloser: false, keyword })),
      ...(rule.end?.keywords ?? []).map((keyword) => ({ rule, isCloser: true, keyword })),
    ])
    .sort((a, b) => b.keyword.length - a.keyword.length || +b.isCloser - +a.isCloser);
  const asWritten = (found: Candidate | undefined) => found && { ...found, typed: found.keyword, isSure: true };
  const guess = (start: string): Guess | undefined => {
    const [word] = start.split(/\s/, 1);
    const begun = candidates.find(({ rule, keyword }) => startsWithWord(start, keyword, rule.ignoreCase));
    const misspelt = misspelling(candidates, word);
    // "%instal" starts with the "%" of one rule, but is nearly all of another's "%install".
    if (begun && !(misspelt && misspelt.keyword.length > begun.keyword.length + 1)) return asWritten(begun);
    if (misspelt) return misspelt;
    const longer = candidates.filter(({ keyword }) => keyword.startsWith(start.trimEnd()));
    if (longer.length > 0) return { ...longer[0], typed: word, isSure: longer.length === 1 && longer[0].isCloser };
    // As in "enddawn". Only the lines of a block are guessed so boldly, since the other line of the pair shows it too.
    return asWritten(candidates.find(({ rule, keyword }) => rule.end && start.startsWith(keyword)));
  };
  // One line is asked about several times.
  let latest: [start: string, Guess | undefined] | undefined;
  return (start) => (latest?.[0] === start ? latest : (latest = [start, guess(start)]))[1];
}
