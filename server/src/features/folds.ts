import type { SyntaxNode } from "../tree/node.js";
import { Search } from "../tree/walk.js";
import { trimmedEnd, visitByLevel } from "./limited-walk.js";
import type { Capped } from "./limited-walk.js";

/** Lines count from 0. The start line stays visible, and the end line is the last one hidden. */
export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly kind?: "comment";
}

/** Up to this length it is quicker to look for a line end than to ask for line numbers. */
const SHORT = 256;

function foldStart(node: SyntaxNode): number {
  return (node.role?.fold === "from-name" ? node.name?.from : undefined) ?? node.from;
}

/** A closing tag on a line of its own stays visible, as it does in HTML. */
function foldEnd(node: SyntaxNode): number {
  const pair = node.role?.pair;
  const last = pair && node.lastChild;
  return trimmedEnd(node, last && last.type === pair.close ? last.from : node.to);
}

function spansLines(node: SyntaxNode, to: number): boolean {
  const { text, window } = node.source;
  const from = foldStart(node);
  if (to - from > SHORT) return text.positionAt(from).line < text.positionAt(to).line;
  for (let offset = from; offset < to; offset++) {
    const unit = window.unitAt(offset);
    if (unit === 10 || unit === 13) return true;
  }
  return false;
}

const foldables = new Search(
  (node) => !!node.role?.fold && spansLines(node, node.to) && spansLines(node, foldEnd(node)),
);

export function foldsOf(root: SyntaxNode, limit: number): Capped<Fold> {
  const { text } = root.source;
  // Editors fold by line, and keep one fold for each: the outermost.
  const byLine = new Map<number, Fold>();
  const capped = visitByLevel(root, foldables, limit, undefined, (node) => {
    const startLine = text.positionAt(foldStart(node)).line;
    const endLine = text.positionAt(foldEnd(node)).line;
    if (byLine.has(startLine)) return undefined;
    byLine.set(
      startLine,
      node.role?.fold === "comment" ? { startLine, endLine, kind: "comment" } : { startLine, endLine },
    );
  });
  return { items: [...byLine.values()].sort((a, b) => a.startLine - b.startLine), capped };
}
