import type { Problem } from "./problem.js";
import { FROM, PROBLEM, RUN, SIZE, TO, WIDTH, typeCount } from "./records.js";
import { Leaf } from "./run.js";
import type { Provenance, Run } from "./run.js";

const NONE: readonly never[] = [];

/** One live leaf keeps its whole slab alive, so the few leaves of a keystroke get none. */
const UNSHARED_LEAVES = 4;
const SLAB_LENGTH = 8192;
const RECENT = 16;
const MAX_UINT16 = 0xffff;

const NO_RECORDS: Int32Array = new Int32Array(0);
const FIRST_LENGTH = 4096;
/** Making a buffer costs as much as a keystroke's whole parse, so one parse leaves its own for the next. */
let spare: Int32Array | undefined;

/** More different problems than this could fill the heap. The later ones keep only their code, severity and place. */
const MAX_PROBLEMS = 100_000;

function unworded({ code, severity }: Problem): Problem {
  return { code, severity, message: "This is wrong too. The file has too many mistakes for each to be explained." };
}

/** A file may have the same few mistakes millions of times, so a list takes none that is among its latest. */
function indexIn(problems: Problem[], problem: Problem): number {
  for (let index = problems.length - 1; index >= Math.max(0, problems.length - RECENT); index--)
    if (problems[index] === problem) return index;
  return problems.push(problem) - 1;
}

/** The records that a parse has emitted and not yet packed into leaves. Backtracking sets `size` back. */
export class TreeBuilder {
  records: Int32Array = NO_RECORDS;
  size = 0;
  // Entries that backtracking abandons stay here unreferenced until the parse ends.
  readonly #runs: Run[] = [];
  readonly #problems: Problem[] = [];
  #problemIndexes: Map<Problem | string, number> | undefined = undefined;
  #leaves = 0;
  #slab: ArrayBuffer | undefined = undefined;
  #slabLength = 0;
  #slabUsed = 0;

  /** Starts a node, and gives the index by which to close it. */
  open(type: number, from: number): number {
    const index = this.size;
    if (index === this.records.length) this.#grow();
    this.records[index] = type;
    this.records[index + FROM] = from;
    this.size = index + WIDTH;
    return index;
  }

  close(index: number, to: number): void {
    this.records[index + TO] = to;
    this.records[index + SIZE] = this.size - index;
  }

  /** Ends a node whose parser failed. What it had consumed stays in the tree, for recovery to build on. */
  abandon(index: number, to: number): void {
    if (to === this.records[index + FROM]) this.size = index;
    else this.close(index, to);
  }

  addProblem(problem: Problem, from: number, to: number): void {
    this.#append(PROBLEM, from, to, this.#indexOf(problem));
  }

  #indexOf(problem: Problem): number {
    const indexes = (this.#problemIndexes ??= new Map<Problem | string, number>());
    const isKept = this.#problems.length < MAX_PROBLEMS || indexes.has(problem);
    const key = isKept ? problem : `${problem.severity} ${problem.code}`;
    let index = indexes.get(key);
    if (index === undefined) indexes.set(key, (index = this.#problems.push(isKept ? problem : unworded(problem)) - 1));
    return index;
  }

  addRun(run: Run, from: number): void {
    this.#append(RUN, from, from + run.length, this.#runs.push(run) - 1);
  }

  /** Removes the records from `index` on, to be put back by `restore`. */
  takeFrom(index: number): Int32Array {
    const taken = this.records.slice(index, this.size);
    this.size = index;
    return taken;
  }

  restore(taken: Int32Array): void {
    for (let index = 0; index < taken.length; index += WIDTH) {
      this.#append(taken[index], taken[index + FROM], taken[index + TO], taken[index + SIZE]);
    }
  }

  problems(): { problem: Problem; from: number; to: number }[] {
    const found = [];
    for (let index = 0, { records } = this; index < this.size; index += WIDTH) {
      if (records[index] !== PROBLEM) continue;
      const problem = this.#problems[records[index + SIZE]];
      found.push({ problem, from: records[index + FROM], to: records[index + TO] });
    }
    return found;
  }

  /** Copies the records from `first` up to `end` into a leaf that covers the text from `from` up to `to`. */
  pack(first: number, end: number, from: number, to: number, provenance: Provenance): Leaf {
    const source = this.records;
    // A problem may reach one unit past its leaf.
    const isWide = Math.max(end - first, to - from + 1, typeCount()) > MAX_UINT16;
    const records = isWide ? new Int32Array(end - first) : this.#allocate(end - first);
    let runs: Run[] | undefined;
    let starts: number[] | undefined;
    let problems: Problem[] | undefined;
    for (let index = first, at = 0; index < end; index += WIDTH, at += WIDTH) {
      const type = source[index];
      let size = source[index + SIZE];
      if (type === PROBLEM) size = indexIn((problems ??= []), this.#problems[size]);
      else if (type === RUN) {
        size = (runs ??= []).push(this.#runs[size]) - 1;
        (starts ??= []).push(source[index + FROM] - from);
      }
      records[at] = type;
      records[at + FROM] = source[index + FROM] - from;
      records[at + TO] = source[index + TO] - from;
      records[at + SIZE] = size;
    }
    // An array that was pushed to has room to spare; its copy has none.
    return new Leaf(
      to - from,
      provenance,
      records,
      runs?.slice() ?? NONE,
      starts?.slice() ?? NONE,
      problems?.slice() ?? NONE,
    );
  }

  /** A buffer of its own costs a leaf more than filling it does, so the leaves of a long parse share slabs. */
  #allocate(length: number): Uint16Array {
    if (++this.#leaves <= UNSHARED_LEAVES || length > SLAB_LENGTH / 8) return new Uint16Array(length);
    if (!this.#slab || this.#slabUsed + length > this.#slabLength) {
      // Slabs grow with the parse, so that a short one wastes little.
      this.#slabLength = Math.min(SLAB_LENGTH, length * this.#leaves);
      this.#slab = new ArrayBuffer(2 * this.#slabLength);
      this.#slabUsed = 0;
    }
    return new Uint16Array(this.#slab, 2 * (this.#slabUsed += length) - 2 * length, length);
  }

  #append(type: number, from: number, to: number, size: number): void {
    const index = this.open(type, from);
    this.records[index + TO] = to;
    this.records[index + SIZE] = size;
  }

  #grow(): void {
    const larger =
      (this.records === NO_RECORDS && spare) || new Int32Array(Math.max(FIRST_LENGTH, this.records.length * 2));
    if (larger === spare) spare = undefined;
    larger.set(this.records);
    this.records = larger;
  }

  /** Ends its use, and leaves its buffer for another parse. */
  release(): void {
    if (this.records.length === FIRST_LENGTH) spare = this.records;
    this.records = NO_RECORDS;
    this.size = 0;
  }
}
