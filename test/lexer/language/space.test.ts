import { expect, test } from "vitest";
import { choice, GrammarError, lazy, many1, newline, type Parser, sepBy } from "../../../server/src/index.js";
import { createLexer, type LexerDescription } from "../../../server/src/lexer.js";
import { expectError, read } from "../support.js";

const space: LexerDescription["space"] = {
  lineComments: ["--"],
  blockComments: [
    { start: "{-", end: "-}", nested: true },
    { start: "--[[", end: "]]" },
  ],
};
const lexer = createLexer({ space });
const words = lexer.fully(many1(lexer.identifier()));

test.each([" a -- x\r\n b --", "{- x {- y -} z -}a{--}b", "a --[[ --[[ \n ]] b", "a\u00a0\tb\n"])(
  "skips %j",
  (input) => {
    expect(read(words, input)).toEqual([["a", "b"], ""]);
  },
);

test("comments alone can be skipped", () => {
  expect(read(lexer.comments, "{-a-}{-b-} x")[1]).toBe(" x");
});

test("blanks and comments are hidden from errors, but for a comment's end", () => {
  expectError(words, "a {- -} ‸!", { expected: ["identifier", "end of input"] });
  expectError(words, "a {- {- -} b‸", { expected: ["end of comment"], unexpected: "end of input" });
  expectError(words, "a --[[ b‸", { expected: ["end of comment"] });
});

test("comments nest to any depth", () => {
  expect(read(words, `${"{-".repeat(100_000)}${"-}".repeat(100_000)} a`)[0]).toEqual(["a"]);
});

test("comments' errors can be worded", () => {
  const { whitespace, fully, identifier } = createLexer({
    space: { ...space, lineCommentNeedsNewline: true },
    errors: {
      lineComment: "remark",
      blockComment: "block",
      lineCommentEnd: "line end",
      blockCommentEnd: { reason: "it is still open" },
    },
  });
  expect(read(whitespace, "-- a\nb")[1]).toBe("b");
  expectError(whitespace, "-- a‸", { expected: ["line end"] });
  expectError(whitespace, "{- a‸", { expected: ["end of comment"], reasons: ["it is still open"] });
  expectError(fully(identifier()), " ‸!", { expected: ["identifier", "remark", "block"] });
});

test("newlines can be free inside parentheses only", () => {
  const lines = createLexer({ space: { blank: " \t", lineComments: ["#"] } });
  const item: Parser<unknown> = lazy(() =>
    choice(lines.identifier(), lines.enclosed("(", many1(item), ")", { blank: /\s/ })),
  );
  const program = lines.fully(sepBy(many1(item), lines.lexeme(newline)));
  expect(read(program, "a (\n b # c\n (d)\n e) # f\ng")[0]).toEqual([["a", ["b", ["d"], "e"]], ["g"]]);
  expect(read(lines.withSpace("_", many1(lines.natural())), "1_2 3")).toEqual([[1, 2], " 3"]);
});

test("an empty comment marker is a grammar error", () => {
  expect(() => createLexer({ space: { lineComments: [""] } })).toThrow(GrammarError);
});
