// What a pattern is matched against: a line, or in a format that has them, a statement.
import { lookAhead, satisfy } from "../../../authoring.js";
import type { Parser, Pattern, PatternMatch, Problem } from "../../../authoring.js";
import type { LinePattern, Rule } from "../description/model.js";
import type { Written } from "./statement.js";

/** Up to this length, a pattern sees all of a unit. A keystroke in one costs its length. */
export const MAX_JUDGED_LENGTH = 16_384;
/** Of a longer unit, it sees so much at an end. */
export const END_LENGTH = 1000;

/** A pattern's match, with the text that it was found in. */
export interface Hit {
  readonly written: Written;
  readonly match: PatternMatch;
  /** What the unit lacked for the match. */
  readonly flaw?: Problem;
}

/** Both fail without consuming where the pattern does not match. */
export interface Unit {
  readonly peek: Parser<Hit>;
  readonly take: Parser<Hit>;
}

export interface Units {
  matching(pattern: LinePattern, rule: Rule): Unit;
  /** For a unit that no rule takes as it stands: the match that it would be if it ended as it should. */
  mended(pattern: LinePattern, rule: Rule): Unit;
  /** Consumes an item of `text`, and one that matches nothing. */
  readonly text: Parser<unknown>;
  readonly unread: Parser<unknown>;
  /** The others consume nothing. Why the unit may match nothing, whatever the rules are. */
  readonly flaw: Parser<Problem | undefined>;
  readonly isLong: Parser<boolean>;
  readonly textOpensBrace: Parser<boolean>;
  readonly unreadOpensBrace: Parser<boolean>;
}

export function startsWith(test: (codePoint: number) => boolean): Parser<string> {
  return satisfy((character) => test(character.codePointAt(0) ?? 0));
}

/** `parser`, which is not even tried where the pattern cannot start. */
export function ifCanStart<T>(pattern: Pattern, parser: Parser<T>): Parser<T> {
  return pattern.matchesEmpty ? parser : lookAhead(startsWith(pattern.canStartWith)).andThen(parser);
}

/** The text of a group, unless it took no part or is empty. */
export function groupIn(hits: readonly Hit[], group: string): string | undefined {
  for (const { written, match } of hits) {
    const span = match.groups[group];
    if (span && span.from < span.to) return written.text.slice(span.from, span.to);
  }
  return undefined;
}

export function found<T>(parser: Parser<T | undefined>): Parser<T> {
  return parser.filter((value) => value !== undefined, { failure: "empty" }) as Parser<T>;
}
