import { describe, expect, it } from "vitest";
import * as p from "sectional";

const number = p.matched(p.skipMany1(p.oneOf("0123456789"))).map(Number);

describe("search and replace", () => {
  it("finds the first match and all of them, with their ranges", () => {
    expect(p.findFirst(number, "a12 b3")).toEqual({ value: 12, from: 1, to: 3 });
    expect(p.findFirst(number, "none")).toBeUndefined();
    expect(p.findAll(number, "a12 b3").map(({ value }) => value)).toEqual([12, 3]);
  });

  it("goes on after a try that consumed input or was cut", () => {
    const price = p.seq(p.char("$"), p.cut(number));
    expect(p.findAll(price, "$$5 $x $6").map(({ from }) => from)).toEqual([1, 7]);
  });

  it("looks behind, and ignores case", () => {
    expect(p.replace(p.precededBy("$").andThen(number), "5 for $7", (value) => `${value * 2}`)).toBe("5 for $14");
    expect(p.replace(p.stringIgnoringCase("cat"), "Cat, CAT", (_, text) => `<${text}>`)).toBe("<Cat>, <CAT>");
  });

  it("keeps a replacement as text", () => {
    expect(p.replace(number, "a1", "$&$1")).toBe("a$&$1");
  });

  it.each(["", "a", ",", "a,,b,", ",😀,a😀"])("splits and replaces %j as a regular expression does", (input) => {
    const comma = p.char(",");
    expect(p.split(comma, input)).toEqual(input.split(","));
    expect(p.replace(p.many(comma), input, "-")).toBe(input.replace(/,*/gu, "-"));
    if (input) expect(p.split(p.many(comma), input)).toEqual(input.split(/,*/u));
  });

  it("starts each try with fresh registers", () => {
    const seen = p.register(0);
    const counted = p.anyChar.andThen(seen.update((count) => count + 1)).andThen(seen.get);
    expect(p.findAll(counted, "ab").map(({ value }) => value)).toEqual([1, 1]);
  });
});
