import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { expectError, expectValue, failsEmpty, parseBoth } from "../support/parsers.js";

const [a, b, c] = [p.char("a"), p.char("b"), p.char("c")];
const digit = p.oneOf("0123456789").label("digit");
const number = p.matched(p.skipMany1(digit)).map(Number);

describe("errors", () => {
  it("use a label only where its parser got no further", () => {
    const pair = p.seq(a, b).label("a pair");
    expectError(pair, "x", { expected: ["a pair"] });
    expectError(pair, "ax", { column: 2, expected: ["b"] });
    expectError(a.label("one", "two"), "x", { expected: ["one", "two"] });
  });

  it("leave out what is hidden", () => {
    expectError(p.seq(p.skipMany(p.char(" ")).hide(), a), "  x", { column: 3, expected: ["a"] });
    expectError(p.choice(a.hide(), b), "x", { expected: ["b"] });
  });

  it("drop a reason once the parser gets further", () => {
    const pair = p.seq(a, b).explain("pairs start with a");
    expectError(pair, "x", { expected: ["a"], reasons: ["pairs start with a"] });
    expectError(pair, "ax", { expected: ["b"], reasons: [] });
  });

  it("come from fail and unexpected, also with a parsed value", () => {
    expectError(a.andThen(p.fail("no", "never")), "ab", {
      column: 2,
      unexpected: undefined,
      expected: [],
      reasons: ["no", "never"],
    });
    expectError(p.choice(a, p.unexpected("a gap")), "x", { unexpected: "a gap", expected: ["a"] });
    expectError(
      number.flatMap((value) => p.fail(`not ${value}`)),
      "12",
      { column: 3, reasons: ["not 12"] },
    );
    expectError(
      number.unexpectedWhen((value) => `the number ${value}`),
      "12",
      { column: 1, unexpected: "the number 12" },
    );
  });

  it("come from filterOut, guardAgainst and collect, at the start of the value", () => {
    const large = (value: number) => (value > 9 ? `${value} is large` : undefined);
    expectValue(number.filterOut(large), "7", 7);
    expectError(number.filterOut(large), "12", { column: 1, unexpected: "12", reasons: ["12 is large"] });
    expectError(number.guardAgainst(large), "12", { column: 1, unexpected: undefined, reasons: ["12 is large"] });
    const half = number.collect(
      (value) => (value % 2 ? undefined : value / 2),
      (value) => `${value} is odd`,
    );
    expectValue(half, "12", 6);
    expectError(half, "13", { column: 1, reasons: ["13 is odd"] });
    expect(failsEmpty(half, "13")).toBe(false);
  });

  it("are the furthest of all that were met", () => {
    expectError(p.choice(p.attempt(p.seq(a, b, c)), p.attempt(p.seq(a, c)), b), "abx", { column: 3, expected: ["c"] });
  });

  it("merge the expectations at one place, those of optional parsers just passed included", () => {
    const parser = p.seq(number, p.optional(p.char(".")), p.choice(a, b));
    expectError(parser, "12x", { column: 3, unexpected: "x", expected: ["digit", ".", "a", "b"] });
    expectError(parser, "12.x", { column: 4, expected: ["a", "b"] });
  });

  it("show the line and a caret by default", () => {
    const message = ["line 2, column 3:", 'unexpected "ture"', 'expected "true" or digit', "> \tature", "  \t ^^^^"];
    expectError(p.seq(p.takeN(4), p.choice(p.string("true"), digit)), "a\n\tature", { message: message.join("\n  ") });
  });

  it("can be built in any shape", () => {
    const errorBuilder = ({ line, expected, sourceLine }: p.ErrorDetails) => ({ line, expected, sourceLine });
    expect(p.parse(p.choice(a, digit), "xyz", { errorBuilder })).toEqual({
      ok: false,
      error: {
        line: 1,
        sourceLine: "xyz",
        expected: [
          { text: "a", literal: true },
          { text: "digit", literal: false },
        ],
      },
    });
  });
});

describe("token extractors", () => {
  const unexpectedIn = (input: string, extractor?: p.TokenExtractor) => {
    const result = parseBoth(p.string("true"), input, { extractor });
    return !result.ok && result.error.unexpected;
  };
  const { oneCharacter, demanded, untilBlank, longestToken } = p.extractors;

  it("take one character, as much as was demanded, or up to a blank", () => {
    expect(unexpectedIn("falsehood x", oneCharacter)).toBe("f");
    expect(unexpectedIn("falsehood x", demanded)).toBe("fals");
    expect(unexpectedIn("falsehood x")).toBe("fals");
    expect(unexpectedIn("falsehood x", untilBlank)).toBe("falsehood");
  });

  it("take the longest named token, and the first on a tie", () => {
    const tokens = longestToken({ keyword: p.string("if"), name: p.many1(p.oneOf("fiy")) });
    expect(["if", "iffy", "?x"].map((input) => unexpectedIn(input, tokens))).toEqual(["keyword", "name", "?"]);
  });

  it("name blanks and unprintable characters", () => {
    const names = [" x", "\tx", "\nx", "\u00a0", ""].map((input) => unexpectedIn(input, untilBlank));
    expect(names).toEqual(["space", "tab", "newline", "no-break space (U+00A0)", "end of input"]);
    expect(unexpectedIn("\u0007")).toMatch(/U\+0007/);
  });

  it("keep surrogate pairs whole", () => {
    expect(unexpectedIn("😀😀", oneCharacter)).toBe("😀");
    expect(unexpectedIn("abc😀x", demanded)).toBe("abc😀");
  });
});
