// Gives the mistakes that vocabularies describe a place in the text, and their fixes.
import { replacement } from "../../grammar/fix-parts.js";
import type { Mistake, Replacement, Word } from "../../grammar/vocabulary.js";
import { listOfAlternatives, quote } from "../../text/characters.js";
import type { Span } from "../../text/text.js";
import { writtenSpan } from "../../tree/entries.js";
import type { Fix, Severity } from "../../tree/problem.js";
import type { Flaw, JudgedEntry } from "./judged-entry.js";

export function sentences(...parts: (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(" ");
}

export interface Guess {
  readonly names: readonly string[];
  readonly isSure: boolean;
}

export function didYouMean({ names }: Guess, write: (name: string) => string = quote): string | undefined {
  return names.length > 0 ? `Did you mean ${listOfAlternatives(names.map(write))}?` : undefined;
}

export function replacementsFor({ names, isSure }: Guess): Replacement[] {
  return names.map((insert) => ({ insert, lossy: !isSure }));
}

function spanOf(entry: JudgedEntry, on: Mistake["on"]): Span {
  const { node, written, decoded } = entry;
  if (typeof on === "object" && decoded) return writtenSpan(decoded, on);
  if (on !== "name" && decoded && (decoded.to > decoded.from || on === "value")) return decoded;
  return written ?? { from: node.from, to: Math.min(node.to, node.source.text.lineAt(node.from).to) };
}

function fixesOf(entry: JudgedEntry, { on, replacements = [], fixes }: Mistake): Fix[] {
  const span = spanOf(entry, on);
  const written = entry.node.source.text.slice(span.from, span.to);
  // Quotes, escapes or comments inside the span would go with it.
  const isPlain = typeof on !== "object" || written === entry.decoded?.value.slice(on.from, on.to);
  const replacing = replacements.map((given) => {
    const { insert, title, lossy } =
      typeof given === "string" ? { insert: given, title: undefined, lossy: false } : given;
    const verb =
      insert === "" ? `Remove ${quote(written)}` : `${written === "" ? "Insert" : "Change to"} ${quote(insert)}`;
    return { ...replacement(title ?? verb, span, insert), lossy: lossy || !isPlain };
  });
  return [...replacing, ...(fixes?.() ?? [])];
}

/** A flaw whose wording costs more than finding it, and so waits until it is shown. */
export function lazyFlaw(
  entry: JudgedEntry,
  { code, severity, on }: { code: string; severity: Severity; on: Mistake["on"] },
  word: () => Mistake,
): Flaw {
  let mistake: Mistake | undefined;
  const worded = () => (mistake ??= word());
  const refine = () => ({ message: worded().message, span: spanOf(entry, worded().on) });
  const { from, to } = spanOf(entry, on);
  return { from, to, entry, problem: { code, severity, message: "", refine, fixes: () => fixesOf(entry, worded()) } };
}

/** None, if the mistake is one only for a release that the project does not name. */
export function flawsFor(checked: JudgedEntry, mistake: Mistake): Flaw[] {
  if (mistake.since !== undefined && !(checked.scope ?? checked.outer).releaseBefore(mistake.since)) return [];
  const { code = "bad-value", severity = "warning", on } = mistake;
  return [lazyFlaw((mistake.entry as JudgedEntry | undefined) ?? checked, { code, severity, on }, () => mistake)];
}

/** What is wrong with a known word for its age, if anything. `isUsable` says whether its replacement can be written. */
export function mistakeOfAge(entry: JudgedEntry, word: Word, label: string, isUsable = true): Mistake | undefined {
  const { outer } = entry;
  const release = outer.releaseBefore(word.since);
  if (release !== undefined) {
    const message = `${label} needs ${outer.program.name} ${word.since}, and this project is for ${release}.`;
    return { code: "too-new", message };
  }
  if (!word.obsolete || !isUsable) return undefined;
  const { replacement: insert, note, lossy } = word.obsolete;
  const message = sentences(
    `${label} is obsolete.`,
    note,
    insert !== undefined && `Write ${quote(insert)} in its place.`,
  );
  return { code: "obsolete", message, replacements: insert === undefined ? [] : [{ insert, lossy }] };
}
