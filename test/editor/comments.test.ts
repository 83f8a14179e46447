import fc from "fast-check";
import Mustache from "mustache";
import { expect, it } from "vitest";
import { toggled } from "../../client/src/mustache/comments.js";
import { looksLikeCode } from "../../client/src/mustache/looks-like-code.js";

function toggle(text: string, first: number, last: number = first): string {
  const lines = text.split("\n");
  const from = lines.slice(0, first).join("\n").length + (first > 0 ? 1 : 0);
  const changes = toggled(text, { from, to: lines.slice(0, last + 1).join("\n").length });
  return changes.reduceRight((rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to), text);
}

it.each([
  ["plain text", "  a b ", 0, "  {{! a b }} "],
  ["an empty line", "a\n\nb", 1, "a\n{{!  }}\nb"],
  ["tags", "{{a}} {{{b}}}", 0, "{{! {{a}\\} {{{b}\\}\\} }}"],
  ["text that looks broken up already", "}\\}", 0, "{{! }\\\\} }}"],
  ["a line with a comment on it", "a {{! b }}", 0, "{{! a {{! b }\\} }}"],
  ["a line on which a longer comment starts", "a {{! b\nc }} d", 0, "{{! a {{! b\nc }\\} }} d"],
  ["other delimiters", "{{=<% %>=}}\n<%a%> }}", 1, "{{=<% %>=}}\n<%! <%a%\\> }} %>"],
])("comments out %s, and back", (_, text, line, commented) => {
  expect(toggle(text, line)).toBe(commented);
  expect(toggle(commented, line)).toBe(text);
});

it("takes away a longer comment from any of its lines, and each of several comments", () => {
  expect(toggle("{{!\na\n}}", 1)).toBe("\na\n");
  expect(toggle("{{! a }}\n  {{!b}}", 0, 1)).toBe("a\n  b");
});

it("changes nothing where a one-character delimiter cannot be broken up", () => {
  expect(toggle("{{=[ ]=}}\n[a]", 1)).toBe("{{=[ ]=}}\n[a]");
});

it("leaves nothing of any lines for mustache.js to render, and restores them", () => {
  const piece = fc.constantFrom("a", " ", "\\", "}", "}}", "{{b}}", "{{{b}}}", "{{#b}}c{{/b}}", "{{! d }}", "<p>");
  const line = fc.array(piece).map((pieces) => `x${pieces.join("")}`);
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
    const text = ["start", ...lines, "end"].join("\n");
    const commented = toggle(text, 1, lines.length);
    expect(Mustache.render(commented, { b: "B" }).replace(/\s/g, "")).toBe("startend");
    expect(toggle(commented, 1, lines.length)).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it.each([
  [true, "private List<{{type}}> items;"],
  [true, "package {{package}};\n/**\n * <p>Docs</p>\n */"],
  [true, "{{>licence}}\nimport os"],
  [true, "#!/bin/sh"],
  [false, "Price<B>{{price}}</B>"],
  [false, "<p>\nimport your contacts"],
  [false, "Dear {{name}},"],
  [false, ""],
])("looksLikeCode is %s for %j", (verdict, head) => expect(looksLikeCode(head)).toBe(verdict));
