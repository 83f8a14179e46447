// What every rule of the grammar is made of: blanks, line ends and comments, as one dialect has them.
import {
  after,
  attempt,
  char,
  choice,
  conditional,
  empty,
  eof,
  lookAhead,
  newline,
  node,
  noneOf,
  notFollowedBy,
  oneOf,
  optional,
  precededBy,
  pure,
  register,
  report,
  restOfLine,
  skip,
  skipMany,
  skipMany1,
} from "../../../authoring.js";
import type { Parser, Problem, Register } from "../../../authoring.js";
import type { Dialect } from "../dialect.js";
import { carriageReturn, leadingBlanks } from "../problems/lines.js";

export type Rule = Parser<unknown>;

export const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
export const ALPHANUMERICS = `${LETTERS}0123456789`;
export const nothing: Parser<undefined> = pure(undefined);
export const afterBlank: Rule = choice(precededBy(" "), precededBy("\t"));

/** One character of this line that is not among `stops`. */
export function inLine(stops = ""): Parser<string> {
  return noneOf(`${stops}\r\n`);
}

/** Text up to one of `stops`, the line's end, or one of `marks` after a blank. */
export function textBeforeNote(marks: string, stops = ""): Rule {
  const text = skipMany(inLine(stops + marks));
  const innerMark = skip(notFollowedBy(afterBlank), oneOf(marks));
  return marks === "" ? text : skip(text, skipMany(skip(innerMark, text)));
}

/** A line end. The first one with a carriage return gets a warning; only those that have one ask if it came before. */
function strictNewline(): Rule {
  const warned = register(false);
  const first = skip(report(newline, carriageReturn), warned.set(pure(true)));
  return choice(char("\n"), skip(lookAhead(char("\r")), conditional(warned.get, newline, first)));
}

export interface Lines {
  readonly dialect: Dialect;
  readonly blank: Rule;
  readonly blanks: Rule;
  /** The blanks that start a line. */
  readonly indent: Rule;
  readonly lineBreak: Rule;
  /** A line break or the end of the file. */
  readonly lineEnd: Rule;
  readonly blankLine: Rule;
  readonly commentMark: Rule;
  readonly comment: Rule;
  /** One or more whole lines of comment. */
  readonly comments: Rule;
  /** Whether this is a section that the reader skips. */
  readonly foreign: Register<boolean>;
  /** Text of a header or a key: up to one of `stops`, a comment or the line's end. */
  text(stops: string): Rule;
  /** `report`, except in a foreign section. */
  flag<T>(parser: Parser<T>, problem: Problem | ((value: T) => Problem | undefined)): Parser<T>;
}

export function linesOf(dialect: Dialect): Lines {
  const { notes, strictLayout, foreignPrefix } = dialect;
  const blank = oneOf(dialect.blanks);
  const blanks = skipMany(blank);
  const indent = strictLayout ? optional(report(skipMany1(blank), leadingBlanks)) : blanks;
  const lineBreak = strictLayout ? strictNewline() : newline;
  const lineEnd = choice(lineBreak, eof);
  const commentMark = oneOf(dialect.commentMarks);
  const foreign = register(false);

  // A backslash alone on its line joins nothing to the next one.
  const idleBackslash = dialect.continuation === "backslash" ? attempt(skip(char("\\"), lineEnd)) : empty;
  const blankLine = choice(
    lineBreak,
    idleBackslash,
    attempt(skip(lookAhead(blank), indent, choice(lineEnd, idleBackslash))),
  );

  // # a comment
  const comment = node("Comment", skip(commentMark, restOfLine));
  const comments = node("Comments", skipMany1(after(indent, skip(comment, lineEnd))));

  return {
    dialect,
    blank,
    blanks,
    blankLine,
    indent,
    lineBreak,
    lineEnd,
    commentMark,
    comment,
    comments,
    foreign,
    text: (stops) => textBeforeNote(notes && !notes.inValuesOnly ? notes.marks : "", stops),
    flag: (parser, problem) =>
      foreignPrefix ? conditional(foreign.get, parser, report(parser, problem)) : report(parser, problem),
  };
}
