// A Pike machine whose steps are cached, which makes it a lazy DFA that also tracks captures. A state is the list of
// live threads in order of priority. Most steps leave every thread's captures where they are and cost one look-up.
import { hasChar } from "../char-set.js";
import { anchorHolds, EDGE, type Program } from "./program.js";

// Counted in array elements: a few megabytes.
const CACHE_CELLS = 200_000;
const CELLS_PER_OBJECT = 8;

/** The slots that a thread wrote between two characters, latest first. */
export interface Write {
  readonly slots: readonly number[];
  readonly clear: boolean;
  readonly earlier: Write | undefined;
}

/** Where a thread's captures come from: those of thread `parent`, with some slots written. */
export interface Lineage {
  readonly parent: number;
  readonly writes: Write | undefined;
}

export interface Step {
  /** Undefined when no thread survives. */
  readonly target: State | undefined;
  /** One for each thread of the target; undefined when each keeps its own captures. */
  readonly lineages: readonly Lineage[] | undefined;
  /** The best match that ends just before the character. */
  readonly accepted: Lineage | undefined;
}

export interface State {
  readonly threads: readonly number[];
  readonly before: number;
  /** By character class; the last is for the end of the text. */
  readonly steps: (Step | undefined)[];
}

interface Path {
  readonly at: number;
  readonly hasRead: boolean;
  readonly writes: Write | undefined;
}

export class Automaton {
  /** The index in `State.steps` for the end of the text. */
  readonly endClass: number;
  /** Instructions followed so far, for tests of linear time. */
  work = 0;
  private states = new Map<string, State>();
  private starts: (State | undefined)[] = [];
  private cells = 0;
  private readonly visited: Float64Array;
  private visit = 0;

  constructor(
    readonly program: Program,
    private readonly entry: number,
    private readonly mustReachEnd: boolean,
  ) {
    this.endClass = program.alphabet.samples.length;
    this.visited = new Float64Array(2 * program.instructions.length);
  }

  get cachedStates(): number {
    return this.states.size;
  }

  start(before: number): State {
    const index = before === EDGE ? this.endClass : this.program.alphabet.classOf(before);
    return (this.starts[index] ??= this.state([this.entry], this.program.neighbour(before)));
  }

  /** Works out a step that `state.steps` lacks, and stores it there. */
  addStep(state: State, charClass: number): Step {
    if (this.cells > CACHE_CELLS) {
      this.states = new Map();
      this.starts = [];
      this.cells = 0;
    }
    const after = charClass === this.endClass ? EDGE : this.program.alphabet.samples[charClass];
    const survivors = new Map<number, Lineage>();
    let accepted: Lineage | undefined;
    this.visit++;
    // Threads of lower priority than one that accepts can never win.
    for (let parent = 0; parent < state.threads.length && !accepted; parent++) {
      accepted = this.follow(state, parent, after, survivors);
    }
    const lineages = [...survivors.values()];
    const unchanged = lineages.every(({ parent, writes }, index) => parent === index && !writes);
    const target = survivors.size > 0 ? this.state([...survivors.keys()], this.program.neighbour(after)) : undefined;
    this.cells += CELLS_PER_OBJECT * (1 + (unchanged ? 0 : lineages.length));
    return (state.steps[charClass] = { target, lineages: unchanged ? undefined : lineages, accepted });
  }

  /** Runs one thread up to and over the next character, in the order in which a backtracker would. */
  private follow(state: State, parent: number, after: number, survivors: Map<number, Lineage>): Lineage | undefined {
    const pending: Path[] = [{ at: state.threads[parent], hasRead: true, writes: undefined }];
    for (let path = pending.pop(); path; path = pending.pop()) {
      const { at, hasRead, writes } = path;
      const key = 2 * at + (hasRead ? 1 : 0);
      if (this.visited[key] === this.visit) continue;
      this.visited[key] = this.visit;
      this.work++;
      const instruction = this.program.instructions[at];
      switch (instruction.op) {
        case "read":
          if (hasChar(instruction.set, after) && !survivors.has(instruction.next)) {
            survivors.set(instruction.next, { parent, writes });
          }
          break;
        case "fork":
          for (let index = instruction.targets.length - 1; index >= 0; index--) {
            pending.push({ at: instruction.targets[index], hasRead, writes });
          }
          break;
        case "anchor":
          if (anchorHolds(instruction.anchor, state.before, after))
            pending.push({ at: instruction.next, hasRead, writes });
          break;
        case "save":
        case "clear": {
          const write = { slots: instruction.slots, clear: instruction.op === "clear", earlier: writes };
          this.cells += CELLS_PER_OBJECT;
          pending.push({ at: instruction.next, hasRead, writes: write });
          break;
        }
        case "enter":
          pending.push({ at: instruction.next, hasRead: false, writes });
          break;
        case "leave":
          if (hasRead) pending.push({ at: instruction.next, hasRead, writes });
          break;
        case "accept":
          if (!this.mustReachEnd || after === EDGE) return { parent, writes };
      }
    }
    return undefined;
  }

  private state(threads: number[], before: number): State {
    const key = `${before}:${threads.join()}`;
    let state = this.states.get(key);
    if (!state) {
      state = { threads, before, steps: new Array<Step | undefined>(this.endClass + 1).fill(undefined) };
      this.states.set(key, state);
      this.cells += CELLS_PER_OBJECT + 2 * threads.length + state.steps.length;
    }
    return state;
  }
}
