import { findName } from "../tree/names.js";
import { readName } from "../tree/node.js";
import type { Source } from "../tree/node.js";
import { PROBLEM, RUN, SIZE, WIDTH, nextSibling } from "../tree/records.js";
import type { Uniqueness } from "../tree/roles.js";
import { Leaf } from "../tree/run.js";
import type { Run } from "../tree/run.js";
import { UNNAMED, hashName, popRepeated } from "./repeated-keys/hashes.js";
import type { HashFilter } from "./repeated-keys/hashes.js";
import { KeyIndexer } from "./repeated-keys/key-index.js";

/** What is known about the diagnostics in a run. A key is a node that must be unique among its siblings. */
export interface Audit {
  /** Whether there is a problem in it, or a node with repeated keys. */
  readonly troubled: boolean;
  /** How many of its items are keys. */
  readonly keys: number;
  /** In a leaf: their hashes, in order, and the runs whose items are their siblings too. */
  readonly hashes: readonly number[];
  readonly siblings: readonly Run[];
  /** In a leaf: the repeated hashes among the children of each node that has any, by its record. */
  readonly suspects: ReadonlyMap<number, ReadonlySet<number>> | undefined;
  filter: HashFilter | undefined;
  /** The last set of hashes that it was searched for, and whether it holds any. */
  searchedFor: ReadonlySet<number> | undefined;
  holdsAny: boolean;
}

/** The children of one node as they once were, and the hashes that were repeated among them. */
export interface KeyIndex {
  readonly hashes: readonly number[];
  readonly runs: readonly Run[];
  readonly suspects: ReadonlySet<number> | undefined;
}

const NONE: readonly never[] = [];

/** Audits the runs of a tree that no earlier version has had audited. */
export class Auditor {
  readonly #source: Source;
  readonly #indexer = new KeyIndexer();
  readonly #hasKeys: boolean;
  #hashed = 0;
  // Stacks that hold the keys and runs among the children of each node being visited.
  readonly #hashes: number[] = [];
  readonly #runs: Run[] = [];

  constructor(source: Source) {
    this.#source = source;
    this.#hasKeys = source.roles.some((role) => role?.unique);
  }

  /** How many keys it has had to read or compare. */
  get work(): number {
    return this.#hashed + this.#indexer.work;
  }

  audit(run: Run, start: number): Audit {
    if (run.audit) return run.audit;
    if (run instanceof Leaf) return (run.audit = this.#auditLeaf(run, start));
    let troubled = false;
    let keys = 0;
    for (const child of run.children) {
      const audit = this.audit(child, start);
      troubled ||= audit.troubled;
      keys += audit.keys;
      start += child.length;
    }
    return (run.audit = createAudit(troubled, keys, NONE, NONE, undefined));
  }

  /** Audits piece by piece, and pauses after each `step` characters or so. */
  *auditGradually(run: Run, start: number, step: number): Generator<void> {
    if (run.audit) return;
    if (run.length > step) {
      let offset = 0;
      let sincePause = 0;
      for (const [index, part] of (run instanceof Leaf ? run.runs : run.children).entries()) {
        if (run instanceof Leaf) offset = run.runStarts[index];
        if (!part.audit) sincePause += part.length;
        yield* this.auditGradually(part, start + offset, step);
        offset += part.length;
        if (sincePause > step) yield void (sincePause = 0);
      }
    }
    this.audit(run, start);
  }

  #auditLeaf(leaf: Leaf, base: number): Audit {
    let troubled = leaf.problems.length > 0;
    for (let index = 0; index < leaf.runs.length; index++) {
      if (this.audit(leaf.runs[index], base + leaf.runStarts[index]).troubled) troubled = true;
    }
    if (!this.#hasKeys) return createAudit(troubled, 0, NONE, NONE, undefined);
    const suspects = this.#gather(leaf, base, 0, leaf.records.length, undefined);
    const hashes = this.#hashes.length > 0 ? this.#hashes.splice(0) : NONE;
    const siblings = this.#runs.length > 0 ? this.#runs.splice(0) : NONE;
    const keys = siblings.reduce((sum, run) => sum + (run.audit?.keys ?? 0), hashes.length);
    return createAudit(troubled || suspects !== undefined, keys, hashes, siblings, suspects);
  }

  /** Pushes the keys and runs among these sibling records, and adds to `found` what is repeated below them. */
  #gather(
    leaf: Leaf,
    base: number,
    at: number,
    end: number,
    found: Map<number, ReadonlySet<number>> | undefined,
  ): typeof found {
    const { records } = leaf;
    const hashes = this.#hashes;
    const runs = this.#runs;
    for (; at < end; at = nextSibling(records, at)) {
      const type = records[at];
      if (type === RUN && leaf.runs[records[at + SIZE]].audit?.keys) runs.push(leaf.runs[records[at + SIZE]]);
      if (type <= PROBLEM) continue;
      const last = at + records[at + SIZE];
      const rule = this.#source.roles[type]?.unique;
      if (rule) hashes.push(this.#hashOf(leaf, base, at, rule));
      // Two keys take four records with their names, unless they are in a run.
      if (last <= at + (leaf.runs.length > 0 ? 1 : 4) * WIDTH) continue;

      const firstHash = hashes.length;
      const firstRun = runs.length;
      found = this.#gather(leaf, base, at + WIDTH, last, found);
      const count = hashes.length - firstHash;
      let repeated: ReadonlySet<number> | undefined;
      if (runs.length > firstRun)
        repeated = this.#indexer.suspectsAmong(hashes.splice(firstHash), runs.splice(firstRun));
      else if (count > 0) repeated = popRepeated(hashes, count);
      if (repeated) (found ??= new Map()).set(at, repeated);
    }
    return found;
  }

  #hashOf(leaf: Leaf, base: number, at: number, rule: Uniqueness): number {
    const { roles } = this.#source;
    const place = findName(roles, leaf, base, at + WIDTH, at + leaf.records[at + SIZE]);
    if (!place) return UNNAMED;
    this.#hashed++;
    return hashName(leaf.records[at], readName(this.#source, place).value, rule.ignoreCase === true);
  }
}

function createAudit(
  troubled: boolean,
  keys: number,
  hashes: Audit["hashes"],
  siblings: Audit["siblings"],
  suspects: Audit["suspects"],
): Audit {
  return { troubled, keys, hashes, siblings, suspects, filter: undefined, searchedFor: undefined, holdsAny: false };
}
