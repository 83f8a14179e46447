import { defineFormat } from "../../authoring.js";
import type { Format, SymbolKind, SyntaxNode } from "../../authoring.js";
import { itemRole, keyRole } from "./entry-roles.js";
import { document } from "./grammar.js";
import { duplicateKey } from "./problems.js";
import { isNotNestedText } from "./other-languages.js";

const COLLECTIONS: Readonly<Record<string, SymbolKind | undefined>> = {
  Entry: "object",
  InlineDictionary: "object",
  Item: "array",
  InlineList: "array",
  Misplaced: "object",
  Unknown: "object",
};

function collectionIn(item: SyntaxNode): SymbolKind | undefined {
  return COLLECTIONS[item.lastChild?.type ?? ""];
}

/** The key that `: ` lines spell, less the comments and blank lines between them. */
function joinKeyLines(text: string): string {
  return Array.from(text.matchAll(/(?:^|[\r\n]) *: ?([^\r\n]*)/g), (match) => match[1]).join("\n");
}

export const nestedtext: Format = defineFormat({
  id: "nestedtext",
  files: ["*.nt"],
  grammar: document,
  comment: { start: "#" },
  requiresUtf8: true,
  disowns: isNotNestedText,
  nodes: {
    Document: { entry: itemRole },
    Entry: {
      symbol: (entry) => collectionIn(entry) ?? "string",
      fold: true,
      unique: { code: "duplicate-key", problem: duplicateKey },
      entry: keyRole,
    },
    Item: { symbol: collectionIn, numbered: true, fold: true, entry: itemRole },
    Key: { name: (text) => text.trimEnd(), token: "property" },
    LongKey: { name: joinKeyLines },
    KeyLine: { token: "property" },
    Value: { token: "string" },
    Comment: { token: "comment" },
  },
});
