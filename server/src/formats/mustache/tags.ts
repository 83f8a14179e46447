// Single tags, under whichever delimiters are in force.
import { char, oneOf, restOfLine, string, takeUntil } from "../../grammar/characters.js";
import { attempt, choice, conditional, lookAhead, notFollowedBy, optional } from "../../grammar/choice.js";
import { marks, node, report } from "../../grammar/documents.js";
import type { Mark } from "../../grammar/op.js";
import type { Parser } from "../../grammar/parser.js";
import { register } from "../../grammar/registers.js";
import type { Register } from "../../grammar/registers.js";
import { skipMany } from "../../grammar/repetition.js";
import { pure, skip } from "../../grammar/sequence.js";
import { emptyTag, invalidDelimiters, unclosedTag } from "./problems.js";

export const open: Register<string> = register("{{");
const close = register("}}");
const tripleClose = register("}}}");
const delimitersClose = register("=}}");

/** The name of a section that already has an error, and so needs none for being unclosed. */
export const excused: Register<string | undefined> = register<string | undefined>(undefined);

/** `{{`, and the padding that most readers allow before a sigil. */
export const opening: Parser<undefined> = skip(string(open), skipMany(oneOf(" \t\r\n")));

/** The character that says what kind of tag this is, or the empty string. */
export const sigil: Parser<string> = optional(oneOf("#^<$/!>&={"), "");

function markName(content: string): Mark[] {
  const from = content.length - content.trimStart().length;
  return [{ type: "Name", from, to: Math.max(from, content.trimEnd().length) }];
}

/** The text up to the first delimiter of any kind. */
function contentUpTo(end: Register<string>): Parser<string> {
  return end === close ? takeUntil(close, open) : takeUntil(close, open, end);
}

/** What is probably the name in a tag that never closes. */
const likelyName = takeUntil(open, close, " ", "\t", "\r", "\n", "<", "}", "｝", '"', "'");
const strayBraces = skipMany(skip(notFollowedBy(string(open)), oneOf("}｝")));

/** A tag's name and its closing delimiter. */
function nameUpTo(end: Register<string>, brokenName: Parser<string> = likelyName) {
  const name = marks(contentUpTo(end), markName).map((content) => content.trim());
  const broken = skipMany(oneOf(" \t")).andThen(node("Name", brokenName));
  return choice(
    attempt(name.skip(string(end))),
    broken.skip(choice(string(close), strayBraces)).skip(report(end.get, unclosedTag)),
  );
}

const name = nameUpTo(close);
const filledName = report(name, (text) => (text === "" ? emptyTag : undefined));

// {{name}}   {{& name}}
export const variable: Parser<unknown> = node("Variable", skip(opening, sigil, filledName));

// {{{name}}}. With padding before it, the brace is part of a plain name.
export const tripleVariable: Parser<unknown> = choice(
  node("Variable", skip(attempt(skip(string(open), char("{"))), nameUpTo(tripleClose))),
  variable,
);

// {{> name}}   {{>* name}}
export const partial: Parser<unknown> = node("Partial", skip(opening, sigil, filledName));

// {{#name}}   {{^name}}   {{<name}}   {{$name}}
export const openTag: Parser<string> = node(
  "OpenTag",
  skip(opening, sigil).andThen(nameUpTo(close, excused.set(lookAhead(likelyName)).andThen(likelyName))),
);

// {{/name}}
export const closeTag: Parser<string> = node("CloseTag", skip(opening, sigil).andThen(name));

/** The name in the closing tag that stands here. Consumes nothing. */
export const closerName: Parser<string> = lookAhead(
  attempt(skip(opening, char("/"))).andThen(
    choice(attempt(contentUpTo(close).skip(string(close))), skipMany(oneOf(" \t")).andThen(likelyName)),
  ),
).map((content) => content.trim());

/** The rest of a tag that never closes, as far as it can be told from the text after it. */
const restOfBrokenTag = takeUntil(open, "\r", "\n");

// {{! any text, on any number of lines }}
export const comment: Parser<unknown> = node(
  "Comment",
  skip(
    opening,
    sigil,
    choice(attempt(skip(takeUntil(close), string(close))), skip(restOfBrokenTag, report(close.get, unclosedTag))),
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
  setFromPair(tripleClose, ([, right]) => `}${right}`),
  setFromPair(delimitersClose, ([, right]) => `=${right}`),
);
// The new delimiters may be the old ones, so those end the tag only after "=".
const pairText = attempt(
  lookAhead(skip(takeUntil(delimitersClose), string(delimitersClose)))
    .andThen(takeUntil(delimitersClose))
    .skip(string(delimitersClose)),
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
      skip(takeUntil(close, "\r", "\n"), choice(string(close), restOfLine), report(delimitersClose.get, unclosedTag)),
    ),
  ),
);
