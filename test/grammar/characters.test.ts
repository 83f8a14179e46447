import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { expectError, expectValue, failsEmpty } from "../support/parsers.js";

describe("characters", () => {
  it("are code points", () => {
    expectValue(p.anyChar, "😀!", "😀", "!");
    expectValue(p.many(p.oneOf("😀é")), "é😀😁", ["é", "😀"], "😁");
    expectValue(p.many(p.noneOf("😁")), "a😀😁", ["a", "😀"], "😁");
    expectError(p.seq(p.char("😀"), p.char("a")), "😀😁", { offset: 2, column: 2, unexpected: "😁" });
  });

  it("are taken by a predicate", () => {
    const isUpper = (letter: string) => letter !== letter.toLowerCase();
    expectValue(p.satisfy(isUpper), "Éa", "É", "a");
    expectValue(p.takeWhile(isUpper), "abc", "", "abc");
    expectValue(p.takeWhile1(isUpper), "ABc", "AB", "c");
    expect(failsEmpty(p.takeWhile1(isUpper), "abc")).toBe(true);
  });

  it("are taken by count", () => {
    expectValue(p.takeN(2), "abcd", "ab", "cd");
    expectValue(p.takeN(0), "abcd", "", "abcd");
    expectValue(p.takeN(2), "😀😀😀", "😀😀", "😀");
    expectError(p.takeN(10), "abcd", { column: 1, expected: ["10 characters"] });
    expectError(p.takeN(-1), "abcd", { column: 1 });
  });

  it("are taken up to a stop", () => {
    expectValue(p.takeUntil("*/", "//"), "a*b/c//d*/", "a*b/c", "//d*/");
    expectValue(p.takeUntil("*/"), "a*", "a*");
    expectValue(p.restOfLine, "one\r\ntwo", "one", "\r\ntwo");
  });

  it("end lines with LF, CRLF or CR", () => {
    expectValue(p.many(p.newline), "\n\r\n\r", ["\n", "\r\n", "\r"]);
    expectError(p.seq(p.skipMany(p.newline), p.eof), "\n\r\n\rx", { line: 4, column: 1 });
    expectValue(p.seq(p.startOfLine, p.restOfLine, p.endOfLine), "a\n", [undefined, "a", undefined], "\n");
    expectError(p.seq(p.anyChar, p.startOfLine), "ab", { column: 2, expected: ["the start of a line"] });
  });

  it("match in any case, and give what was written", () => {
    expectValue(p.stringIgnoringCase("étÉ"), "ÉTé!", "ÉTé", "!");
    expectError(p.stringIgnoringCase("abc"), "ABx", { column: 1, expected: ["abc"] });
  });

  it("look behind for a literal", () => {
    const afterDollar = p.takeN(2).andThen(p.precededBy("a$")).andThen(p.rest);
    expectValue(afterDollar, "a$5", "5");
    expectError(afterDollar, "b$5", { column: 3 });
    expectError(p.precededBy("a"), "a", { column: 1 });
  });

  it("can be scanned by a function", () => {
    const pair = p.scanner((input) =>
      input.codePointAt(0) === input.codePointAt(1) ? { length: 2, value: 2 } : undefined,
    );
    expectValue(pair, "aab", 2, "b");
    expectError(pair.label("a pair"), "ab", { expected: ["a pair"] });
  });

  it("stay text in generated code", () => {
    const awkward = '"); throw 1; /* ${x} \\ \u2028 `';
    expectValue(p.node(awkward, p.string(awkward).label(awkward).named(awkward)), awkward, awkward);
  });

  it("refuses a char of two characters, and a missing parser", () => {
    expect(() => p.char("ab")).toThrow(/Use string/);
    expect(() => p.seq(undefined as never)).toThrow(/lazy/);
  });
});
