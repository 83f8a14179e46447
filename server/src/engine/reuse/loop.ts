import type { Accumulator, OpOf } from "../../grammar/op.js";
import { FAR_AWAY } from "../../text/unchanged.js";
import { Leaf, joinRuns } from "../../tree/run.js";
import type { Run } from "../../tree/run.js";
import { ASKS_IF_TRIAL, effectsOf, memoized } from "../analysis/properties.js";
import type { Env, Moment } from "./context.js";
import { PAUSED } from "../machine.js";
import type { Machine } from "../machine.js";

/** Where one item ends and the next begins. */
interface Boundary extends Moment {
  readonly pos: number;
  /** The size of the tree's buffer. */
  readonly size: number;
  readonly far: number;
  /** How many items' results come before it, in a loop that keeps them. */
  readonly kept?: number;
}

export function boundaryAt(m: Machine, pos: number, kept = 0): Boundary {
  return { pos, size: m.tree.size, far: m.far, env: m.context.env, asked: m.context.questions.length, kept };
}

/** The results of each leaf's items, for the few loops whose result a grammar reads. */
const resultsOf = new WeakMap<Run, readonly unknown[]>();

/** A run stands in only for one that was parsed alike: with results or without, and in a trial or not. */
const identitiesOf = memoized((op): readonly object[] => [op, {}, {}, {}]);

function addResults(run: Run, results: unknown[]): void {
  if (run instanceof Leaf) for (const result of resultsOf.get(run) ?? []) results.push(result);
  else for (const child of run.children) addResults(child, results);
}

/** What a repetition gives for these results of its items. */
export function collect({ start, add, finish }: Accumulator, results: readonly unknown[]): unknown {
  return finish(results.reduce((state, result) => add(state, result), start()));
}

/** What a loop knows once it has more than fits in the leaf around it. */
interface Pieces {
  readonly runs: Run[];
  /** The old repetition that gave the longest reused run, and that run's length. */
  origin: Run | undefined;
  longestReused: number;
  // The extremes over all its leaves, for the leaf around it.
  far: number;
  back: number;
  deepest: number;
}

/**
 * One run of a repetition in a document. It cuts the items into leaves and takes over old runs in place of parsing
 * them. All reuse happens here, for compiled and interpreted rules alike: they call `turn` before each item and `end`
 * on every way out.
 */
export class Loop {
  private readonly start: number;
  private readonly size: number;
  private readonly asked: number;
  private pieces: Pieces | undefined = undefined;

  // The start of the leaf being filled.
  private leafPos: number;
  private leafEnv: Env;
  private leafClock: number;
  private leafKept = 0;

  // The start of the latest item, as fields because it is saved for every one.
  private turnPos: number;
  private turnSize: number;
  private turnFar: number;
  private turnEnv: Env;
  private turnAsked: number;
  private turnKept = 0;

  /**
   * `start` and `clock` are those of its first turn, which may be over: compiled code makes no loop for no items. The
   * caller adds each item's result to `results`, if it wants them, and the loop adds those of the items that it skips.
   */
  constructor(
    private readonly m: Machine,
    private readonly op: OpOf<"repeat">,
    start: Boundary,
    private readonly results: unknown[] | undefined = undefined,
    clock: number = ++m.context.clock,
  ) {
    this.start = this.leafPos = this.turnPos = start.pos;
    this.size = this.turnSize = start.size;
    this.asked = this.turnAsked = start.asked;
    this.leafEnv = this.turnEnv = start.env;
    this.turnFar = start.far;
    this.leafClock = clock;
  }

  /** Gives the position after the runs that it reused, if any. Sets `m.fatal` when the parse must pause. */
  turn(pos: number): number {
    const { m } = this;
    if (pos - this.leafPos >= m.leafSize || pos >= m.quietTo || pos < m.quietFrom) pos = this.cutOrReuse(pos);
    this.turnPos = pos;
    this.turnSize = m.tree.size;
    this.turnFar = m.far;
    this.turnEnv = m.context.env;
    this.turnAsked = m.context.questions.length;
    if (this.results !== undefined) this.turnKept = this.results.length;
    return pos;
  }

  /** A short loop leaves its records where they are. A long one replaces those of its finished items by one run. */
  end(): void {
    if (this.pieces !== undefined) this.join(this.pieces);
  }

  private join(pieces: Pieces): void {
    const { m } = this;
    const unfinished = m.tree.takeFrom(this.turnSize);
    if (this.turnPos > this.leafPos) this.pack(pieces, this.leafStart(), this.turnStart());
    const root = joinRuns(pieces.runs);
    root.keyIndex ??= pieces.origin?.keyIndex;
    m.tree.size = this.size;
    m.tree.addRun(root, this.start);
    m.tree.restore(unfinished);
    m.context.questions.splice(this.asked, this.turnAsked - this.asked);
    m.context.repeatQuestions(root.dependencies);
    this.absorbExtremes(pieces);
    m.far = pieces.far;
    m.back = pieces.back;
    m.deepest = pieces.deepest;
  }

  private cutOrReuse(pos: number): number {
    const { m } = this;
    for (let run; (pos >= m.quietTo || pos < m.quietFrom) && (run = this.findReusable(pos)); pos += run.length) {
      this.reuse(run, pos);
    }
    // Stopping just short of an old leaf would leave a sliver before it.
    const length = pos - this.leafPos;
    const slack = m.leafSize >> 1;
    if (length >= m.leafSize && (m.quietTo - pos > slack || length > m.leafSize + slack)) {
      this.cut(pos);
      if (pos - m.spared > m.budget) m.fatal = PAUSED;
    }
    return pos;
  }

  /** With a separator, or a terminator that must wait for an item, the first turn is not like the others. */
  private isSpecialTurn(pos: number): boolean {
    const { separator, until, min } = this.op;
    return pos === this.start && (separator !== undefined || (until !== undefined && min > 0));
  }

  private findReusable(pos: number): Run | undefined {
    if (this.isSpecialTurn(pos)) return undefined;
    const { m } = this;
    const identity = this.identity();
    const fits = (run: Run) =>
      run.loop === identity && m.depth + run.depth <= m.maxDepth && m.context.satisfies(run.dependencies);
    let next = FAR_AWAY;
    for (const tree of m.oldTrees) {
      const run = tree.find(pos, fits);
      if (run) {
        const pieces = this.ensurePieces();
        if (run.length > pieces.longestReused) [pieces.origin, pieces.longestReused] = [tree.origin, run.length];
        m.quietFrom = m.quietTo = pos;
        return run;
      }
      next = Math.min(next, tree.next);
    }
    m.quietFrom = pos;
    m.quietTo = next;
    return undefined;
  }

  private reuse(run: Run, pos: number): void {
    const { m } = this;
    const pieces = this.ensurePieces();
    if (pos > this.leafPos) this.cut(pos);
    const end = pos + run.length;
    m.spare(Math.max(pos, m.far), end);
    m.context.replay(run.dependencies);
    m.lookedAt(end + run.ahead);
    m.back = Math.min(m.back, pos - run.behind);
    m.deepest = Math.max(m.deepest, m.depth + run.depth);
    pieces.runs.push(run);
    if (this.results) addResults(run, this.results);
    this.startLeaf(pieces, end);
  }

  private cut(pos: number): void {
    const { m } = this;
    const pieces = this.ensurePieces();
    const here = boundaryAt(m, pos, this.results?.length);
    let start = this.leafStart();
    // A long item gets a leaf of its own, so that an edit inside it does not reparse its short neighbours.
    if (this.turnPos > this.leafPos && pos - this.turnPos >= m.leafSize) {
      this.pack(pieces, start, (start = this.turnStart()));
    }
    this.pack(pieces, start, here);
    m.tree.size = this.size;
    m.context.questions.length = this.asked;
    this.startLeaf(pieces, pos);
  }

  private pack({ runs }: Pieces, start: Boundary, end: Boundary): void {
    const { m } = this;
    const reusable = m.context.pinnedAt < this.leafClock && !this.isSpecialTurn(start.pos);
    const leaf = m.tree.pack(start.size, end.size, start.pos, end.pos, {
      loop: reusable ? this.identity() : undefined,
      ahead: Math.max(0, end.far - end.pos),
      behind: Math.max(0, start.pos - m.back),
      depth: Math.max(0, m.deepest - m.depth),
      dependencies: m.context.dependenciesBetween(start, end, this.leafClock, runs.at(-1)?.dependencies),
    });
    if (this.results) resultsOf.set(leaf, this.results.slice(start.kept, end.kept));
    runs.push(leaf);
  }

  private identity(): object {
    const { m, op, results } = this;
    if (!results && m.trials === 0) return op;
    return identitiesOf(op)[(results ? 1 : 0) + (m.trials > 0 && effectsOf(op) & ASKS_IF_TRIAL ? 2 : 0)];
  }

  private startLeaf(pieces: Pieces, pos: number): void {
    const { m } = this;
    this.absorbExtremes(pieces);
    m.far = pos;
    m.back = FAR_AWAY;
    m.deepest = m.depth;
    this.leafPos = pos;
    this.leafEnv = m.context.env;
    this.leafKept = this.results?.length ?? 0;
    this.leafClock = ++m.context.clock;
  }

  private absorbExtremes(pieces: Pieces): void {
    pieces.far = Math.max(pieces.far, this.m.far);
    pieces.back = Math.min(pieces.back, this.m.back);
    pieces.deepest = Math.max(pieces.deepest, this.m.deepest);
  }

  private ensurePieces(): Pieces {
    return (this.pieces ??= { runs: [], origin: undefined, longestReused: 0, far: 0, back: FAR_AWAY, deepest: 0 });
  }

  private leafStart(): Boundary {
    return { pos: this.leafPos, size: this.size, far: 0, env: this.leafEnv, asked: this.asked, kept: this.leafKept };
  }

  private turnStart(): Boundary {
    return {
      pos: this.turnPos,
      size: this.turnSize,
      far: this.turnFar,
      env: this.turnEnv,
      asked: this.turnAsked,
      kept: this.turnKept,
    };
  }
}
