import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { expectError, expectValue, failsEmpty } from "../support/parsers.js";

const [a, b] = [p.char("a"), p.char("b")];
const digit = p.oneOf("0123456789").map(Number);

describe("sequences", () => {
  it("give a tuple, a combination, one part or nothing", () => {
    expectValue(p.seq(a, p.pure(1), b), "ab", ["a", 1, "b"]);
    expectValue(p.combine([digit, digit], Math.max), "38", 8);
    expectValue(p.between(a, digit, b), "a1b", 1);
    expectValue(a.andThen(digit).skip(b), "a1b", 1);
    expectValue(p.skip(a, b), "ab", undefined);
    expectValue(p.seq(), "a", [], "a");
  });

  it("run a list of parsers, or one for each item", () => {
    expectValue(p.sequence([a, b, a]), "aba", ["a", "b", "a"]);
    expectValue(p.traverse("ba", p.char), "ba", ["b", "a"]);
  });

  it("run a list of any length", () => {
    const letters = "ab".repeat(50_000);
    expectValue(
      p.traverse(letters, p.char).map((items) => items.length),
      letters,
      100_000,
    );
  });

  it("continue with a parser made from a value", () => {
    const counted = digit.flatMap((length) => p.takeN(length));
    expectValue(p.many(counted), "2ab1c", ["ab", "c"]);
    expect(failsEmpty(counted, "3ab")).toBe(false);
    expectValue(p.join(digit.map(p.takeN)), "1xy", "x", "y");
  });

  it("give the matched text", () => {
    expectValue(p.matched(p.sepBy(digit, a)), "1a2b", "1a2", "b");
  });

  it("know their line, column, offset and range", () => {
    expectValue(p.takeN(5).andThen(p.position), "a\r\n😀bc", { offset: 6, line: 2, column: 3 }, "c");
    expectValue(p.seq(a, p.line, p.column, p.offset), "a", ["a", 1, 2, 1]);
    expectValue(a.andThen(p.located(p.many(b))), "abb", { value: ["b", "b"], from: 1, to: 3 });
  });
});

describe("registers", () => {
  const total = p.register(0);

  it("are read, written and updated, and start afresh in each parse", () => {
    const counter = p.skipMany(a.andThen(total.update((count) => count + 1))).andThen(total.get);
    expectValue(counter, "aaa", 3);
    expectValue(counter, "a", 1);
    expectValue(total.set(digit).andThen(total.get), "7", 7);
  });

  it("hold a local value for one parser", () => {
    expectValue(p.seq(total.local(digit, p.seq(total.get, total.local(digit, total.get))), total.get), "12", [
      [1, 2],
      0,
    ]);
  });

  it("are rolled back with the input", () => {
    expectValue(p.optional(p.attempt(total.set(digit).andThen(a))).andThen(total.get), "5b", 0, "5b");
    expectValue(p.lookAhead(total.set(digit)).andThen(total.get), "5", 0, "5");
    expectValue(p.optional(total.set(p.pure(1)).andThen(a)).andThen(total.get), "b", 0, "b");
  });

  it("can hold a delimiter", () => {
    const quote = p.register("");
    const quoted = quote.local(p.oneOf("'|"), p.takeUntil(quote).skip(p.string(quote)));
    expectValue(quoted, "|it's|", "it's");
    expectError(quoted, "'a|", { column: 4, expected: ["'"] });
  });

  it("answer what is open in a scope", () => {
    const open = p.scope<number>();
    const inside = p.seq(open.innermost, open.includes(digit), open.includes(digit));
    expectValue(open.enter(digit, open.enter(digit, inside)), "1213", [2, true, false]);
  });
});
