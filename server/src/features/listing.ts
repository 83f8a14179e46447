import { excerptOf } from "../text/lines.js";
import type { SyntaxNode } from "../tree/node.js";
import { walk } from "../tree/walk.js";

function lineFor(node: SyntaxNode, depth: number): string {
  const { text } = node.source;
  const { start, end } = text.rangeOf(node);
  const place = `${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1}`;
  return `${"  ".repeat(depth)}${node.type} ${place}${node.firstChild ? "" : ` ${excerptOf(text, node)}`}`;
}

/** A tree for a person to read: one line for each node, with its place from 1:1, and the text of each childless one. */
export function treeListing(root: SyntaxNode, maxLines: number): string[] {
  const lines = [lineFor(root, 0)];
  let depth = 0;
  const isWhole = walk(root, {
    enter: (node) => (lines.length >= maxLines ? "stop" : void lines.push(lineFor(node, ++depth))),
    leave: () => void depth--,
  });
  return isWhole ? lines : [...lines, `… The tree has more than ${maxLines} nodes, and only the first are shown.`];
}
