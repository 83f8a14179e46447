import type { Op, OpOf } from "../../grammar/op.js";
import type { Env } from "../reuse/context.js";
import { mergeFailures, refusal } from "../errors/failure.js";
import type { Failure } from "../errors/failure.js";
import { reword } from "../interpreter/choice-steps.js";
import type { Prepare } from "../interpreter/interpreter.js";
import { CUT } from "../machine.js";
import type { Machine } from "../machine.js";
import { Frame } from "./frame.js";
import type { List } from "./values.js";

// A search may take this many moves, and so many more for each character that it has reached. A memoised one needs
// about ten for each operation and character.
const FREE_MOVES = 1_000_000;
const MOVES_PER_CHARACTER = 100;

const EXHAUSTED = { reasons: ["There are too many ways to read this input, so the search gave up."], alone: true };

/** More loops than this are never nested in practice. Past it, a search does not memoise. */
const MAX_EMPTY_TURNS = 64;

/** Shared by a search and those inside it. */
interface Budget {
  readonly start: number;
  reached: number;
  moves: number;
}

const budgets = new WeakMap<Machine, Budget>();

/** One path through the grammar and the input. */
interface Path {
  frame: Frame;
  pos: number;
  values: List<unknown>;
  /** How many of the innermost open turns of loops have consumed nothing yet. */
  emptyTurns: number;
  /** The annotations that began at `pos` and are still open, while a failure is being explained. */
  annotations: List<OpOf<"annotate">>;
}

/** Takes a path one stage further. Gives false if it ends here. */
export type Move = (search: Search, op: Op, stage: number) => boolean;

/** A depth-first search for the first way to match, with its alternatives on the heap. */
export class Search implements Path {
  frame: Frame;
  values: List<unknown> = undefined;
  emptyTurns = 0;
  annotations: List<OpOf<"annotate">> = undefined;
  readonly #alternatives: (Path & { readonly env: Env; readonly size: number })[] = [];
  readonly #depth: number;

  constructor(
    readonly m: Machine,
    private readonly prepare: Prepare,
    op: Op,
    public pos: number,
  ) {
    this.frame = new Frame(op, 0, undefined).after(op, 0);
    this.#depth = m.depth;
  }

  /** Whether a path reached the end. If so, `pos` and `values` are its own. */
  run(move: Move): boolean {
    const { m } = this;
    const outer = budgets.get(m);
    const budget = outer ?? { start: this.pos, reached: this.pos, moves: 0 };
    budgets.set(m, budget);
    while (this.frame.parent && this.#afford(budget)) {
      if (!move(this, this.frame.op, this.frame.stage) && (m.fatal || !this.#backtrack())) break;
    }
    if (!outer) budgets.delete(m);
    return !this.frame.parent;
  }

  /** Runs `part`, and then this operation from `stage` on. */
  call(part: Op, stage: number): true {
    this.frame = this.#at(stage).after(part, 0);
    return true;
  }

  /** Lets `part` stand for this operation. */
  become(part: Op): true {
    this.frame = (this.frame.parent as Frame).after(part, 0);
    return true;
  }

  goTo(stage: number): true {
    this.frame = this.#at(stage);
    return true;
  }

  /** Ends this operation, whose value is the latest one. */
  finish(): true {
    this.frame = this.frame.parent as Frame;
    return true;
  }

  give(value: unknown): true {
    this.push(value);
    return this.finish();
  }

  push(value: unknown): void {
    this.values = { head: value, tail: this.values };
  }

  pop(): unknown {
    const { head, tail } = this.values as NonNullable<List<unknown>>;
    this.values = tail;
    return head;
  }

  /** If this path fails, the search comes back to go on from `stage`. */
  leaveAlternative(stage: number): void {
    const { pos, values, emptyTurns, annotations, m } = this;
    const frame = this.#at(stage);
    this.#alternatives.push({ frame, pos, values, emptyTurns, annotations, env: m.context.env, size: m.tree.size });
  }

  isDeadEnd(): boolean {
    const { pos, emptyTurns } = this;
    return emptyTurns < MAX_EMPTY_TURNS && this.frame.isDeadEnd(this.m.context.env, pos * MAX_EMPTY_TURNS + emptyTurns);
  }

  /** Runs an operation that has only one way to match, as it runs outside a scope. Its value is in `m.value`. */
  runPlainly(op: Op): boolean {
    const { m, pos } = this;
    const earlier = m.failure;
    m.failure = undefined;
    m.depth = this.#depth + this.frame.depth;
    const end = this.prepare(op, true)(m, pos);
    m.depth = this.#depth;
    if (m.explaining) m.failure = mergeFailures(earlier, this.#annotated(m.failure, end));
    m.lookedAt(end < 0 ? ~end : end);
    if (end > pos) [this.pos, this.emptyTurns, this.annotations] = [end, 0, undefined];
    return end >= 0;
  }

  #annotated(failure: Failure | undefined, end: number): Failure | undefined {
    for (let open = this.annotations; open; open = open.tail) failure = reword(open.head, failure, this.pos, end);
    return failure;
  }

  #at(stage: number): Frame {
    return (this.frame.parent as Frame).after(this.frame.op, stage);
  }

  #backtrack(): boolean {
    const path = this.#alternatives.pop();
    if (!path) return false;
    this.m.rewind(this.pos, path.size, path.env);
    ({ frame: this.frame, pos: this.pos, values: this.values } = path);
    ({ emptyTurns: this.emptyTurns, annotations: this.annotations } = path);
    return true;
  }

  #afford(budget: Budget): boolean {
    const { m } = this;
    budget.reached = Math.max(budget.reached, this.pos);
    if (++budget.moves <= FREE_MOVES + MOVES_PER_CHARACTER * (budget.reached - budget.start)) return true;
    m.fatal = CUT;
    if (m.explaining) m.failure = { ...refusal(budget.start, EXHAUSTED), fatal: "precise" };
    return false;
  }
}
