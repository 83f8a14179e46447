import type { Span } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import { holds, nodesAround, tagsOf } from "./pairs.js";

/** A name that stands for another file, and the paths that this file may have, likeliest first. */
export interface Link extends Span {
  readonly paths: readonly string[];
}

export function linkAt(root: SyntaxNode, offset: number): Link | undefined {
  for (const node of nodesAround(root, offset)) {
    if (!node.role?.link || !holds(tagsOf(node)?.opening ?? node, offset)) continue;
    const { from, to } = node.name ?? node;
    return { from, to, paths: node.role.link(node) };
  }
  return undefined;
}
