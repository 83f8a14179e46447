import { describe, expect, it, vi } from "vitest";
import * as p from "sectional";
import { trace, traceDocument } from "sectional/trace";

const ab = p.seq(p.char("a"), p.char("b")).named("ab");
const ac = p.seq(p.char("a"), p.char("c")).named("ac");

describe("the tracer", () => {
  it("says when an alternative was never tried, and points at attempt", () => {
    expect(String(trace(p.choice(ab, ac), "ac")).split("\n")).toEqual([
      'choice 1:1-1:2 failed after consuming "a"',
      '  ab 1:1-1:2 failed after consuming "a"',
      '    "a" 1:1-1:2 matched "a"',
      '    "b" 1:2 failed',
      "  never tried ac, because the alternative before had consumed input. Wrap that one in attempt() to backtrack.",
    ]);
  });

  it("gives a tree of rules with ranges, outcomes and where it backtracked", () => {
    const { result, steps } = trace(p.choice(p.attempt(ab), ac).named("pair"), "ac", { primitives: false });
    expect(result).toEqual({ ok: true, value: ["a", "c"] });
    const given = { name: "ab", from: 0, to: 1, outcome: "consumed", steps: [] };
    expect(steps).toEqual([
      {
        ...{ name: "pair", from: 0, to: 2, outcome: "matched" },
        steps: [
          { name: "attempt", from: 0, to: 0, outcome: "failed", backtrackedFrom: 1, steps: [given] },
          { name: "ac", from: 0, to: 2, outcome: "matched", steps: [] },
        ],
      },
    ]);
  });

  it("gives the error that parse gives, and traces the failed run once", () => {
    const parser = p.seq(p.recover(ab, p.anyChar), p.cut(ac));
    const { result, steps } = trace(parser, "axab");
    expect(result).toEqual(p.parse(parser, "axab"));
    expect(steps.map(({ name }) => name)).toEqual(["ab", "Error", "ac"]);
  });

  it("prints to the console or to any sink, one line for each step whatever the input holds", () => {
    const traced = trace(p.rest.named("all"), "a\nb\u001b");
    const lines: string[] = [];
    traced.print((line) => lines.push(line));
    expect(lines).toEqual(['all 1:1-2:3 matched "a\\nb\\u001b"']);
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    traced.print();
    expect(log.mock.calls).toEqual([lines]);
    log.mockRestore();
  });

  it("stops at its limit, and lets the parse finish", () => {
    const traced = trace(p.many(ab), "ab".repeat(10_000), { maxSteps: 30 });
    expect(traced.result).toMatchObject({ ok: true, value: { length: 10_000 } });
    expect(traced.steps).toHaveLength(10);
    expect(String(traced)).toMatch(/limit of steps\.$/);
  });

  it("traces a document's nodes", () => {
    expect(traceDocument(p.formats.mustache, "{{#a}}x{{/a}}")).toMatch(/^ *Section 1:1-1:14 matched/m);
  });
});
