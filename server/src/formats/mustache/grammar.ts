import {
  attempt,
  choice,
  combine,
  conditional,
  dispatch,
  editDistance,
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
import { isHandlebarsPair, mismatchedCloser, strayCloser, unclosedSection } from "./problems.js";
import {
  closeTag,
  closerName,
  comment,
  excused,
  open,
  openTag,
  opening,
  partial,
  setDelimiters,
  sigil,
  tripleVariable,
  variable,
} from "./tags.js";

const sections = scope<string>();

/** A dynamic name matches its closing tag however the `*` is padded. */
function canonical(name: string): string {
  return name.startsWith("*") ? name.slice(1).trimStart() : name;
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

function resembles(name: string, section: string): boolean {
  const length = Math.max(name.length, section.length);
  return length < 200 && editDistance(name.toLowerCase(), section.toLowerCase()) <= Math.max(2, length / 3);
}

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

/** What the closing tag that stands here means. Consumes nothing. Only a mismatch asks about the outer sections. */
const verdict = dispatch(
  combine([closing, sections.innermost], (name, section) =>
    section === undefined ? "none" : name === section ? "same" : "other",
  ),
  {
    none: pure("stray" as const),
    same: pure("own" as const),
    other: conditional(sections.includes(closing), pure("outer" as const), misspeltOrStray),
  },
);

const isExcused = combine([excused.get, sections.innermost], (name, section) => name === section);
const unclosed = conditional(isExcused, excused.set(pure(undefined)), report(pure(undefined), unclosedSection));

/** The usual end, which needs no verdict. */
const ownCloser = attempt(combine([closeTag, sections.innermost], (name, section) => name === section).filter(Boolean));

const otherEnd = dispatch(optional(verdict, "outer" as const), {
  own: closeTag,
  misspelt: report(closeTag, mismatchedCloser),
  outer: unclosed,
  stray: empty,
});

const stray = dispatch(verdict, {
  stray: skip(report(closeTag, strayCloser), excused.set(sections.innermost)),
  own: empty,
  misspelt: empty,
  outer: empty,
});

// {{#items}} ... {{/items}}
const sectionBody = skip(
  lazy(() => content),
  choice(ownCloser, otherEnd),
);
const section = (type: string) => node(type, sections.enter(openTag.map(canonical), sectionBody));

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
export const content: Parser<undefined> = skipMany(choice(text, tag));
