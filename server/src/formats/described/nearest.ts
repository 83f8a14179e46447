import { distance } from "fastest-levenshtein";

/** Longer names are not slips of the finger, and comparing them would cost time. */
const MAX_LENGTH = 200;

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
