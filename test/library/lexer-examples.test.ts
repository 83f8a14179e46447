import { describe, expect, test, vi } from "vitest";

const log = vi.spyOn(console, "log").mockImplementation(() => {});
const { parseLambda, show } = await import("../../examples/library/lambda.js");
const { readLisp } = await import("../../examples/library/lisp-scanner.js");
const printed = log.mock.calls.map((parts) => parts.join(" "));
log.mockRestore();

test("the examples print their results", () => {
  expect(printed[0]).toBe("(let twice = (λf. (λx. (f (f x)))) in (twice twice))");
  expect(printed.slice(2, 4)).toEqual(['1:1 "("', '1:2-7 {"atom":{"symbol":"define"}}']);
});

describe("lambda", () => {
  test("names may start with keywords", () => {
    const result = parseLambda("λinner. letter inner x' -- done");
    expect(result.ok && show(result.value)).toBe("(λinner. ((letter inner) x'))");
  });

  test.each([
    ["let in = x in y", { column: 5, unexpected: "keyword in", expected: ["name"] }],
    ["let x = y", { column: 10, expected: ["argument", "in"], reasons: ["every let needs an in"] }],
    ["\\x y\n  -> x", { line: 2, column: 3, expected: [".", "name"] }],
    ["(\\x. )", { column: 6, unexpected: ")", expected: ["term"] }],
    ["x {- {- -}", { column: 11, expected: ["end of comment"] }],
  ])("%j is an error", (source, error) => {
    const result = parseLambda(source);
    expect(!result.ok && { ...result.error, expected: [...result.error.expected].sort() }).toMatchObject(error);
  });
});

describe("lisp", () => {
  test("reads atoms, lists and quotes", () => {
    expect(readLisp(`(1+ -1 "a\\"\\n") ; x\n'() #| #| ( |# |#`)).toEqual({
      ok: true,
      value: [
        [{ symbol: "1+" }, -1, 'a"\n'],
        [{ symbol: "quote" }, []],
      ],
    });
  });

  test.each([
    ['(a "b)', { column: 4, reasons: ["this string is never closed"] }],
    ["a\n #| #| |#", { line: 2, column: 2, reasons: ["this comment is never closed"] }],
    ["(a\n ')", { line: 2, column: 3, expected: ["datum"] }],
  ])("%j is an error", (source, error) => {
    expect(readLisp(source)).toMatchObject({ error });
  });
});
