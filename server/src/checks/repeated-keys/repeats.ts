import { SyntaxNode } from "../../tree/node.js";
import type { Name } from "../../tree/node.js";
import type { Problem, Site } from "../../tree/problem.js";
import { FROM, PROBLEM, RUN, SIZE, WIDTH, nextSibling } from "../../tree/records.js";
import { Leaf } from "../../tree/run.js";
import type { Run } from "../../tree/run.js";
import { holdsAny } from "./key-index.js";

/** Takes one problem. Gives false once nothing from that place on is wanted. */
export type ProblemSink = (problem: Problem, site: Site, first?: Name) => boolean;

/** Calls `visit` for the children of `parent` that may have one of these hashes, until it gives false. */
function visitSuspects(parent: SyntaxNode, suspects: ReadonlySet<number>, visit: (key: SyntaxNode) => boolean): void {
  const { source } = parent;
  const inRecords = (leaf: Leaf, base: number, at: number, end: number, hashes?: readonly number[]): boolean => {
    for (let key = 0, { records } = leaf; at < end; at = nextSibling(records, at)) {
      if (records[at] === RUN) {
        if (!inRun(leaf.runs[records[at + SIZE]], base + records[at + FROM])) return false;
      } else if (
        records[at] > PROBLEM &&
        source.roles[records[at]]?.unique &&
        (!hashes || suspects.has(hashes[key++]))
      ) {
        if (!visit(new SyntaxNode(source, parent, leaf, base, at))) return false;
      }
    }
    return true;
  };
  const inRun = (run: Run, start: number): boolean => {
    if (!holdsAny(run, suspects)) return true;
    if (run instanceof Leaf) return inRecords(run, start, 0, run.records.length, run.audit?.hashes);
    return run.children.every((child) => inRun(child, (start += child.length) - child.length));
  };
  inRecords(parent.leaf, parent.base, parent.index + WIDTH, nextSibling(parent.leaf.records, parent.index));
}

/** What two siblings must not share, if this node is a key. */
function identityOf(node: SyntaxNode, name: Name | undefined): string | undefined {
  const rule = node.role?.unique;
  return rule && name && `${node.type}\n${rule.ignoreCase ? name.value.toLowerCase() : name.value}`;
}

/** Remembers the first key of each identity, and reports the others. */
class KeyRegister {
  readonly #firsts = new Map<string, { node: SyntaxNode; name: Name; merged?: KeyRegister }>();

  constructor(private readonly sink: ProblemSink) {}

  add(node: SyntaxNode): boolean {
    const { name } = node;
    const rule = node.role?.unique;
    const identity = identityOf(node, name);
    if (!rule || !name || identity === undefined) return true;
    const first = this.#firsts.get(identity);
    if (!first) {
      this.#firsts.set(identity, { node, name });
      return true;
    }
    if (rule.merges?.(name.value)) {
      if (!first.merged) (first.merged = new KeyRegister(this.sink)).#addChildrenOf(first.node);
      first.merged.#addChildrenOf(node);
    }
    const problem = rule.problem(name.value, first.name.value);
    return !problem || this.sink(problem, { from: name.from, to: name.to, node, text: node.source.text }, first.name);
  }

  /** Repeats within one parent are found there, so only a key's first use in each counts here. */
  #addChildrenOf(parent: SyntaxNode): void {
    const own = new Set<string | undefined>();
    for (const child of parent.children) {
      const identity = identityOf(child, child.name);
      if (!own.has(identity)) this.add(child);
      own.add(identity);
    }
  }
}

/** Reports the repeated keys among the children of an audited node. */
export function reportRepeats(parent: SyntaxNode, sink: ProblemSink): void {
  const suspects = parent.leaf.audit?.suspects?.get(parent.index);
  if (!suspects) return;
  const keys = new KeyRegister(sink);
  visitSuspects(parent, suspects, (key) => keys.add(key));
}
