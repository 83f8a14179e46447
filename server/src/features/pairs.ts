// Opening and closing tags: what belongs together, and renaming both.
import { quote } from "../text/characters.js";
import type { Change, Span } from "../text/text.js";
import type { Name, SyntaxNode } from "../tree/node.js";
import type { Document } from "./document.js";
import { applyTogether } from "./fixes.js";

export interface TagPair {
  readonly opening: SyntaxNode;
  /** Absent while the node is unclosed. */
  readonly closing: SyntaxNode | undefined;
}

export function holds({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset <= to;
}

/** A node and those around it, innermost first. */
export function* outwardFrom(node: SyntaxNode | undefined): Generator<SyntaxNode> {
  for (; node; node = node.parent) yield node;
}

/** The nodes that a cursor touches: those after it, then those before it. */
export function nodesAround(root: SyntaxNode, offset: number): SyntaxNode[] {
  return [offset, Math.max(0, offset - 1)].flatMap((side) => [...outwardFrom(root.nodeAt(side))]);
}

export function tagsOf(node: SyntaxNode): TagPair | undefined {
  const pair = node.role?.pair;
  const opening = pair && node.firstChild;
  if (!pair || opening?.type !== pair.open) return undefined;
  const last = node.lastChild;
  return { opening, closing: last?.type === pair.close && last.from >= opening.to ? last : undefined };
}

/** The pair that has a tag under the cursor. */
export function pairAt(root: SyntaxNode, offset: number): (TagPair & { readonly tag: SyntaxNode }) | undefined {
  for (const node of nodesAround(root, offset)) {
    const tags = node.parent && tagsOf(node.parent);
    const tag = [tags?.opening, tags?.closing].find((tag) => tag?.from === node.from && tag.type === node.type);
    if (tags && tag) return { ...tags, tag };
  }
  return undefined;
}

export function namesOf({ opening, closing }: TagPair): Name[] {
  return [opening.name, closing?.name].filter((name) => name !== undefined);
}

/** While an inner tag is typed, it may pass through an outer one's name, and take that one's closing tag for a moment. */
function hasUnclosedNamesake({ opening }: TagPair): boolean {
  return [...outwardFrom(opening.parent?.parent)]
    .map(tagsOf)
    .some((outer) => outer && !outer.closing && outer.opening.name?.value === opening.name?.value);
}

/** The two names to edit as one, if the cursor is in one of them and they read the same. */
export function linkedNames({ tree, text }: Document, offset: number): Name[] | undefined {
  const pair = pairAt(tree, offset);
  const names = pair && !hasUnclosedNamesake(pair) ? namesOf(pair) : [];
  const [first, second] = names.map(({ from, to }) => text.slice(from, to));
  return names.length === 2 && first === second && names.some((name) => holds(name, offset)) ? names : undefined;
}

/** The changes that rename a pair, or the reason why its format does not take that name. */
export function renamePair(document: Document, pair: TagPair, newName: string): Change[] | { refusal: string } {
  const changes = namesOf(pair).map(({ from, to }) => ({ from, to, insert: newName }));
  const renamed = pairAt(applyTogether(document, changes).tree, pair.opening.from);
  const lengths = renamed ? namesOf(renamed).map(({ from, to }) => to - from) : [];
  const isIntact = lengths.length === changes.length && lengths.every((length) => length === newName.length);
  return isIntact && /^.*\S.*$/.test(newName) ? changes : { refusal: `${quote(newName)} cannot be a name here.` };
}
