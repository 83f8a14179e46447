import type { Span } from "../text/text.js";
import { SyntaxNode } from "./node.js";
import type { Problem, Site } from "./problem.js";
import { FROM, PROBLEM, RUN, SIZE, TO, WIDTH, nextSibling } from "./records.js";
import { Leaf } from "./run.js";
import type { Run } from "./run.js";

/** Visits a tree in document order. Runs are invisible to it, except that it may leave some out. */
export interface Visitor {
  /** Only what ends at or after `from` and starts before `to` is visited. */
  readonly from?: number;
  readonly to?: number;
  /** Siblings are visited from the last to the first. */
  readonly backwards?: boolean;
  enter(node: SyntaxNode): "skip" | "stop" | void;
  leave?(node: SyntaxNode): void;
  problem?(problem: Problem, site: Site): void;
  enterRun?(run: Run, start: number, parent: SyntaxNode): boolean;
  leaveRun?(run: Run, start: number): void;
}

/** Visits everything below `parent`. Returns false if the visitor stopped. */
export function walk(parent: SyntaxNode, visitor: Visitor): boolean {
  const { leaf, base, index } = parent;
  return walkRecords(parent, leaf, base, index + WIDTH, nextSibling(leaf.records, index), visitor);
}

function walkRecords(parent: SyntaxNode, leaf: Leaf, base: number, at: number, end: number, visitor: Visitor): boolean {
  const { records } = leaf;
  if (visitor.backwards && at < end && nextSibling(records, at) < end) {
    const siblings: number[] = [];
    for (; at < end; at = nextSibling(records, at)) siblings.push(at);
    return siblings.reverse().every((one) => walkRecords(parent, leaf, base, one, nextSibling(records, one), visitor));
  }
  for (; at < end; at = nextSibling(records, at)) {
    const from = base + records[at + FROM];
    const to = base + records[at + TO];
    if (isOutside(visitor, from, to)) continue;
    if (records[at] === PROBLEM) {
      visitor.problem?.(leaf.problems[records[at + SIZE]], { from, to, node: parent, text: parent.source.text });
    } else if (records[at] === RUN) {
      if (!walkRun(parent, leaf.runs[records[at + SIZE]], from, visitor)) return false;
    } else {
      const node = new SyntaxNode(parent.source, parent, leaf, base, at);
      const order = visitor.enter(node);
      if (order === "skip") continue;
      if (order === "stop" || !walkRecords(node, leaf, base, at + WIDTH, at + records[at + SIZE], visitor))
        return false;
      visitor.leave?.(node);
    }
  }
  return true;
}

function walkRun(parent: SyntaxNode, run: Run, start: number, visitor: Visitor): boolean {
  if (isOutside(visitor, start, start + run.length) || visitor.enterRun?.(run, start, parent) === false) return true;
  const first = start;
  if (run instanceof Leaf) {
    if (!walkRecords(parent, run, start, 0, run.records.length, visitor)) return false;
  } else if (visitor.backwards) {
    let end = start + run.length;
    if (!run.children.toReversed().every((child) => walkRun(parent, child, (end -= child.length), visitor)))
      return false;
  } else {
    for (const child of run.children) {
      if (!walkRun(parent, child, start, visitor)) return false;
      start += child.length;
    }
  }
  visitor.leaveRun?.(run, first);
  return true;
}

function isOutside(visitor: Visitor, from: number, to: number): boolean {
  return (visitor.from !== undefined && to < visitor.from) || (visitor.to !== undefined && from >= visitor.to);
}

let searches = 0;

/**
 * A standing question about nodes, whose answer follows from a node's own text. Runs remember that they hold no match,
 * so that asking again after an edit costs what it finds, however large the document is.
 */
export class Search {
  readonly #bit = 1 << searches++;

  constructor(private readonly matches: (node: SyntaxNode) => boolean) {}

  /** The first `limit` matches below `parent` that are not inside another match. */
  nearest(parent: SyntaxNode, limit: number, { from, to }: Partial<Span> = {}): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    const countsAtEntry: number[] = [];
    walk(parent, {
      from,
      to,
      enter: (node) => (!this.matches(node) ? undefined : found.push(node) < limit ? "skip" : "stop"),
      enterRun: (run) => (run.barren & this.#bit) === 0 && countsAtEntry.push(found.length) > 0,
      leaveRun: (run, start) => {
        const wasSeenWhole = start >= (from ?? 0) && start + run.length < (to ?? Infinity);
        if (countsAtEntry.pop() === found.length && wasSeenWhole) run.barren |= this.#bit;
      },
    });
    return found;
  }
}

/** How many children of `parent` come before `child` and have its type. */
export function countBefore(parent: SyntaxNode, child: SyntaxNode): number {
  const type = child.leaf.records[child.index];
  let count = 0;
  walk(parent, {
    enter(node) {
      if (node.leaf === child.leaf && node.index === child.index) return "stop";
      if (node.leaf.records[node.index] === type) count++;
      return "skip";
    },
    enterRun(run, start) {
      if (start + run.length >= child.from) return true;
      count += tally(run, type);
      return false;
    },
  });
  return count;
}

function tally(run: Run, type: number): number {
  if (run.tally?.type === type) return run.tally.count;
  let count = 0;
  if (run instanceof Leaf) {
    for (let at = 0, { records } = run; at < records.length; at = nextSibling(records, at)) {
      if (records[at] === type) count++;
      else if (records[at] === RUN) count += tally(run.runs[records[at + SIZE]], type);
    }
  } else for (const child of run.children) count += tally(child, type);
  run.tally = { type, count };
  return count;
}
