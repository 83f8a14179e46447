import type { Text } from "../text/text.js";
import { FAR_AWAY } from "../text/unchanged.js";
import { TreeBuilder } from "../tree/builder.js";
import { isError } from "../tree/problem.js";
import type { Problem } from "../tree/problem.js";
import { Context } from "./reuse/context.js";
import type { Env } from "./reuse/context.js";
import { mergeFailures } from "./errors/failure.js";
import type { Failure } from "./errors/failure.js";
import type { OldTree } from "./reuse/old-tree.js";
import { TextReader } from "./text-reader.js";
import type { TokenInput } from "./token-input.js";

/**
 * Runs one parser from `pos`. On success it gives the new position and leaves its result in `m.value`. On failure it
 * gives `~position`: the failure is empty if that is where it started, and fatal if `m.fatal` is set.
 */
export type Step = (m: Machine, pos: number) => number;

export const NOT_FATAL = 0;
/** Past a cut. Only `recover` goes on from here. */
export const CUT = 1;
// Nothing goes on from these two.
export const TOO_DEEP = 2;
export const PAUSED = 3;

/** The state of one parse, which compiled and interpreted rules share. */
export class Machine extends TextReader {
  readonly end: number;
  readonly tree: TreeBuilder = new TreeBuilder();
  readonly context: Context = new Context();
  value: unknown = undefined;
  fatal: number = NOT_FATAL;

  /** How many `attempt`s and looks ahead are running. Inside one, an error is a failure and nothing recovers. */
  trials = 0;

  depth = 0;
  /** The greatest depth, and the earliest offset looked back at, in the leaf being parsed. */
  deepest = 0;
  back: number = FAR_AWAY;

  /** Whether the interpreter keeps `failure` up to date. Parses run without, and a failed one is run again with. */
  explaining = false;
  failure: Failure | undefined = undefined;
  /** Where the rule at each depth started, while explaining. */
  readonly ruleStarts: number[] = [];

  /** Whether nodes are built and repetitions are cut into leaves. */
  document = false;
  leafSize: number = FAR_AWAY;
  /** The parse pauses once it has read this many characters anew. */
  budget: number = FAR_AWAY;
  oldTrees: readonly OldTree[] = [];
  /** No old leaf starts from `quietFrom` up to `quietTo`, so loops need not look there. */
  quietFrom = 0;
  quietTo: number = FAR_AWAY;

  constructor(
    text: Text,
    readonly maxDepth: number,
    readonly tokens?: TokenInput,
  ) {
    super(text);
    this.end = tokens ? tokens.list.length : text.length;
  }

  /** Called when `depth` has passed `deepest`. */
  isTooDeep(): boolean {
    if (this.depth <= this.maxDepth) this.deepest = this.depth;
    else this.fatal = TOO_DEEP;
    return this.depth > this.maxDepth;
  }

  /** Undoes all but the examined extent. */
  rewind(from: number, size: number, env: Env): void {
    this.lookedAt(from);
    this.tree.size = size;
    this.context.env = env;
  }

  /** Gives false if the problem must be a failure instead. */
  report(problem: Problem | undefined, from: number, to: number): boolean {
    if (problem === undefined) return true;
    if (isError(problem) && this.trials > 0) return false;
    this.tree.addProblem(problem, from, to);
    return true;
  }

  blame(failure: Failure): void {
    this.failure = mergeFailures(this.failure, failure);
  }
}
