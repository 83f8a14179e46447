import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { trace } from "sectional/trace";

const source = "a ? b";
const tokens = [...source.matchAll(/\S/g)].map(({ 0: value, index }) => ({ value, from: index, to: index + 1 }));
const letter = p.token((value: string) => /\w/.test(value)).label("letter");
const odd = { code: "odd", message: "This is odd." };

describe("a parser of tokens", () => {
  it("can recover", () => {
    const { value, errors } = p.parseRecovering(p.many(p.choice(letter, p.report(p.anyToken(), odd))), tokens, {
      source,
    });
    expect(value).toEqual(["a", "?", "b"]);
    expect(errors).toMatchObject([
      { offset: 2, end: 3, column: 3, code: "odd", message: expect.stringContaining("> a ? b") },
    ]);
  });

  it.each([{ source }, {}])("can be traced, with %j", (options) => {
    const traced = trace(p.seq(letter, letter).named("pair"), tokens, options);
    expect(traced.result).toMatchObject({ ok: false, error: { offset: 2, expected: ["letter"] } });
    expect(String(traced).split("\n")).toEqual([
      'pair 1:1-1:3 failed after consuming "a"',
      '  letter 1:1-1:3 matched "a"',
      "  letter 1:3 failed",
    ]);
  });
});

it("parseRecovering keeps what report said", () => {
  const item = p.choice(p.report(p.string("ab"), odd), p.report(p.char("c"), { ...odd, severity: "warning" }));
  expect(p.parseRecovering(p.many(item), "cab")).toMatchObject({
    errors: [{ code: "odd", severity: "error", offset: 1, end: 3 }],
    warnings: [{ code: "odd", severity: "warning", offset: 0, end: 1 }],
  });
  expect(p.parseRecovering(p.char("a"), "a")).toStrictEqual({ value: "a", errors: [] });
});

it("parse names a byte-order mark, and the rule", () => {
  expect(p.parse(p.char("a"), "\ufeffa")).toMatchObject({
    error: { message: expect.stringMatching(/byte-order mark\. Only parseDocument skips/) },
  });
});

it("tokens() gives the colours", () => {
  const document = p.parseDocument(p.formats.nestedtext, "# no\na: b");
  expect(document.tokens().map(({ type, from, to }) => [type, document.text.slice(from, to)])).toEqual([
    ["comment", "# no"],
    ["property", "a"],
    ["string", "b"],
  ]);
  expect(document.tokens({ from: 8 })).toEqual([{ from: 8, to: 9, line: 1, character: 3, length: 1, type: "string" }]);
});

it.each<[() => unknown, string]>([
  [
    () => p.parseDocument(p.formats.ini, "").edit({ from: 0, to: 0, insert: "" } as never),
    "edit takes a list of changes",
  ],
  [
    () => p.parseDocument(p.formats.ini, "").edit([{ from: 0, to: 0 } as never]),
    'Change 0 given to edit needs "insert"',
  ],
  [() => p.parseDocument(p.formats.ini, "").edit([null as never]), 'Change 0 given to edit needs "from"'],
  [() => p.parseDocument(p.formats.ini, "").fixes(undefined as never), "fixes takes one of the document's diagnostics"],
  [
    () => p.defineFormat({ id: "a", grammar: p.rest, nodes: { A: { symbol: "functoin" as never } } }),
    'The "symbol" of the node "A" in the format "a" cannot be "functoin". Did you mean "function"?',
  ],
  [
    () => p.defineFormat({ id: "a", grammar: p.rest, nodes: { A: { token: "coment" as never } } }),
    'Did you mean "comment"?',
  ],
  [() => p.parseRecovering(p.rest, 5 as never), "must be a string or a list of tokens"],
  [() => p.parseTokens(p.rest, "a" as never), "For a string, call parse"],
])("a wrong call gets a message about the call: %#", (call, message) => expect(call).toThrow(message));
