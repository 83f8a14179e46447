import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { NODE_BUNDLE } from "../../scripts/support/bundle.js";
import { ROOT } from "../../scripts/support/project.js";
import { expectError, expectValue } from "../support/parsers.js";

const [a, b] = [p.char("a"), p.char("b")];

describe("nesting", () => {
  const nested: p.Parser<number> = p.lazy(() =>
    p.optional(
      p.between(p.char("("), nested, p.char(")")).map((depth) => depth + 1),
      0,
    ),
  );
  const parentheses = (depth: number) => "(".repeat(depth) + ")".repeat(depth);

  it("works up to the stated depth, and past it is a parse error", () => {
    expectValue(nested, parentheses(511), 511);
    const reasons = ["The input is nested more than 512 levels deep."];
    expectError(nested, parentheses(1_000_000), { column: 513, reasons });
    expectError(p.choice(p.attempt(nested), p.rest), parentheses(600), { reasons });
  });

  it("follows the limit that is given, as far as the stack goes", () => {
    expectError(nested, parentheses(20), { column: 11 }, { maxDepth: 10 });
    expect(p.parse(nested, parentheses(1_000_000), { maxDepth: 1e9 })).toMatchObject({
      error: { reasons: [expect.stringMatching(/nested/)] },
    });
  });

  it("through flatMap is a parse error too", () => {
    // Vitest reads each import through a `try`, which can swallow the overflow. So this runs in a bundle.
    const contents = `import { char, parse, seq } from "./server/src/index.js";
      const deeper = () => char("a").flatMap(() => seq(deeper(), char("b")));
      export default ["compiler", "interpreter"].map((engine) => parse(deeper(), "a".repeat(200_000), { engine }));`;
    const options = { ...NODE_BUNDLE, stdin: { contents, resolveDir: ROOT }, globalName: "bundle" };
    const [{ text }] = buildSync({ ...options, format: "iife", write: false }).outputFiles;
    const refused = { ok: false, error: { reasons: ["The input is nested too deeply for this grammar."] } };
    expect(new Function(`${text}; return bundle.default;`)()).toMatchObject([refused, refused]);
  });
});

describe.each(["compiler", "interpreter"] as const)("a grammar that would hang, with the %s", (engine) => {
  const running = (parser: p.Parser<unknown>, input: string) => () => p.parse(parser, input, { engine });

  it("names the rule whose loop is over nothing", () => {
    expect(running(p.many(p.optional(a)).named("letters"), "")).toThrow(p.GrammarError);
    expect(running(p.many(p.optional(a)).named("letters"), "")).toThrow(/never end.*rule "letters"/);
    expect(running(p.skipMany(p.many(a).label("run")), "b")).toThrow(/rule "run"/);
    expect(running(p.many(p.many(a)), "b")).toThrow(/repeat\(repeat\("a"\)\)/);
  });

  it("names it also when only the input shows that", () => {
    const sized = p.lookAhead(p.anyChar).flatMap((digit) => p.takeN(Number(digit)));
    expect(running(p.many(sized).named("fields"), "110")).toThrow(/rule "fields"/);
  });

  it("names the left-recursive rule", () => {
    const sum: p.Parser<unknown> = p.lazy(() => p.choice(p.seq(sum, b), a).named("sum"));
    expect(running(sum, "ab")).toThrow(/Left recursion: rule "sum"/);
    const first: p.Parser<unknown> = p.lazy(() => p.seq(p.optional(a), second).named("first"));
    const second: p.Parser<unknown> = p.lazy(() => p.seq(first, b).named("second"));
    expect(running(first, "")).toThrow(/Left recursion: rule "(first|second)"/);
  });

  it("names one that hides behind flatMap", () => {
    const hidden: p.Parser<unknown> = p.lazy(() =>
      p
        .pure(0)
        .flatMap(() => hidden)
        .named("hidden"),
    );
    expect(running(hidden, "a")).toThrow(/Left recursion: rule "hidden"/);
  });
});
