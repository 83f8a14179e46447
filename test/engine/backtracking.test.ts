import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { atomic, backtracking, reluctantMany, reluctantMany1, reluctantOptional } from "sectional/backtracking";
import { checkIncremental } from "../support/incremental.js";
import { expectError, expectValue, failsEmpty } from "../support/parsers.js";

const [a, b] = [p.char("a"), p.char("b")];
const ab = p.string("ab");
const text = p.matched;

describe("a backtracking scope", () => {
  it("goes back into a greedy repetition, but not into an atomic one", () => {
    expectValue(backtracking(p.seq(p.many(a), ab)), "aaab", [["a", "a"], "ab"]);
    expect(failsEmpty(backtracking(p.seq(atomic(p.many(a)), ab)), "aaab")).toBe(true);
    expect(failsEmpty(p.seq(p.many(a), ab), "aaab")).toBe(false);
  });

  it("has greedy and reluctant optional, many and many1", () => {
    const split = (first: p.Parser<unknown>) => backtracking(p.seq(text(first), text(p.many1(a))));
    expectValue(split(p.optional(a)), "aaa", ["a", "aa"]);
    expectValue(split(p.optional(a)), "a", ["", "a"]);
    expectValue(split(p.many1(a)), "aaa", ["aa", "a"]);
    expectValue(split(reluctantOptional(a)), "aaa", ["", "aaa"]);
    expectValue(split(reluctantMany(p.anyChar)), "bbaa", ["bb", "aa"]);
    expectValue(split(reluctantMany1(a)), "aaa", ["a", "aa"]);
    expectValue(reluctantMany1(a, p.into.string()), "aa", "a", "a");
  });

  it("looks ahead, with backtracking inside", () => {
    const endsInAb = p.seq(p.many(p.anyChar), ab, p.eof);
    expectValue(backtracking(p.lookAhead(endsInAb).andThen(a)), "aab", "a", "ab");
    expectError(backtracking(p.notFollowedBy(endsInAb)), "aab", { column: 1 });
  });

  it("rolls registers back", () => {
    const count = p.register(0);
    const counted = p.skipMany(a.andThen(count.update((seen) => seen + 1)));
    expectValue(backtracking(p.skip(counted, ab)).andThen(count.get), "aaab", 2);
  });

  it("goes back from a filter and from flatMap", () => {
    expectValue(backtracking(p.rest.filter((taken) => taken.length % 2 === 0)), "abcde", "abcd", "e");
    expectValue(backtracking(text(p.many1(p.anyChar)).flatMap(p.string)), "abcabcab", "abc", "ab");
  });

  it("reports the furthest failure, with labels", () => {
    const parser = backtracking(p.seq(p.many(a.label("letter")), p.seq(b, b).label("ending")));
    expectError(parser, "aax", { column: 3, unexpected: "x", expected: ["letter", "ending"] });
    expectError(parser, "aabx", { column: 4, expected: ["b"] });
  });

  it("stops at a cut", () => {
    expectError(backtracking(p.seq(p.many(a), p.cut(ab))), "aab", { column: 3, expected: ["ab"] });
  });

  it("limits nesting, and names left recursion", () => {
    const nested: p.Parser<unknown> = p.lazy(() => p.optional(p.seq(a, nested, b)));
    expectValue(text(backtracking(nested)), "aabb", "aabb");
    expectError(backtracking(nested), "a".repeat(9999), {
      reasons: ["The input is nested more than 512 levels deep."],
    });
    const left: p.Parser<unknown> = p.lazy(() => p.seq(left, a).named("left"));
    expect(() => p.parse(backtracking(left), "a")).toThrow(/Left recursion: rule "left"/);
  });
});

describe("a scope's cost", () => {
  it("is linear for (a*)*b on 100,000 letters", () => {
    let looks = 0;
    const letter = p.satisfy((found) => (looks++, found === "a"));
    const parser = backtracking(p.seq(p.many(p.many(letter)), b));
    expect(p.parse(parser, "a".repeat(100_000))).toMatchObject({ ok: false, error: { offset: 100_000, reasons: [] } });
    expect(looks).toBeLessThan(10 * 100_000);
    expect(p.parse(parser.andThen(p.offset), `${"a".repeat(100_000)}b`)).toEqual({ ok: true, value: 100_001 });
  });

  it("allows a million items", () => {
    const result = p.parse(backtracking(p.many(a).skip(ab)), `${"a".repeat(1_000_001)}b`);
    expect(result.ok && result.value.length).toBe(1_000_000);
  });

  it("is bounded by a budget where values keep it from memoising", () => {
    const parser = backtracking(p.many(p.many1(a)).filter(() => false));
    expect(p.parse(parser, "a".repeat(50))).toMatchObject({
      error: { reasons: [expect.stringMatching(/too many ways/)] },
    });
  });
});

/** A parser, and all its matches from a place in order of preference, found in the plainest way. */
interface Twin {
  parser: p.Parser<unknown>;
  matches(input: string, at: number): Iterable<[number, unknown]>;
}

function repeated(item: Twin, min: number, isGreedy: boolean): Twin {
  function* matches(input: string, at: number, items: unknown[] = []): Iterable<[number, unknown]> {
    if (!isGreedy && items.length >= min) yield [at, items];
    for (const [end, value] of item.matches(input, at)) {
      if (end > at || items.length < min) yield* matches(input, end, [...items, value]);
    }
    if (isGreedy && items.length >= min) yield [at, items];
  }
  const [any, some] = isGreedy ? [p.many, p.many1] : [reluctantMany, reluctantMany1];
  return { parser: (min ? some : any)(item.parser), matches };
}

function firstOnly(
  parser: p.Parser<unknown>,
  inner: Twin,
  use: (at: number, first?: [number, unknown]) => [number, unknown][],
): Twin {
  return { parser, matches: (input, at) => (([first]) => use(at, first))(inner.matches(input, at)) };
}

const isKept = (value: unknown) => JSON.stringify([value]).length % 3 !== 0;

const { twin } = fc.letrec<{ twin: Twin }>((tie) => ({
  twin: fc.oneof(
    { maxDepth: 4, depthSize: "max" },
    fc.constantFrom("a", "b", "ab", "").map((wanted): Twin => ({
      parser: p.string(wanted),
      matches: (input, at) => (input.startsWith(wanted, at) ? [[at + wanted.length, wanted]] : []),
    })),
    {
      weight: 3,
      arbitrary: fc.tuple(tie("twin"), tie("twin")).map(([first, second]): Twin => ({
        parser: p.seq(first.parser, second.parser),
        *matches(input, at) {
          for (const [middle, x] of first.matches(input, at))
            for (const [end, y] of second.matches(input, middle)) yield [end, [x, y]];
        },
      })),
    },
    {
      weight: 2,
      arbitrary: fc.tuple(tie("twin"), tie("twin")).map((twins): Twin => ({
        parser: p.choice(...twins.map(({ parser }) => parser)),
        *matches(input, at) {
          for (const each of twins) yield* each.matches(input, at);
        },
      })),
    },
    { weight: 3, arbitrary: fc.tuple(tie("twin"), fc.nat(1), fc.boolean()).map((parts) => repeated(...parts)) },
    tie("twin").chain((inner) =>
      fc.constantFrom<Twin>(
        firstOnly(atomic(inner.parser), inner, (_, first) => (first ? [first] : [])),
        firstOnly(p.lookAhead(inner.parser), inner, (at, first) => (first ? [[at, first[1]]] : [])),
        firstOnly(p.notFollowedBy(inner.parser), inner, (at, first) => (first ? [] : [[at, undefined]])),
        {
          parser: inner.parser.filter(isKept),
          *matches(input, at) {
            for (const match of inner.matches(input, at)) if (isKept(match[1])) yield match;
          },
        },
      ),
    ),
  ),
}));

describe("a scope's result", () => {
  it("is the first match of a naive enumeration", () => {
    let matched = 0;
    fc.assert(
      fc.property(
        twin,
        fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 4 }),
        fc.nat(2),
        (twin, input, left) => {
          const end = Math.max(0, input.length - left);
          const parser = backtracking(twin.parser.skip(p.takeN(input.length - end)).skip(p.eof));
          let expected: object = { ok: false };
          for (const [at, value] of twin.matches(input, 0)) if (at === end && (expected = { ok: true, value })) break;
          const result = p.parse(parser, input);
          expect(result.ok ? result : { ok: false }).toEqual(expected);
          if (result.ok) matched++;
        },
      ),
      { numRuns: 4000, seed: 1 },
    );
    expect(matched).toBeGreaterThan(800);
  });

  it("builds the nodes of the path that won, and reparses soundly", () => {
    const line = backtracking(p.seq(p.node("Stem", p.many(p.node("Letter", p.noneOf("\n")))), p.node("End", ab)));
    const format = { id: "stems", grammar: p.skipMany(p.choice(line, p.anyChar)) };
    expect(String(p.parseDocument(format, "abab\nx").tree)).toBe("Document(Stem(Letter, Letter), End)");
    expect(checkIncremental(format, ["a", "b", "ab", "x", "\n", "\n"])).toBeGreaterThan(0.1);
  });
});
