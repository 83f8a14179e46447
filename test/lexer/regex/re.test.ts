import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { charactersOf } from "../../../server/src/lexer/input.js";
import { Dfa } from "../../../server/src/lexer/regex/dfa.js";
import type { Regex } from "../../../server/src/lexer/regex/expression.js";
import { re } from "../../../server/src/lexer/regex/re.js";

/** An expression beside its meaning, written straight from the definitions. */
interface Sample {
  readonly regex: Regex;
  readonly has: (text: string[]) => boolean;
}

const splits = (text: string[]) =>
  Array.from({ length: text.length + 1 }, (_, at) => [text.slice(0, at), text.slice(at)]);

function repeats(body: Sample, min: number, max: number, text: string[]): boolean {
  if (text.length === 0) return min <= 0 || body.has([]);
  return (
    max > 0 &&
    splits(text).some(([a, b]) => a.length > 0 && body.has(a) && repeats(body, body.has([]) ? 0 : min - 1, max - 1, b))
  );
}

const leaves: Sample[] = [
  ...["", "a", "b", "ab", "😀"].map((word) => ({
    regex: re.from(word),
    has: (text: string[]) => text.join("") === word,
  })),
  { regex: re.oneOf("aé"), has: (text) => text.length === 1 && "aé".includes(text[0]) },
  { regex: re.noneOf("a"), has: (text) => text.length === 1 && text[0] !== "a" },
  { regex: re.nothing, has: () => false },
  { regex: re.anything, has: () => true },
];

const { sample: samples } = fc.letrec<{ sample: Sample }>((tie) => {
  const pair = fc.tuple(tie("sample"), tie("sample"));
  const bounds = fc.constantFrom([0, Infinity], [1, Infinity], [2, Infinity], [0, 1], [1, 2], [2, 2], [0, 0]);
  return {
    sample: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.constantFrom(...leaves),
      pair.map(([a, b]): Sample => ({
        regex: re.seq(a.regex, b.regex),
        has: (text) => splits(text).some(([x, y]) => a.has(x) && b.has(y)),
      })),
      pair.map(([a, b]): Sample => ({ regex: re.union(a.regex, b.regex), has: (text) => a.has(text) || b.has(text) })),
      pair.map(([a, b]): Sample => ({
        regex: re.intersection(a.regex, b.regex),
        has: (text) => a.has(text) && b.has(text),
      })),
      tie("sample").map((a): Sample => ({ regex: re.complement(a.regex), has: (text) => !a.has(text) })),
      fc.tuple(tie("sample"), bounds).map(([a, [min, max]]): Sample => ({
        regex: re.repeat(a.regex, min, max),
        has: (text) => repeats(a, min, max, text),
      })),
    ),
  };
});
const regexes = samples.map((sample) => sample.regex);
const utf8 = (text: string) => new TextEncoder().encode(text);

test("the DFA equals a naive matcher, on text and on bytes", () => {
  fc.assert(
    fc.property(samples, fc.array(fc.constantFrom(..."aaabbé€😀"), { maxLength: 6 }), ({ regex, has }, letters) => {
      const text = letters.join("");
      const longest = splits(letters)
        .findLast(([prefix]) => has(prefix))?.[0]
        .join("");
      expect([re.matches(regex, text), re.matches(regex, utf8(text))]).toEqual([has(letters), has(letters)]);
      expect(re.longestMatch(regex, text)).toBe(longest?.length);
      expect(re.longestMatch(regex, utf8(text))).toBe(longest === undefined ? undefined : utf8(longest).length);
      const example = re.example(regex);
      expect(example === undefined ? longest === undefined : has([...example])).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe("lattice laws", () => {
  const { union: or, intersection: and, complement: not } = re;
  type Law = (a: Regex, b: Regex, c: Regex) => [Regex, Regex];
  const laws = (join: typeof or, meet: typeof or, bottom: Regex, top: Regex): [string, Law][] => [
    ["commutes", (a, b) => [join(a, b), join(b, a)]],
    ["associates", (a, b, c) => [join(a, join(b, c)), join(join(a, b), c)]],
    ["is idempotent", (a) => [join(a, a), a]],
    ["has a unit", (a) => [join(a, bottom), a]],
    ["absorbs", (a, b) => [join(a, meet(a, b)), a]],
    ["distributes", (a, b, c) => [join(a, meet(b, c)), meet(join(a, b), join(a, c))]],
    ["is complemented", (a) => [join(a, not(a)), top]],
    ["obeys De Morgan", (a, b) => [not(join(a, b)), meet(not(a), not(b))]],
  ];
  const holds = (_: string, law: Law) =>
    fc.assert(
      fc.property(regexes, regexes, regexes, (a, b, c) => re.equivalent(...law(a, b, c))),
      { seed: 2, numRuns: 60 },
    );
  test.each(laws(or, and, re.nothing, re.anything))("union %s", holds);
  test.each(laws(and, or, re.anything, re.nothing))("intersection %s", holds);

  test("equivalence tells different expressions apart", () => {
    expect([re.equivalent(/(ab)*a/, /a(ba)*/), re.equivalent(/a*/, /a+/), re.equivalent(/a+/, /a*/)]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test.each<[string, Regex, Regex]>([
  ["sets merge", re.union("a", "c", "b"), re.range("a", "c")],
  ["order and repeats do not count", re.union("ab", "cd", "ab"), re.union("cd", "ab")],
  ["sequences associate", re.seq(re.seq("a", "b"), re.empty, "c"), re.from("abc")],
  ["nothing spreads", re.seq("a", re.intersection("a", "b")), re.nothing],
  ["stars collapse", re.many(re.many1(re.optional("a"))), re.many("a")],
  ["complements cancel", re.complement(re.complement("ab")), re.from("ab")],
  ["opposites meet in nothing", re.difference("ab", "ab"), re.nothing],
])("simplified as built: %s", (_, built, simple) => {
  expect(built).toEqual(simple);
});

test("names that are not keywords, and comments up to the first closer", () => {
  const name = re.difference(/\p{L}+/u, /if|else/i);
  expect(["iffy", "IF", "größe"].map((word) => re.matches(name, word))).toEqual([true, false, true]);
  expect(re.longestMatch(re.shortest(re.seq("/*", re.anything, "*/")), "x/* a **/ b */", 1)).toBe(9);
});

test.each([
  [0xff],
  [0x80],
  [0xc0, 0x80],
  [0xe2, 0x82],
  [0xe2, 0x41, 0x41],
  [0xed, 0xa0, 0x80],
  [0xf4, 0x90, 0x80, 0x80],
])("a match stops at bytes that are not UTF-8: %i", (...bytes) =>
  expect(re.longestMatch(re.anything, Uint8Array.of(0x61, ...bytes))).toBe(1),
);

test("what has no meaning is refused", () => {
  expect(() => re.from(/a*?/)).toThrow(/re.shortest/);
  expect(() => re.from(/^a/)).toThrow(/not supported/);
  expect(() => re.from(/a(?=b)/)).toThrow(/Lookahead/);
  expect(() => re.range("z", "a")).toThrow(RangeError);
  expect(() => re.repeat("a", 2, 1)).toThrow(RangeError);
});

test.each([/(a*)*b/, /(a|aa)+b/, /(a*b*)*(a?){9}c/])("%s on 100,000 letters needs a few states", (source) => {
  const dfa = new Dfa([re.from(source)]);
  expect(dfa.longest(charactersOf("a".repeat(100_000)), 0).rule).toBe(-1);
  expect(dfa.work).toBeLessThan(15);
});

test("the cache stays bounded when there are a million states", () => {
  const text = fc.sample(fc.constantFrom("a", "b"), { seed: 3, numRuns: 10_000 }).join("");
  const dfa = new Dfa([re.from(/[ab]*a[ab]{20}/)]);
  expect(dfa.longest(charactersOf(text), 0).to).toBe(/[ab]*a[ab]{20}/.exec(text)![0].length);
  expect(dfa.work).toBeGreaterThan(9000);
  expect(dfa.cachedStates).toBeLessThan(3000);
});

test("a long literal does not overflow the stack", () => {
  const text = "ab".repeat(20_000);
  expect(re.matches(re.union(text, text), text)).toBe(true);
});
