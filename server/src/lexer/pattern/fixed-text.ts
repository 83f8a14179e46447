// The text that a pattern spells out, for hints and quick fixes.
import { hasChar } from "../char-set.js";
import { groupNamesIn } from "./syntax.js";
import type { PatternTerm } from "./syntax.js";

const MAX_PREFIXES = 200;
const MAX_PREFIX_LENGTH = 100;

/** A match's start so far. It is open while more fixed text may follow. */
interface Prefix {
  readonly text: string;
  readonly isOpen: boolean;
}

/** The members of a class as small as `[Gg]`. */
function fewCharacters({ literal, set }: PatternTerm & { kind: "chars" }): string[] | undefined {
  if (literal !== undefined) return [literal];
  const characters: string[] = [];
  for (let index = 0; index < set.length; index += 2) {
    for (let code = set[index]; code < set[index + 1]; code++) {
      if (characters.push(String.fromCodePoint(code)) > 2) return undefined;
    }
  }
  return characters;
}

function extend(prefixes: readonly Prefix[], term: PatternTerm): readonly Prefix[] {
  const open = prefixes.filter(({ isOpen }) => isOpen);
  if (open.length === 0) return prefixes;
  const longer = open[0].text.length < MAX_PREFIX_LENGTH ? continuations(open, term) : undefined;
  const all = longer && [...prefixes.filter(({ isOpen }) => !isOpen), ...longer];
  return all && all.length <= MAX_PREFIXES ? all : prefixes.map(closed);
}

const closed = ({ text }: Prefix): Prefix => ({ text, isOpen: false });

function continuations(open: readonly Prefix[], term: PatternTerm): readonly Prefix[] | undefined {
  switch (term.kind) {
    case "anchor":
      return open;
    case "chars":
      return fewCharacters(term)?.flatMap((next) => open.map(({ text }) => ({ text: text + next, isOpen: true })));
    case "group":
      return extend(open, term.body);
    case "sequence":
      return term.terms.reduce(extend, open);
    case "choice":
      return term.terms.flatMap((part) => extend(open, part));
    case "repeat": {
      if (term.min === 0) return term.max === 1 ? [...open, ...extend(open, term.body)] : undefined;
      const least = new Array<PatternTerm>(term.min).fill(term.body).reduce(extend, open);
      return term.max === term.min ? least : least.map(closed);
    }
  }
}

export function prefixesOf(term: PatternTerm): string[] {
  return [...new Set(extend([{ text: "", isOpen: true }], term).map(({ text }) => text))];
}

export function spell(term: PatternTerm, groups: Readonly<Record<string, string>>): string | undefined {
  switch (term.kind) {
    case "anchor":
      return "";
    case "chars":
      return hasChar(term.set, 32) && !hasChar(term.set, 97) ? " " : fewCharacters(term)?.[0];
    case "sequence": {
      const parts = term.terms.map((part) => spell(part, groups));
      return parts.includes(undefined) ? undefined : parts.join("");
    }
    case "choice":
      return term.terms.map((part) => spell(part, groups)).find((text) => text !== undefined);
    case "group":
      return Object.hasOwn(groups, term.name) ? groups[term.name] : spell(term.body, groups);
    case "repeat": {
      const times = groupNamesIn(term.body).some((name) => Object.hasOwn(groups, name)) ? 1 : term.min;
      return times === 0 ? "" : spell(term.body, groups)?.repeat(times);
    }
  }
}
