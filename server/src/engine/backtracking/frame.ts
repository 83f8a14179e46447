import type { Op } from "../../grammar/op.js";
import type { Env } from "../reuse/context.js";

/** These look at the value of their first part, so what follows depends on more than the place. */
const INSPECTORS = new Set<Op["kind"]>(["filter", "branch", "flatMap", "set", "local"]);

/**
 * What remains to be done: an operation from some stage on, and then its parent. Equal frames are the same object,
 * which lets a search recognise a state that it has already left as a dead end.
 */
export class Frame {
  /** How many `lazy` rules are active. */
  readonly depth: number;
  readonly #dependsOnValues: boolean;
  #children: Map<Op, Frame[]> | undefined = undefined;
  #visits: Map<Env, Set<number>> | undefined = undefined;

  constructor(
    readonly op: Op,
    readonly stage: number,
    readonly parent: Frame | undefined,
  ) {
    this.depth = (parent?.depth ?? 0) + (op.kind === "lazy" && stage > 0 ? 1 : 0);
    const inspects = stage === 1 && INSPECTORS.has(op.kind);
    this.#dependsOnValues = inspects || (parent !== undefined && parent.#dependsOnValues);
  }

  /** The frame that runs `op` from `stage` on, and then this one. */
  after(op: Op, stage: number): Frame {
    this.#children ??= new Map();
    let stages = this.#children.get(op);
    if (!stages) this.#children.set(op, (stages = []));
    return (stages[stage] ??= new Frame(op, stage, this));
  }

  /** Notes a visit. A search stops at its first success, so a second visit in the same state is sure to fail. */
  isDeadEnd(env: Env, state: number): boolean {
    if (this.#dependsOnValues) return false;
    this.#visits ??= new Map();
    let states = this.#visits.get(env);
    if (!states) this.#visits.set(env, (states = new Set()));
    return states.size === states.add(state).size;
  }
}
