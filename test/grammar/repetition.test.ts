import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { expectError, expectValue } from "../support/parsers.js";

const [a, comma] = [p.char("a"), p.char(",")];
const digit = p.oneOf("0123456789").map(Number).label("digit");

describe("repetition", () => {
  it("takes any number, at least one, or a count", () => {
    expectValue(p.many(a), "b", [], "b");
    expectValue(p.many1(a), "aab", ["a", "a"], "b");
    expectError(p.many1(a), "b", { column: 1, expected: ["a"] });
    expectValue(p.skipMany(a), "aab", undefined, "b");
    expectError(p.skipMany1(a), "b", { column: 1 });
    expectValue(p.count(2, a), "aaa", ["a", "a"], "a");
    expectError(p.count(3, a), "aa", { column: 3, unexpected: "end of input" });
    expectValue(p.repeat(a, { min: 1, max: 2 }), "aaa", ["a", "a"], "a");
    expect(() => p.count(-1, a)).toThrow(p.GrammarError);
  });

  it("fails when an item fails after consuming", () => {
    expectError(p.many(p.seq(a, comma)), "a,ab", { column: 4, expected: [","] });
  });

  it("runs up to a terminator of any type", () => {
    expectValue(p.manyTill(p.anyChar, p.choice(p.lookAhead(p.string("//")), p.eof)), "a/b//k", ["a", "/", "b"], "//k");
    expectValue(p.manyTill(p.anyChar, p.char("\n")), "\n", []);
    expectError(p.many1Till(p.anyChar, p.char("\n")), "\n", { line: 2, column: 1, unexpected: "end of input" });
    expectValue(p.many1Till(p.anyChar, p.char("\n")), "\n\n", ["\n"]);
  });

  it("refuses, takes or leaves a last separator", () => {
    expectError(p.sepBy(a, comma), "a,b", { column: 3, expected: ["a"] });
    expectValue(p.repeat(a, { separator: comma, trailing: "leave" }), "a,b", ["a"], ",b");
    expectValue(p.sepEndBy(a, comma), "a,a,b", ["a", "a"], "b");
    expectValue(p.sepEndBy1(a, comma), "a,a", ["a", "a"]);
    expectValue(p.sepBy(a, comma), ",", [], ",");
    expectError(p.sepBy1(a, comma), ",", { column: 1 });
  });

  it("demands an end after each item", () => {
    expectValue(p.endBy(a, comma), "a,a,b", ["a", "a"], "b");
    expectError(p.endBy(a, comma), "a,a", { column: 4, expected: [","] });
    expectError(p.endBy1(a, comma), "", { column: 1 });
  });

  it("allows empty items between separators", () => {
    expectValue(p.sepBy(p.takeUntil(","), comma), ",a,", ["", "a", ""]);
  });
});

describe("collectors", () => {
  it("build a string, a set, a map, a fold or a builder of your own", () => {
    expectValue(p.many(p.anyChar, p.into.string()), "abc", "abc");
    expectValue(p.sepBy(digit, comma, p.into.set()), "1,2,1", new Set([1, 2]));
    expectValue(p.many1(p.seq(p.anyChar, digit), p.into.map()), "a1b2a3", new Map(Object.entries({ a: 3, b: 2 })));
    const sum = p.into.fold(0, (total, item: number) => total + item);
    expectValue(p.manyTill(digit, comma, sum), "123,", 6);
    const mean = p.into.custom({
      start: () => ({ sum: 0, count: 0 }),
      add: ({ sum, count }, item: number) => ({ sum: sum + item, count: count + 1 }),
      finish: ({ sum, count }) => sum / count,
    });
    expectValue(p.endBy(digit, comma, mean), "1,2,6,", 3);
  });
});

describe("operators", () => {
  const operator = (sign: string) => p.char(sign).as((left: string, right: string) => `(${left}${sign}${right})`);
  const atom = p.oneOf("123456789");

  it("chain to the left and to the right", () => {
    expectValue(p.chainLeft(atom, operator("-")), "1-2-3", "((1-2)-3)");
    expectValue(p.chainRight(atom, operator("^")), "1^2^3", "(1^(2^3))");
    expectError(p.chainLeft(atom.label("digit"), operator("-")), "1-", { column: 3, expected: ["digit"] });
  });

  it("follow a table of precedence", () => {
    const expression = p.precedence(atom, [
      { postfix: [p.char("!").as((operand: string) => `(${operand}!)`)] },
      { prefix: [p.char("~").as((operand: string) => `(~${operand})`)] },
      { right: [operator("^")] },
      { left: [operator("+"), operator("-")] },
      { infix: [operator("<")] },
    ]);
    expectValue(expression, "~~1!^2^3+4-5<6<7", "(((((~(~(1!)))^(2^3))+4)-5)<6)", "<7");
  });
});

describe.each(["compiler", "interpreter"] as const)("a million items, with the %s", (engine) => {
  const MILLION = 1_000_000;
  const one = a.as(1);
  const plus = comma.as((left: number, right: number) => left + right);
  const length = (items: unknown[]) => items.length;
  const negate = a.as((count: number) => count + 1);
  const [letters, list] = ["a".repeat(MILLION), "a,".repeat(MILLION)];
  it.each<[string, p.Parser<number>, string]>([
    ["many", p.many(one).map(length), letters],
    ["many1Till", p.many1Till(one, p.eof).map(length), letters],
    ["count", p.count(MILLION, one).map(length), letters],
    ["skipMany", p.matched(p.skipMany(p.string("a"))).map((text) => text.length), letters],
    ["takeN", p.takeN(MILLION).map((text) => text.length), letters],
    ["sepBy", p.sepBy(one, comma).map(length), list.slice(0, -1)],
    ["sepEndBy", p.sepEndBy(one, comma).map(length), list],
    ["endBy", p.endBy(one, comma).map(length), list],
    ["chainLeft", p.chainLeft(one, plus), list.slice(0, -1)],
    ["chainRight", p.chainRight(one, plus), list.slice(0, -1)],
    ["prefix operators", p.precedence(p.eof.as<number>(0), [{ prefix: [negate] }]), letters],
  ])("%s", (_name, parser, input) => {
    expect(p.parse(parser, input, { engine })).toEqual({ ok: true, value: MILLION });
  });
});
