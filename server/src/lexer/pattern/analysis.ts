import { type CharSet, hasChar, unionOf } from "../char-set.js";
import { anchorHolds, type Program } from "./program.js";
import type { PatternTerm } from "./syntax.js";

export type LiteralPiece = string | { readonly group: string };

export interface Reach {
  readonly accepts: boolean;
  /** The characters that some reached instruction reads. */
  readonly reads: CharSet;
}

/** What the program can get to in any text: before it reads a character, or at all. */
export function reach(program: Program, limit: "beforeReading" | "anywhere"): Reach {
  const neighbours = program.allNeighbours();
  const neighboursIn = neighboursBySet(program);
  const pending = neighbours.flatMap((before) => neighbours.map((after) => [program.anchored, before, after]));
  const seen = new Set<string>();
  const reads = new Set<CharSet>();
  let accepts = false;
  for (let place = pending.pop(); place; place = pending.pop()) {
    if (seen.has(place.join())) continue;
    seen.add(place.join());
    const [at, before, after] = place;
    const instruction = program.instructions[at];
    if (instruction.op === "accept") {
      accepts = true;
    } else if (instruction.op === "fork") {
      for (const target of instruction.targets) pending.push([target, before, after]);
    } else if (instruction.op === "read") {
      if (!neighboursIn(instruction.set).has(after)) continue;
      reads.add(instruction.set);
      if (limit === "anywhere") for (const next of neighbours) pending.push([instruction.next, after, next]);
    } else if (instruction.op !== "anchor" || anchorHolds(instruction.anchor, before, after)) {
      pending.push([instruction.next, before, after]);
    }
  }
  return { accepts, reads: unionOf([...reads]) };
}

/** What a pattern may do at its start, and whether it can match at all. */
export interface Opening extends Reach {
  readonly canMatch: boolean;
}

/** As `reach` would find it if every anchor held, but without a program. */
export function openingOf(term: PatternTerm): Opening {
  switch (term.kind) {
    case "anchor":
      return { accepts: true, reads: [], canMatch: true };
    case "chars":
      return { accepts: false, reads: term.set, canMatch: term.set.length > 0 };
    case "group":
      return openingOf(term.body);
    case "repeat": {
      const body = openingOf(term.body);
      return term.min === 0 ? { reads: term.max === 0 ? [] : body.reads, accepts: true, canMatch: true } : body;
    }
    default: {
      const parts = term.terms.map(openingOf);
      const test = term.kind === "choice" ? "some" : "every";
      const last = term.kind === "choice" ? -1 : parts.findIndex(({ accepts }) => !accepts);
      const sets = (last < 0 ? parts : parts.slice(0, last + 1)).map(({ reads }) => reads);
      return {
        accepts: parts[test](({ accepts }) => accepts),
        reads: sets.length === 1 ? sets[0] : unionOf(sets),
        canMatch: parts[test](({ canMatch }) => canMatch),
      };
    }
  }
}

function neighboursBySet(program: Program): (set: CharSet) => Set<number> {
  const known = new Map<CharSet, Set<number>>();
  return (set) => {
    if (!known.has(set)) {
      const members = program.alphabet.samples.filter((sample) => hasChar(set, sample));
      known.set(set, new Set(members.map((member) => program.neighbour(member))));
    }
    return known.get(set)!;
  };
}

/** The pattern as fixed text and named groups, if it is only that. Anchors add no text. */
export function literalPieces(term: PatternTerm): LiteralPiece[] | undefined {
  const pieces: LiteralPiece[] = [];
  const add = (part: PatternTerm): boolean => {
    if (part.kind === "sequence") return part.terms.every(add);
    if (part.kind === "repeat" && part.min === part.max)
      return new Array<PatternTerm>(part.min).fill(part.body).every(add);
    if (part.kind === "group") return pieces.push({ group: part.name }) > 0;
    if (part.kind !== "chars") return part.kind === "anchor";
    const single = part.set.length === 2 && part.set[1] === part.set[0] + 1;
    const text = part.literal ?? (single ? String.fromCodePoint(part.set[0]) : undefined);
    if (text === undefined) return false;
    const last = pieces.at(-1);
    if (typeof last === "string") pieces[pieces.length - 1] = last + text;
    else pieces.push(text);
    return true;
  };
  return add(term) ? pieces : undefined;
}
