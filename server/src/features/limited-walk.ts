import type { SyntaxNode } from "../tree/node.js";
import type { Search } from "../tree/walk.js";

/** A list, and whether a limit cut it short. */
export interface Capped<T> {
  readonly items: T[];
  readonly capped: boolean;
}

/** Visits up to `limit` matches level by level, so that a limit keeps the shallow ones. Gives whether there are more. */
export function visitByLevel<T>(
  root: SyntaxNode,
  search: Search,
  limit: number,
  top: T,
  visit: (node: SyntaxNode, parent: T) => T,
): boolean {
  const queue = [{ node: root, result: top }];
  for (const parent of queue) {
    for (const node of search.nearest(parent.node, limit + 2 - queue.length)) {
      if (queue.length > limit) return true;
      queue.push({ node, result: visit(node, parent.result) });
    }
  }
  return false;
}

function isBlank(unit: number): boolean {
  return unit === 32 || (unit >= 9 && unit <= 13);
}

/** Where the text of `node` before `to` ends once trailing blanks and blank lines are left off. */
export function trimmedEnd(node: SyntaxNode, to: number = node.to): number {
  while (to > node.from && isBlank(node.source.window.unitAt(to - 1))) to--;
  return to;
}
