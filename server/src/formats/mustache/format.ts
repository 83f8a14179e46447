import { defineFormat } from "../../authoring.js";
import type { Format, NodeRole, SymbolKind, SyntaxNode } from "../../authoring.js";
import { content } from "./grammar.js";
import { closingText } from "./section-problems.js";

function section(symbol: SymbolKind): NodeRole {
  return { symbol, fold: true, pair: { open: "OpenTag", close: "CloseTag", closingText } };
}

/** The files that a partial or a parent may stand for. A dynamic name is known only when the template is rendered. */
function templateFiles(tag: SyntaxNode): string[] {
  const name = tag.name?.value ?? "";
  if (name === "" || name.startsWith("*")) return [];
  return [`${name}.mustache`, name.replace(/[^/]*$/, "_$&.mustache"), name, `${name}.html`];
}

export const mustache: Format = defineFormat({
  id: "mustache",
  files: ["*.mustache"],
  grammar: content,
  comment: { start: "{{!", end: "}}" },
  nodes: {
    Section: section("namespace"),
    InvertedSection: section("boolean"),
    Parent: { ...section("class"), link: templateFiles },
    Block: section("field"),
    Partial: { symbol: "file", token: "keyword", link: templateFiles },
    OpenTag: { token: "keyword" },
    CloseTag: { token: "keyword" },
    Variable: { token: "keyword" },
    SetDelimiters: { token: "keyword" },
    Name: { name: true, token: "variable" },
    Comment: { token: "comment", fold: "comment" },
    PlainBraces: { token: "string" },
  },
});
