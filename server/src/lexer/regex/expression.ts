// Extended regular expressions. The constructors keep them in a normal form, and that is what keeps the number of
// their derivatives finite (Owens, Reppy and Turon, "Regular-expression derivatives re-examined").
import { ALL_CHARS, type CharSet, hasChar, intersectionOf, NO_CHARS, unionOf } from "../char-set.js";

type Kind = "chars" | "empty" | "concat" | "repeat" | "union" | "intersection" | "complement";

/** A set of texts. Build one with `re`. */
export class Regex {
  /** @internal */
  readonly kind: Kind;
  /**
   * A concatenation has two: a head that is no concatenation, and the rest.
   * @internal
   */
  readonly parts: readonly Regex[];
  /**
   * The set of `chars`, or the bounds of `repeat`.
   * @internal
   */
  readonly numbers: readonly number[];
  /** @internal */
  readonly hash: number;
  readonly matchesEmpty: boolean;

  /** @internal */
  constructor(kind: Kind, matchesEmpty: boolean, parts: readonly Regex[], numbers: readonly number[] = []) {
    this.kind = kind;
    this.matchesEmpty = matchesEmpty;
    this.parts = parts;
    this.numbers = numbers;
    this.hash = parts.reduce(
      (hash, part) => mix(hash, part.hash),
      numbers.reduce(mix, mix(kind.length, kind.charCodeAt(1))),
    );
  }
}

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x01000193) ^ (value + 0x9e3779b9), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** A total order in which only identical structures are equal. */
export function compare(a: Regex, b: Regex): number {
  // The last part is followed in the loop, because a long literal is a deep chain.
  while (a !== b) {
    let order = a.hash - b.hash || a.parts.length - b.parts.length || a.numbers.length - b.numbers.length;
    if (a.kind !== b.kind) order ||= a.kind < b.kind ? -1 : 1;
    for (let index = 0; order === 0 && index < a.numbers.length; index++) {
      if (a.numbers[index] !== b.numbers[index]) order = a.numbers[index] < b.numbers[index] ? -1 : 1;
    }
    const last = a.parts.length - 1;
    for (let index = 0; order === 0 && index < last; index++) order = compare(a.parts[index], b.parts[index]);
    if (order !== 0 || last < 0) return order;
    [a, b] = [a.parts[last], b.parts[last]];
  }
  return 0;
}

export const NOTHING: Regex = new Regex("chars", false, [], NO_CHARS);
export const EMPTY: Regex = new Regex("empty", true, []);
export const ANY_CHAR: Regex = new Regex("chars", false, [], ALL_CHARS);
export const ANYTHING: Regex = new Regex("repeat", true, [ANY_CHAR], [0, Infinity]);

const isStar = (regex: Regex): boolean =>
  regex.kind === "repeat" && regex.numbers[0] === 0 && regex.numbers[1] === Infinity;

export function chars(set: CharSet): Regex {
  if (set.length === 0) return NOTHING;
  return set[0] === ALL_CHARS[0] && set[1] === ALL_CHARS[1] ? ANY_CHAR : new Regex("chars", false, [], set);
}

export function concat(first: Regex, second: Regex): Regex {
  if (first === NOTHING || second === NOTHING) return NOTHING;
  if (first === EMPTY) return second;
  if (second === EMPTY) return first;
  const heads: Regex[] = [];
  for (; first.kind === "concat"; first = first.parts[1]) heads.push(first.parts[0]);
  heads.push(first);
  return heads.reduceRight((rest, head) => {
    if (isStar(head) && compare(head, rest.kind === "concat" ? rest.parts[0] : rest) === 0) return rest;
    return new Regex("concat", head.matchesEmpty && rest.matchesEmpty, [head, rest]);
  }, second);
}

export function concatAll(parts: readonly Regex[]): Regex {
  return parts.reduceRight((rest, part) => concat(part, rest), EMPTY);
}

export function repeat(body: Regex, min: number, max: number): Regex {
  if (max === 0 || body === EMPTY) return EMPTY;
  if (body === NOTHING) return min === 0 ? EMPTY : NOTHING;
  if (body.matchesEmpty) min = 0;
  if (isStar(body) || (max === 1 && (min === 1 || body.matchesEmpty))) return body;
  if (body === ANY_CHAR && min === 0 && max === Infinity) return ANYTHING;
  if (max === Infinity && body.kind === "repeat" && body.numbers[0] <= 1)
    return repeat(body.parts[0], min * body.numbers[0], max);
  return new Regex("repeat", min === 0, [body], [min, max]);
}

export function complement(regex: Regex): Regex {
  if (regex === NOTHING) return ANYTHING;
  if (regex === ANYTHING) return NOTHING;
  return regex.kind === "complement" ? regex.parts[0] : new Regex("complement", !regex.matchesEmpty, [regex]);
}

export function union(members: readonly Regex[]): Regex {
  return combine("union", members, NOTHING, ANYTHING, unionOf);
}

export function intersection(members: readonly Regex[]): Regex {
  if (members.includes(EMPTY)) return members.every((member) => member.matchesEmpty) ? EMPTY : NOTHING;
  return combine("intersection", members, ANYTHING, NOTHING, intersectionOf);
}

/** Flattens, sorts and removes repeats, and merges the character sets into one. */
function combine(
  kind: Kind,
  members: readonly Regex[],
  neutral: Regex,
  absorbing: Regex,
  merge: (sets: CharSet[]) => CharSet,
): Regex {
  let parts = members.flatMap((member) => (member === neutral ? [] : member.kind === kind ? member.parts : [member]));
  const sets = parts.filter((part) => part.kind === "chars").map((part) => part.numbers);
  if (sets.length > 1) parts = [...parts.filter((part) => part.kind !== "chars"), chars(merge(sets))];
  parts = parts.sort(compare).filter((part, index) => index === 0 || compare(part, parts[index - 1]) !== 0);
  const hasOpposite = (part: Regex) =>
    part.kind === "complement" && parts.some((other) => compare(other, part.parts[0]) === 0);
  if (parts.includes(absorbing) || parts.some(hasOpposite)) return absorbing;
  if (parts.length <= 1) return parts[0] ?? neutral;
  const matchesEmpty = parts[kind === "union" ? "some" : "every"]((part) => part.matchesEmpty);
  return new Regex(kind, matchesEmpty, parts);
}

/** What may follow `codePoint` in the texts of `regex` that start with it. */
export function derive(regex: Regex, codePoint: number): Regex {
  const { parts, numbers } = regex;
  switch (regex.kind) {
    case "empty":
      return NOTHING;
    case "chars":
      return hasChar(numbers, codePoint) ? EMPTY : NOTHING;
    case "repeat":
      return followedBy(derive(parts[0], codePoint), repeat(parts[0], Math.max(0, numbers[0] - 1), numbers[1] - 1));
    case "union":
      return union(parts.map((part) => derive(part, codePoint)));
    case "intersection":
      return intersection(parts.map((part) => derive(part, codePoint)));
    case "complement":
      return complement(derive(parts[0], codePoint));
    case "concat": {
      const ways: Regex[] = [];
      for (; regex.kind === "concat"; regex = regex.parts[1]) {
        const [head, rest] = regex.parts;
        ways.push(followedBy(derive(head, codePoint), rest));
        if (!head.matchesEmpty) return union(ways);
      }
      return union([...ways, derive(regex, codePoint)]);
    }
  }
}

// Distributing keeps a derivative one flat union, in which repeats are seen and dropped.
function followedBy(first: Regex, rest: Regex): Regex {
  return first.kind === "union" ? union(first.parts.map((part) => concat(part, rest))) : concat(first, rest);
}

export function charSetsIn(regexes: readonly Regex[]): CharSet[] {
  const seen = new Set(regexes);
  for (const regex of seen) for (const part of regex.parts) seen.add(part);
  return [...seen].filter((regex) => regex.kind === "chars").map((regex) => regex.numbers);
}
