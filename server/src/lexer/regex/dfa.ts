import { Alphabet } from "../alphabet.js";
import type { Characters } from "../input.js";
import { charSetsIn, compare, derive, mix, NOTHING, type Regex } from "./expression.js";

// Counted roughly in array elements: a few megabytes.
const CACHE_CELLS = 200_000;
const CELLS_PER_EXPRESSION = 8;
// Dead ends are noted once in 2^5 offsets, so a scan overruns a known one by at most that many.
const CHECKPOINT_BITS = 5;

export const NO_RULE = -1;

export interface DfaState {
  /** What is left of each rule. */
  readonly remainders: readonly Regex[];
  /** The first rule that matches the text read so far. */
  readonly rule: number;
  /** No rule matches this text or a longer one. */
  readonly dead: boolean;
  readonly next: (DfaState | undefined)[];
}

export interface Munch {
  /** The first rule with the longest match, or NO_RULE. */
  readonly rule: number;
  readonly to: number;
}

/** For one input: the offsets from which a state is known to reach no match. It keeps a whole scan linear (Reps, 1998). */
export type DeadEnds = WeakMap<DfaState, Set<number>>;

/** Runs several expressions side by side. States are made when first needed, and all dropped when there are too many. */
export class Dfa {
  readonly alphabet: Alphabet;
  /** Transitions worked out so far, for tests of linear time. */
  work = 0;
  cachedStates = 0;
  private statesByHash = new Map<number, DfaState[]>();
  private initial: DfaState | undefined;
  private cells = 0;

  constructor(private readonly rules: readonly Regex[]) {
    this.alphabet = new Alphabet(charSetsIn(rules));
  }

  get start(): DfaState {
    return (this.initial ??= this.state(this.rules));
  }

  step(state: DfaState, codePoint: number): DfaState {
    const charClass = this.alphabet.classOf(codePoint);
    return state.next[charClass] ?? this.addStep(state, charClass);
  }

  longest(input: Pick<Characters, "codePointAt" | "widthOf">, from: number, deadEnds?: DeadEnds): Munch {
    let state = this.start;
    let { rule } = state;
    let to = from;
    let sinceMatch: [DfaState, number][] | undefined;
    for (let offset = from; !state.dead;) {
      const codePoint = input.codePointAt(offset);
      if (codePoint === undefined) break;
      state = this.step(state, codePoint);
      const previous = offset;
      offset += input.widthOf(codePoint);
      if (state.rule !== NO_RULE) {
        rule = state.rule;
        to = offset;
        sinceMatch = undefined;
      } else if (deadEnds && (offset ^ previous) >> CHECKPOINT_BITS !== 0 && !state.dead) {
        if (deadEnds.get(state)?.has(offset)) break;
        (sinceMatch ??= []).push([state, offset]);
      }
    }
    if (deadEnds && sinceMatch) {
      for (const [state, offset] of sinceMatch)
        deadEnds.set(state, (deadEnds.get(state) ?? new Set<number>()).add(offset));
    }
    return { rule, to };
  }

  private addStep(state: DfaState, charClass: number): DfaState {
    this.work++;
    if (this.cells > CACHE_CELLS) {
      this.statesByHash = new Map();
      this.initial = undefined;
      this.cells = this.cachedStates = 0;
    }
    const codePoint = this.alphabet.samples[charClass];
    return (state.next[charClass] = this.state(state.remainders.map((regex) => derive(regex, codePoint))));
  }

  private state(remainders: readonly Regex[]): DfaState {
    const hash = remainders.reduce((hash, regex) => mix(hash, regex.hash), 0);
    const bucket = this.statesByHash.get(hash) ?? [];
    const known = bucket.find((state) =>
      state.remainders.every((regex, rule) => compare(regex, remainders[rule]) === 0),
    );
    if (known) return known;
    const state: DfaState = {
      remainders,
      rule: remainders.findIndex((regex) => regex.matchesEmpty),
      dead: remainders.every((regex) => regex === NOTHING),
      next: new Array<DfaState | undefined>(this.alphabet.samples.length).fill(undefined),
    };
    this.statesByHash.set(hash, [...bucket, state]);
    this.cachedStates++;
    this.cells += remainders.reduce(
      (cells, regex) => cells + 1 + CELLS_PER_EXPRESSION * regex.parts.length,
      state.next.length,
    );
    return state;
  }
}

const dfas = new WeakMap<Regex, Dfa>();

export function dfaOf(regex: Regex): Dfa {
  if (!dfas.has(regex)) dfas.set(regex, new Dfa([regex]));
  return dfas.get(regex)!;
}
