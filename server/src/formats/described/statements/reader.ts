// The statement at hand, as a parser.
import { attempt, combine, conditional, lookAhead, pure, register, scanner, string } from "../../../authoring.js";
import type { Parser, TermSet } from "../../../authoring.js";
import type { Description, Rule, Syntax } from "../description/model.js";
import { succeeds } from "../grammar/conditions.js";
import { closedString, longStatement } from "./long-statement.js";
import { scan } from "./scan.js";
import { cutAt } from "./statement.js";
import type { Statement, Written } from "./statement.js";
import { END_LENGTH, MAX_JUDGED_LENGTH } from "./units.js";

/** So much text is scanned, and then more if the statement does not end in it. */
const PIECE_LENGTHS = [128, 512, 2048, MAX_JUDGED_LENGTH];

interface Scanned {
  readonly statement: Statement;
  /** Its start, if it did not end in what was scanned. */
  readonly long?: Statement;
}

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

export function consumeText(text: Parser<string>): Parser<unknown> {
  return heldText.local(text, string(heldText));
}

/** Tells whether a text, from an index on, starts with a listed word of the first group of one of these rules. */
export function starterTest(rules: readonly Rule[]): ((text: string, index: number) => boolean) | undefined {
  const lists = rules.flatMap(({ match: [{ source }], words }) =>
    [...words].flatMap(([group, list]) => (source.replace(/^\^/, "").startsWith(`(?<${group}>`) ? [list] : [])),
  );
  if (lists.length === 0) return undefined;
  const fold = (list: TermSet, word: string) => (list.ignoreCase ? word.toLowerCase() : word);
  let names: Set<string>[] | undefined;
  return (text, index) => {
    const word = /^ ?([^\s(]*)/.exec(text.slice(index, index + 100))?.[1] ?? "";
    names ??= lists.map((list) => new Set(list.terms.map(({ name }) => fold(list, name))));
    return names.some((known, at) => known.has(fold(lists[at], word)));
  };
}

export function readerOf(description: Description, spansLines: boolean, width: Parser<number>): Reader {
  const syntax = { ...(description.syntax as Syntax), comments: description.comments };
  const closed = closedString(syntax);
  const isStarter = starterTest(description.rules);
  // Every rule that is tried asks for the same statement.
  const latest: { source: string; result: ReturnType<typeof scan> }[] = [];
  const scanned = scanner<Scanned>((input) => {
    for (const [index, length] of PIECE_LENGTHS.entries()) {
      const source = input.slice(0, length);
      if (latest[index]?.source !== source) latest[index] = { source, result: scan(source, syntax, spansLines) };
      const [statement, isNearEnd] = latest[index].result;
      if (!isNearEnd || source.length < length) return { length: 0, value: { statement } };
    }
    const { source, result } = latest[PIECE_LENGTHS.length - 1];
    const [start] = scan(source.slice(0, END_LENGTH), syntax, spansLines);
    return { length: 0, value: { statement: result[0], long: { ...start, ending: "long", openQuote: undefined } } };
  });

  const toOpenQuote = consumeText(scanned.map(({ statement: { raw, openQuote } }) => raw.slice(0, openQuote?.at)));
  const goesOn = conditional(
    scanned.map(({ statement }) => statement.openQuote !== undefined),
    succeeds(lookAhead(attempt(toOpenQuote.andThen(closed)))),
    pure(true),
  );
  const placed = ({ statement, long }: Scanned, own: number, isLong: boolean): Placed => {
    // A later line that is no deeper, and reads like the start of a statement, is one.
    const end = statement.breaks.find(
      (at) => at.width <= own && (spansLines ? isStarter?.(statement.text, at.length) : at.isAfterComment),
    );
    return { statement: end ? cutAt(statement, end) : isLong && long ? long : statement, width: own };
  };
  const isLong = conditional(
    scanned.map(({ long }) => long !== undefined),
    goesOn,
    pure(false),
  );

  const held = register<{ readonly written: Written } | undefined>(undefined);
  const heldStatement = held.get.map((result) => result?.written as Statement);
  const pass = conditional(
    heldStatement.map(({ ending }) => ending === "long"),
    longStatement(syntax, spansLines, closed),
    consumeText(heldStatement.map(({ raw }) => raw)),
  );
  return {
    current: combine([scanned, width, isLong], placed),
    consume: <T extends { readonly written: Written }>(result: Parser<T>) =>
      held.local(result, pass.andThen(held.get)) as Parser<T>,
  };
}
