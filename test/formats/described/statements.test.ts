import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import { expectProblems, foldLines, unmark } from "../../support/documents.js";
import { braced, bracedDescription, coloursOf, formatOf, mended, outlineOf } from "./support.js";

const valueOf = (format: typeof braced, text: string) => parseDocument(format, text).value();
const lines = (more: object) => formatOf({ ...more, rules: { set: { match: "(?<key>\\w+) (?<value>.+)" } } });

describe.each(["\n", "\r\n", "\r"])("with %j for a line end", (end) => {
  it.each([
    ["a 1; b 2;c 3 ;", { a: "1", b: "2", c: "3" }],
    ["a\n  1 // why\n;", { a: "1" }],
    ["a /* one\n two; */ 1; /* b 2; */ c 3;// d 4;", { a: "1", c: "3" }],
    ['a "x; } // y";', { a: "x; } // y" }],
    ['a "say \\"x;\\"";', { a: 'say "x;"' }],
    ["a it's; b http://x/*;", { a: "it's", b: "http://x/*" }],
    ["a ${b}c{2,3}; d {{e}};", { a: "${b}c{2,3}", d: "{{e}}" }],
    ["zone x\n{\n a 1; }\nzone y{b 2;};", { block: { x: { a: "1" }, y: { b: "2" } } }],
  ])("a terminator ends the statements of %j", (text, value) => {
    expectProblems(braced, text.replaceAll("\n", end));
    expect(valueOf(braced, text.replaceAll("\n", end))).toEqual(value);
  });

  it.each([
    ["a 1 \\\n   2\nb 3\\\n4", { a: "1 2", b: "34" }],
    ["a 1 \\  \n  # why\n  2", { a: "1 2" }],
    ["a 1 \\\n\nb 2 \\", { a: "1", b: "2" }],
    ["a 1 \\\n# 2\nb 3", { a: "1", b: "3" }],
  ])("a mark continues %j", (text, value) => {
    expect(valueOf(lines({ comment: "#", continuation: "\\" }), text.replaceAll("\n", end))).toEqual(value);
  });

  it("a string spans lines", () => {
    const text = `a "one${end}b 2${end}"${end}c 3`;
    expect(valueOf(lines({ quotes: '"' }), text)).toEqual({ a: `one${end}b 2${end}`, c: "3" });
  });
});

it.each([
  [{ quotes: "'", escape: null, terminator: ";" }, "a 'it''s;'; b 'c:\\';", { a: "it's;", b: "c:\\" }],
  [
    { terminator: "," },
    "a /{b,{c,d}/}e, f (g,\n h) i={j, k}, l [,",
    { a: "/{b,{c,d}/}e", f: "(g, h) i={j, k}", l: "[" },
  ],
  [{ terminator: "." }, "a 3.14. b\n 2.", { a: "3.14", b: "2" }],
  [{ terminator: [";", "\n"] }, "a 1; b 2\nc 3;", { a: "1", b: "2", c: "3" }],
  [{ trailingComment: "#" }, "# a 0\na x#y  # z\n  #", { a: "x#y" }],
  [{ blockComment: ["(*", "*)"] }, "(* x *) a 1 (* y *) 2 (* z\n *)\nb 3", { a: "1 2", b: "3" }],
])("%j reads %j", (fields, text, value) => {
  expectProblems(lines(fields), text);
  expect(valueOf(lines(fields), text)).toEqual(value);
});

it.each([
  ["«a 1»\nb 2;", "missing-terminator", "a 1;\nb 2;"],
  ["«a 1» // why\nzone x {\n}", "missing-terminator", "a 1; // why\nzone x {\n}"],
  ["zone x { «a 1» }", "missing-terminator", "zone x { a 1; }"],
  ["a\n  «1»", "missing-terminator", "a\n  1;"],
  ["«zone x»\n  a 1;\n}", "missing-terminator", "zone x {\n  a 1;\n}"],
  ["zone a {\n  «zoen x {» a 1; }\n  b 2;\n}", "unrecognized-line", "zone a {\n  zone x { a 1; }\n  b 2;\n}"],
  ["«zone x {» a 1;", "unclosed-block", "zone x { a 1; }"],
  ["zone a {\n  zone b {\n  }\n  «}»\n  c 1;\n}", "stray-closer", "zone a {\n  zone b {\n  }\n  c 1;\n}"],
  ["zone a {\n    c 1;\n  «}»\n}", "stray-closer", undefined],
  ['zone x {\n  a «"one;»\n  b "two";\n}', "unclosed-quote", undefined],
  ['a «"one;»\nb "";', "unclosed-quote", undefined],
  ["zone x {\n  «/* why»\n  a 1;\n}", "unclosed-comment", undefined],
  ["zone x {\n  «a 1:»\n}", "missing-terminator", undefined],
])("gives one diagnostic for %j", (marked, code, right) => {
  expectProblems(braced, marked, [code]);
  expect(mended(braced, unmark(marked).text)).toBe(right);
});

it("lets a pattern ask for its terminator, or do without", () => {
  const { block, set } = bracedDescription.rules;
  const rules = { block: { ...block, end: "\\};" }, set, use: { match: "@use .+;?" } };
  const format = formatOf({ ...bracedDescription, document: ["use|block|set*"], rules });
  expectProblems(format, "@use a\n@use b;\nzone x { a 1; } ;");
  expectProblems(format, "zone x {\n«}»\nzone y {};", ["missing-terminator"]);
});

it("keeps the braces of text together, and reads a here-document as it stands", () => {
  const block = { match: "zone (?<name>\\w+)", body: "until", end: "\\}", symbol: "class" };
  const here = { match: "<<(?<name>\\w+)", body: "until", end: "(?<name>\\w+)" };
  const format = formatOf({ ...bracedDescription, document: ["block|here*"], rules: { block, here } });
  const text = 'zone a { x { y; } z }\n<<END\n/* "{ ;\nEND\nzone b {}';
  expectProblems(format, text);
  expect(outlineOf(format, text)).toEqual(["a", "b"]);
});

it("colours, folds and obeys the comments in and between statements", () => {
  expect(coloursOf(braced, "a /* x */ 1 // y\n;")).toEqual([
    "property:a",
    "comment:/* x */",
    "string:1",
    "comment:// y",
    "keyword:;",
  ]);
  expect(foldLines(parseDocument(braced, "/* a\n b */\nzone x {\n a 1;\n}")).join(" ")).toBe("0,1 2,3");
  expectProblems(braced, "/* sectional-ignore */\n???;");
  expect([braced.comment, lines({ blockComment: ["(*", "*)"] }).comment]).toEqual([
    { start: "//" },
    { start: "(*", end: "*)" },
  ]);
});

it("gives a rule the lines that it takes from the comments, wherever they stand", () => {
  const rules = {
    include: { match: "#include (?<name>.+)", symbol: "file" },
    task: { match: "task (?<name>.+)", body: "indented", children: ["run*"], symbol: "class" },
    run: { match: "run" },
  };
  const format = formatOf({ comment: "#", document: ["include*", "task*"], rules });
  const text = "# note\n#include a\ntask b\n  #include c\n  run\n#include d";
  expectProblems(format, text);
  expect(outlineOf(format, text)).toEqual(["a", "b", "b/c", "d"]);
});

it("leaves an inline comment out of the line before it, but not out of a string", () => {
  const rules = {
    remark: { match: "/\\*", inline: true, body: "until", end: "\\*/", token: "comment" },
    task: { match: "task (?<name>.+)", body: "indented", children: ["task*"], symbol: "class" },
  };
  const format = formatOf({ document: ["remark|task*"], rules });
  const text = 'task a /* one\ntwo */\n  task b /* c */\ntask "d /* e"';
  expectProblems(format, text);
  expect(outlineOf(format, text)).toEqual(["a", "a/b", '"d /* e"']);
});

it("reads a line before any inline rule, if nothing else takes it", () => {
  const rules = { note: { match: "\\(.*?\\)", inline: true }, set: { match: "set (?<name>\\w+)", symbol: "key" } };
  expectProblems(formatOf({ rules }), "set a (why)");
  expect(outlineOf(formatOf({ rules }), "set a (why)")).toEqual(["a"]);
});

it("finds the end of a string and a statement of any length", () => {
  const filler = "word; }\n".repeat(5000);
  expect(outlineOf(braced, `zone a {\n b "${filler}";\n}\nzone c {}`)).toEqual(["a", "c"]);
  for (const count of [150, 5000]) expectProblems(braced, `zone a {\n b ${"word\n".repeat(count)};\n}`);
  expectProblems(braced, `b «"one;»\n${"c 1;\n".repeat(5000)}d "two";`, ["unclosed-quote"]);
});
