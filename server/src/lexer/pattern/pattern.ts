import { hasChar } from "../char-set.js";
import { type LiteralPiece, literalPieces, openingOf, reach } from "./analysis.js";
import { Automaton } from "./automaton.js";
import { prefixesOf, spell } from "./fixed-text.js";
import { includes } from "./inclusion.js";
import { type CodePoints, Matcher, type PatternMatch } from "./matcher.js";
import { EDGE, Program } from "./program.js";
import { groupNamesIn, parsePattern, type PatternOptions, type PatternTerm, sizeOf, subterms } from "./syntax.js";

export type { LiteralPiece } from "./analysis.js";
export { PatternError } from "./error.js";
export type { PatternMatch, Span } from "./matcher.js";
export type { PatternOptions } from "./syntax.js";

/** A regular expression in JavaScript's syntax. Each call takes time linear in what it reads. Offsets are UTF-16. */
export interface Pattern {
  readonly source: string;
  /** In the order of their first appearance. Unnamed groups capture nothing. */
  readonly groupNames: readonly string[];
  /** No text has a match anywhere in it. */
  readonly matchesNothing: boolean;
  /** Somewhere in some text, it matches without reading a character. */
  readonly matchesEmpty: boolean;
  /** The pattern as fixed text and named groups, when it is only that. */
  readonly literal: readonly LiteralPiece[] | undefined;
  /** How many parts it has, with its repeats written out. The time that a character can take grows with it. */
  readonly size: number;
  /** @internal */
  readonly term: PatternTerm;
  /** Every match starts with one of these fixed texts. One may be empty. */
  prefixes(): string[];
  /** The shortest match with these texts in its groups, unless a character of it would have to be made up. */
  spell(groups?: Readonly<Record<string, string>>): string | undefined;
  /** Whether it surely matches every line that `other` does, of those that have no blank at either end. */
  covers(other: Pattern): boolean;
  /** False only if no match has this as its first character. An empty match has none: see `matchesEmpty`. */
  canStartWith(codePoint: number): boolean;
  /** As `^(?:pattern)$`. */
  matchWhole(line: string): PatternMatch | undefined;
  /** As a sticky RegExp: the match starts at `start`, and anchors still see the whole line. */
  matchAt(line: string, start: number): PatternMatch | undefined;
  /** The leftmost match that starts at or after `start`. */
  search(line: string, start: number): PatternMatch | undefined;
  /** `matchAt` or `search` from 0, in a text that is read only as far as needed. `before` precedes it, or is -1. */
  stream(how: "matchAt" | "search", text: CodePoints, before: number): PatternMatch | undefined;
}

const automata = new WeakMap<PatternTerm, () => Automaton>();

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Throws a `PatternError` for bad syntax, back-references, lookaround and a pattern that is too large. */
export function compilePattern(source: string, options: PatternOptions = {}): Pattern {
  const term = parsePattern(source, options);
  // Many patterns are only checked and never run, so each machine is made when it is first needed.
  const program = once(() => new Program(term));
  const matcher = (entry: "anchored" | "floating", mustReachEnd: boolean) =>
    once(() => new Matcher(new Automaton(program(), program()[entry], mustReachEnd)));
  const [whole, sticky, leftmost] = [matcher("anchored", true), matcher("anchored", false), matcher("floating", false)];
  const hasAnchors = () => subterms(term).some(({ kind }) => kind === "anchor");
  const roughly = openingOf(term);
  const opening = roughly.accepts && hasAnchors() ? reach(program(), "beforeReading") : roughly;
  const matchesNothing = once(() => !roughly.canMatch || (hasAnchors() && !reach(program(), "anywhere").accepts));
  const canStartWith = (codePoint: number) => hasChar(opening.reads, codePoint);
  const isNoStart = once(() =>
    Uint8Array.from({ length: 128 }, (_, unit) => +!(opening.accepts || canStartWith(unit))),
  );
  automata.set(term, () => whole().automaton);
  return {
    source,
    groupNames: groupNamesIn(term),
    get matchesNothing() {
      return matchesNothing();
    },
    matchesEmpty: opening.accepts,
    literal: literalPieces(term),
    size: sizeOf(term),
    term,
    prefixes: () => prefixesOf(term),
    spell(groups = {}) {
      const text = spell(term, groups);
      return text !== undefined && whole().run(text, 0, EDGE) ? text : undefined;
    },
    covers: (other) => includes(whole().automaton, (automata.get(other.term) as () => Automaton)()),
    canStartWith,
    matchWhole: (line) => (line === "" && !opening.accepts ? undefined : whole().run(line, 0, EDGE)),
    matchAt: (line, start) => runFrom(sticky(), line, start),
    search(line, start) {
      for (const table = isNoStart(); start < line.length && table[line.charCodeAt(start)] === 1;) start++;
      return start === line.length && !opening.accepts ? undefined : runFrom(leftmost(), line, start);
    },
    stream: (how, text, before) => (how === "search" ? leftmost : sticky)().run(text, 0, before),
  };
}

function runFrom(matcher: Matcher, line: string, start: number): PatternMatch | undefined {
  if (start < 0 || start > line.length) return undefined;
  // Anchors look only for characters of the first plane, so half a surrogate pair serves as well as the whole.
  return matcher.run(line, start, start === 0 ? EDGE : line.charCodeAt(start - 1));
}
