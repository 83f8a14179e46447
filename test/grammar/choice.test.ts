import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { expectError, expectValue, failsEmpty } from "../support/parsers.js";

const [a, b, c] = [p.char("a"), p.char("b"), p.char("c")];

describe("choice and backtracking", () => {
  it("does not try an alternative after one has consumed input", () => {
    const error = { offset: 1, line: 1, column: 2, unexpected: "c", expected: ["b"], reasons: [] };
    expectError(p.choice(p.seq(a, b), p.seq(a, c)), "ac", error);
  });

  it("tries it when the first is under attempt", () => {
    expectValue(p.choice(p.attempt(p.seq(a, b)), p.seq(a, c)), "ac", ["a", "c"]);
  });

  it("keeps an attempt's error where it arose, or moves it to the start", () => {
    expect(failsEmpty(p.attempt(p.seq(a, b)), "ac")).toBe(true);
    expectError(p.attempt(p.seq(a, b)), "ac", { column: 2, expected: ["b"] });
    expectError(p.attempt(p.seq(a, b), { errorAt: "start" }), "ac", { column: 1 });
  });

  it("consumes nothing in a string that fails, unless it is a committed one", () => {
    expectValue(p.choice(p.string("foo"), p.string("foa")), "foa", "foa");
    expectError(p.choice(p.committedString("foo"), p.string("foa")), "foa", { column: 3, expected: ["foo"] });
    expectValue(p.committedString("foo"), "food", "foo", "d");
  });

  it("keeps a consumed failure inside lookAhead consumed", () => {
    const slash = p.char("/");
    expectError(p.choice(p.lookAhead(p.seq(slash, slash)), p.anyChar), "/t", { column: 2, expected: ["/"] });
    expectValue(p.lookAhead(p.seq(slash, slash)), "//", ["/", "/"], "//");
  });

  it("fails notFollowedBy where its parser matches", () => {
    expectError(p.seq(p.rest, p.notFollowedBy(p.eof)), "aa\naa", { offset: 5, line: 2, column: 3 });
    expectError(p.notFollowedBy(p.string("ab")), "abc", { column: 1, unexpected: "ab" });
    expectValue(p.notFollowedBy(p.seq(a, b)), "ac", undefined, "ac");
  });

  it("gives optional and default values", () => {
    expectValue(p.optional(a), "b", undefined, "b");
    expectValue(p.optional(a, "none"), "b", "none", "b");
    expectError(p.optional(p.seq(a, b)), "ac", { column: 2 });
  });

  it("gives a prefix back only if what follows does not start", () => {
    expect(failsEmpty(p.after(c, p.seq(a, b)), "cx")).toBe(true);
    expect(failsEmpty(p.after(c, p.seq(a, b)), "cax")).toBe(false);
  });

  it("marks the side of an either", () => {
    expectValue(p.many(p.either(a, b)), "ba", [
      { side: "right", value: "b" },
      { side: "left", value: "a" },
    ]);
  });

  it("fails with no alternatives", () => {
    expectError(p.choice(), "a", { column: 1, expected: [] });
    expect(failsEmpty(p.empty, "a")).toBe(true);
  });
});

describe("selective parsers", () => {
  const selector = p.either(a, b);
  const marking = (mark: string) => p.char(mark).as((value: string) => value + mark);

  it("branch runs the parser for the selector's side", () => {
    const parser = p.branch(selector, marking("<"), marking(">"));
    expectValue(parser, "a<", "a<");
    expectValue(parser, "b>", "b>");
    expectError(parser, "b<", { column: 2, expected: [">"] });
  });

  it("select converts only a left value", () => {
    expectValue(p.select(selector, marking("!")), "a!", "a!");
    expectValue(p.select(selector, marking("!")), "b!", "b", "!");
  });

  it("conditional and dispatch choose by value", () => {
    const isA = p.anyChar.map((letter) => letter === "a");
    expectValue(p.many(p.conditional(isA, b, c)), "abxc", ["b", "c"]);
    expectValue(p.dispatch(p.anyChar, { a: b, b: c }), "bc", "c");
    expectError(p.dispatch(p.takeN(11), { a: b }), "constructor", { column: 12 });
  });
});

describe("longest match", () => {
  const word = p.takeWhile1((letter) => /\w/.test(letter));

  it("takes the alternative that consumes most", () => {
    expectValue(p.longest(p.string("if").as("keyword"), word), "iffy", "iffy");
    expect(failsEmpty(p.longest(p.seq(a, b), p.seq(a, c)), "ax")).toBe(true);
  });

  it("makes a tie an error that no backtracking recovers", () => {
    const tied = p.choice(p.attempt(p.longest(p.string("if"), word)), p.rest);
    expectError(tied, "if ", { column: 1, reasons: ["The input is ambiguous: two alternatives match the same text."] });
  });

  it("has a filter whose failure is final", () => {
    const short = word.filter((text) => text.length < 3, { failure: "fatal", reason: "too long" });
    expectError(p.choice(p.attempt(short), p.rest), "long", { column: 1, unexpected: "long", reasons: ["too long"] });
  });
});

describe("cut", () => {
  it("is beyond the reach of attempt", () => {
    expectError(p.choice(p.attempt(p.seq(a, p.cut(b))), p.rest), "ac", { column: 2, expected: ["b"] });
    expectError(p.seq(p.notFollowedBy(p.cut(b)), a), "a", { expected: ["b"] });
  });

  it("gives one precise or several imprecise expectations", () => {
    expectError(p.cut(p.seq(a, b), "a pair"), "ac", { column: 1, expected: ["a pair"] });
    expectError(p.cut(a, ["this", "that"]), "c", { expected: ["this", "that"] });
  });

  it("lets the inner error beat the outer", () => {
    expectError(p.cut(p.seq(a, p.cut(b, ["inner"])), "outer"), "ac", { column: 2, expected: ["inner"] });
    expectError(p.cut(p.cut(b, "inner"), "outer"), "c", { expected: ["inner"] });
  });

  it("at one place prefers the precise, and merges the imprecise", () => {
    expectError(p.cut(p.cut(b, ["inner"]), "outer"), "c", { expected: ["outer"] });
    expectError(p.cut(p.cut(b, "inner"), ["outer"]), "c", { expected: ["inner"] });
    expectError(p.cut(p.cut(b, ["inner"]), ["outer"]), "c", { expected: ["inner", "outer"] });
  });

  it("gives many errors from one run with recover", () => {
    const statement = p.recover(p.seq(a, p.cut(b, "its b")).as("ok"), p.takeUntil(";").as("skipped"));
    const { value, errors } = p.parseRecovering(p.sepBy(statement, p.char(";")), "ax;ab;ayy");
    expect(value).toEqual(["skipped", "ok", "skipped"]);
    expect(errors).toMatchObject([
      { column: 2, expected: ["its b"] },
      { column: 8, expected: ["its b"] },
    ]);
  });

  it("does not recover inside attempt, where a later alternative may fit", () => {
    const mending = p.recover(p.seq(a, b), p.rest);
    expect(p.parseRecovering(p.choice(p.attempt(mending), p.string("ac")), "ac")).toEqual({ value: "ac", errors: [] });
  });
});
