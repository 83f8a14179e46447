// Single tags, under whichever delimiters are in force.
import {
  anyChar,
  attempt,
  between,
  char,
  choice,
  conditional,
  empty,
  endOfLine,
  lookAhead,
  marks,
  matched,
  node,
  noneOf,
  notFollowedBy,
  oneOf,
  optional,
  pure,
  register,
  repeat,
  report,
  restOfLine,
  skip,
  skipMany,
  skipMany1,
  string,
  takeUntil,
} from "../../authoring.js";
import type { Mark, Parser, Problem, Register } from "../../authoring.js";
import { braceInName, emptyTag, invalidDelimiters, tagRunsOn, unclosedTag } from "./tag-problems.js";

export const open: Register<string> = register("{{");
const close = register("}}");
const tripleClose = register("}}}");

/** Whether the delimiters are `{{` and `}}`. */
const isUsual: Register<boolean> = register(true);

/** Nearly every tag is a plain name between the usual delimiters. `plain` reads those at once, to the same effect. */
function usually<T>(plain: Parser<T>, general: Parser<T>): Parser<T> {
  return conditional(isUsual.get, choice(attempt(plain), general), general);
}

const NAME_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-.";
const spaces = skipMany(char(" "));
const plainName = between(spaces, matched(node("Name", skipMany1(oneOf(NAME_CHARACTERS)))), spaces);
const plainTag = (start: Parser<unknown>, end = "}}") => between(skip(string("{{"), start), plainName, string(end));

/** The usual variables, and the text between tags. Consumes nothing unless it succeeds. */
export const plainContent: Parser<unknown> = conditional(
  isUsual.get,
  choice(
    skipMany1(noneOf("{")),
    attempt(node("Variable", choice(attempt(plainTag(pure(undefined))), plainTag(char("{"), "}}}")))),
  ),
  empty,
);

/** The name of a section that already has an error, and so needs none for being unclosed. */
export const excused: Register<string | undefined> = register<string | undefined>(undefined);

const padding = skipMany(oneOf(" \t\r\n"));

/** `{{`, and the padding that most readers allow before a sigil. */
export const opening: Parser<undefined> = skip(string(open), padding);

/** The character that says what kind of tag this is, or the empty string. */
export const sigil: Parser<string> = optional(oneOf("#^<$/!>&={"), "");

function markName(content: string): Mark[] {
  const { length } = content.trim();
  const from = length === content.length ? 0 : content.length - content.trimStart().length;
  return [{ type: "Name", from, to: from + length }];
}

/** The text up to the first delimiter of any kind. */
function contentUpTo(end: Register<string>): Parser<string> {
  return end === close ? takeUntil(close, open) : takeUntil(close, open, end);
}

/** What is probably the name in a tag that never closes. */
const likelyName = takeUntil(open, close, " ", "\t", "\r", "\n", "<", "}", "｝", '"', "'");
const strayBraces = skipMany(skip(notFollowedBy(string(open)), oneOf("}｝")));

/** A brace that closes nothing: the tag was meant to end there, and has run on to some later `}}`. */
function lacksBrace(content: string): boolean {
  const brace = content.indexOf("}");
  return brace >= 0 && content.lastIndexOf("{", brace) < 0;
}

/** No closing tag could match a name that has run on, so such a section tag counts as unclosed. */
const sectionContent = contentUpTo(close).filter(
  (content) => !/[}\r\n]/.test(content) || !(lacksBrace(content) || /[\r\n]/.test(content.trim())),
);

/** A tag's name and its closing delimiter. */
function nameUpTo(end: Register<string>, content = contentUpTo(end), brokenName: Parser<string> = likelyName) {
  const name = marks(content, markName).map((written) => written.trim());
  const broken = skipMany(oneOf(" \t")).andThen(node("Name", brokenName));
  return choice(
    attempt(name.skip(string(end))),
    broken.skip(choice(string(close), strayBraces)).skip(report(end.get, unclosedTag)),
  );
}

/** Braces that pair up inside a name are left alone, since other template languages put expressions there. */
function caughtBrace(name: string): Problem | undefined {
  const brace = name.indexOf("{");
  return brace === 0 || (brace > 0 && !name.includes("}", brace)) ? braceInName : undefined;
}

const filledName = report(nameUpTo(close), (name) =>
  name === "" ? emptyTag : lacksBrace(name) ? tagRunsOn : caughtBrace(name),
);

// {{name}}   {{& name}}
export const variable: Parser<unknown> = node("Variable", skip(opening, sigil, filledName));

// {{{name}}}. With padding before it, the brace is part of a plain name.
export const tripleVariable: Parser<unknown> = choice(
  node("Variable", skip(attempt(skip(string(open), char("{"))), report(nameUpTo(tripleClose), caughtBrace))),
  variable,
);

// {{> name}}   {{>* name}}
export const partial: Parser<unknown> = node("Partial", skip(opening, sigil, filledName));

// {{#name}}   {{^name}}   {{<name}}   {{$name}}
export const openTag: Parser<string> = node(
  "OpenTag",
  usually(
    plainTag(oneOf("#^<$")),
    skip(opening, sigil).andThen(
      nameUpTo(close, sectionContent, excused.set(lookAhead(likelyName)).andThen(likelyName)),
    ),
  ),
);

// {{/name}}
export const closeTag: Parser<string> = node(
  "CloseTag",
  usually(plainTag(char("/")), skip(opening, sigil).andThen(nameUpTo(close, sectionContent))),
);

/** The name in the closing tag that stands here. Consumes nothing. */
export const closerName: Parser<string> = usually(
  lookAhead(plainTag(char("/"))),
  lookAhead(
    attempt(skip(opening, char("/"))).andThen(
      choice(attempt(sectionContent.skip(string(close))), skipMany(oneOf(" \t")).andThen(likelyName)),
    ),
  ).map((content) => content.trim()),
);

/** The rest of a tag that never closes, as far as it can be told from the text after it. */
const restOfBrokenTag = takeUntil(open, "\r", "\n");

// A first line that ends in one brace, and then the start of the tag whose end the comment has taken.
const swallowingText = attempt(
  skip(skipMany(noneOf("{}\r\n")), char("}"), endOfLine, takeUntil(close, open), lookAhead(string(open))),
);
const commentText = skip(optional(report(lookAhead(swallowingText), tagRunsOn)), takeUntil(close));

// {{! any text, on any number of lines }}
export const comment: Parser<unknown> = node(
  "Comment",
  skip(
    opening,
    sigil,
    choice(attempt(skip(commentText, string(close))), skip(restOfBrokenTag, report(close.get, unclosedTag))),
  ),
);

const newPair = register("");

function delimitersIn(content: string): string[] | undefined {
  const pair = content.trim().split(/\s+/);
  return pair.length === 2 ? pair : undefined;
}

function setFromPair(target: Register<string>, make: (pair: string[]) => string) {
  return target.set(newPair.get.map((content) => make(delimitersIn(content) ?? [])));
}

const switchDelimiters = skip(
  setFromPair(open, ([left]) => left),
  setFromPair(close, ([, right]) => right),
  isUsual.set(newPair.get.map((content) => delimitersIn(content)?.join(" ") === "{{ }}")),
  setFromPair(tripleClose, ([, right]) => `}${right}`),
);
/** Far more than two delimiters take. It keeps a half-typed tag from reading the rest of the file. */
const MAX_PAIR_LENGTH = 500;
// The new delimiters may be the old ones, so those end the tag only after "=".
const pairEnd = attempt(skip(char("="), padding, string(close)));
const pairText = attempt(
  matched(repeat(skip(notFollowedBy(pairEnd), anyChar), { max: MAX_PAIR_LENGTH })).skip(pairEnd),
);
const isPair = newPair.get.map((content) => delimitersIn(content) !== undefined);

// {{=<% %>=}}
export const setDelimiters: Parser<unknown> = node(
  "SetDelimiters",
  skip(
    opening,
    sigil,
    choice(
      newPair.local(pairText, conditional(isPair, switchDelimiters, report(pure(undefined), invalidDelimiters))),
      skip(
        takeUntil(close, "\r", "\n"),
        choice(string(close), restOfLine),
        report(
          close.get.map((end) => `=${end}`),
          unclosedTag,
        ),
      ),
    ),
  ),
);
