import { expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import type { SyntaxNode } from "sectional";
import { describeWithData, realFiles, specificationTemplates } from "../support/data.js";
import { SCOPES, merged, scopedRanges } from "./scopes.js";
import type { Span } from "./scopes.js";

function spansOf(node: SyntaxNode, types: string[]): Span[] {
  if (!types.includes(node.type)) return node.children.flatMap((child) => spansOf(child, types));
  return [[node.from, node.from + (node.type === "Key" ? node.text.trimEnd() : node.text).length]];
}

const TAGS = ["OpenTag", "CloseTag", "Variable", "Partial", "Comment"];

describeWithData("the TextMate grammars and the parser agree on real files", () => {
  it.each([
    ["mustache", SCOPES.tag, TAGS],
    ["mustache", SCOPES.comment, ["Comment"]],
    ["nestedtext", SCOPES.key, ["Key", "KeyLine"]],
    ["nestedtext", SCOPES.comment, ["Comment"]],
  ])("about %s's %s", (id, scope, types) => {
    let compared = 0;
    for (const { name, text: whole } of [...realFiles(id), ...(id === "mustache" ? specificationTemplates() : [])]) {
      // A TextMate grammar can follow only the default delimiters.
      const text = whole.slice(0, spansOf(parseDocument(formats[id], whole).tree, ["SetDelimiters"])[0]?.[0]);
      const parsed = merged(spansOf(parseDocument(formats[id], text).tree, types));
      const shown = (spans: Span[]) => spans.map(([from, to]) => `${from} ${text.slice(from, to)}`);
      expect(shown(scopedRanges(id, text, scope)), name).toEqual(shown(parsed));
      compared += parsed.length;
    }
    expect(compared).toBeGreaterThan(10);
  });
});
