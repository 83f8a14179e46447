import { distance } from "fastest-levenshtein";
import { listOfAlternatives, quote } from "./characters.js";

/** Longer names are not slips of the finger, and comparing them would cost time. */
const MAX_LENGTH = 200;

/** More names than this are no help in a message. */
const MAX_LISTED = 30;

/** How many characters must be added, dropped or replaced to make one text the other. */
export function editDistance(a: string, b: string): number {
  return distance(a, b);
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name === "" || name.length > MAX_LENGTH) return undefined;
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    if (candidate.length > MAX_LENGTH) continue;
    const length = Math.max(name.length, candidate.length);
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < length && edits <= Math.max(2, length / 3)) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

const bare = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** Stricter than `nearestName`: one slip, or two in a long name. Letter case, `-` and `_` count for nothing. */
export function nearMissOf(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > MAX_LENGTH) return undefined;
  const typed = bare(name);
  let nearest: string | undefined;
  let least = typed.length < 4 ? 1 : typed.length < 12 ? 2 : 3;
  for (const candidate of candidates) {
    const known = bare(candidate);
    if (Math.abs(known.length - typed.length) >= least) continue;
    const edits = distance(typed, known);
    const slips = edits === 2 && isSwap(typed, known) ? 1 : edits;
    if (slips < least) [nearest, least] = [candidate, slips];
  }
  return nearest;
}

/** A blank and a sentence for someone who gave an unknown name: the nearest known one, or else all of a few. */
export function hintFor(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  if (nearest !== undefined) return ` Did you mean ${quote(nearest)}?`;
  return known.length === 0 || known.length > MAX_LISTED ? "" : ` Use ${listOfAlternatives(known.map(quote))}.`;
}
