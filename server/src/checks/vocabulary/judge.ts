import type { Check } from "../../grammar/vocabulary.js";
import { unlessUnsure } from "./judged-entry.js";
import type { Flaw, JudgedEntry } from "./judged-entry.js";
import { flawsFor, mistakeOfAge } from "./mistakes.js";
import { removalOf } from "./move-entry.js";
import { listedTerm } from "./scope.js";
import { flawOfUnknownName, labelOf } from "./unknown-names.js";
import { flawsOfValue } from "./values.js";

const NONE: readonly never[] = [];

export function flawsFromChecks(entry: JudgedEntry, checks: readonly Check[]): readonly Flaw[] {
  // An entry that is wrong by itself needs no second diagnostic for what follows from that.
  const isNews = (flaw: Flaw) =>
    flaw.entry === entry ||
    (!flaw.entry.isBroken &&
      flaw.entry.flaws.every(({ problem: { code } }) => code === "obsolete" || code === "too-new"));
  const mistakes = checks.map((check) => unlessUnsure(() => check(entry), undefined)).filter((found) => !!found);
  if (mistakes.length === 0) return NONE;
  return mistakes
    .flat()
    .flatMap((mistake) => flawsFor(entry, mistake))
    .filter(isNews);
}

function flawsOfKnown(entry: JudgedEntry): readonly Flaw[] {
  const { outer, scope, kind } = entry;
  const term = scope?.term;
  if (!term) return NONE;
  let age: readonly Flaw[] = NONE;
  // What is too new is said once, of the outermost name.
  if (term.obsolete || (outer.releaseBefore(term.since) && !outer.releaseBefore(outer.term?.since))) {
    const successor = outer.set && listedTerm(outer.set, term.obsolete?.replacement ?? "", kind);
    const mistake = mistakeOfAge(entry, term, labelOf(entry), !outer.releaseBefore(successor?.since));
    const fixes =
      mistake?.code === "obsolete" && kind === "key" && !term.obsolete?.replacement
        ? () => removalOf(entry)
        : undefined;
    if (mistake) age = flawsFor(entry, { ...mistake, on: "name", fixes });
    if (mistake?.code === "too-new") return age;
  }
  let found: readonly Flaw[] = term.checks ? flawsFromChecks(entry, term.checks) : NONE;
  if (term.value && !found.some((flaw) => flaw.entry === entry)) {
    const ofValue = flawsOfValue(entry, term.value);
    found = found.length > 0 ? [...found, ...ofValue] : ofValue;
  }
  return age.length > 0 ? [...age, ...found] : found;
}

/** All that is wrong with an entry. It follows from the entry's own text and its scope. */
export function flawsOf(entry: JudgedEntry): readonly Flaw[] {
  if (!entry.holder || entry.isBroken || entry.outer.accepts(entry.name)) return NONE;
  if (entry.scope) return flawsOfKnown(entry);
  const flaw = entry.written && entry.outer.judges(entry.kind) ? flawOfUnknownName(entry) : undefined;
  return flaw ? [{ ...flaw, isUnknown: true }] : NONE;
}
