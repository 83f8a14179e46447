import { Alphabet } from "../alphabet.js";
import { ALL_CHARS, type CharSet, hasChar } from "../char-set.js";
import { type Anchor, groupNamesIn, subterms, type PatternTerm } from "./syntax.js";

/**
 * A node of the nondeterministic automaton. JavaScript refuses an optional turn of a loop that reads nothing:
 * `enter` opens such a turn, and `leave` passes only if a character was read since the latest `enter`.
 */
export type Instruction =
  | { readonly op: "read"; readonly set: CharSet; readonly next: number }
  | { readonly op: "fork"; readonly targets: number[] }
  | { readonly op: "anchor"; readonly anchor: Anchor; readonly next: number }
  | { readonly op: "save" | "clear"; readonly slots: readonly number[]; readonly next: number }
  | { readonly op: "enter" | "leave"; readonly next: number }
  | { readonly op: "accept" };

/** Stands for the character before the text's start or after its end. */
export const EDGE = -1;

/** Slot 0 holds where the match starts; group n has the slots 2n + 1 and 2n + 2. */
export class Program {
  readonly instructions: Instruction[] = [];
  readonly groupNames: readonly string[];
  readonly slotCount: number;
  readonly alphabet: Alphabet;
  /** The entry for a match that starts at the first position. */
  readonly anchored: number;
  /** The entry for the leftmost match. */
  readonly floating: number;
  private readonly neighbours: Alphabet | undefined;

  constructor(term: PatternTerm) {
    this.groupNames = groupNamesIn(term);
    this.slotCount = 1 + 2 * this.groupNames.length;
    this.anchored = this.add({ op: "save", slots: [0], next: this.emit(term, this.add({ op: "accept" })) });
    const targets = [this.anchored];
    this.floating = this.add({ op: "fork", targets });
    targets.push(this.add({ op: "read", set: ALL_CHARS, next: this.floating }));

    const parts = subterms(term);
    const anchorSets = parts.flatMap((part) => (part.kind === "anchor" ? [part.anchor.set] : []));
    this.alphabet = new Alphabet([
      ...anchorSets,
      ...parts.flatMap((part) => (part.kind === "chars" ? [part.set] : [])),
    ]);
    this.neighbours = anchorSets.length > 0 ? new Alphabet(anchorSets) : undefined;
  }

  /** One character stands for all those that the pattern's anchors cannot tell from it. */
  neighbour(codePoint: number): number {
    if (codePoint === EDGE || !this.neighbours) return EDGE;
    return this.neighbours.samples[this.neighbours.classOf(codePoint)];
  }

  /** Every value of `neighbour`. */
  allNeighbours(): number[] {
    return [EDGE, ...(this.neighbours?.samples ?? [])];
  }

  private add(instruction: Instruction): number {
    return this.instructions.push(instruction) - 1;
  }

  private slotsOf(name: string): [number, number] {
    const index = this.groupNames.indexOf(name);
    return [2 * index + 1, 2 * index + 2];
  }

  private emit(term: PatternTerm, next: number): number {
    switch (term.kind) {
      case "chars":
        return this.add({ op: "read", set: term.set, next });
      case "anchor":
        return this.add({ op: "anchor", anchor: term.anchor, next });
      case "sequence":
        return term.terms.reduceRight((rest, part) => this.emit(part, rest), next);
      case "choice":
        return this.add({ op: "fork", targets: term.terms.map((part) => this.emit(part, next)) });
      case "group": {
        const [from, to] = this.slotsOf(term.name);
        const close = this.add({ op: "save", slots: [to], next });
        return this.add({ op: "save", slots: [from], next: this.emit(term.body, close) });
      }
      case "repeat":
        return this.emitRepeat(term, next);
    }
  }

  private emitRepeat({ min, max, greedy, body }: PatternTerm & { kind: "repeat" }, exit: number): number {
    // Each turn forgets what the one before captured.
    const slots = groupNamesIn(body).flatMap((name) => this.slotsOf(name));
    const turn = (next: number): number => {
      const start = this.emit(body, next);
      return slots.length > 0 ? this.add({ op: "clear", slots, next: start }) : start;
    };
    const turnOrExit = (next: number): number[] => {
      const start = this.add({ op: "enter", next: turn(this.add({ op: "leave", next })) });
      return greedy ? [start, exit] : [exit, start];
    };
    let entry = exit;
    if (max === Infinity) {
      const targets: number[] = [];
      entry = this.add({ op: "fork", targets });
      targets.push(...turnOrExit(entry));
    } else {
      for (let count = min; count < max; count++) entry = this.add({ op: "fork", targets: turnOrExit(entry) });
    }
    for (let count = 0; count < min; count++) entry = turn(entry);
    return entry;
  }
}

export function anchorHolds({ kind, set }: Anchor, before: number, after: number): boolean {
  if (kind === "start") return before === EDGE || hasChar(set, before);
  if (kind === "end") return after === EDGE || hasChar(set, after);
  return (hasChar(set, before) !== hasChar(set, after)) === (kind === "boundary");
}
