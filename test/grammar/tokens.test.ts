import { describe, expect, it } from "vitest";
import * as p from "sectional";

const source = "let x\n  = 42";
const tokens = [...source.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
  value: /\d/.test(text) ? Number(text) : text,
  from: index,
  to: index + text.length,
}));
const number = p.token((value: string | number) => typeof value === "number").label("number");

describe.each(["compiler", "interpreter"] as const)("token parsers, with the %s", (engine) => {
  const run = <T>(parser: p.Parser<T>) => p.parseTokens(parser, tokens, { source, engine });

  it("take any token, one by predicate, one by equality, and the end", () => {
    const binding = p.seq(p.exactToken("let"), p.anyToken(), p.exactToken("="), number, p.eof);
    expect(run(binding)).toEqual({ ok: true, value: ["let", "x", "=", 42, undefined] });
  });

  it("fail at the token's own place", () => {
    const error = { offset: 8, line: 2, column: 3, unexpected: "=", expected: ["number", ":"] };
    expect(run(p.seq(p.count(2, p.anyToken()), p.choice(number, p.exactToken(":"))))).toMatchObject({ error });
    expect(run(p.count(5, p.anyToken()))).toMatchObject({ error: { offset: 12, unexpected: "end of input" } });
  });

  it("use a token's own line and column when there is no source", () => {
    const placed = [{ value: "a", from: 40, to: 41, line: 7, column: 9 }];
    expect(p.parseTokens(number, placed, { engine })).toMatchObject({ error: { offset: 40, line: 7, column: 9 } });
  });

  it("locate values by their tokens", () => {
    const middle = p.anyToken().andThen(p.located(p.count(2, p.anyToken())));
    expect(run(middle)).toEqual({ ok: true, value: { value: ["x", "="], from: 4, to: 9 } });
  });

  it("have a filter that gives a rejected token to the next alternative", () => {
    const small = (failure?: p.FailureKind) => number.filter((value) => value < 10, { failure }).as("small");
    const last = (parser: p.Parser<string>) => run(p.count(3, p.anyToken()).andThen(p.choice(parser, number)));
    expect(last(small("empty"))).toEqual({ ok: true, value: 42 });
    expect(last(small())).toMatchObject({ error: { offset: 10, unexpected: "42" } });
  });
});
