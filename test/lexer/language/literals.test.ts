import fc from "fast-check";
import { expect, test } from "vitest";
import { many } from "../../../server/src/index.js";
import { createLexer, type LexerDescription } from "../../../server/src/lexer.js";
import { expectError, read } from "../support.js";

const { raw } = String;
const lexer = createLexer();
const haskellText: LexerDescription["text"] = {
  escapes: {
    named: { SO: "\x0e", SOH: "\x01", n: "\n" },
    numeric: [
      { prefix: "", base: 10 },
      { prefix: "o", base: 8, digits: { atMost: 3 }, max: 0xff },
      { prefix: "x", base: 16, digits: [2, 4] },
      { prefix: "b", base: 2 },
    ],
    empty: "&",
    gaps: true,
  },
};
const haskell = createLexer({ text: haskellText });

test("character literals", () => {
  expect(read(many(lexer.character()), raw`'a' '😀' '"' '\'' '\n' '\x41' '\u{1F600}'`)[0]).toEqual([
    "a",
    "😀",
    '"',
    "'",
    "\n",
    "A",
    "😀",
  ]);
  expectError(lexer.character(), "‸a", { expected: ["character literal"] });
  expectError(lexer.character(), "'‸'", { expected: ["character"] });
  expectError(lexer.character(), "'a‸b'", { expected: ["end of character literal"] });
  expectError(haskell.character(), raw`'\‸&'`, { expected: ["escape code"] });
});

test("strings read back what JSON writes", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.string({ unit: "binary-ascii" }), (wide, ascii) => {
      const text = (wide + ascii).replace(/[\x7f-\x9f]/g, "");
      expect(read(lexer.string(), JSON.stringify(text))).toEqual([text, ""]);
    }),
    { seed: 1 },
  );
});

test("a string ends on its line", () => {
  expectError(lexer.string(), '"ab‸\nc"', { unexpected: "newline", expected: ["end of string"] });
  expectError(lexer.string(), raw`"a\‸q"`, { expected: ["escape code"] });
});

test("raw and multi-line strings, and other quotes", () => {
  expect(read(lexer.string({ raw: true }), raw`"a\n\" b`)).toEqual(["a\\n\\", "b"]);
  expect(read(lexer.string({ multiline: true }), '"""a "b"\r\n\\t""c"""')[0]).toBe('a "b"\r\n\t""c');
  expect(read(lexer.string({ multiline: true, raw: true }), '"""\\\n"""')[0]).toBe("\\\n");
  const quoted = createLexer({ text: { stringQuotes: ["'", ["«", "»"]], graphic: /[^!]/ } });
  expect(read(many(quoted.string()), raw`'a»' «b'\»»`)[0]).toEqual(["a»", "b'»"]);
  expectError(quoted.string(), "'a‸!'", { expected: ["end of string"] });
});

test("ranges hold for plain and escaped characters", () => {
  expect(read(lexer.string({ range: "latin1" }), raw`"é\xff"`)[0]).toBe("éÿ");
  expectError(lexer.string({ range: "ascii" }), '"caf‸é"', { reasons: ['"é" is not ASCII'] });
  expectError(lexer.string({ range: "latin1" }), '"é‸\\u20ac"', { reasons: ['"€" is not Latin-1'] });
  expectError(lexer.character({ range: "ascii" }), "'‸😀'", { reasons: ['"😀" is not ASCII'] });
});

test("named, numeric, empty and gap escapes", () => {
  expect(read(haskell.string(), raw`"\SOH\SO\&H\65\&1\o1011\x41\x0041\b1000001"`)[0]).toBe("\x01\x0eHA1A1AAA");
  expect(read(haskell.string(), '"a\\  \n  \\b"')[0]).toBe("ab");
  expectError(haskell.string(), '"a\\ ‸b"', { expected: ["end of string gap"] });
  expectError(haskell.string(), raw`"\x‸041"`, { reasons: ["this escape needs 2 or 4 hexadecimal digits, not 3"] });
  expectError(haskell.string(), raw`"\o‸400"`, { reasons: ["this escape may be at most 377"] });
  expectError(lexer.string(), '"\\u{‸110000}"', { reasons: ["this escape may be at most 10FFFF"] });
});

test("literals' errors can be worded", () => {
  const { string, character } = createLexer({
    text: haskellText,
    errors: {
      string: ({ raw }) => (raw ? "raw text" : "text"),
      stringEnd: { label: "closing quote", reason: "strings end on their line" },
      character: (range) => `${range} letter`,
      characterEnd: { reason: "one character only" },
      graphic: "letter",
      escape: "escape",
      escapeEnd: { label: "code", reason: "see the list of escapes" },
      numericEscapeEnd: (base) => `base-${base} digit`,
      gapEnd: "backslash",
      characterOutOfRange: (char, range) => `${char} is beyond ${range}`,
      escapeDigitCount: ({ found, allowed }) => `${found} is not in ${allowed}`,
      escapeOutOfRange: ({ digits, max }) => `${digits} is over ${max}`,
      badCharacters: { "'": "write \\' for a quote", "\x07": { unexpected: "bell", reason: "it is too loud" } },
    },
  });
  const inString = { expected: ["closing quote", "letter", "escape"], reasons: ["strings end on their line"] };
  expectError(string({ raw: true }), "‸x", { expected: ["raw text"] });
  expectError(string(), '"a‸', inString);
  expectError(string(), '"it\'s‸\x07"', {
    ...inString,
    unexpected: "bell",
    reasons: [...inString.reasons, "it is too loud"],
  });
  expectError(string(), raw`"\‸q"`, { expected: ["code"], reasons: ["see the list of escapes"] });
  expectError(string(), '"\\x‸z"', { expected: ["base-16 digit"] });
  expectError(string(), raw`"\ ‸z"`, { expected: ["backslash"] });
  expectError(string(), '"\\x‸1"', { reasons: ["1 is not in 2,4"] });
  expectError(string(), raw`"\o‸777"`, { reasons: ["777 is over 255"] });
  expectError(string({ range: "ascii" }), '"‸é"', { reasons: ["é is beyond ascii"] });
  expectError(character({ range: "latin1" }), "‸x", { expected: ["latin1 letter"] });
  expectError(character(), "'a‸b", { expected: ["end of character literal"], reasons: ["one character only"] });
  expectError(character(), "'‸''", { expected: ["letter", "escape"], reasons: ["write \\' for a quote"] });
});

test("each kind of escape can be listed by a name of its own", () => {
  const { string } = createLexer({
    text: { stringQuotes: ["'"], multilineQuotes: [], escapes: { ...haskellText.escapes, named: {} } },
    errors: { numericEscape: "number", emptyEscape: "empty escape", gap: "gap" },
  });
  expectError(string(), raw`'\‸q'`, { expected: ["number", "empty escape", "gap", "\\", "'"] });
});
