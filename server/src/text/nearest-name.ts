import { distance } from "fastest-levenshtein";
import { listOfAlternatives, quote } from "./characters.js";

/** Longer names are not slips of the finger, and comparing them would cost time. */
const MAX_LENGTH = 200;

/** More names than this are no help in a message. */
const MAX_LISTED = 30;
const MAX_GUESSES = 3;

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
    const length = Math.max(name.length, candidate.length);
    const allowed = Math.max(2, length / 3);
    if (length > MAX_LENGTH || Math.abs(name.length - candidate.length) > allowed) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < length && edits <= allowed) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

const bare = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** One bit for each character that a name has. A slip changes at most two, which rules most names out cheaply. */
function signatureOf(name: string): number {
  let signature = 0;
  for (let index = 0; index < name.length; index++) signature |= 1 << name.charCodeAt(index);
  return signature;
}

function hasMoreBitsThan(bits: number, limit: number): boolean {
  while (bits !== 0 && limit-- > 0) bits &= bits - 1;
  return bits !== 0;
}

/** Known names, made ready for many questions. */
export class Speller {
  readonly #known: readonly { name: string; bare: string; signature: number }[];

  constructor(names: Iterable<string>) {
    this.#known = Array.from(new Set(names), (name) => ({
      name,
      bare: bare(name),
      signature: signatureOf(bare(name)),
    }));
  }

  /** The nearest of those that differ by one slip, or two in a long name. Case, `-` and `_` count for nothing. */
  nearMisses(name: string): string[] {
    if (name.length > MAX_LENGTH) return [];
    const typed = bare(name);
    const signature = signatureOf(typed);
    let nearest: string[] = [];
    let allowed = typed.length < 4 ? 0 : typed.length < 12 ? 1 : 2;
    for (const known of this.#known) {
      if (Math.abs(known.bare.length - typed.length) > allowed) continue;
      if (hasMoreBitsThan(signature & ~known.signature, allowed)) continue;
      if (hasMoreBitsThan(known.signature & ~signature, allowed)) continue;
      const edits = distance(typed, known.bare);
      const slips = edits === 2 && isSwap(typed, known.bare) ? 1 : edits;
      if (slips < allowed) [nearest, allowed] = [[], slips];
      if (slips === allowed) nearest.push(known.name);
    }
    return nearest;
  }

  /** The few names that start with `part`, or else end with it, as "forking" does with "fork". */
  #completions(part: string): string[] {
    if (part.length < 4) return [];
    const starting = this.#known.filter((known) => known.bare.startsWith(part));
    const found = starting.length > 0 ? starting : this.#known.filter((known) => known.bare.endsWith(part));
    return found.length > MAX_GUESSES ? [] : found.map((known) => known.name);
  }

  /** What someone who wrote `name` may have meant. It is sure only if that is one near miss. */
  guess(name: string): { names: string[]; isSure: boolean } {
    const names = this.nearMisses(name);
    if (names.length > 0) return { names: names.slice(0, MAX_GUESSES), isSure: names.length === 1 };
    const whole = this.#completions(bare(name));
    if (whole.length > 0) return { names: whole, isSure: false };
    const nearest =
      nearestName(
        name,
        this.#known.map((known) => known.name),
      ) ?? "";
    const isClose = distance(bare(name), bare(nearest)) <= Math.max(name.length, nearest.length) / 3;
    return { names: nearest && isClose ? [nearest] : [], isSure: false };
  }
}

const spellers = new WeakMap<object, { names: readonly string[]; speller: Speller }>();

/** Stricter than `nearestName`: one slip, or two in a long name. Letter case, `-` and `_` count for nothing. */
export function nearMissOf(name: string, candidates: Iterable<string>): string | undefined {
  if (!Array.isArray(candidates)) return new Speller(candidates).nearMisses(name)[0];
  let known = spellers.get(candidates);
  const isCurrent =
    known?.names.length === candidates.length && known.names.every((other, index) => other === candidates[index]);
  if (!known || !isCurrent)
    spellers.set(candidates, (known = { names: [...candidates], speller: new Speller(candidates) }));
  return known.speller.nearMisses(name)[0];
}

/** A blank and a sentence for someone who gave an unknown name: the nearest known one, or else all of a few. */
export function hintFor(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  if (nearest !== undefined) return ` Did you mean ${quote(nearest)}?`;
  return known.length === 0 || known.length > MAX_LISTED ? "" : ` Use ${listOfAlternatives(known.map(quote))}.`;
}
