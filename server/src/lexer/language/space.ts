import { anyChar, newline, restOfLine, satisfy, string } from "../../grammar/characters.js";
import { choice, conditional, empty, lookAhead } from "../../grammar/choice.js";
import { GrammarError, type Parser } from "../../grammar/parser.js";
import { register } from "../../grammar/registers.js";
import { manyTill, skipMany, skipMany1 } from "../../grammar/repetition.js";
import { join, pure, skip } from "../../grammar/sequence.js";
import type { Collector } from "../../grammar/collectors.js";
import { type BlockComment, type CharTest, predicateOf, type SpaceDescription } from "./description.js";
import { HIDDEN, type LexerErrors, worded } from "./errors.js";

export interface Space {
  /** Consumes any blanks and comments. Fails only inside a comment that does not end, which stays consumed. */
  readonly whitespace: Parser<undefined>;
  /** Consumes any comments, and no blanks. Fails as `whitespace` does. */
  readonly comments: Parser<undefined>;
  /** Runs `body` with other blanks, and the same comments. Consumes what `body` does. */
  withSpace<T>(blank: CharTest, body: Parser<T>): Parser<T>;
}

const DISCARD: Collector<unknown, undefined> = {
  start: () => undefined,
  add: () => undefined,
  finish: () => undefined,
};

export function buildSpace(description: SpaceDescription, errors: LexerErrors): Space {
  const comment = anyComment(description, errors);
  const skipping = (blank: CharTest) => skipMany(choice(skipMany1(satisfy(predicateOf(blank))).hide(), comment));
  const usual = skipping(description.blank ?? /\s/);
  const current = register(usual);
  return {
    // The usual blanks are kept out of `join`, which is interpreted.
    whitespace: conditional(
      current.get.map((parser) => parser === usual),
      usual,
      join(current.get),
    ),
    comments: skipMany(comment),
    withSpace: (blank, body) => current.local(pure(skipping(blank)), body),
  };
}

function anyComment(description: SpaceDescription, errors: LexerErrors): Parser<unknown> {
  const { lineComments = [], blockComments = [], lineCommentNeedsNewline } = description;
  const lineEnd = lineCommentNeedsNewline
    ? worded(lookAhead(newline), errors.lineCommentEnd, "end of comment")
    : pure(undefined);
  const kinds = [
    ...blockComments.map((block) => ({
      start: block.start,
      wording: errors.blockComment,
      rest: blockBody(block, errors),
    })),
    ...lineComments.map((start) => ({ start, wording: errors.lineComment, rest: skip(restOfLine, lineEnd) })),
  ];
  if (kinds.some(({ start }) => start === "") || blockComments.some(({ end }) => end === "")) {
    throw new GrammarError("A comment cannot start or end with the empty text.");
  }
  // Lua's --[[ must be tried before its --.
  kinds.sort((a, b) => b.start.length - a.start.length);
  return choice(...kinds.map(({ start, wording, rest }) => worded(string(start), wording, HIDDEN).andThen(rest)));
}

function blockBody({ start, end, nested }: BlockComment, errors: LexerErrors): Parser<unknown> {
  const close = worded(string(end), errors.blockCommentEnd, "end of comment");
  if (!nested) return manyTill(anyChar.hide(), close, DISCARD);
  // A counter, not recursion, so that comments nest to any depth.
  const depth = register(0);
  const piece = choice(
    close.andThen(depth.update((open) => open - 1)),
    string(start)
      .hide()
      .andThen(depth.update((open) => open + 1)),
    anyChar.hide(),
  );
  const allClosed = conditional(
    depth.get.map((open) => open === 0),
    pure(undefined),
    empty,
  );
  return depth.local(pure(1), manyTill(piece, allClosed, DISCARD));
}
