// What the audit keeps on runs.
import type { Run } from "../tree/run.js";
import type { HashFilter } from "./repeated-keys/hashes.js";

/**
 * What is known about the diagnostics in a run. A key is a node that must be unique among its siblings. Few runs need the
 * optional fields, so they take no room until they are set.
 */
export interface Audit {
  /** Whether there is a problem in it, or a node with repeated keys. */
  readonly troubled: boolean;
  /** Whether a comment in it may silence diagnostics. */
  readonly hasDirectives: boolean;
  /** The filter under which it is known to show nothing. */
  quietUnder?: string;
  /** How many of its items are keys. */
  readonly keys: number;
  /** In a leaf: their hashes, in order, and the runs whose items are their siblings too. */
  readonly hashes: readonly number[];
  readonly siblings: readonly Run[];
  /** In a leaf: the repeated hashes among the children of each node that has any, by its record. */
  readonly suspects?: ReadonlyMap<number, ReadonlySet<number>>;
  filter?: HashFilter;
  /** The last set of hashes that it was searched for, and whether it holds any. */
  searched?: { readonly suspects: ReadonlySet<number>; readonly holdsAny: boolean };
}

/** The children of one node as they once were, and the hashes that were repeated among them. */
export interface KeyIndex {
  readonly hashes: readonly number[];
  readonly runs: readonly Run[];
  readonly suspects: ReadonlySet<number> | undefined;
  /** The same for the children of all the nodes that this one is merged with. */
  merged?: KeyIndex;
}

/** The run must have been audited. */
export function auditOf(run: Run): Audit {
  return run.audit as Audit;
}

/** One that has not been audited may be. */
export function isTroubled(run: Run): boolean {
  return (run.audit as Audit | undefined)?.troubled ?? true;
}
