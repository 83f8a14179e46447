import { widthOf } from "../char-set.js";
import type { Automaton, Lineage } from "./automaton.js";
import { EDGE } from "./program.js";

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface PatternMatch extends Span {
  /** Every named group; undefined for one that took no part. */
  readonly groups: Readonly<Record<string, Span | undefined>>;
}

/** What a matcher reads. A string is one. */
export interface CodePoints {
  codePointAt(offset: number): number | undefined;
}

const UNSET = -1;
const UNWRITTEN = -2;

/** Drives an automaton over a text, and keeps the captures of its threads: one row of slots each. */
export class Matcher {
  private readonly width: number;
  private rows: Int32Array;
  private spareRows: Int32Array;
  private readonly best: Int32Array;
  // Group names are the user's, so `groups.constructor` must not find Object's.
  private readonly groupsPrototype: object = Object.create(null);

  constructor(readonly automaton: Automaton) {
    this.width = automaton.program.slotCount;
    this.rows = new Int32Array(this.width);
    this.spareRows = new Int32Array(this.width);
    this.best = new Int32Array(this.width);
  }

  /** `before` is the character before `start`, or EDGE. Reads at most one character more than any thread matches. */
  run(text: CodePoints, start: number, before: number): PatternMatch | undefined {
    const { automaton } = this;
    const { alphabet } = automaton.program;
    let state = automaton.start(before);
    // A match is copied out only when its row is about to change, since a longer one usually follows.
    let uncopied: Lineage | undefined;
    let end = UNSET;
    for (let slot = 0; slot < this.width; slot++) this.rows[slot] = UNSET;
    for (let offset = start; ;) {
      const codePoint = text.codePointAt(offset) ?? EDGE;
      const charClass = codePoint === EDGE ? automaton.endClass : alphabet.classOf(codePoint);
      const step = state.steps[charClass] ?? automaton.addStep(state, charClass);
      if (step.accepted !== undefined) {
        uncopied = step.accepted;
        end = offset;
      }
      if (step.target === undefined) break;
      if (step.lineages !== undefined) {
        if (uncopied) this.inherit(this.best, 0, uncopied, end);
        uncopied = undefined;
        this.advance(step.lineages, offset);
      }
      state = step.target;
      offset += widthOf(codePoint);
    }
    if (uncopied) this.inherit(this.best, 0, uncopied, end);
    return end === UNSET ? undefined : this.result(end);
  }

  private advance(lineages: readonly Lineage[], offset: number): void {
    const needed = lineages.length * this.width;
    const next = this.spareRows.length < needed ? new Int32Array(2 * needed) : this.spareRows;
    for (let thread = 0; thread < lineages.length; thread++)
      this.inherit(next, thread * this.width, lineages[thread], offset);
    this.spareRows = this.rows;
    this.rows = next;
  }

  private inherit(into: Int32Array, base: number, { parent, writes }: Lineage, offset: number): void {
    const { rows, width } = this;
    for (let slot = 0; slot < width; slot++) into[base + slot] = UNWRITTEN;
    for (let write = writes; write; write = write.earlier) {
      for (const slot of write.slots)
        if (into[base + slot] === UNWRITTEN) into[base + slot] = write.clear ? UNSET : offset;
    }
    for (let slot = 0; slot < width; slot++) {
      if (into[base + slot] === UNWRITTEN) into[base + slot] = rows[parent * width + slot];
    }
  }

  private result(end: number): PatternMatch {
    const { best } = this;
    const names = this.automaton.program.groupNames;
    const groups: Record<string, Span | undefined> = Object.create(this.groupsPrototype);
    for (let index = 0; index < names.length; index++) {
      const to = best[2 * index + 2];
      groups[names[index]] = to === UNSET ? undefined : { from: best[2 * index + 1], to };
    }
    return { from: best[0], to: end, groups };
  }
}
