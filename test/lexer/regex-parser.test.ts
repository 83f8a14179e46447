import { expect, test } from "vitest";
import { choice, many, seq, string } from "../../server/src/index.js";
import { PatternError, re, regex, regexGroups } from "../../server/src/lexer.js";
import { expectError, read } from "./support.js";

test("a RegExp keeps JavaScript's priorities, and a Regex takes the longest match", () => {
  expect(read(regex(/a|ab/), "abc")).toEqual(["a", "bc"]);
  expect(read(regex(/<.*?>/), "<😀><b>")).toEqual(["<😀>", "<b>"]);
  expect(read(regex(re.from(/a|ab/)), "abc")).toEqual(["ab", "c"]);
  expect(read(many(regex(/[a-z]+$\n?/im)), "ab\nCd\ne f")).toEqual([["ab\n", "Cd\n"], "e f"]);
});

test("a failure consumes nothing", () => {
  expect(read(choice(regex(/a+b/), regex(re.from(/a+c/)), string("a")), "aad")).toEqual(["a", "ad"]);
  expectError(seq(string("x"), regex(/\d+px/)), "x‸12em", { unexpected: "1", expected: ["/\\d+px/"] });
});

test("named groups give their text", () => {
  expect(read(string("-").andThen(regexGroups(/(?<key>\w+)(=(?<value>\w+))?/)), "-ab=")).toEqual([
    { text: "ab", groups: { key: "ab", value: undefined } },
    "=",
  ]);
});

test("what cannot run in linear time is refused when the parser is built", () => {
  expect(() => regex(/(a)\1/)).toThrow(PatternError);
});

test("(a*)*b on 100,000 letters", () => {
  const letters = "a".repeat(100_000);
  expect(read(choice(regex(/(a*)*b/), regex(re.from(/(a*)*b/)), string("a")), letters)[0]).toBe("a");
});
