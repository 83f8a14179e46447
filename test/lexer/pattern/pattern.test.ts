import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Automaton } from "../../../server/src/lexer/pattern/automaton.js";
import { Matcher } from "../../../server/src/lexer/pattern/matcher.js";
import { compilePattern, PatternError, type PatternMatch } from "../../../server/src/lexer/pattern/pattern.js";
import { EDGE, Program } from "../../../server/src/lexer/pattern/program.js";
import { parsePattern } from "../../../server/src/lexer/pattern/syntax.js";

const ATOMS =
  String.raw`a a a b b c A k ſ 😀 . \d \w \W \s \S [ab] [^a] [^\W] [a-k] [] [^] \p{Lu} \P{Lu} [^\p{Ll}] (?:)`.split(
    " ",
  );
const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,3}?", "{2,}", "{0}"];

const sources = fc
  .letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom(...ATOMS, "^", "$", "\\b", "\\B"),
      fc.tuple(tie("term"), tie("term")).map((parts) => parts.join("")),
      fc.tuple(tie("term"), fc.oneof(tie("term"), fc.constant(""))).map(([a, b]) => `(?:${a}|${b})`),
      fc.tuple(tie("term"), fc.constantFrom(...QUANTIFIERS)).map(([body, times]) => `(${body})${times}`),
      tie("term").map((body) => `(?<#>${body})`),
    ),
  }))
  .term.map((source) => source.replace(/#/g, (_, offset) => `g${offset}`));
const lines = fc.string({ unit: fc.constantFrom(..."aaaabbbcAK1 \nſ\u212a😀"), maxLength: 7 });

function native(expression: RegExp, line: string, start: number) {
  expression.lastIndex = start;
  const indices = expression.exec(line)?.indices;
  if (!indices) return undefined;
  const groups = Object.entries(indices.groups ?? {}).map(([name, at]) => [name, at && { from: at[0], to: at[1] }]);
  return { from: indices[0]![0], to: indices[0]![1], groups: Object.fromEntries(groups) };
}

const plain = (match: PatternMatch | undefined) => match && { ...match, groups: { ...match.groups } };

test("agrees with RegExp, captures included", () => {
  const options = fc.record({ ignoreCase: fc.boolean(), dotAll: fc.boolean(), multiline: fc.boolean() });
  fc.assert(
    fc.property(sources, options, fc.array(lines, { minLength: 4, maxLength: 4 }), (source, options, texts) => {
      const flags = `du${options.ignoreCase ? "i" : ""}${options.dotAll ? "s" : ""}${options.multiline ? "m" : ""}y`;
      const pattern = compilePattern(source, options);
      const sticky = new RegExp(source, flags);
      const whole = new RegExp(`(?:${source})(?![^])`, flags);
      for (const line of texts) {
        expect(plain(pattern.matchWhole(line))).toEqual(native(whole, line, 0));
        // RegExp's own search also tries the middle of a surrogate pair, so the oracle is its first sticky match.
        const starts = [...line.matchAll(/(?:)/gu)].map((match) => match.index);
        const matches = starts.map((start) => native(sticky, line, start));
        expect(starts.map((start) => plain(pattern.matchAt(line, start)))).toEqual(matches);
        expect(starts.map((start) => plain(pattern.search(line, start)))).toEqual(
          starts.map((_, index) => matches.slice(index).find(Boolean)),
        );
        for (const match of matches.filter((match) => match !== undefined)) {
          expect(pattern.matchesNothing).toBe(false);
          expect(
            match.from === match.to ? pattern.matchesEmpty : pattern.canStartWith(line.codePointAt(match.from)!),
          ).toBe(true);
        }
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  [String.raw`a\-b\!\ \"\😀`, 'a-b! "😀'],
  [String.raw`\[(?<name>.+)]`, "[x]"],
  [String.raw`task \w+ {`, "task a {"],
  ["}{a}", "}{a}"],
  [String.raw`[\w-.]+[.-\d]`, "a-.-"],
  [String.raw`[(][)(]\u{1F600}{2}`, "()😀😀"],
  ["(?i:a)b", "Ab"],
])("%s matches %s", (source, line) => {
  expect(compilePattern(source).matchWhole(line)).toMatchObject({ from: 0, to: line.length });
});

test("alternatives may share a group name, and any name is safe", () => {
  const pattern = compilePattern("a(?<__proto__>x)|bb(?<__proto__>y)");
  expect(pattern.groupNames).toEqual(["__proto__"]);
  expect(Object.entries(pattern.matchWhole("bby")!.groups)).toEqual([["__proto__", { from: 2, to: 3 }]]);
  expect(pattern.matchWhole("ax")!.groups.constructor).toBeUndefined();
});

test.each([
  [String.raw`(a)«\1»`, /Back-references/],
  [String.raw`(?<a>.)«\k<a>»`, /Back-references/],
  [String.raw`\-\!«(?=a)»b`, /Lookahead/],
  ["{«(?<!a)»", /Lookbehind/],
  ["a«(»b(c)", /never closed/],
  ["a«[»b", /never closed/],
  ["a«)»", /closes no group/],
  ["a«\\»", /ends in a backslash/],
  [String.raw`a«\z»`, /not an escape/],
  [String.raw`a«\x»g`, /Invalid escape/],
  [String.raw`a«\p{Nope}»b`, /property/],
  ["a|«*»b", /Nothing to repeat/],
  ["a+«+»", /Nothing to repeat/],
  ["«{2}»a", /Nothing to repeat/],
  ["a«{3,2}»b", /out of order/],
  ["a«[z-a»]", /out of order/],
  ["(?<a>.)«(?<a>».)", /Duplicate/],
  ["«(?P<»a>.)", /named group/],
  ["[«[:alpha:]»]", /not supported/],
  ["x«(a{200}){200}»y", /too large/],
  ["«(?:){99999999999}»", /too large/],
  [`${"(".repeat(100)}«(»${")".repeat(101)}`, /nested/],
])("refuses %s", (marked, message) => {
  const offset = marked.indexOf("«");
  const place = { offset, length: marked.indexOf("»") - offset - 1, message: expect.stringMatching(message) };
  expect(() => compilePattern(marked.replace(/[«»]/g, ""))).toThrow(expect.objectContaining(place));
});

test("any source compiles or is refused at a place inside it", () => {
  const junk = fc.string({ unit: fc.constantFrom(..."\\\\()[]{}?*+|^$-<>=!:,pkuxc01a😀"), maxLength: 8 });
  fc.assert(
    fc.property(junk, (source) => {
      try {
        return compilePattern(source).source === source;
      } catch (error) {
        return (
          error instanceof PatternError &&
          error.offset >= 0 &&
          error.length > 0 &&
          error.offset + error.length <= source.length
        );
      }
    }),
    { seed: 2, numRuns: 5000 },
  );
});

describe("analysis", () => {
  test.each(["[]", "a^b", "a$b", String.raw`a\bb`, String.raw`[^\s\S]+`, String.raw`\b\B`])(
    "%s matches nothing",
    (source) => {
      expect(compilePattern(source).matchesNothing).toBe(true);
    },
  );

  test("first characters and emptiness", () => {
    const pattern = compilePattern("a?b*c", { ignoreCase: true });
    expect([..."aBcd"].map((char) => pattern.canStartWith(char.charCodeAt(0)))).toEqual([true, true, true, false]);
    expect([pattern.matchesEmpty, compilePattern("a*|b").matchesEmpty]).toEqual([false, true]);
  });

  test.each([
    [String.raw`^end (?<name>\w+)\.$`, ["end ", { group: "name" }, "."]],
    ["[}]`{3}", ["}```"]],
    ["end|stop", undefined],
    [String.raw`end\s+`, undefined],
  ])("the literal pieces of %s", (source, pieces) => {
    expect(compilePattern(source, { ignoreCase: true }).literal).toEqual(pieces);
  });
});

describe("cost", () => {
  function matcherOf(source: string): Matcher {
    const program = new Program(parsePattern(source, {}));
    return new Matcher(new Automaton(program, program.floating, false));
  }

  test.each(["(?<x>a*)*b", "(a|aa)+b", "(?<x>.*)(?<y>.*)(?<z>.*)b"])("%s reads each letter once", (source) => {
    const matcher = matcherOf(source);
    let reads = 0;
    const letters = { codePointAt: (offset: number) => (reads++, offset < 100_000 ? 97 : undefined) };
    expect(matcher.run(letters, 0, EDGE)).toBeUndefined();
    expect(reads).toBe(100_001);
    expect(matcher.automaton.work).toBeLessThan(200);
  });

  test("a pattern with a million states keeps its cache bounded and its captures right", () => {
    const source = "[ab]*(?<tail>a[ab]{20})";
    const line = fc.sample(fc.constantFrom("a", "b"), { seed: 3, numRuns: 20_000 }).join("");
    const matcher = matcherOf(source);
    expect(plain(matcher.run(line, 0, EDGE))).toEqual(native(new RegExp(source, "d"), line, 0));
    expect(matcher.automaton.cachedStates).toBeLessThan(5000);
  });

  test("a line of 20 MB", () => {
    const line = `key=${"v".repeat(20_000_000)}`;
    expect(compilePattern("(?<key>.+?)=(?<value>.*)").matchWhole(line)?.groups.value).toEqual({
      from: 4,
      to: line.length,
    });
  });
});
