import type { Span } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { TokenType } from "../tree/roles.js";
import { walk } from "../tree/walk.js";

/** A stretch of one line that has one colour. */
export interface ColouredToken extends Span {
  readonly line: number;
  readonly character: number;
  readonly length: number;
  readonly type: TokenType;
}

/** The first `limit` tokens that touch `span`, in order. They neither overlap nor span lines. */
export function tokensOf(root: SyntaxNode, span: Span, limit: number): ColouredToken[] {
  const { text } = root.source;
  const tokens: ColouredToken[] = [];
  let line = text.lineAt(span.from);
  const start = line.from;

  const paint = (from: number, to: number, type: TokenType) => {
    if (to <= span.from) return;
    for (from = Math.max(from, start); from < Math.min(to, span.to) && tokens.length < limit;) {
      if (from > line.to) line = text.lineAt(from);
      const length = Math.min(to, line.to) - from;
      if (length > 0)
        tokens.push({ from, to: from + length, line: line.number, character: from - line.from, length, type });
      from = Math.max(from, line.to) + 1;
    }
  };

  // The colours of the nodes that are open, and how far the innermost has been painted.
  const open: TokenType[] = [];
  let painted = 0;
  const paintUpTo = (offset: number) => {
    if (open.length > 0) paint(painted, offset, open[open.length - 1]);
    painted = offset;
  };
  walk(root, {
    from: span.from,
    to: span.to,
    enter(node) {
      if (tokens.length >= limit) return "stop";
      const type = node.role?.token;
      if (type === undefined) return;
      paintUpTo(node.from);
      open.push(type);
    },
    leave(node) {
      if (node.role?.token === undefined) return;
      paintUpTo(node.to);
      open.pop();
    },
  });
  return tokens;
}
