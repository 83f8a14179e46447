import { SyntaxNode } from "../../tree/node.js";
import type { Name } from "../../tree/node.js";
import { FROM, PROBLEM, RUN, SIZE, WIDTH, nextSibling } from "../../tree/records.js";
import { Leaf } from "../../tree/run.js";
import type { Run } from "../../tree/run.js";
import { auditOf } from "../audit-notes.js";
import { Auditor } from "../audit.js";
import type { Collector } from "../collector.js";
import { holdsAny } from "./key-index.js";

/** A key among the children of `parent`. Its node is made only if another key has its hash. */
interface Suspect {
  readonly parent: SyntaxNode;
  readonly leaf: Leaf;
  readonly base: number;
  readonly index: number;
}

type Visit = (hash: number, key: Suspect) => boolean;

/** Calls `visit` for the children of `parent` that have one of these hashes, until it gives false. */
function visitSuspects(parent: SyntaxNode, suspects: ReadonlySet<number>, visit: Visit): boolean {
  const { source } = parent;
  const inRecords = (leaf: Leaf, base: number, at: number, end: number, hashes: readonly number[]): boolean => {
    for (let key = 0, { records } = leaf; at < end; at = nextSibling(records, at)) {
      if (records[at] === RUN) {
        if (!inRun(leaf.runs[records[at + SIZE]], base + records[at + FROM])) return false;
      } else if (records[at] > PROBLEM && source.roles[records[at]]?.unique) {
        const hash = hashes[key++];
        if (suspects.has(hash) && !visit(hash, { parent, leaf, base, index: at })) return false;
      }
    }
    return true;
  };
  const inRun = (run: Run, start: number): boolean => {
    if (!holdsAny(run, suspects)) return true;
    if (run instanceof Leaf) return inRecords(run, start, 0, run.records.length, auditOf(run).hashes);
    return run.children.every((child) => inRun(child, (start += child.length) - child.length));
  };
  const { hashes } = new Auditor(source).keysOf(parent);
  return inRecords(
    parent.leaf,
    parent.base,
    parent.index + WIDTH,
    nextSibling(parent.leaf.records, parent.index),
    hashes,
  );
}

interface Key {
  readonly node: SyntaxNode;
  readonly name: Name;
}

function keyAt({ parent, leaf, base, index }: Suspect): Key {
  const node = new SyntaxNode(parent.source, parent, leaf, base, index);
  return { node, name: node.name as Name };
}

function isSameKey(a: Key, b: Key): boolean {
  const fold = ({ name }: Key) => (a.node.role?.unique?.ignoreCase ? name.value.toLowerCase() : name.value);
  return a.node.type === b.node.type && fold(a) === fold(b);
}

/** Reports the keys that repeat one in the same parent, or with several `parents`, one in an earlier parent. */
function reportAmong(parents: readonly SyntaxNode[], suspects: ReadonlySet<number>, out: Collector): void {
  const firsts = new Map<number, Suspect[]>();
  // The parts of each whole, by where the first one starts.
  const wholes = new Map<number, SyntaxNode[]>();
  for (const parent of parents) {
    // Repeats within one of several parents are found there, so only a key's first use in each counts here.
    const own = parents.length > 1 ? new Set<number>() : undefined;
    visitSuspects(parent, suspects, (hash, suspect) => {
      if (own?.has(hash)) return true;
      own?.add(hash);
      const earlier = firsts.get(hash);
      if (!earlier) return firsts.set(hash, [suspect]).size > 0;
      const key = keyAt(suspect);
      const first = earlier.map(keyAt).find((other) => isSameKey(other, key));
      if (!first) return earlier.push(suspect) > 0;
      const { node, name } = key;
      const rule = node.role?.unique;
      if (rule?.merges?.(name.value)) {
        if (!wholes.has(first.node.from)) wholes.set(first.node.from, [first.node]);
        wholes.get(first.node.from)?.push(node);
      }
      const problem = rule?.problem(name.value, first.name.value);
      return (
        !problem ||
        out.add(problem, { from: name.from, to: name.to, node, text: node.source.text }, { first: first.name })
      );
    });
  }
  for (const parts of wholes.values()) {
    const repeated = new Auditor(parts[0].source).suspectsAcross(parts);
    if (repeated) reportAmong(parts, repeated, out);
  }
}

/** Reports the repeated keys among the children of an audited node. */
export function reportRepeats(parent: SyntaxNode, out: Collector): void {
  const suspects = auditOf(parent.leaf).suspects?.get(parent.index);
  if (!suspects) return;
  const rules = parent.source.roles.flatMap((role) => role?.unique ?? []);
  if (!rules.every(({ code }) => code !== undefined && out.drops(code))) reportAmong([parent], suspects, out);
}
