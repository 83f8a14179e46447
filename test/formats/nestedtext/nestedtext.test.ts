import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import { describeWithData, readData, realFiles } from "../../support/data.js";
import { expectProblems, foldLines, outlinePaths } from "../../support/documents.js";
import { checkIncremental } from "../../support/incremental.js";

const { nestedtext } = formats;
const read = (text: string) => parseDocument(nestedtext, text);

describe("NestedText", () => {
  it.each([
    ["a: 1\n«  »b: 2\n  c: 3\nd: 4", "unexpected-indent"],
    ["«  »a: 1\n  b: 2", "unexpected-indent"],
    ["a:\n    b: 1\n«  »c: 2\n    d: 3\ne: 4", "unmatched-dedent"],
    ["a:\n«\t»b: 1", "indent-character"],
    ["a:\n«\t»b:\n\t\tc: 1\n\t\td: 2", "indent-character"],
    ["note: long\n«  »second line", "unexpected-indent"],
    ["a:\n  b: 1\n« \u00a0»c: 2\n  d: 3", "indent-character"],
    ["«a:1»\nb: 2", "missing-space"],
    ["- a\n«-b»", "missing-space"],
    ["«oops»\n  b: 1\nc: 2", "unrecognized-line"],
    ["a:\n«- b»\n- c\nd: 1", "mixed-items"],
    ["[a]\n«[b]»", "mixed-items"],
    ["«: key»\nb: 1", "missing-value"],
    ["k:\n  [a, «{b: c»", "unclosed-bracket"],
    ["{a«}»", "inline-syntax"],
    ["[a] «b»", "inline-syntax"],
    ["a: 1\n«a »: 2", "duplicate-key"],
    ["a: 1\n«: a»\n  > 2", "duplicate-key"],
    ["{a: 1, «a»: 2}", "duplicate-key"],
  ])("reports %j as %s", (marked, code) => void expectProblems(nestedtext, marked, [code]));

  it.each([
    ["Makefile.nt", "all: a.exe\n", true],
    ["graph.nt", "# RDF\n<http://a><http://b> <http://c> .\n", true],
    ["graph.nt", "@prefix a: <http://a> .\n", true],
    ["genes.nt", ">first\nACGT\nTTGA\n>second\nGGCA\n", true],
    ["notes.nt", "note:\n  one\n  two\n  three\n  four\n", false],
    ["begun.nt", "oops\n", false],
  ])("judges whether %s with %j is something else", (name, head, expected) => {
    expect(nestedtext.disowns!(name, head)).toBe(expected);
  });

  it("keeps the keys of different dictionaries apart, and points to the first of a repeated one", () => {
    const [repeat] = expectProblems(nestedtext, "a:\n  a: 1\nb:\n  a: 2\n«b»: 3", ["duplicate-key"]);
    expect(repeat.related).toMatchObject([{ from: 10, to: 11 }]);
  });

  it("names what only looks like a colon or a space", () => {
    expect(read("key： value").diagnostics()[0].message).toContain("full-width colon (U+FF1A)");
    expect(read("key:\u00a0value").diagnostics()[0].message).toContain("no-break space (U+00A0)");
  });

  it("outlines keys, and list items that hold a collection", () => {
    const document = read(
      "a:\n  - x\n  # note\n  -\n    b: 1\n  -\n    > text\n  -\n    [y, {c: 2}]\n: long\n: key\n  > v",
    );
    expect(outlinePaths(document)).toEqual(["a", "a/1", "a/1/b", "a/3", "a/3/1", "a/3/1/c", "long key"]);
  });

  it("folds indented values up to their last line", () => {
    expect(foldLines(read("a:\n  b:\n    > x\n\n# about c\nc:\n  - y\n\n"))).toEqual([
      [0, 2],
      [1, 2],
      [5, 6],
    ]);
  });

  const pieces = [
    "\na: 1",
    "\nb:",
    "\n  a: 1",
    "\n  c:",
    "\n    d: 2",
    "\n  - x",
    "\n  -",
    "\n    > t",
    "\n: k",
    "\n# c",
    "\n  {a: [b, c], a: d}",
    "[",
    ",",
    ":",
    "  ",
    "\t",
    "e",
    "\n# sectional-ignore",
  ];
  it("equals a fresh parse after any edits", () => {
    expect(checkIncremental(nestedtext, pieces, { runs: 400 })).toBeGreaterThan(0.1);
  });
});

describeWithData("NestedText on public data", () => {
  it("passes the official suite", () => {
    const cases = Object.entries(JSON.parse(readData("corpus/spec/nestedtext/tests.json")).load_tests);
    expect(cases).toHaveLength(148);
    for (const [name, { load_in, load_err }] of cases) {
      // These two are about bytes, and are tested where files are decoded.
      if (name === "asylum" || name === "amendment") continue;
      const [first] = read(Buffer.from(load_in, "base64").toString()).diagnostics();
      expect(first?.range.start.line, name).toBe(load_err.lineno);
    }
  });

  it("accepts every real file, but for those that are there to show repeated keys", () => {
    const rejected = realFiles("nestedtext").flatMap(({ name, text }) => {
      const codes = new Set(
        read(text)
          .diagnostics()
          .map(({ code }) => code),
      );
      return [...codes].map((code) => `${name.split("/").at(-1)} ${code}`);
    });
    // Their project reads both with an option that allows repeats; its reader refuses them by default.
    expect(rejected).toEqual(["example.in.nt duplicate-key", "duplicate-keys.nt duplicate-key"]);
  });
});
