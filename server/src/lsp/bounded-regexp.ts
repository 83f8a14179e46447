// An editor runs our typing rules with a backtracking engine, on the thread that draws its window. A user's pattern
// could hang that, so it is written out anew, and only as far as the ways to match a short line can be counted.
import { ALL_CHARS, NO_CHARS, intersectionOf, rangesOf, unionOf } from "../lexer/char-set.js";
import type { CharSet } from "../lexer/char-set.js";
import type { PatternTerm } from "../lexer/pattern/syntax.js";

/** The rules apply to no longer line. */
export const MAX_LINE = 200;
/** Two repeats that can take the same text, with some choices around them. */
const MAX_WAYS = 10 * MAX_LINE * MAX_LINE;
const MAX_PLAIN_WAYS = 40;

const ANCHORS = { start: "", end: "$", boundary: "\\b", noBoundary: "\\B" };

function charSource(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  return /\w/.test(char) ? char : `\\u{${codePoint.toString(16)}}`;
}

function sourceOf(term: PatternTerm): string {
  switch (term.kind) {
    case "chars": {
      const ranges = rangesOf(term.set).map(
        ([from, to]) => charSource(from) + (to > from + 1 ? `-${charSource(to - 1)}` : ""),
      );
      return `[${ranges.join("")}]`;
    }
    case "anchor":
      return ANCHORS[term.anchor.kind];
    case "sequence":
      return term.terms.map(sourceOf).join("");
    case "choice":
      return `(?:${term.terms.map(sourceOf).join("|")})`;
    case "group":
      return sourceOf(term.body);
    case "repeat":
      return `(?:${sourceOf(term.body)}){${term.min},${term.max === Infinity ? "" : term.max}}`;
  }
}

function partsOf(term: PatternTerm): PatternTerm[] {
  if (term.kind === "group") return partsOf(term.body);
  return term.kind === "sequence" ? term.terms.flatMap(partsOf) : [term];
}

/** The characters that can come first in a term and then whatever starts with `after`. */
function firstOf(term: PatternTerm, after: CharSet): CharSet {
  switch (term.kind) {
    case "chars":
      return term.set;
    case "anchor":
      return after;
    case "sequence":
      return term.terms.reduceRight((next, part) => firstOf(part, next), after);
    case "choice":
      return unionOf(term.terms.map((option) => firstOf(option, after)));
    case "group":
      return firstOf(term.body, after);
    case "repeat":
      return unionOf([firstOf(term.body, after), term.min === 0 ? after : NO_CHARS]);
  }
}

function mayBeEmpty(term: PatternTerm): boolean {
  if ("terms" in term) return term.kind === "choice" ? term.terms.some(mayBeEmpty) : term.terms.every(mayBeEmpty);
  if ("body" in term) return (term.kind === "repeat" && term.min === 0) || mayBeEmpty(term.body);
  return term.kind === "anchor";
}

/** At most how many ways through a term can go on with a character of `after`. */
function waysOf(term: PatternTerm, after: CharSet): number {
  switch (term.kind) {
    case "chars":
    case "anchor":
      return 1;
    case "sequence": {
      let [ways, next] = [1, after];
      for (const part of term.terms.toReversed()) [ways, next] = [ways * waysOf(part, next), firstOf(part, next)];
      return ways;
    }
    case "choice":
      return term.terms.reduce((sum, option) => sum + waysOf(option, after), 0);
    case "group":
      return waysOf(term.body, after);
    case "repeat": {
      const [first, rounds] = [firstOf(term.body, NO_CHARS), Math.min(term.max, MAX_LINE)];
      const mayStopEarly = mayBeEmpty(term.body) || intersectionOf([first, after]).length > 0;
      const stops = mayStopEarly ? Math.max(1, rounds - term.min + 1) : 1;
      return stops * waysOf(term.body, rounds > 1 ? unionOf([first, after]) : after) ** rounds;
    }
  }
}

/** The parts from the first on, for as long as they have few ways whatever follows them. */
function plainRun(parts: readonly PatternTerm[]): PatternTerm[] {
  let ways = 1;
  const count = parts.findIndex((part) => (ways *= waysOf(part, ALL_CHARS)) > MAX_PLAIN_WAYS);
  return parts.slice(0, count < 0 ? parts.length : count);
}

/**
 * The source, for the `u` flag, of what matches the same short lines as `term`. If that could be slow, it keeps the
 * term's plain start and end and takes anything between them. It is undefined if that would take any line.
 */
export function boundedSource(term: PatternTerm): string | undefined {
  if (waysOf(term, NO_CHARS) <= MAX_WAYS) return sourceOf(term);
  const parts = partsOf(term);
  const start = plainRun(parts);
  const end = plainRun(parts.slice(start.length).reverse()).reverse();
  if ([...start, ...end].every(mayBeEmpty)) return undefined;
  return `${start.map(sourceOf).join("")}.*${end.map(sourceOf).join("")}`;
}
