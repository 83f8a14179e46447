import { expect, expectTypeOf, test } from "vitest";
import { choice, GrammarError, many, type Parser, seq } from "../../../server/src/index.js";
import { createLexer, type LexerDescription } from "../../../server/src/lexer.js";
import { expectError, read } from "../support.js";

const names: LexerDescription["names"] = { keywords: ["if", "else"], operatorLetter: "+-<=>:", operators: ["=", "->"] };
const lexer = createLexer({ names });

test.each(["iffy", "_if", "größe", "名前2", "𝒳y", "If"])("%s is an identifier", (name) => {
  expect(read(lexer.identifier(), `${name}  +`)).toEqual([name, "+"]);
  expect(read(lexer.bare.identifier(), `${name}  +`)).toEqual([name, "  +"]);
});

test("a hard keyword is no identifier, and is left for the next alternative", () => {
  expectError(lexer.identifier(), "‸if x", { unexpected: "keyword if", expected: ["identifier"] });
  expectError(lexer.identifier(), "‸1a", { expected: ["identifier"] });
  expect(read(choice(lexer.identifier(), lexer.keyword("if").as(true)), "if x")).toEqual([true, "x"]);
});

test("a keyword is a whole word, and a soft one is also a name", () => {
  expectError(lexer.keyword("if"), "‸iffy", { expected: ["if"] });
  expectError(lexer.symbol("if"), "‸iffy", { expected: ["if"] });
  expect(read(seq(lexer.keyword("async"), lexer.identifier()), "async async(")).toEqual([["async", "async"], "("]);
  expectTypeOf(lexer.keyword("if")).toEqualTypeOf<Parser<"if">>();
});

test("keywords may ignore case", () => {
  const sql = createLexer({ names: { keywords: ["select"], keywordsIgnoreCase: true } });
  expect(read(sql.keyword("select"), "SeLeCt x")).toEqual(["select", "x"]);
  expectError(sql.identifier(), "‸SELECT", { unexpected: "keyword SELECT", expected: ["identifier"] });
});

test("a start test narrows an identifier", () => {
  const constructor = lexer.identifier({ start: /\p{Lu}/gu });
  expect(read(many(constructor), "Some None other")).toEqual([["Some", "None"], "other"]);
  expectError(constructor, "‸some", {
    expected: ["identifier"],
    reasons: ['"some" is not the kind of name that belongs here'],
  });
});

test("user-defined operators", () => {
  expect(read(many(lexer.operator()), "==> ->> = x")).toEqual([["==>", "->>"], "= x"]);
  expectError(lexer.operator(), "‸-> x", { unexpected: "reserved operator ->", expected: ["operator"] });
  expect(read(many(lexer.operator({ start: ":", end: ">" })), ":> :=> :+")).toEqual([[":>", ":=>"], ":+"]);
  expect(read(many(lexer.operator({ start: ":", end: ">" })), "+>")).toEqual([[], "+>"]);
  expect(() => createLexer().operator()).toThrow(GrammarError);
});

test("a symbol is not the start of a longer operator", () => {
  expectError(lexer.symbol("="), "‸=> x", { expected: ["="] });
  expect(read(lexer.symbol("("), "(+")).toEqual(["(", "+"]);
  const plain = createLexer({ names: { operators: ["<="] } });
  expect(read(many(choice(plain.symbol("<"), plain.symbol("<="))), "<<=<-")).toEqual([["<", "<=", "<"], "-"]);
});

test("names' errors can be worded", () => {
  const worded = createLexer({
    names,
    errors: {
      identifier: { label: ["variable", "function"], reason: "names start with a letter" },
      identifierEnd: "more of the name",
      operator: { hidden: true },
      keyword: (word) => (word === "else" ? { reason: "every if needs an else" } : undefined),
      keywordEnd: (word) => (word === "if" ? `end of ${word}` : undefined),
      symbol: (text) => (text === ";" ? "semicolon" : undefined),
      symbolEnd: { label: "end of symbol", reason: "put a space after it" },
      unexpectedKeyword: (word) => `reserved word ${word}`,
      unexpectedOperator: (text) => `built-in ${text}`,
      illFormedIdentifier: (name) => `${name} should be capitalised`,
    },
  });
  const identifier = { expected: ["variable", "function"], reasons: ["names start with a letter"] };
  expectError(worded.identifier(), "‸if", { ...identifier, unexpected: "reserved word if" });
  expectError(worded.identifier({ start: "A" }), "‸b", {
    ...identifier,
    reasons: ["b should be capitalised", ...identifier.reasons],
  });
  expectError(seq(worded.identifier(), worded.symbol(";")), "a‸!", { expected: ["more of the name", "semicolon"] });
  expectError(worded.operator(), "‸=", { unexpected: "built-in =" });
  expectError(worded.keyword("else"), "‸x", { expected: ["else"], reasons: ["every if needs an else"] });
  expectError(worded.keyword("if"), "if‸fy", { expected: ["end of if"] });
  expectError(worded.symbol("="), "=‸>", { expected: ["end of symbol"], reasons: ["put a space after it"] });
});

test("an operator's end can be worded", () => {
  const { fully, operator } = createLexer({
    names,
    errors: { operatorEnd: "more", illFormedOperator: (name) => `${name} needs a colon` },
  });
  expectError(fully(operator()), "+‸!", { expected: ["more", "end of input"] });
  expectError(operator({ end: ":" }), "‸+", { expected: ["operator"], reasons: ["+ needs a colon"] });
});
