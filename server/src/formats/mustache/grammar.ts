import {
  attempt,
  choice,
  combine,
  conditional,
  dispatch,
  empty,
  eof,
  lazy,
  lookAhead,
  node,
  notFollowedBy,
  optional,
  pure,
  register,
  repeat,
  report,
  scope,
  skip,
  skipMany,
  string,
  takeUntil,
} from "../../authoring.js";
import type { Parser } from "../../authoring.js";
import {
  isHandlebarsPair,
  mismatchedCloser,
  resembles,
  strayCloser,
  swappedClosers,
  unclosedSection,
} from "./section-problems.js";
import {
  closeTag,
  closerName,
  comment,
  excused,
  open,
  openTag,
  opening,
  partial,
  plainContent,
  setDelimiters,
  sigil,
  tripleVariable,
  variable,
} from "./tags.js";

const sections = scope<string>();

/** A dynamic name matches its closing tag however the `*` is padded. */
function canonical(name: string): string {
  return name[0] === "*" ? name.slice(1).trimStart() : name;
}
const closing = closerName.map(canonical);

// A closing tag that names no open section is either misspelt or stray. The next closing tag at its level tells which.

/** So many tags are skimmed at most, which keeps a keystroke near a broken tag cheap. */
const MAX_SKIMMED_TAGS = 64;
const nesting = register(0);
const deepen = (kind: string, depth: number) =>
  depth + (kind === "/" ? -1 : kind !== "" && "#^<$".includes(kind) ? 1 : 0);
const skimTag = skip(opening, nesting.set(combine([sigil, nesting.get], deepen)), takeUntil(open));
const closerAtLevel = conditional(
  nesting.get.map((depth) => depth === 0),
  closing,
  empty,
);
const skimToCloser = repeat(skimTag, { max: MAX_SKIMMED_TAGS, until: choice(eof, closerAtLevel) });

/** Whether the innermost section has a closing tag of its own further on, if that can be told. */
const closesLater = lookAhead(
  nesting.local(
    pure(1),
    skimToCloser.andThen(
      choice(
        eof.as(false),
        combine([closerAtLevel, sections.innermost, sections.includes(closerAtLevel)], (next, innermost, isOpen) =>
          isOpen ? next === innermost : undefined,
        ),
        pure(undefined),
      ),
    ),
  ),
);

const misspeltOrStray = combine([closing, sections.innermost, closesLater], (name, section = "", later) =>
  isHandlebarsPair(section, name) || !(later ?? !resembles(name, section)) ? "misspelt" : "stray",
);

/** The name of a section that has taken the closing tag of the one around it, whose own tag must then end that one. */
const swapped = register<string | undefined>(undefined);
const isSecondOfSwap = combine([closing, swapped.get], (name, inner) => name === inner);

/** What the closing tag that stands here means. Consumes nothing. Only a mismatch asks about the outer sections. */
const verdict = dispatch(
  combine([closing, sections.innermost], (name, section) =>
    section === undefined ? "none" : name === section ? "same" : "other",
  ),
  {
    none: pure("stray" as const),
    same: pure("own" as const),
    other: conditional(
      sections.includes(closing),
      pure("outer" as const),
      conditional(isSecondOfSwap, pure("swapped" as const), misspeltOrStray),
    ),
  },
);

const isExcused = combine([excused.get, sections.innermost], (name, section) => name === section);
const unclosed = conditional(isExcused, excused.set(pure(undefined)), report(pure(undefined), unclosedSection));

/** The usual end, which needs no verdict. */
const ownCloser = attempt(combine([closeTag, sections.innermost], (name, section) => name === section).filter(Boolean));

/** Whether the closing tag after this one, at its level, is the innermost section's. */
const closesNext = optional(
  lookAhead(
    attempt(
      nesting.local(
        pure(1),
        skimToCloser.andThen(combine([closerAtLevel, sections.innermost], (next, name) => next === name)),
      ),
    ),
  ),
  false,
);

/** Gives false if the closing tags may be swapped, which can be told only from outside the section. */
const otherEnd = dispatch(optional(verdict, "outer" as const), {
  own: closeTag.as(true),
  swapped: skip(closeTag, swapped.set(pure(undefined))).as(true),
  misspelt: report(closeTag, mismatchedCloser).as(true),
  outer: conditional(closesNext, swapped.set(sections.innermost).as(false), unclosed.as(true)),
  stray: empty,
});

// {{#a}} {{#b}} {{/a}} {{/b}}
const swappedEnd = conditional(
  combine(
    [closing, sections.innermost, sections.includes(swapped.get.map(String))],
    (name, outer, isOpen) => name === outer && !isOpen,
  ),
  report(closeTag, swappedClosers),
  skip(swapped.set(pure(undefined)), report(pure(undefined), unclosedSection)),
);

const stray = dispatch(verdict, {
  stray: skip(report(closeTag, strayCloser), excused.set(sections.innermost)),
  own: empty,
  swapped: empty,
  misspelt: empty,
  outer: empty,
});

// {{#items}} ... {{/items}}
const sectionBody: Parser<boolean> = lazy(() => content).andThen(choice(ownCloser, otherEnd));
const section = (type: string) =>
  node(type, conditional(sections.enter(openTag.map(canonical), sectionBody), pure(undefined), swappedEnd));

const tag = dispatch(lookAhead(opening.andThen(sigil)), {
  "": variable,
  "&": variable,
  "{": tripleVariable,
  "#": section("Section"),
  "^": section("InvertedSection"),
  "<": section("Parent"),
  $: section("Block"),
  "/": stray,
  ">": partial,
  "!": comment,
  "=": setDelimiters,
});

// Under other delimiters {{this}} is text, and gets a node so that it does not keep a tag's colour.
const decoy = node(
  "PlainBraces",
  skip(string("{{"), takeUntil(open, "}}", "\r", "\n"), optional(skip(notFollowedBy(string(open)), string("}}")))),
);
const isDefault = open.get.map((delimiter) => delimiter === "{{");
const text = skip(
  notFollowedBy(choice(string(open), eof)),
  conditional(isDefault, takeUntil(open), choice(decoy, takeUntil(open, "{{"))),
);

/** The top level and a section's body are one loop, so the text after a newly typed opening tag is reused. */
export const content: Parser<undefined> = skipMany(choice(plainContent, text, tag));
