import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { expectProblems } from "../support/documents.js";
import { checkIncremental } from "../support/incremental.js";
import { expectError, expectValue } from "../support/parsers.js";

type Item = string | [string, Item[]];

function outline(policy: p.IndentationOptions["policy"]) {
  const indent = p.indentation({ policy, comment: p.seq(p.char("#"), p.restOfLine) });
  const word = p.takeWhile1((letter) => /\w/.test(letter)).label("word");
  const children = p.char(":").andThen(indent.block(indent.lines(p.lazy(() => item))));
  const item: p.Parser<Item> = p.node(
    "Item",
    p.combine([word, p.optional(children)], (name, items): Item => (items ? [name, items] : name)),
  );
  return { id: "outline", grammar: indent.lines(item).skip(indent.end) };
}

describe("indentation", () => {
  it("reads blocks of aligned siblings, and skips blank and comment lines", () => {
    const text = "a:\n  b\n\n # note\n  c:\r\n       d\ne\n\n# end";
    expectValue(outline("any").grammar, text, [["a", ["b", ["c", ["d"]]]], "e"]);
  });

  it("demands a deeper line for a block", () => {
    expectError(outline("any").grammar, "a:\nb", { line: 2, column: 1 });
  });

  it("tells an unexpected indent, a dedent to no open level and mixed tabs apart", () => {
    expectProblems(outline("any"), "a\n«  »b\nc", ["unexpected-indent"]);
    expectProblems(outline("any"), "a:\n    b\n«  »c\nd", ["unmatched-dedent"]);
    expectProblems(outline("any"), "a:\n    b\n«\t»c\nd", ["mixed-indentation"]);
  });

  it("gives those errors to parse as data", () => {
    expectError(outline("any").grammar, "a\n  b", { line: 2, column: 1, reasons: [expect.stringMatching(/indented/)] });
  });

  it("holds to a policy of tabs or spaces", () => {
    expectValue(outline("tabs").grammar, "a:\n\tb", [["a", ["b"]]]);
    expectProblems(outline("tabs"), "a:\n\tb\n« »c", ["indent-character"]);
    expectProblems(outline("spaces"), "a:\n b\n«\t»c", ["indent-character"]);
  });

  it("reparses soundly", () => {
    const pieces = ["a\n", "b:\n", " c\n", " d:\n", "  e\n", "\t", "# x\n", "\n", ":"];
    expect(checkIncremental(outline("any"), pieces)).toBeGreaterThan(0);
  });
});
