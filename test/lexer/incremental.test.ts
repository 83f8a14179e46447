import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyChar,
  choice,
  defineFormat,
  node,
  parseDocument,
  recover,
  report,
  restOfLine,
  skipMany,
} from "../../server/src/index.js";
import { createLexer, re, regex } from "../../server/src/lexer.js";

const stray = node("Stray", report(anyChar, { code: "stray", message: "This belongs to no token." }));

// A comment or a tag that fails has looked as far as the end of the text, and an edit there can make it succeed.
const byRegex = defineFormat({
  id: "by-regex",
  grammar: skipMany(
    choice(
      node("Comment", regex(re.shortest(re.seq("/*", re.anything, "*/")))),
      node("Tag", regex(/<[^]*?>/)),
      node("Call", regex(/\w+ *\(/)),
      node("Word", regex(/\w+\b/)),
      regex(/\s+/),
      stray,
    ),
  ),
});

const lexer = createLexer({ space: { blockComments: [{ start: "/*", end: "*/", nested: true }] } });
const word = node("Word", lexer.identifier());
const token = choice(
  word,
  node("Number", lexer.number()),
  node("Tag", lexer.enclosed("<", skipMany(word), ">", { blank: "( " })),
);
const byLexer = defineFormat({ id: "by-lexer", grammar: skipMany(choice(recover(token, restOfLine), stray)) });

const body = "alpha beta  gamma 12\n".repeat(150);
const edits = fc.array(
  fc.record({
    at: fc.nat(),
    length: fc.nat(3),
    insert: fc.constantFrom("", "/*", "*/", "<", ">", "(", " ", "x", ".5", "😀", "\n"),
  }),
  { minLength: 8, maxLength: 8 },
);

test.each([byRegex, byLexer])("incremental equals fresh: $id", (format) => {
  fc.assert(
    fc.property(edits, (changes) => {
      let text = body;
      let document = parseDocument(format, text);
      for (const { at, length, insert } of changes) {
        const from = at % text.length;
        const to = Math.min(text.length, from + length);
        text = text.slice(0, from) + insert + text.slice(to);
        document = document.edit([{ from, to, insert }]);
        const fresh = parseDocument(format, text);
        expect(JSON.stringify(document.tree)).toBe(JSON.stringify(fresh.tree));
        expect(document.diagnostics()).toEqual(fresh.diagnostics());
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([byRegex, byLexer])("a keystroke reparses its neighbourhood: $id", (format) => {
  const edited = parseDocument(format, body.repeat(50)).edit([{ from: 70_000, to: 70_000, insert: " " }]);
  expect(edited.reparsed).toBeLessThan(4096);
});
