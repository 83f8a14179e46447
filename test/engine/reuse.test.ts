import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { backtracking } from "sectional/backtracking";
import { traceReuse } from "sectional/trace";
import { checkIncremental } from "../support/incremental.js";

const line = p.node("Line", p.restOfLine.skip(p.newline));
const TEXT = "a line of some text\n".repeat(12_000);
const formatOf = (grammar: p.Parser<unknown>) => p.defineFormat({ id: "lines", grammar });
const reparsedUnder = (grammar: p.Parser<unknown>) =>
  p.parseDocument(formatOf(grammar), TEXT).edit([{ from: 120_002, to: 120_002, insert: "x" }]).reparsed;

describe("an edit stays local", () => {
  it.each(
    Object.entries({
      filter: p.many(line).filter((lines) => lines.length === 12_000),
      flatMap: p.many(line).flatMap((lines) => (lines.some((text) => text.includes("xl")) ? p.eof : p.pure(1))),
      located: p.many(p.located(line)),
      "a collector": p
        .sepEndBy(
          p.takeWhile1((character) => character !== "\n"),
          p.newline,
          p.into.set(),
        )
        .filter(({ size }) => size < 3),
    }),
  )("under %s", (_, grammar) => {
    expect(reparsedUnder(grammar)).toBeLessThan(2000);
    expect(traceReuse(formatOf(grammar), TEXT)).toEqual([]);
  });
});

it("results that are reused are those of a fresh parse", () => {
  const words = p.sepBy(
    p.takeWhile1((character) => /\w/.test(character)),
    p.char(","),
  );
  const lines = p.many(p.node("Line", p.attempt(p.seq(words, p.restOfLine, p.newline))));
  const echo = p.report(lines, (value) => ({ code: "echo", message: JSON.stringify(value) }));
  expect(checkIncremental(formatOf(p.skip(echo, p.rest)), ["a", "bc", ",", "d,", "\n", "e\n", "!"])).toBeGreaterThan(
    0.1,
  );
});

it.each([
  [p.many(p.located(line)).filter((lines) => lines.length > 0), /offset or line/],
  [p.count(12_000, line), /counts its items/],
  [p.pure(1).flatMap(() => p.many(line)), /flatMap builds it anew/],
  [backtracking(p.skipMany(line)), /backtracking scope/],
  [p.matched(p.many(line)).filter(Boolean), /one string/],
])("where it cannot, traceReuse names the rule and the reason: %#", (grammar, reason) => {
  const named = grammar.named("file");
  expect(reparsedUnder(named)).toBeGreaterThan(100_000);
  expect(traceReuse(formatOf(named), TEXT)).toMatchObject([
    { rule: expect.stringMatching(/ in file$/), from: 0, reason: expect.stringMatching(reason) },
  ]);
});

it("traceReuse names a look ahead, which reads all its lines again", () => {
  let linesRead = 0;
  const format = formatOf(p.skip(p.lookAhead(p.many(line.filter(() => ++linesRead > 0))), p.rest));
  const document = p.parseDocument(format, TEXT);
  linesRead = 0;
  document.edit([{ from: 120_002, to: 120_002, insert: "x" }]);
  expect(linesRead).toBe(12_000);
  expect(traceReuse(format, TEXT)).toMatchObject([{ from: 0, reason: expect.stringMatching(/only looks ahead/) }]);
});

it("traceReuse names recursion that stands for a repetition", () => {
  const lines: p.Parser<unknown> = p.lazy(() => p.optional(p.skip(line, lines)));
  expect(traceReuse(formatOf(lines), `${"x".repeat(99)}\n`.repeat(100))).toMatchObject([
    { reason: expect.stringContaining("calling itself") },
  ]);
});

it.each(["mustache", "nestedtext", "systemd"] as const)("traceReuse finds nothing in %s", (id) => {
  expect(
    traceReuse(
      p.formats[id],
      { mustache: "{{#a}}x{{/a}}\n", nestedtext: "-\n  a: b\n", systemd: "[A]\nb=c\n" }[id].repeat(2000),
    ),
  ).toEqual([]);
});
