import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseDocument } from "sectional";
import { parseArticle } from "../../examples/library/headlines.js";
import { parseProgram } from "../../examples/library/indented-language.js";
import { parseJson } from "../../examples/library/json.js";
import { parseSections } from "../../examples/library/keyword-sections.js";
import { parseParagraphs } from "../../examples/library/paragraphs.js";
import { tasks } from "../../examples/library/tab-blocks.js";
import { expectProblems, foldLines, outlinePaths } from "../support/documents.js";
import { checkIncremental } from "../support/incremental.js";

describe("JSON", () => {
  it("reads what JSON.parse reads, and refuses what it refuses", () => {
    const damage = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", "", ",", '"', "0", "\\", "\n", "e", "-"));
    fc.assert(
      fc.property(fc.json({ stringUnit: "binary" }), damage, (json, [at, length, insert]) => {
        const from = at % json.length;
        const source = json.slice(0, from) + insert + json.slice(from + length);
        let expected;
        try {
          expected = { ok: true, value: JSON.parse(source) };
        } catch {
          expected = { ok: false, error: expect.anything() };
        }
        expect(parseJson(source)).toEqual(expected);
      }),
      { numRuns: 1500, seed: 1 },
    );
  });

  it("keeps __proto__ as a key", () => {
    const source = '{"__proto__":{"a":1},"b":2}';
    expect(JSON.stringify(parseJson(source))).toBe(`{"ok":true,"value":${source}}`);
  });

  it("says what it expected", () => {
    expect(parseJson('{"a": [1, 2}')).toMatchObject({
      error: { column: 12, expected: ["digit", ".", "e", "E", ",", "]"] },
    });
    expect(parseJson('"a\\q"')).toMatchObject({ error: { column: 4, expected: ["escape"] } });
  });
});

describe("the indented language", () => {
  it("has blocks and precedence, and free line ends inside parentheses", () => {
    const source = "n = max(1,\n2 # two\n   + 3)\nwhile n < 9: # loop\n  n = -n * (n\n+ 1)\n\nwhiled = 0\n";
    expect(parseProgram(source)).toEqual({
      ok: true,
      value: [
        { assign: "n", value: ["max", 1, ["+", 2, 3]] },
        { while: ["<", "n", 9], body: [{ assign: "n", value: ["*", ["-", "n"], ["+", "n", 1]] }] },
        { assign: "whiled", value: 0 },
      ],
    });
  });

  it("ends an expression at a line end outside them", () => {
    expect(parseProgram("a = 1 +\n2")).toMatchObject({ error: { line: 1, column: 8, unexpected: "newline" } });
    expect(parseProgram("a = 1\n  b = 2")).toMatchObject({
      error: { line: 2, reasons: [expect.stringMatching(/while/)] },
    });
  });
});

it("paragraphs are split at blank lines", () => {
  expect(parseParagraphs("\n one\ntwo\n \t\n\r\nthree\n  ")).toEqual({ ok: true, value: [["one", "two"], ["three"]] });
  expect(parseParagraphs("")).toEqual({ ok: true, value: [] });
});

it("text is loose and headlines are strict", () => {
  const sections = [
    { title: "One", text: "a == b\n\n= c" },
    { title: "Two", text: "" },
  ];
  expect(parseArticle("hi\n== One ==\na == b\n\n= c\n==Two==")).toEqual({
    ok: true,
    value: { preface: "hi", sections },
  });
  expect(parseArticle("== One\ntext")).toMatchObject({
    error: { column: 7, reasons: ["A headline ends as it starts."] },
  });
});

it("//keyword opens a section, and other slashes are text", () => {
  const value = [
    { keyword: "from", text: "a/b // c" },
    { keyword: "to", text: "d/" },
  ];
  expect(parseSections("x //from a/b // c//to d/")).toEqual({ ok: true, value });
});

describe("tab-indented blocks", () => {
  it("have an outline and folds", () => {
    const document = parseDocument(tasks, "task a\n\trun b\n\ttask c\n\t\trun d\ntask e\n");
    expect(outlinePaths(document)).toEqual(["a", "a/b", "a/c", "a/c/d", "e"]);
    expect(foldLines(document)).toEqual([
      [0, 3],
      [2, 3],
    ]);
    expect(document.diagnostics()).toEqual([]);
  });

  it("report a call after a block, and go on", () => {
    expectProblems(tasks, "task a\n\ttask b\n\t«run c»\ntask d\n\trun e\n\t«oops»", ["late-call", "unknown-line"]);
  });

  it("reparse soundly", () => {
    expect(checkIncremental(tasks, ["task a\n", "\trun b\n", "\ttask c\n", "\t\trun d\n", "\t", "x"])).toBeGreaterThan(
      0,
    );
  });
});
