import {
  attempt,
  char,
  choice,
  combine,
  conditional,
  empty,
  endOfLine,
  isError,
  lookAhead,
  matched,
  node,
  notFollowedBy,
  oneOf,
  optional,
  plainFormOf,
  report,
  restOfLine,
  satisfy,
  skip,
  skipMany,
  skipMany1,
  string,
} from "../../../authoring.js";
import { textAfterHeader, unclosedHeader, unopenedHeader } from "../problems/headers.js";
import { kdeOption } from "../problems/keys.js";
import { trailingBlanks } from "../problems/lines.js";
import { ALPHANUMERICS, LETTERS, inLine, nothing } from "./lines.js";
import type { Lines, Rule } from "./lines.js";

export interface Headers {
  /** A header, sound or broken, and the rest of its line. */
  readonly header: Rule;
  /** Succeeds where the reader sees a header or refuses a broken one. For use in lookahead, as is `sound`. */
  readonly start: Rule;
  /** Succeeds where the reader sees a header. */
  readonly sound: Rule;
}

const CLOSERS = "]\uff3d\u3011";

// [$e]
export const kdeSuffix: Rule = attempt(skip(string("[$"), skipMany1(oneOf(LETTERS)), char("]")));

/** The text between the brackets, or up to the end of the line if there is no `]`. */
function nameOf({ dialect: { header, commentMarks }, text }: Lines): Rule {
  const beforeComment = skipMany(inLine(`]${commentMarks}`));
  const part = header.cutByComment ? beforeComment : text("]");
  if (header.endsAt === "first") return part;
  const toNextBracket = skip(header.endsAt === "last" ? part : beforeComment, char("]"));
  return skip(part, skipMany(attempt(skip(char("]"), lookAhead(toNextBracket), part))));
}

// [remote "origin"]
function gitHeader({ blank }: Lines): Rule {
  const word = skipMany(oneOf(`${ALPHANUMERICS}.-`));
  const quoted = skip(char('"'), skipMany(choice(skipMany1(inLine('"\\')), skip(char("\\"), inLine()))), char('"'));
  const name = skip(notFollowedBy(char("]")), word, optional(skip(skipMany1(blank), quoted)));
  return attempt(node("Header", skip(char("["), node("Name", name), char("]"))));
}

/** What follows an accepted header on its line. */
function tailOf({ dialect, blanks, comment, comments, lineBreak, lineEnd }: Lines): Rule {
  const { commentMayFollow, textAfter } = dialect.header;
  const note = commentMayFollow ? skip(comment, lineEnd) : empty;
  if (textAfter === "statement") return skip(blanks, optional(choice(lineBreak, note)));

  const option = dialect.kdeOptions ? optional(report(kdeSuffix, kdeOption)) : nothing;
  const padding = attempt(skip(skipMany1(oneOf(" \t")), endOfLine));
  const space = dialect.strictLayout ? choice(report(padding, trailingBlanks), endOfLine) : skip(blanks, endOfLine);
  // A backslash joins the next line to the header's, which does no harm if that line is blank.
  const idleBackslash = skip(blanks, char("\\"), lineEnd, lookAhead(skip(optional(comments), blanks, endOfLine)));
  const text = textAfter === "fine" ? restOfLine : report(restOfLine, textAfterHeader(dialect, textAfter));
  return skip(
    option,
    choice(
      attempt(skip(space, lineEnd)),
      dialect.continuation === "backslash" ? attempt(idleBackslash) : empty,
      skip(blanks, choice(note, skip(text, lineEnd))),
    ),
  );
}

// name]
function unopenedOf({ dialect, blanks, lineEnd }: Lines): { shape: Rule; header: Rule } {
  if (dialect.badLine === "fine") return { shape: empty, header: empty };
  const lookalike = satisfy(
    (character) => !dialect.blanks.includes(character) && ["", " ", "["].includes(plainFormOf(character) ?? "none"),
  );
  const opener = optional(skip(skipMany1(lookalike), optional(char("["))));
  const name = skip(oneOf(`${ALPHANUMERICS}*`), skipMany(inLine(`[${CLOSERS}${dialect.delimiters}\\`)));
  const shape = attempt(skip(opener, name, oneOf(CLOSERS), blanks, endOfLine));
  const header = node("Header", skip(opener, node("Name", name), oneOf(CLOSERS)));
  return { shape, header: skip(lookAhead(shape), report(header, unopenedHeader(dialect.badLine)), blanks, lineEnd) };
}

export function headersOf(lines: Lines): Headers {
  const { dialect, blanks, commentMark, lineEnd, text } = lines;
  const { endsAt, commentMayFollow, textAfter, passesFor, judge } = dialect.header;
  const name = nameOf(lines);
  const unopened = unopenedOf(lines);

  // [name]
  const problemWith = (written: string, closer: string | undefined) => (closer ? judge?.(written) : unclosedHeader);
  const brackets = combine([char("["), matched(node("Name", name)), optional(char("]"))], (_, written, closer) =>
    problemWith(written, closer),
  );
  const isAccepted = node(
    "Header",
    report(brackets, (problem) => problem),
  ).map((problem) => problem === undefined || !isError(problem));
  const tail = tailOf(lines);
  const header = choice(
    endsAt === "unquoted" ? skip(gitHeader(lines), tail) : empty,
    conditional(isAccepted, tail, skip(restOfLine, lineEnd)),
    unopened.header,
  );

  const alone = skip(blanks, commentMayFollow ? choice(endOfLine, commentMark) : endOfLine);
  const filledName = matched(name).filter((written) => written !== "");
  const sound = attempt(skip(char("["), filledName, char("]"), textAfter === "error" ? alone : nothing));
  const noDelimiter = attempt(skip(char("["), text(dialect.delimiters), notFollowedBy(oneOf(dialect.delimiters))));
  const start = choice(passesFor === "key" ? choice(noDelimiter, sound) : char("["), unopened.shape);
  return { header, start, sound };
}
