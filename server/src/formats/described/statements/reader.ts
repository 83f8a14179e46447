// The statement at hand, as a parser.
import {
  attempt,
  choice,
  combine,
  conditional,
  lookAhead,
  pure,
  register,
  scanner,
  string,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import type { Description, Rule, Syntax } from "../description/model.js";
import { isListed, leadingWordsOf } from "../description/word-lists.js";
import { succeeds } from "../grammar/conditions.js";
import { closedString, longStatement } from "./long-statement.js";
import { scan } from "./scan.js";
import { cutAt } from "./statement.js";
import type { Statement, Written } from "./statement.js";
import { END_LENGTH, MAX_JUDGED_LENGTH, found } from "./units.js";

/** So much text is scanned, and then more if the statement does not end in it. */
const PIECE_LENGTHS = [128, 512, 2048, MAX_JUDGED_LENGTH];
/** Lines that all lack their terminator are each read to the end of the last, which takes quadratic time. */
const MAX_JUDGED_LINES = 100;

/** A statement, and the width of its indentation, which is -1 in mid-line. */
export interface Placed {
  readonly statement: Statement;
  readonly width: number;
}

export interface Reader {
  /** Consumes nothing. */
  readonly current: Parser<Placed>;
  /** Runs a parser that consumes nothing, and then consumes the statement in its result. */
  consume<T extends { readonly written: Written }>(result: Parser<T>): Parser<T>;
}

const heldText = register("");

function ahead(length: number): Parser<string> {
  return scanner((input) => ({ length: 0, value: input.slice(0, length) }));
}

function consumeText(text: Parser<string>): Parser<unknown> {
  return heldText.local(text, string(heldText));
}

/** Tells whether a text, from an index on, starts with a listed word of the first group of one of these rules. */
export function starterTest(rules: readonly Rule[]): ((text: string, index: number) => boolean) | undefined {
  const lists = rules.flatMap((rule) => leadingWordsOf(rule)?.[1] ?? []);
  if (lists.length === 0) return undefined;
  return (text, index) => {
    const word = /^ ?([^\s(]*)/.exec(text.slice(index, index + 100))?.[1] ?? "";
    return lists.some((list) => isListed(list, word));
  };
}

export function readerOf(description: Description, spansLines: boolean, width: Parser<number>): Reader {
  const syntax = { ...(description.syntax as Syntax), comments: description.comments };
  const closed = closedString(syntax);
  const isStarter = starterTest(description.rules);
  // A later line that is no deeper, and reads like the start of a statement, is one.
  const cutShort = (statement: Statement, own: number) => {
    const end = statement.breaks.find(
      (at) => at.width <= own && (spansLines ? isStarter?.(statement.text, at.length) : at.isAfterComment),
    );
    return end && cutAt(statement, end);
  };
  /** Fails if the statement may not end within so many characters. */
  const within = (length: number) => {
    // Every rule that is tried asks for the same statement.
    let latest: { source: string; width: number; placed: Placed | undefined } | undefined;
    const placedIn = (source: string, own: number) => {
      if (latest?.source === source && latest.width === own) return latest.placed;
      const [scanned, isNearEnd] = scan(source, syntax, spansLines);
      const cut = cutShort(scanned, own);
      const isWhole = !isNearEnd || source.length < length || (cut && cut.raw.length < length / 2);
      const isSure = isWhole && (cut ?? scanned).breaks.length < MAX_JUDGED_LINES;
      latest = { source, width: own, placed: isSure ? { statement: cut ?? scanned, width: own } : undefined };
      return latest.placed;
    };
    return found(combine([ahead(length), width], placedIn));
  };
  const startWithin = (length: number) => ahead(length).map((source) => scan(source, syntax, spansLines)[0]);
  const placed = (statement: Parser<Statement>) =>
    combine([statement, width], (one, own) => ({ statement: one, width: own }));

  // What does not end is long, unless that is because of a string which is never closed.
  const unended = register<Statement | undefined>(undefined);
  const start = unended.get as Parser<Statement>;
  const toOpenQuote = consumeText(start.map(({ raw, openQuote }) => raw.slice(0, openQuote?.at)));
  const isLong = conditional(
    start.map(({ openQuote }) => openQuote !== undefined),
    succeeds(lookAhead(attempt(toOpenQuote.andThen(closed)))),
    pure(true),
  );
  const long = startWithin(END_LENGTH).map((head): Statement => ({
    ...head,
    ending: "long",
    breaks: [],
    openQuote: undefined,
  }));
  const overflowing = unended.local(startWithin(MAX_JUDGED_LENGTH), placed(conditional(isLong, long, start)));

  const held = register<{ readonly written: Written } | undefined>(undefined);
  const heldStatement = held.get.map((result) => result?.written as Statement);
  const pass = conditional(
    heldStatement.map(({ ending }) => ending === "long"),
    longStatement(syntax, spansLines, closed),
    consumeText(heldStatement.map(({ raw }) => raw)),
  );
  return {
    current: choice(...PIECE_LENGTHS.map(within), overflowing),
    consume: <T extends { readonly written: Written }>(result: Parser<T>) =>
      held.local(result, pass.andThen(held.get)) as Parser<T>,
  };
}
