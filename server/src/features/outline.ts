import { abbreviate } from "../text/characters.js";
import type { Span } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { SymbolKind } from "../tree/roles.js";
import { Search } from "../tree/walk.js";
import { trimmedEnd, visitByLevel } from "./limited-walk.js";
import type { Capped } from "./limited-walk.js";

export interface OutlineSymbol extends Span {
  /** Never blank, and on one line. */
  readonly name: string;
  /** Shown beside the name. */
  readonly detail?: string;
  readonly kind: SymbolKind;
  /** Where its name stands. It lies inside the symbol. */
  readonly selection: Span;
  readonly children: readonly OutlineSymbol[];
}

const MAX_NAME_LENGTH = 500;

function kindOf(node: SyntaxNode): SymbolKind | undefined {
  const symbol = node.role?.symbol;
  return typeof symbol === "function" ? symbol(node) : symbol;
}

const symbols = new Search((node) => kindOf(node) !== undefined);

function titleOf(node: SyntaxNode): Span & { value: string } {
  const { from, source } = node;
  if (node.role?.numbered) return { from, to: Math.min(from + 1, node.to), value: String(node.ordinal) };
  const { name } = node;
  if (name) return name;
  const [value] = source.window.slice(from, Math.min(node.to, from + MAX_NAME_LENGTH + 1)).split(/[\r\n]/, 1);
  return { from, to: from + value.length, value: value.trim() };
}

export function outlineOf(root: SyntaxNode, limit: number): Capped<OutlineSymbol> {
  const items: OutlineSymbol[] = [];
  const capped = visitByLevel(root, symbols, limit, { to: root.to, children: items }, (node, parent) => {
    const title = titleOf(node);
    const shown = node.role?.title?.(node);
    const name = abbreviate(shown?.name ?? title.value, MAX_NAME_LENGTH);
    // A name may end in blanks, which its symbol and those around it leave off.
    const to = Math.min(trimmedEnd(node), parent.to);
    const symbol = {
      name: /\S/.test(name) ? name : `"${name}"`,
      ...(shown?.detail && { detail: abbreviate(shown.detail, MAX_NAME_LENGTH) }),
      kind: kindOf(node) as SymbolKind,
      from: Math.min(node.from, to),
      to,
      selection: { from: Math.min(title.from, to), to: Math.min(title.to, to) },
      children: [] as OutlineSymbol[],
    };
    parent.children.push(symbol);
    return symbol;
  });
  return { items, capped };
}
