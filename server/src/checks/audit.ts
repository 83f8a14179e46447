import { findName } from "../tree/names.js";
import { readName } from "../tree/node.js";
import type { Source, SyntaxNode } from "../tree/node.js";
import { FROM, PROBLEM, RUN, SIZE, TO, WIDTH, nextSibling } from "../tree/records.js";
import type { Uniqueness } from "../tree/roles.js";
import { Leaf } from "../tree/run.js";
import type { Run } from "../tree/run.js";
import { auditOf } from "./audit-notes.js";
import type { Audit } from "./audit-notes.js";
import { UNNAMED, hashName, popRepeated } from "./repeated-keys/hashes.js";
import { KeyIndexer } from "./repeated-keys/key-index.js";
import { mayBeDirective } from "./silencing.js";

const NONE: readonly never[] = [];

/** Shared by all the runs that have nothing to say. */
const CLEAN: Audit = { troubled: false, hasDirectives: false, keys: 0, hashes: NONE, siblings: NONE };

/** Audits the runs of a tree that no earlier version has had audited. */
export class Auditor {
  readonly #source: Source;
  readonly #indexer = new KeyIndexer();
  readonly #hasKeys: boolean;
  readonly #isComment: readonly boolean[];
  #hashed = 0;
  // Stacks that hold the keys and runs among the children of each node being visited.
  readonly #hashes: number[] = [];
  readonly #runs: Run[] = [];

  constructor(source: Source) {
    this.#source = source;
    this.#hasKeys = source.roles.some((role) => role?.unique);
    this.#isComment = source.roles.map((role) => role?.token === "comment");
  }

  /** How many keys it has had to read or compare. */
  get work(): number {
    return this.#hashed + this.#indexer.work;
  }

  audit(run: Run, start: number): Audit {
    if (run.audit) return auditOf(run);
    if (run instanceof Leaf) return (run.audit = this.#auditLeaf(run, start));
    let troubled = false;
    let hasDirectives = false;
    let keys = 0;
    for (const child of run.children) {
      const audit = this.audit(child, start);
      troubled ||= audit.troubled;
      hasDirectives ||= audit.hasDirectives;
      keys += audit.keys;
      start += child.length;
    }
    return (run.audit = createAudit(troubled, hasDirectives, keys, NONE, NONE, undefined));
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
    let hasDirectives = this.#hasDirectives(leaf, base);
    for (let index = 0; index < leaf.runs.length; index++) {
      const audit = this.audit(leaf.runs[index], base + leaf.runStarts[index]);
      troubled ||= audit.troubled;
      hasDirectives ||= audit.hasDirectives;
    }
    if (!this.#hasKeys) return createAudit(troubled, hasDirectives, 0, NONE, NONE, undefined);
    const suspects = this.#gather(leaf, base, 0, leaf.records.length, undefined);
    const hashes = this.#hashes.length > 0 ? this.#hashes.splice(0) : NONE;
    const siblings = this.#runs.length > 0 ? this.#runs.splice(0) : NONE;
    const keys = siblings.reduce((sum, run) => sum + auditOf(run).keys, hashes.length);
    return createAudit(troubled || suspects !== undefined, hasDirectives, keys, hashes, siblings, suspects);
  }

  #hasDirectives({ records }: Leaf, base: number): boolean {
    const isComment = this.#isComment;
    for (let at = 0; at < records.length; at += WIDTH) {
      if (records[at] >= isComment.length || !isComment[records[at]]) continue;
      if (mayBeDirective(this.#source.window, base + records[at + FROM], base + records[at + TO])) return true;
    }
    return false;
  }

  /** The hashes of an audited node's children that are keys, and the runs that hold more of them. */
  keysOf({ leaf, base, index }: SyntaxNode): { hashes: number[]; runs: Run[] } {
    const { records } = leaf;
    const keys = { hashes: [] as number[], runs: [] as Run[] };
    for (let at = index + WIDTH; at < index + records[index + SIZE]; at = nextSibling(records, at)) {
      const rule = this.#source.roles[records[at]]?.unique;
      if (rule) keys.hashes.push(this.#hashOf(leaf, base, at, rule));
      else if (records[at] === RUN && auditOf(leaf.runs[records[at + SIZE]]).keys > 0)
        keys.runs.push(leaf.runs[records[at + SIZE]]);
    }
    return keys;
  }

  /** The repeated hashes among the children of audited nodes that are parts of one whole. */
  suspectsAcross(parts: readonly SyntaxNode[]): ReadonlySet<number> | undefined {
    const keys = parts.map((part) => this.keysOf(part));
    const [hashes, runs] = [keys.flatMap((own) => own.hashes), keys.flatMap((own) => own.runs)];
    return this.#indexer.suspectsAmong(hashes, runs, "merged");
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
      if (type === RUN && auditOf(leaf.runs[records[at + SIZE]]).keys > 0) runs.push(leaf.runs[records[at + SIZE]]);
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
  hasDirectives: boolean,
  keys: number,
  hashes: Audit["hashes"],
  siblings: Audit["siblings"],
  suspects: Audit["suspects"],
): Audit {
  if (!troubled && !hasDirectives && keys === 0) return CLEAN;
  const audit = { troubled, hasDirectives, keys, hashes, siblings };
  return suspects ? { ...audit, suspects } : audit;
}
