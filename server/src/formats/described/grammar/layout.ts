// What lies between items: line ends, blank lines, comments and indentation.
import {
  attempt,
  choice,
  combine,
  conditional,
  empty,
  eof,
  foreignBlank,
  lookAhead,
  matched,
  mixedIndentation,
  newline,
  node,
  notFollowedBy,
  oneOf,
  optional,
  pure,
  register,
  satisfy,
  skip,
  skipMany,
  startOfLine,
  string,
  takeUntil,
  unexpectedIndent,
  unmatchedDedent,
} from "../../../authoring.js";
import type { Parser, Problem } from "../../../authoring.js";
import { holdsFreeText, looksLikeComment } from "../description/model.js";
import type { Description, Rule } from "../description/model.js";
import { wholeLine } from "../statements/lines.js";
import { anyOf } from "../statements/long-statement.js";
import { widthOf } from "../statements/statement.js";
import { unless } from "./conditions.js";

export interface Layout {
  /** Consumes up to the next item. Fails at the end of the input, and at a blank line that ends a body. */
  readonly toItem: Parser<unknown>;
  /** The same past any blank line, and past none. */
  readonly toAnyItem: Parser<unknown>;
  readonly toAdjacentItem: Parser<unknown>;
  /** Consumes from the end of one line of a match to the start of the next. */
  readonly toNextLine: Parser<unknown>;
  readonly lineEnd: Parser<unknown>;
  /** Consumes what follows the last item. */
  readonly toEnd: Parser<unknown>;
  /** The indentation of the item reached, which is absent in mid-line. */
  readonly indent: Parser<string | undefined>;
  /** Its width, or -1. */
  readonly width: Parser<number>;
  readonly startsLine: Parser<boolean>;
  /** Whether the body at hand is read line by line, with no regard to the format's quotes and marks. */
  readonly isFreeText: Parser<boolean>;
  /** Whether the item is not deep enough for the indented body that is open. */
  readonly isOutside: Parser<boolean>;
  /** What is wrong with the indentation of a rule's line, and with that of free text. */
  readonly problem: Parser<Problem | undefined>;
  readonly proseProblem: Parser<Problem | undefined>;
  /** Runs `body` on the lines that are deeper than the item, or than `least`. */
  deeper(body: Parser<unknown>, least?: Parser<number>): Parser<unknown>;
  /** Runs `body` with lines that need not be aligned. */
  ragged(body: Parser<unknown>): Parser<unknown>;
  /** Runs the `body` of a rule, with lines at any indentation. */
  free(rule: Rule, body: Parser<unknown>): Parser<unknown>;
}

const NOTHING = pure(undefined);
const tooDeep = unexpectedIndent("The line above has no indented body.");
const anyBlanks = skipMany(satisfy((character) => /[^\S\r\n]/.test(character)));

const blanks: Parser<undefined> = skipMany(oneOf(" \t"));

function misalignment(indent: string, level: string): Problem {
  return indent.startsWith(level) ? tooDeep : level.startsWith(indent) ? unmatchedDedent : mixedIndentation;
}

/** Siblings must be indented alike. A line that is not sets a new level, and a return to the former one is no slip. */
function alignment({ aligned, document, rules }: Description, indent: Parser<string | undefined>) {
  const indented = rules.filter(({ body }) => body === "indented");
  if (!aligned || indented.length === 0) {
    return { problem: NOTHING, within: (_checked: boolean, body: Parser<unknown>) => body };
  }
  const isChecked = register(indented.some(({ number }) => document.some((slot) => slot.rules.includes(number))));
  const level = register<string | undefined>("");
  const former = register<string | undefined>(undefined);
  const slip = combine([indent, level.get, former.get], (own = "", expected = "", before) =>
    own === before ? undefined : misalignment(own, expected),
  );
  const fits = combine([indent, level.get], (own, expected) => expected === undefined || own === expected);
  const judged = conditional(isChecked.get, conditional(fits, NOTHING, slip.skip(former.set(level.get))), NOTHING);
  const isIndented = indent.map((own) => own !== "");
  return {
    problem: conditional(isIndented, judged, NOTHING).skip(level.set(indent)),
    within: (checked: boolean, body: Parser<unknown>) =>
      isChecked.local(pure(checked), level.local(NOTHING, former.local(NOTHING, body))),
  };
}

/** Each fails without consuming where there is none. A comment that is not closed is left for an item to report. */
function commentsOf(description: Description, isFreeText: Parser<boolean>) {
  const { comments, syntax, rules } = description;
  const patterns = rules.flatMap(({ inline, match, end }) => (inline ? [] : [match[0], ...(end ? [end] : [])]));
  const claims = patterns
    .filter((pattern) => looksLikeComment(pattern, description))
    .map((pattern) => wholeLine(pattern, []).peek);
  const unclaimed = claims.length > 0 ? notFollowedBy(choice(...claims)) : NOTHING;
  const toEndOfLine = (marks: readonly string[]) =>
    node("Comment", skip(unclaimed, anyOf(marks), takeUntil("\n", "\r")));
  const [start, end] = syntax?.blockComment ?? [];
  const block = start && end ? attempt(node("Comment", skip(string(start), takeUntil(end), string(end)))) : undefined;
  const blockHere = block && lookAhead(string(start ?? "")).andThen(unless(isFreeText, block));
  const marks = syntax?.trailingComments ?? [];
  const notBlock = start ? notFollowedBy(string(start)) : NOTHING;
  const trailing =
    marks.length > 0 ? skip(lookAhead(anyOf(marks)), notBlock, unless(isFreeText, toEndOfLine(marks))) : empty;
  const blocks = blockHere ? skipMany(skip(blockHere, blanks)) : NOTHING;
  return {
    /** Any block comments, each with the blanks after it. */
    blocks,
    /** All that may follow the last item of a line. */
    tail: syntax ? skip(anyBlanks, blocks, optional(trailing)) : anyBlanks,
    /** A line's worth. */
    line: choice(
      skip(notBlock, toEndOfLine(comments)),
      trailing,
      blockHere ? skip(blockHere, blanks, blocks, optional(trailing)) : empty,
    ),
  };
}

export function layoutOf(description: Description): Layout {
  const { syntax, rules, indent: policy } = description;
  const indent = register<string | undefined>(undefined);
  // Two registers, so that indented lines depend on neither whether an unindented line owns them nor which.
  const isNested = register(false);
  const floor = register(0);
  const aligner = alignment(description, indent.get);

  const inFreeText = register(false);
  const isFreeText = syntax ? inFreeText.get : pure(false);
  const stopsAtBlank = register(false);
  const hasBlankEnds = rules.some(({ endsAtBlank }) => endsAtBlank);

  const comments = commentsOf(description, isFreeText);
  const lineEnd = choice(newline, eof);
  const toLine = choice(attempt(skip(comments.tail, newline)), startOfLine);
  const skippedLines = skipMany(attempt(skip(notFollowedBy(eof), anyBlanks, optional(comments.line), lineEnd)));
  const commentLines = skipMany(attempt(skip(anyBlanks, comments.line, lineEnd)));
  const toItemPast = (skipped: Parser<unknown>) =>
    skip(
      choice(skip(toLine, skipped, indent.set(matched(blanks))), skip(anyBlanks, indent.set(NOTHING))),
      notFollowedBy(skip(comments.tail, lineEnd)),
      comments.blocks,
    );
  const [toAnyItem, toAdjacentItem] = [toItemPast(skippedLines), toItemPast(commentLines)];

  const startsLine = indent.get.map((own) => own !== undefined);
  const width = indent.get.map((own) => (own === undefined ? -1 : widthOf(own)));
  const isShallow = conditional(
    width.map((own) => own === 0),
    isNested.get,
    combine([width, floor.get], (own, least) => own <= least),
  );
  const foreign = (length?: number) => indent.get.map((own = "") => foreignBlank(policy, own.slice(0, length)));
  const isForeign = (length?: number) => foreign(length).map((problem) => problem !== undefined);
  const problem = policy === "any" ? aligner.problem : conditional(isForeign(), foreign(), aligner.problem);
  return {
    toItem: hasBlankEnds ? conditional(stopsAtBlank.get, toAdjacentItem, toAnyItem) : toAnyItem,
    toAnyItem,
    toAdjacentItem,
    toNextLine: skip(comments.tail, newline, blanks),
    lineEnd,
    toEnd: choice(skip(toLine, skippedLines), comments.tail),
    indent: indent.get,
    width,
    startsLine,
    isFreeText,
    isOutside: conditional(startsLine, isShallow, pure(false)),
    problem: conditional(startsLine, problem, NOTHING),
    // Free text may be laid out with any blanks, once the first has put it into its body.
    proseProblem:
      policy === "any" ? NOTHING : conditional(isForeign(1), conditional(isNested.get, foreign(), NOTHING), NOTHING),
    deeper: (body, least = width.map((own) => Math.max(0, own))) =>
      isNested.local(pure(true), floor.local(least, aligner.within(true, body))),
    ragged: (body) => aligner.within(false, body),
    free(rule, body) {
      if (syntax) body = inFreeText.local(pure(holdsFreeText(rule, description)), body);
      if (hasBlankEnds) body = stopsAtBlank.local(pure(rule.endsAtBlank), body);
      return isNested.local(pure(false), floor.local(pure(0), aligner.within(false, body)));
    },
  };
}
