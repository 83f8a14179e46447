// Keys and list items as data.
import { joinPieces } from "../../authoring.js";
import type { Decoded, EntryRole, Piece, SyntaxNode } from "../../authoring.js";

function textOf(value: SyntaxNode, isInline: boolean): Decoded {
  const { from, text } = value;
  const kept = isInline ? text.trim() : text;
  const start = from + (isInline ? text.length - text.trimStart().length : 0);
  return { from: start, to: start + kept.length, value: kept };
}

function joinedLines(lines: readonly SyntaxNode[]): Decoded {
  const pieces = lines.flatMap((line, index): Piece[] => {
    const value = line.child("Value");
    const piece = { text: value?.text ?? "", from: value?.from ?? line.to };
    return index === 0 ? [piece] : [{ text: "\n", from: lines[index - 1].to }, piece];
  });
  return joinPieces({ from: pieces[0].from, to: lines[lines.length - 1].to }, pieces);
}

function valueOf(node: SyntaxNode): Decoded | "list" | "map" | undefined {
  const { parent } = node;
  const isInline = parent?.type === "InlineList" || parent?.type === "InlineDictionary";
  const parts = node.children.filter(({ type }) => type !== "Key" && type !== "LongKey" && type !== "Comment");
  switch (parts[0]?.type) {
    case "Value":
      return textOf(parts[0], isInline);
    case "StringLine":
      return joinedLines(parts.filter(({ type }) => type === "StringLine"));
    case "InlineList":
    case "Item":
      return "list";
    case "InlineDictionary":
    case "Entry":
      return "map";
  }
  // An empty document holds nothing, and "[]" no item.
  if (!parent || (isInline && parent.to - parent.from === "[]".length)) return undefined;
  const end = node.from + (/^[^\r\n]*/.exec(node.text)?.[0].length ?? 0);
  return { from: end, to: end, value: "" };
}

export const keyRole: EntryRole = { kind: "key", value: valueOf, write: (name) => `${name}: ` };
export const itemRole: EntryRole = { kind: "item", value: valueOf };
