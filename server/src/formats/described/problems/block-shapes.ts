// Where closers have no names, a block that lacks one takes its parent's, and one too many closes the parent. The parse
// notices only further out, and the indentation then tells where the mistake really is.
import { filledLinesFrom, indentationOf } from "../../../authoring.js";
import type { Line, SyntaxNode, Text } from "../../../authoring.js";
import { widthOf } from "../statements/statement.js";

/** Of a longer node only the last child is looked at, so that a keystroke in a broken file stays cheap. */
const MAX_SEARCHED_LENGTH = 200_000;
const NO_ITEMS = ["Head", "Title", "Closer"];

/** Of the indentation of the line that holds `offset`. */
export function depthAt(text: Text, offset: number): number {
  return widthOf(indentationOf(text, text.lineAt(offset)));
}

export function startsLine(text: Text, offset: number): boolean {
  const line = text.lineAt(offset);
  return line.from + indentationOf(text, line).length >= offset;
}

/** Of the next line that is not blank, in either direction, or -1. */
export function depthBeside(text: Text, offset: number, direction: 1 | -1): number {
  const [line] = filledLinesFrom(text, text.lineAt(offset), direction);
  return line ? depthAt(text, line.from) : -1;
}

export function isSearchable({ from, to }: SyntaxNode): boolean {
  return to - from <= MAX_SEARCHED_LENGTH;
}

/** What stands between its opener and its closer, comments too. */
export function contentOf(node: SyntaxNode): SyntaxNode[] {
  const children = isSearchable(node) ? node.children : [node.lastChild].filter((child) => child !== undefined);
  const isOpener = (child: SyntaxNode) => child.from === node.from && node.parent !== undefined;
  return children.filter((child) => !isOpener(child) && !NO_ITEMS.includes(child.type));
}

export function itemsOf(node: SyntaxNode): SyntaxNode[] {
  return contentOf(node).filter(({ type }) => type !== "Comment");
}

interface Closed {
  readonly node: SyntaxNode;
  readonly closer: SyntaxNode;
  readonly opens: number;
  readonly closes: number;
}

/** The outermost blocks in a node whose closers start a line, with the depths of both ends. */
function closedBlocksIn(text: Text, parent: SyntaxNode): Closed[] {
  return itemsOf(parent).flatMap((node) => {
    const closer = node.lastChild;
    if (closer?.type !== "Closer") return closedBlocksIn(text, node);
    if (!startsLine(text, closer.from)) return [];
    return [{ node, closer, opens: depthAt(text, node.from), closes: depthAt(text, closer.from) }];
  });
}

/** Whether its items start deeper than its opener, and then come back. */
function outdents(text: Text, node: SyntaxNode): boolean {
  const own = depthAt(text, node.from);
  const depths = itemsOf(node).map(({ from }) => depthAt(text, from));
  return depths[0] > own && depths.some((depth) => depth <= own);
}

/** The block that really lacks its closer: an unclosed one, or one inside it that `shares` its closer. */
export function unclosedBlockIn(text: Text, node: SyntaxNode, shares: (inner: SyntaxNode) => boolean): SyntaxNode {
  const own = depthAt(text, node.from);
  const blocks = closedBlocksIn(text, node);
  const taker = blocks.find(
    ({ node: inner, closer, opens, closes }) =>
      Math.abs(closes - own) < opens - closes &&
      depthBeside(text, closer.from, 1) <= Math.max(own, closes) &&
      shares(inner),
  );
  const [first] = itemsOf(node);
  const isFlat = first !== undefined && depthAt(text, first.from) <= own;
  const isFlatToo = (inner: SyntaxNode) =>
    depthAt(text, itemsOf(inner)[0]?.from ?? inner.from) <= depthAt(text, inner.from);
  const inFlat = () =>
    blocks
      .filter((block) => shares(block.node))
      .map((block) => (isFlatToo(block.node) ? undefined : block.node))
      .find((inner) => inner && outdents(text, inner));
  const inner = taker?.node ?? (isFlat ? inFlat() : undefined);
  return inner ? unclosedBlockIn(text, inner, shares) : node;
}

/** The closer that is really one too many, if not the one at `offset` in `parent`. */
export function surplusCloserBefore(text: Text, parent: SyntaxNode, offset: number): SyntaxNode | undefined {
  const own = depthAt(text, offset);
  const block = closedBlocksIn(text, parent).findLast(({ node, opens }) => node.to <= offset && opens <= own);
  if (!block || !startsLine(text, offset) || block.opens !== own || block.closes <= own) return undefined;
  return surplusCloserBefore(text, block.node, block.closer.from) ?? block.closer;
}

/** The line that the lines above a closer are indented under, if it is as deep as the closer. */
export function lineOpening(text: Text, offset: number): Line | undefined {
  const own = depthAt(text, offset);
  if (!startsLine(text, offset) || depthBeside(text, offset, -1) <= own) return undefined;
  for (const line of filledLinesFrom(text, text.lineAt(offset), -1)) {
    if (depthAt(text, line.from) <= own) return depthAt(text, line.from) === own ? line : undefined;
  }
  return undefined;
}
