// What lies between items: line ends, blank lines, comments and indentation.
import {
  attempt,
  choice,
  combine,
  conditional,
  eof,
  foreignBlank,
  matched,
  mixedIndentation,
  newline,
  node,
  notFollowedBy,
  oneOf,
  optional,
  pure,
  register,
  restOfLine,
  satisfy,
  skip,
  skipMany,
  startOfLine,
  string,
  unexpectedIndent,
  unmatchedDedent,
} from "../../../authoring.js";
import type { Parser, Problem } from "../../../authoring.js";
import type { Description } from "../description/model.js";

export interface Layout {
  /** Consumes up to the next item. Fails at the end of the input. */
  readonly toItem: Parser<unknown>;
  /** The same, but fails at a blank line. */
  readonly toAdjacentItem: Parser<unknown>;
  /** Consumes what follows the last item. */
  readonly toEnd: Parser<unknown>;
  /** The indentation of the item reached, which is absent in mid-line. */
  readonly indent: Parser<string | undefined>;
  readonly startsLine: Parser<boolean>;
  /** Whether the item is not deep enough for the indented body that is open. */
  readonly isOutside: Parser<boolean>;
  /** What is wrong with the indentation of a rule's line, and with that of free text. */
  readonly problem: Parser<Problem | undefined>;
  readonly proseProblem: Parser<Problem | undefined>;
  /** Runs `body` on the lines that are deeper than the item. */
  deeper(body: Parser<unknown>): Parser<unknown>;
  /** Runs `body` with lines that need not be aligned. */
  ragged(body: Parser<unknown>): Parser<unknown>;
  /** Runs `body` with lines at any indentation. */
  free(body: Parser<unknown>): Parser<unknown>;
}

const TAB_WIDTH = 4;
const NOTHING = pure(undefined);
const tooDeep = unexpectedIndent("The line above has no indented body.");
const anyBlanks = skipMany(satisfy((character) => /[^\S\r\n]/.test(character)));

export const blanks: Parser<undefined> = skipMany(oneOf(" \t"));

function widthOf(indent = ""): number {
  let width = 0;
  for (let index = 0; index < indent.length; index++)
    width += indent[index] === "\t" ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return width;
}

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

export function layoutOf(description: Description): Layout {
  const { comments, indent: policy } = description;
  const indent = register<string | undefined>(undefined);
  // Two registers, so that indented lines depend on neither whether an unindented line owns them nor which.
  const isNested = register(false);
  const floor = register(0);
  const aligner = alignment(description, indent.get);

  const comment = node("Comment", skip(choice(...comments.map((start) => string(start))), restOfLine));
  const lineEnd = choice(newline, eof);
  const toLine = choice(attempt(skip(anyBlanks, newline)), startOfLine);
  const skippedLines = skipMany(attempt(skip(notFollowedBy(eof), anyBlanks, optional(comment), lineEnd)));
  const commentLines = skipMany(attempt(skip(anyBlanks, comment, lineEnd)));
  const toItemPast = (skipped: Parser<unknown>) =>
    skip(
      choice(skip(toLine, skipped, indent.set(matched(blanks))), skip(anyBlanks, indent.set(NOTHING))),
      notFollowedBy(skip(anyBlanks, lineEnd)),
    );

  const startsLine = indent.get.map((own) => own !== undefined);
  const width = indent.get.map(widthOf);
  const isShallow = conditional(
    width.map((own) => own === 0),
    isNested.get,
    combine([width, floor.get], (own, least) => own <= least),
  );
  const foreign = (length?: number) => indent.get.map((own = "") => foreignBlank(policy, own.slice(0, length)));
  const isForeign = (length?: number) => foreign(length).map((problem) => problem !== undefined);
  const problem = policy === "any" ? aligner.problem : conditional(isForeign(), foreign(), aligner.problem);
  return {
    toItem: toItemPast(skippedLines),
    toAdjacentItem: toItemPast(commentLines),
    toEnd: choice(skip(toLine, skippedLines), anyBlanks),
    indent: indent.get,
    startsLine,
    isOutside: conditional(startsLine, isShallow, pure(false)),
    problem: conditional(startsLine, problem, NOTHING),
    // Free text may be laid out with any blanks, once the first has put it into its body.
    proseProblem:
      policy === "any" ? NOTHING : conditional(isForeign(1), conditional(isNested.get, foreign(), NOTHING), NOTHING),
    deeper: (body) => isNested.local(pure(true), floor.local(width, aligner.within(true, body))),
    ragged: (body) => aligner.within(false, body),
    free: (body) => isNested.local(pure(false), floor.local(pure(0), aligner.within(false, body))),
  };
}
