// Finds the repeated keys among very many siblings from what was repeated in an earlier version, and the leaves that
// have changed since. All the runs here have been audited.
import { Leaf } from "../../tree/run.js";
import type { Run } from "../../tree/run.js";
import { auditOf } from "../audit-notes.js";
import type { KeyIndex } from "../audit-notes.js";
import { HashFilter, UNNAMED, repeatedHashes } from "./hashes.js";

/** Runs with up to this many keys get a filter. An edit rebuilds one filter, and a changed key consults them all. */
const BLOCK_KEYS = 4096;

type HashLists = (readonly number[])[];

function partsOf(run: Run): readonly Run[] {
  return run instanceof Leaf ? auditOf(run).siblings : run.children;
}

function hashListsIn(runs: readonly Run[], lists: HashLists = []): HashLists {
  for (const run of runs) {
    if (auditOf(run).hashes.length > 0) lists.push(auditOf(run).hashes);
    if (auditOf(run).keys > auditOf(run).hashes.length) hashListsIn(partsOf(run), lists);
  }
  return lists;
}

function isBlock(run: Run): boolean {
  return run instanceof Leaf || auditOf(run).keys <= BLOCK_KEYS;
}

function blocksIn(runs: readonly Run[]): Run[] {
  return runs.flatMap((run) => (isBlock(run) ? run : blocksIn(partsOf(run))));
}

/** Whether any key among a run's items has one of these hashes. The answer is kept until the set changes. */
export function holdsAny(run: Run, suspects: ReadonlySet<number>): boolean {
  const audit = auditOf(run);
  if (audit.keys === 0) return false;
  if (audit.searched?.suspects === suspects) return audit.searched.holdsAny;
  const { filter, keys, hashes } = audit;
  const isRuledOut = filter && suspects.size < keys && ![...suspects].some((hash) => filter.mayHold(hash));
  const isFound =
    !isRuledOut && (hashes.some((hash) => suspects.has(hash)) || partsOf(run).some((part) => holdsAny(part, suspects)));
  audit.searched = { suspects, holdsAny: isFound };
  return isFound;
}

/** How many items two lists share at their starts, and then at their ends. */
function sharedEnds<T>(before: readonly T[], after: readonly T[]): [head: number, tail: number] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return [head, tail];
}

function opened(runs: readonly Run[], height: number): readonly Run[] {
  if (runs.length === 1 && runs[0].height === height) return partsOf(runs[0]);
  return runs.flatMap((run) => (run.height === height ? partsOf(run) : run));
}

/** The hashes of the leaves that only one of two lists of runs has. Shared runs are never opened. */
function difference(before: readonly Run[], after: readonly Run[]): [removed: HashLists, added: HashLists] {
  for (;;) {
    const [head, tail] = sharedEnds(before, after);
    before = before.slice(head, before.length - tail);
    after = after.slice(head, after.length - tail);
    if (before.length > 2 && after.length > 2) {
      const [old, kept] = [new Set(before), new Set(after)];
      [before, after] = [before.filter((run) => !kept.has(run)), after.filter((run) => !old.has(run))];
    }
    let height = 0;
    for (const run of before) height = Math.max(height, run.height);
    for (const run of after) height = Math.max(height, run.height);
    if (height === 0) return [hashListsIn(before), hashListsIn(after)];
    [before, after] = [opened(before, height), opened(after, height)];
  }
}

/** Always a copy: V8 boxes each number of a list that meets code for other lists, and a leaf would keep it so. */
function joined(first: readonly number[], lists: HashLists): readonly number[] {
  const all = [...first];
  for (const list of lists) for (let index = 0; index < list.length; index++) all.push(list[index]);
  return all;
}

function total(lists: HashLists): number {
  return lists.reduce((sum, list) => sum + list.length, 0);
}

export class KeyIndexer {
  /** How many hashes it has had to go through. */
  work = 0;

  /** The repeated hashes among the children of one node, or of `merged` ones: some keys of their own, and some runs. */
  suspectsAmong(hashes: readonly number[], runs: readonly Run[], mode?: "merged"): ReadonlySet<number> | undefined {
    if (runs.length === 0) return repeatedHashes([hashes], hashes.length);
    const anchor = runs.reduce((largest, run) => (auditOf(run).keys > auditOf(largest).keys ? run : largest));
    const count = runs.reduce((sum, run) => sum + auditOf(run).keys, hashes.length);
    const kept = anchor.keyIndex as KeyIndex | undefined;
    const old = mode ? kept?.merged : kept;
    const index = (old && this.#update(old, hashes, runs, count)) ?? this.#rebuild(hashes, runs, count);
    if (!mode) anchor.keyIndex = { hashes, runs, suspects: index.suspects, merged: kept?.merged };
    else if (kept) kept.merged = index;
    return index.suspects;
  }

  #rebuild(hashes: readonly number[], runs: readonly Run[], count: number): KeyIndex {
    this.work += count;
    if (count > BLOCK_KEYS) for (const block of blocksIn(runs)) this.#filterOf(block);
    return { hashes, runs, suspects: repeatedHashes(hashListsIn(runs, [hashes]), count) };
  }

  /** Gives `undefined` if so much has changed that starting afresh is quicker. */
  #update(old: KeyIndex, hashes: readonly number[], runs: readonly Run[], count: number): KeyIndex | undefined {
    const [removed, added] = difference(old.runs, runs);
    const touched = total(removed) + total(added) + hashes.length + old.hashes.length;
    if (touched * 8 > count) return undefined;
    this.work += touched;
    const changed = changedHashes(joined(old.hashes, removed), joined(hashes, added));
    if (changed.length === 0) return { hashes, runs, suspects: old.suspects };

    const blocks = blocksIn(runs);
    if (changed.length * blocks.length > count * 4) return undefined;
    const flipped = changed.filter(
      (hash) => this.#isRepeated(hash, hashes, blocks) !== (old.suspects?.has(hash) ?? false),
    );
    if (flipped.length === 0) return { hashes, runs, suspects: old.suspects };
    const suspects = new Set(old.suspects);
    for (const hash of flipped) if (!suspects.delete(hash)) suspects.add(hash);
    return { hashes, runs, suspects: suspects.size > 0 ? suspects : undefined };
  }

  #isRepeated(hash: number, own: readonly number[], blocks: readonly Run[]): boolean {
    let seen = own.filter((other) => other === hash).length;
    for (let index = 0; index < blocks.length && seen < 2; index++) {
      if (!this.#filterOf(blocks[index]).mayHold(hash)) continue;
      this.work += auditOf(blocks[index]).keys;
      for (const list of hashListsIn([blocks[index]])) {
        for (let at = 0; at < list.length; at++) if (list[at] === hash) seen++;
      }
    }
    return seen > 1;
  }

  #filterOf(block: Run): HashFilter {
    const audit = auditOf(block);
    if (!audit.filter) this.work += audit.keys;
    return (audit.filter ??= new HashFilter(hashListsIn([block]), audit.keys));
  }
}

/** The hashes whose number differs between two lists. Most edits leave both ends of the lists alike. */
function changedHashes(before: readonly number[], after: readonly number[]): number[] {
  const [head, tail] = sharedEnds(before, after);
  if (head === before.length && head === after.length) return [];
  const balance = new Map<number, number>();
  for (const hash of before.slice(head, before.length - tail)) balance.set(hash, (balance.get(hash) ?? 0) - 1);
  for (const hash of after.slice(head, after.length - tail)) balance.set(hash, (balance.get(hash) ?? 0) + 1);
  return [...balance].filter(([hash, change]) => change !== 0 && hash !== UNNAMED).map(([hash]) => hash);
}
