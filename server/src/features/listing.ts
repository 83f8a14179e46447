import { abbreviate } from "../text/characters.js";
import type { SyntaxNode } from "../tree/node.js";
import { walk } from "../tree/walk.js";

const MAX_TEXT_LENGTH = 60;

function lineFor(node: SyntaxNode, depth: number): string {
  const { from, to, source } = node;
  const { start, end } = source.text.rangeOf(node);
  const place = `${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1}`;
  const text = abbreviate(source.window.slice(from, Math.min(to, from + MAX_TEXT_LENGTH + 1)), MAX_TEXT_LENGTH);
  return `${"  ".repeat(depth)}${node.type} ${place}${node.firstChild ? "" : ` ${JSON.stringify(text)}`}`;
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
