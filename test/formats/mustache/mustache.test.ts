import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import { describeWithData, realFiles, specificationTemplates } from "../../support/data.js";
import { errorsOf, expectProblems, foldLines, outlinePaths } from "../../support/documents.js";
import { checkIncremental } from "../../support/incremental.js";

const { mustache } = formats;
const read = (text: string) => parseDocument(mustache, text);

describe("Mustache", () => {
  it.each([
    "{{=<% %>=}}<%#a%>{{/b}}<%={{ }}=%>{{/a}}",
    "{{= | | =}}|#a||{b}||/a|",
    "{{={{ }}=}}{{a}}",
    "{{ # a }}{{ / a }}{{\n b \n}}",
    "{{#a/b-c?}}{{#f(x)}}{{/f(x)}}{{/a/b-c?}}",
    '{"a":{{b}}} {{{c}}}} {{&d}}',
    "{{#a}}{{#a}}{{/a}}{{/a}}",
    "{{! {{#a\n }} }} {",
    "{{<* p}}{{$b}}{{/b}}{{/*p}}{{> * q }}",
    "\ufeff{{a}}",
    "{{ =<% %>= }}<%#a%><% ={{ }}= %>{{/a}}",
    "<a style={{ b: {c} }}> {{! e } f }}",
  ])("accepts %j", (text) => void expectProblems(mustache, text));

  it.each([
    ["«{{#a}}» text", "unclosed-section"],
    ["{{#a}}«{{^b}}»{{/a}}{{#c}}{{/c}}", "unclosed-section"],
    ["«{{a» <b>{{c}}", "unclosed-tag"],
    ["«{{#a}»<p>{{/a}}", "unclosed-tag"],
    ["{{#a}}«{{/a}»\n", "unclosed-tag"],
    ["«{{#a»\ntext", "unclosed-tag"],
    ["«{{{a}}»<b>", "unclosed-tag"],
    ["«{{! note»\nmore", "unclosed-tag"],
    ["«{{=<% %>}}»{{a}}", "unclosed-tag"],
    ["«{{=<%=}}»{{a}}", "invalid-delimiters"],
    ["{{#items}}«{{/itmes}}»{{#b}}{{/b}}", "mismatched-closing-tag"],
    ["{{#a}}{{#items}}«{{/zzz}}»{{/a}}", "mismatched-closing-tag"],
    ["{{#items}}«{{/item}}»{{/items}}", "stray-closing-tag"],
    ["text«{{/a}}»", "stray-closing-tag"],
    ["«{{ }}»", "empty-tag"],
    ["{{{«{tide»}}}", "brace-in-name"],
    ["{{«a{b»}}", "brace-in-name"],
    ["{{#a}}{{#b}}«{{/a}}»{{/b}}", "mismatched-closing-tag"],
    ["{{#z}}{{#a}}{{#b}}«{{/a}}» {{#c}}{{/c}} {{/b}}{{/z}}", "mismatched-closing-tag"],
    ["{{#b}}{{#a}}«{{#b}}»{{/a}}{{/b}}", "unclosed-section"],
    ["«{{#a}»\n<script>f({a:{b:1}})</script>\n{{/a}}", "unclosed-tag"],
    ["{{#a}}«{{/a»\n<style>a{b{c:d}}</style>", "unclosed-tag"],
    ["<p>«{{name}»</p>\n<style>a{b{c:d}}</style>", "unclosed-tag"],
    ["«{{! note }»\n{{name}}", "unclosed-tag"],
  ])("reports %j as %s", (marked, code) => void expectProblems(mustache, marked, [code]));

  it("gives one error for a misspelling whose section is too long to look past", () => {
    const [error] = expectProblems(mustache, `{{#first}}«{{/zzz}}»${"{{x}}".repeat(200)}`, ["stray-closing-tag"]);
    expect(error.message).toBe("{{/zzz}} does not match {{#first}}, the section that is open here.");
  });

  it("points from a wrong closing tag to the opening one, and knows Handlebars", () => {
    const codes = ["mismatched-closing-tag", "mismatched-closing-tag"];
    const [inner, outer] = expectProblems(mustache, "{{#each a}}{{#if b}}«{{/if}}»«{{/each}}»", codes);
    expect(inner.message).toContain("{{#if b}} looks like Handlebars");
    expect([inner.related[0].from, outer.related[0].from]).toEqual([11, 0]);
  });

  it("names a full-width brace", () => {
    expect(read("{{a｝｝").diagnostics()[0].message).toContain("full-width brace (U+FF5D)");
  });

  it("outlines sections, parents, blocks and partials", () => {
    const document = read("{{<base}}{{$body}}{{^ none }}{{> row}}{{x}}{{/none}}{{/body}}{{/base}}{{#}}{{/}}");
    expect(outlinePaths(document)).toEqual(["base", "base/body", "base/body/none", "base/body/none/row", '""']);
  });

  it("folds sections and comments, and leaves a closing tag in view", () => {
    const document = read("{{#a}}\nx\n\n{{/a}}{{^a}}\ny{{/a}}\n{{!\nz\n}}\n{{#b}}{{/b}}");
    expect(foldLines(document)).toEqual([
      [0, 1],
      [3, 4],
      [5, 7],
    ]);
  });

  const pieces = [
    "{{#a}}",
    "{{/a}}",
    "{{^b}}",
    "{{/b}}",
    "{{/c}}",
    "{{x}}",
    "{{{y}}}",
    "{{>p}}",
    "{{!",
    "}}",
    "{{",
    "text ",
    "{{=| |=}}",
    "|#a|",
    "|/a|",
    "|={{ }}=|",
    "{{! sectional-ignore}}\n",
  ];
  it("equals a fresh parse after any edits", () => {
    expect(checkIncremental(mustache, pieces, { runs: 400 })).toBeGreaterThan(0.1);
  });
  it("does so at the limit of nesting too", () => {
    expect(checkIncremental(mustache, pieces.slice(0, 6), { maxDepth: 4 })).toBeGreaterThan(0);
  });
});

describeWithData("Mustache on public data", () => {
  it("accepts every template of the specification", () => {
    const cases = specificationTemplates();
    expect(cases).toHaveLength(194);
    for (const { text: template, partials } of cases) {
      for (const text of [template, ...partials]) expect(read(text).diagnostics(), text).toEqual([]);
    }
  });

  it("accepts every real file", () => {
    const files = realFiles("mustache");
    expect(files.length).toBeGreaterThan(40);
    for (const { name, text } of files) expect(read(text).diagnostics(), name).toEqual([]);
  });

  it("gives one error for one damaged section tag, and keeps the rest of the outline", () => {
    const namesOf = (document) => outlinePaths(document).map((path) => path.split("/").at(-1));
    let [tries, single] = [0, 0];
    for (const { name, text } of realFiles("mustache")) {
      const document = read(text);
      const before = outlinePaths(document);
      for (const { 0: tag, 1: sigil, index: from } of text.matchAll(/\{\{([#^/<$])[^{}]+\}\}/g)) {
        const misspellings = [`${tag.slice(0, -2)}x}}`, `{{${sigil}quite_different}}`];
        for (const insert of ["", ...misspellings]) {
          const damaged = document.edit([{ from, to: from + tag.length, insert }]);
          tries++;
          if (errorsOf(damaged).length === 1) single++;
          const left = namesOf(damaged);
          expect(left.length, name).toBeGreaterThanOrEqual(before.length - 1);
          expect(namesOf(document).filter((symbol) => !left.includes(symbol)).length, name).toBeLessThanOrEqual(1);
        }
      }
    }
    console.info(`One damaged tag gave exactly one error in ${single} of ${tries} tries.`);
    expect(tries).toBeGreaterThan(500);
    expect(single / tries).toBeGreaterThan(0.95);
  });
});
