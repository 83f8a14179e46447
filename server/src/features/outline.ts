import { abbreviate } from "../text/characters.js";
import type { Span } from "../text/text.js";
import type { SyntaxNode } from "../tree/node.js";
import type { SymbolKind } from "../tree/roles.js";
import { Search } from "../tree/walk.js";
import { trimmedEnd, visitByLevel } from "./levels.js";
import type { Capped } from "./levels.js";

export interface OutlineSymbol extends Span {
  /** Never blank, and on one line. */
  readonly name: string;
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
  const capped = visitByLevel(root, symbols, limit, items, (node, siblings) => {
    const { from, to, value } = titleOf(node);
    const name = abbreviate(value, MAX_NAME_LENGTH);
    const children: OutlineSymbol[] = [];
    siblings.push({
      name: /\S/.test(name) ? name : `"${name}"`,
      kind: kindOf(node) as SymbolKind,
      from: node.from,
      to: Math.max(trimmedEnd(node), to),
      selection: { from, to },
      children,
    });
    return children;
  });
  return { items, capped };
}
