import fc from "fast-check";
import { describe, expect, expectTypeOf, test } from "vitest";
import { eof, exactToken, type Located, parseTokens, sepBy1, token } from "../../../server/src/index.js";
import {
  locator,
  maximalMunch,
  modalScanner,
  munch,
  type Muncher,
  re,
  ScanError,
  type Tokenizer,
} from "../../../server/src/lexer.js";
import { charactersOf } from "../../../server/src/lexer/input.js";
import { Dfa } from "../../../server/src/lexer/regex/dfa.js";

const values = <T>(tokens: Iterable<Located<T>>) => Array.from(tokens, (token) => token.value);
const utf8 = (text: string) => new TextEncoder().encode(text);

describe("maximal munch", () => {
  const words = maximalMunch([
    { match: "if", value: () => true },
    { match: /\p{L}+/u, value: (text) => text, label: "word" },
    { match: /\d+/, value: Number, label: "number" },
    { match: ",", value: () => "," },
    { match: /\s+/ },
  ]);

  test("the longest match wins, and then the first rule", () => {
    expect([...words.stream("if iffy 12")]).toEqual([
      { value: true, from: 0, to: 2 },
      { value: "iffy", from: 3, to: 7 },
      { value: 12, from: 8, to: 10 },
    ]);
    expectTypeOf(words).toExtend<Tokenizer<boolean | string | number>>();
    expectTypeOf(words).not.toExtend<Tokenizer<string | number>>();
  });

  test("no match is a located error, as a result or thrown when it is reached", () => {
    const error = { offset: 5, line: 2, column: 3, unexpected: "😀", expected: ["word", "number"], reasons: [] };
    expect(words.scan("a\r\nb 😀")).toMatchObject({ ok: false, error });
    const stream = words.stream("a ?");
    expect(stream.next().value).toEqual({ value: "a", from: 0, to: 1 });
    expect(() => stream.next()).toThrow(ScanError);
  });

  test("an empty match is a located error", () => {
    expect(maximalMunch([{ match: /a*/, label: "padding" }]).scan("aab")).toMatchObject({
      error: { offset: 2, reasons: ["padding matches here, but only the empty text"] },
    });
  });

  test("offsets count bytes in UTF-8, and columns still count characters", () => {
    expect([...words.stream(utf8("é 1"))]).toEqual([
      { value: "é", from: 0, to: 2 },
      { value: 1, from: 3, to: 4 },
    ]);
    expect(words.scan(Uint8Array.of(...utf8("é "), 0xff))).toMatchObject({
      error: { offset: 3, column: 3, unexpected: "byte 0xFF", reasons: ["the input is not UTF-8"] },
    });
  });

  test("the input may start within a larger text", () => {
    const start = { offset: 100, line: 7, column: 5 };
    expect([...words.stream(" a", { start })]).toEqual([{ value: "a", from: 101, to: 102 }]);
    expect(words.scan("a ?", { start })).toMatchObject({ error: { offset: 102, line: 7, column: 7, unexpected: "?" } });
    expect(words.scan("a\n?", { start })).toMatchObject({ error: { offset: 102, line: 8, column: 1 } });
  });

  test("a parser reads the tokens, and its errors have their places", () => {
    const numbers = sepBy1(token((value) => typeof value === "number").label("number"), exactToken(",")).skip(eof);
    const run = (source: string) => parseTokens(numbers, [...words.stream(source)], { source });
    expect(run("1, 2")).toMatchObject({ ok: true, value: [1, 2] });
    expect(run("1,\n  two")).toMatchObject({ error: { offset: 5, line: 2, column: 3, expected: ["number"] } });
  });

  test("equals trying every prefix", () => {
    const rules = [/a/, /a*b/, /(ab)+c/, /[bc]/, /c[ab]*cc/];
    const scanner = maximalMunch(rules.map((match, index) => ({ match, value: () => index })));
    const wholes = rules.map((rule) => new RegExp(`^(?:${rule.source})$`));
    const texts = fc.string({ unit: fc.constantFrom("a", "b", "c", "a".repeat(20), "ab".repeat(12)), maxLength: 12 });
    fc.assert(
      fc.property(texts, (text) => {
        const tokens = [];
        for (let from = 0, to = text.length; from < text.length; to--) {
          const value = wholes.findIndex((whole) => whole.test(text.slice(from, to)));
          if (value < 0) continue;
          tokens.push({ value, from, to });
          [from, to] = [to, text.length + 1];
        }
        expect([...scanner.stream(text)]).toEqual(tokens);
      }),
      { seed: 1 },
    );
  });

  test("a rule that looks far ahead in vain does not make the scan quadratic", () => {
    const dfa = new Dfa([re.from("a"), re.from(/a*b/)]);
    const letters = charactersOf("a".repeat(10_000));
    let reads = 0;
    const counted = {
      codePointAt: (offset: number) => (reads++, letters.codePointAt(offset)),
      widthOf: letters.widthOf,
    };
    const deadEnds = new WeakMap();
    for (let offset = 0; offset < letters.length;) offset = dfa.longest(counted, offset, deadEnds).to;
    expect(reads).toBeLessThan(40 * letters.length);
  });
});

describe("modes", () => {
  const strings = modalScanner({
    start: "code",
    state: () => ({ opened: 0, text: "" }),
    modes: {
      code: [
        { match: /\w+/, action: (scan) => [scan.token<string>(scan.text)] },
        { match: "++", action: (scan) => [scan.token("+", scan.from, scan.from + 1), scan.token("+", scan.from + 1)] },
        {
          match: '"',
          action(scan) {
            scan.state = { opened: scan.from, text: "" };
            scan.push("string");
          },
        },
        { match: ")", action: (scan) => scan.pop() },
        { match: " " },
      ],
      string: [
        { match: /[^"]+/, action: (scan) => void (scan.state.text += scan.text) },
        { match: '""', action: (scan) => void (scan.state.text += '"') },
        {
          match: '"',
          action(scan) {
            scan.pop();
            return [scan.token(scan.state.text, scan.state.opened)];
          },
        },
      ],
    },
    atEnd: (scan) =>
      scan.mode === "code" ? [scan.token("end")] : scan.fail("this string is not closed", scan.state.opened),
  });

  test("actions give any number of tokens, with state and ranges", () => {
    expect([...strings.stream('a++ "b""c"')]).toEqual([
      { value: "a", from: 0, to: 1 },
      { value: "+", from: 1, to: 2 },
      { value: "+", from: 2, to: 3 },
      { value: 'b"c', from: 4, to: 10 },
      { value: "end", from: 10, to: 10 },
    ]);
    expectTypeOf(strings).toEqualTypeOf<Tokenizer<string>>();
  });

  test("an action can fail", () => {
    expect(strings.scan('a "b')).toMatchObject({ error: { column: 3, reasons: ["this string is not closed"] } });
    expect(strings.scan("a )")).toMatchObject({ error: { column: 3, reasons: ["this closes nothing"] } });
  });

  test("an empty match may change the mode, but not in a circle", () => {
    const indents = modalScanner({
      start: "lineStart",
      modes: {
        lineStart: [{ match: / */, action: (scan) => (scan.begin("line"), [scan.token(scan.text.length)]) }],
        line: [{ match: /[a-z]*\n?/, action: (scan) => scan.begin("lineStart") }],
      },
    });
    expect(values(indents.stream("a\n  b\nc"))).toEqual([0, 2, 0]);
    expect(indents.scan("a\n?")).toMatchObject({ ok: false, error: { offset: 2 } });
  });

  test("signed decimal, octal, hexadecimal and exponent numbers", () => {
    const signed = (digits: RegExp, read: (text: string) => number) => ({
      match: re.seq(/[-+]?/, digits),
      value: (text: string) => (text[0] === "-" ? -1 : 1) * read(text.replace(/^[-+]/, "")),
    });
    const numbers = maximalMunch([
      signed(/0[0-7]+/, (text) => parseInt(text, 8)),
      signed(/\d+(\.\d+)?(e[-+]?\d+)?|0x[\da-f]+/i, Number),
      { match: " " },
    ]);
    expect(values(numbers.stream("-12 +017 -0x1F 1.5e-3 2E2"))).toEqual([-12, 15, -31, 0.0015, 200]);
  });
});

test("ranges are printed from their first character to their last", () => {
  const { show } = locator("a😀c\r\nde\rf", { start: { offset: 10, line: 3, column: 4 } });
  const ranges = [
    [10, 11],
    [10, 13],
    [13, 18],
    [19, 19],
  ].map(([from, to]) => show({ from, to }));
  expect(ranges).toEqual(["3:4", "3:4-5", "3:6-4:2", "5:1"]);
});

describe("fold scanners", () => {
  const name = munch.while(
    (index, char) => (index === 0 ? /\p{L}/u : /[\p{L}\d]/u).test(char),
    (text) => text,
  );
  const byte = munch.fold(
    0,
    (_, char, sum) => (/\d/.test(char) ? sum * 10 + Number(char) : undefined),
    (_, sum) => (sum < 256 ? sum : undefined),
  );
  const any = munch.skip((char) => char === " ", munch.choice(munch.text("->", null), name, byte));

  test("tokens come with the leftover input", () => {
    expect(munch.all(any, " 𝒳1 ->0  256 b")).toEqual({
      tokens: [
        { value: "𝒳1", from: 1, to: 4 },
        { value: null, from: 5, to: 7 },
        { value: 0, from: 7, to: 8 },
      ],
      offset: 10,
      leftover: "256 b",
    });
    expect([munch.all(any, "a ").leftover, munch.all(any, "a-b").leftover, munch.all(any, utf8("é?")).offset]).toEqual([
      "",
      "-b",
      2,
    ]);
    expectTypeOf(any).toEqualTypeOf<Muncher<string | number | null>>();
  });

  test("a length limit counts characters", () => {
    expect(
      values(
        munch.all(
          munch.while(() => true, String, { maxLength: 2 }),
          "a😀bcd",
        ).tokens,
      ),
    ).toEqual(["a😀", "bc", "d"]);
  });
});
