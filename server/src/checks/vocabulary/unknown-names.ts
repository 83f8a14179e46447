// Names that have no term where they stand: misspelt, misplaced, or new.
import type { Mistake, Term, TermSet } from "../../grammar/vocabulary.js";
import { abbreviate, listOfAlternatives, quote } from "../../text/characters.js";
import { Speller } from "../../text/nearest-name.js";
import { roleOfEntry } from "../../tree/entries.js";
import type { EntryKind } from "../../tree/roles.js";
import { unlessUnsure } from "./judged-entry.js";
import type { Flaw, JudgedEntry } from "./judged-entry.js";
import { didYouMean, flawsFor, lazyFlaw, replacementsFor, sentences } from "./mistakes.js";
import { moveTo } from "./move-entry.js";
import { isSuggested, kindIn, listedTerm } from "./scope.js";

/** More names than this are no help in a message. */
const MAX_LISTED = 8;

const spellers = new WeakMap<TermSet, Partial<Record<EntryKind, Speller>>>();

function suggestedIn(set: TermSet, kind: EntryKind): string[] {
  return set.terms.filter((term) => kindIn(set, term) === kind && isSuggested(term)).map((term) => term.name);
}

function spellerOf(set: TermSet, kind: EntryKind): Speller {
  let byKind = spellers.get(set);
  if (!byKind) spellers.set(set, (byKind = {}));
  return (byKind[kind] ??= new Speller(suggestedIn(set, kind)));
}

/** A name as messages show it: a section's in its brackets if it has any, and any other in quotes. */
export function labelOf({ node, kind, name: own }: JudgedEntry, name: string = own): string {
  const header = kind === "section" ? roleOfEntry(node).write?.(abbreviate(name)).trim() : undefined;
  return header?.startsWith("[") ? header : quote(name);
}

/** The other sections of its program that list a key. */
function homesOf({ outer, name, kind }: JudgedEntry): Term[] {
  const above = outer.outer;
  if (!above?.set || kind !== "key") return [];
  return above.set.terms.filter((section) => {
    const home = section.hidden ? undefined : section.inside;
    const term = home && listedTerm(home, name, kind);
    return term && !term.hidden && above.enter(section).program === outer.program;
  });
}

function misplaced(entry: JudgedEntry, holder: JudgedEntry, homes: readonly Term[]): Mistake {
  const places = listOfAlternatives(homes.slice(0, MAX_LISTED).map((home) => labelOf(holder, home.name)));
  const where = `${labelOf(entry)} belongs in ${places}, not in ${labelOf(holder)}.`;
  const fixes = () =>
    homes.slice(0, MAX_LISTED).flatMap((home) => moveTo(entry, home, labelOf(holder, home.name), homes.length > 1));
  return { message: sentences(where, entry.outer.program.onUnknownKey), on: "name", fixes };
}

function unknown(entry: JudgedEntry, set: TermSet): Mistake {
  const { outer, holder, kind, name } = entry;
  const { program } = outer;
  const guess = spellerOf(set, kind).guess(name);
  const place = holder?.holder && !outer.term?.value ? ` in ${labelOf(holder)}` : "";
  const release = program.version === undefined ? "" : ` ${program.version}`;
  const known = suggestedIn(set, kind).map((other) => labelOf(entry, other));
  const message = sentences(
    `${program.name}${release} has no ${set.noun ?? kind} ${labelOf(entry)}${place}.`,
    didYouMean(guess, (other) => labelOf(entry, other)) ??
      (known.length > 0 && known.length <= MAX_LISTED && `Use ${listOfAlternatives(known)}.`),
    kind === "section" ? program.onUnknownSection : program.onUnknownKey,
  );
  return { message, on: "name", replacements: replacementsFor(guess) };
}

export function flawOfUnknownName(entry: JudgedEntry): Flaw | undefined {
  const { name, kind, holder } = entry;
  const set = entry.outer.set as TermSet;
  if (set.isFree?.(name)) return undefined;
  const code = set.code ?? (kind === "section" ? "unknown-section" : "unknown-key");
  const explained = set.explain && unlessUnsure(() => set.explain?.(entry), undefined);
  if (explained) {
    const home = entry.outer.outer?.find(explained.belongsIn ?? "", "section")?.term;
    const fixes =
      home && holder && explained.belongsIn ? () => moveTo(entry, home, labelOf(holder, home.name), false) : undefined;
    return flawsFor(entry, { code, on: "name", fixes, ...explained })[0];
  }
  if (set.others === "free") return undefined;

  const isOpen = set.others === "near-miss";
  const all = homesOf(entry);
  const usual = all.filter((home) => home.inside && listedTerm(home.inside, name, kind)?.rank);
  const homes = isOpen && usual.length > 0 ? usual : [...new Set([...usual, ...all])];
  // Where anyone may add keys, a name that several sections have is too common to say anything.
  if (holder && (isOpen ? homes.length === 1 : homes.length > 0))
    return lazyFlaw(entry, { code: "wrong-section", severity: "warning", on: "name" }, () =>
      misplaced(entry, holder, homes),
    );
  if (isOpen && spellerOf(set, kind).nearMisses(name).length === 0) return undefined;
  return lazyFlaw(entry, { code, severity: "warning", on: "name" }, () => unknown(entry, set));
}
