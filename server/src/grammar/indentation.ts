import type { Problem } from "../tree/problem.js";
import { endOfLine, eof, newline, oneOf, restOfLine, satisfy, startOfLine, string } from "./characters.js";
import { after, attempt, choice, conditional, lookAhead, notFollowedBy, optional } from "./choice.js";
import { node, report } from "./documents.js";
import { foreignBlank, mixedIndentation, unexpectedIndent, unmatchedDedent } from "./indentation-problems.js";
import type { IndentPolicy } from "./indentation-problems.js";
import type { Parser } from "./parser.js";
import { register } from "./registers.js";
import { many, skipMany, skipMany1 } from "./repetition.js";
import { combine, matched, pure, seq, skip } from "./sequence.js";

export interface IndentationOptions {
  /** What may indent. Under `any`, the default, a deeper line must repeat its parent's tabs and spaces exactly. */
  readonly policy?: IndentPolicy;
  /** A comment, up to its line end. Lines that hold nothing else are skipped. */
  readonly comment?: Parser<unknown>;
  /** A character that may fill a blank line or precede a comment. Defaults to any blank. */
  readonly blank?: Parser<unknown>;
  /** Why a line cannot be indented under just any other, for the error about one that is. */
  readonly whyNoIndent?: string;
}

/**
 * Parsers for text whose structure is its indentation. An item starts at the first character after the indentation and
 * ends before a line end. Blank and comment lines in front of an item are consumed with it.
 */
export interface Indentation {
  /** An item on the next line, at the current level. Consumes nothing if there is no such line or `item` does not start. */
  line<T>(item: Parser<T>): Parser<T>;
  /**
   * Any number of `line`s. Lines that are indented further are reported, and read with `misplaced` (by default `item`)
   * inside a `Misplaced` node. Fails only if an item fails after consuming.
   */
  lines<T>(item: Parser<T>, misplaced?: Parser<unknown>): Parser<T[]>;
  /**
   * Runs `body` at the level of the next line, which must be deeper: if it is not, consumes nothing and fails. A line
   * that then comes back to no open level is reported, and read with `misplaced` (by default as plain text).
   */
  block<T>(body: Parser<T>, misplaced?: Parser<unknown>): Parser<T>;
  /** The result of `item` on the next line, however that is indented. Consumes nothing. */
  peek<T>(item: Parser<T>): Parser<T>;
  /** Succeeds if the next line is deeper. Consumes nothing. */
  readonly deeper: Parser<undefined>;
  /** Consumes the blank and comment lines at the end of the input, or fails without consuming. */
  readonly end: Parser<undefined>;
}

const UNITS: Readonly<Record<IndentPolicy, string>> = { spaces: " ", tabs: "\t", any: " \t" };
const MISPLACED = Symbol("misplaced");

const anyBlank = satisfy((character) => /[^\S\r\n]/.test(character));

/** A new set of indentation parsers, with its own current level. */
export function indentation(options: IndentationOptions = {}): Indentation {
  const { policy = "any", comment, blank = anyBlank, whyNoIndent = "The line above opens no block." } = options;
  const level = register("");
  /** The level of the block that has just ended. */
  const blockLevel = register("");

  const filler = comment ? skip(skipMany(blank), optional(comment)) : skipMany(blank);
  const skippedLine = attempt(skip(notFollowedBy(eof), filler, choice(newline, eof)));
  const toNextLine = skip(choice(newline, startOfLine, skip(filler, newline)), skipMany(skippedLine).hide());
  const toLevel = skip(toNextLine, string(level).label("a line at the same level"), notFollowedBy(eof));
  const toDeeper = skip(toLevel, lookAhead(anyBlank));
  const ownIndent = combine([level.get, matched(skipMany1(anyBlank))], (outer, more) => outer + more);

  const properIndent = matched(skip(string(level), skipMany1(oneOf(UNITS[policy])), notFollowedBy(anyBlank)));
  const blockIndent = lookAhead(attempt(toNextLine.andThen(properIndent)));

  /** One report for a whole stretch of lines, so that one slip does not mark all that follows it. */
  const misplacedLines = (firstIndent: Parser<string>, item: Parser<unknown> | undefined) => {
    const content = item ? choice(item, restOfLine) : restOfLine;
    const later = after(toDeeper, level.local(ownIndent, content));
    return node("Misplaced", skip(level.local(firstIndent, content), skipMany(later)));
  };
  const tooDeep = unexpectedIndent(whyNoIndent);
  const indentProblem = (indent: string) => foreignBlank(policy, indent) ?? tooDeep;
  const dedentProblem = ([indent, closed]: [string, string]): Problem => {
    const otherwise = closed.startsWith(indent) ? unmatchedDedent : mixedIndentation;
    return foreignBlank(policy, indent) ?? otherwise;
  };
  const badDedent = report(seq(ownIndent, blockLevel.get), dedentProblem).map(([indent]) => indent);
  const finished = choice(endOfLine, startOfLine, lookAhead(attempt(skip(filler, endOfLine))).hide());

  return {
    line: (item) => after(skip(toLevel, notFollowedBy(anyBlank)), item),
    lines: <T>(item: Parser<T>, misplaced: Parser<unknown> = item) => {
      const stray = misplacedLines(report(ownIndent, indentProblem), misplaced).hide();
      return many(after(toLevel, choice(stray.as(MISPLACED), item.skip(finished))), {
        start: (): T[] => [],
        add: (items: T[], value) => (value === MISPLACED || items.push(value), items),
        finish: (items: T[]) => items,
      });
    },
    block: (body, misplaced) => {
      const dedented = optional(after(toDeeper, misplacedLines(badDedent, misplaced))).hide();
      const isWhole = level.local(blockLevel.get, notFollowedBy(toLevel));
      // Most blocks end at a line that is no deeper than their parent, and then one look is enough.
      const end = conditional(
        optional(lookAhead(attempt(toDeeper)).as(true).hide(), false),
        skip(isWhole, dedented),
        pure(undefined),
      );
      return blockLevel.local(blockIndent.label("an indented line"), level.local(blockLevel.get, body).skip(end));
    },
    peek: (item) => lookAhead(attempt(skip(toNextLine, skipMany(anyBlank)).andThen(item))),
    deeper: lookAhead(attempt(toDeeper)),
    end: attempt(skip(choice(attempt(toNextLine), filler), eof)),
  };
}
