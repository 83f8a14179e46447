// The nodes that hold data, as their roles describe them.
import type { Span } from "../text/text.js";
import type { Name, SyntaxNode } from "./node.js";
import type { Decoded, EntryRole } from "./roles.js";
import { walk } from "./walk.js";

/** The entries below `parent` that are not inside another. */
export function entriesIn(parent: SyntaxNode): SyntaxNode[] {
  const entries: SyntaxNode[] = [];
  walk(parent, { enter: (node) => (node.role?.entry ? (entries.push(node), "skip") : undefined) });
  return entries;
}

/** The entries that hold the character at `offset`, outermost first. The root is not among them. */
export function entriesAt(root: SyntaxNode, offset: number): SyntaxNode[] {
  const entries: SyntaxNode[] = [];
  for (let node = root.nodeAt(offset); node.parent; node = node.parent) if (node.role?.entry) entries.unshift(node);
  return entries;
}

export function roleOfEntry(node: SyntaxNode): EntryRole {
  return node.role?.entry ?? { kind: "section" };
}

export function nameOfEntry(node: SyntaxNode): Name | undefined {
  const role = node.role?.entry;
  return !role || role.kind === "item" ? undefined : role.name ? role.name(node) : node.name;
}

/** Where a part of a decoded value is written. */
export function writtenSpan(decoded: Decoded, { from, to }: Span): Span {
  const { length } = decoded.value;
  const offsetAt = (index: number) => decoded.offsetAt?.(index) ?? decoded.from + index;
  const end = (index: number) => (index > 0 ? offsetAt(index - 1) + 1 : decoded.from);
  [from, to] = [Math.max(0, Math.min(from, length)), Math.min(to, length)];
  const start = from < length ? offsetAt(from) : end(length);
  return { from: start, to: to > from ? end(to) : start };
}

/** How many units of a decoded value are written before `offset`. */
export function indexAt(decoded: Decoded, offset: number): number {
  let [low, high] = [0, decoded.value.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((decoded.offsetAt?.(middle) ?? decoded.from + middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A part of a value, and where it is written. */
export interface Piece {
  readonly text: string;
  readonly from: number;
}

/** A value that is written in several pieces, such as the lines of a long one, or text and its escapes. */
export function joinPieces({ from, to }: Span, pieces: readonly Piece[]): Decoded {
  const starts: number[] = [];
  let value = "";
  for (const { text } of pieces) {
    starts.push(value.length);
    value += text;
  }
  const offsetAt = (index: number) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return pieces.length === 0 ? from : pieces[low].from + index - starts[low];
  };
  return { from, to, value, offsetAt };
}
