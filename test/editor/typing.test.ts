import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formats } from "sectional";
import { describeFormat } from "../../server/src/formats/described/describe.js";
import { compilePattern } from "../../server/src/lexer/pattern/pattern.js";
import { parsePattern } from "../../server/src/lexer/pattern/syntax.js";
import { boundedSource } from "../../server/src/lsp/bounded-regexp.js";
import { configCompletions } from "../../server/src/lsp/config-completion.js";
import { typingOf } from "../../server/src/lsp/typing.js";

/** Each line with ">" if the next goes deeper, and "<" if it goes back itself. */
function expectMarks(format, marked: string[]): void {
  const { indentAfter, outdent } = typingOf(format);
  const mark = (source: string | undefined, line: string, sign: string) =>
    source && new RegExp(source, "u").test(line) ? sign : "";
  const lines = marked.map((line) => line.slice(line.indexOf("|") + 1));
  expect(lines.map((line) => `${mark(outdent, line, "<")}${mark(indentAfter, line, ">")}|${line}`)).toEqual(marked);
}

const withRule = (block: object) =>
  describeFormat("own", {
    comment: "#",
    document: ["block|text*"],
    rules: { block: { children: ["text*"], ...block } },
  }).format;

describe("indentation while typing", () => {
  it("follows a block with a closer, but not in a comment", () => {
    const format = withRule({ match: "(?<name>.+) do", body: "until", end: "end", ignoreCase: true });
    expectMarks(format, [">|  a DO ", ">|a do # note", "|a done", "|  # a do", "<|  End", "|ending"]);
  });

  it("leaves fences, sections and outlines alone", () => {
    expectMarks(withRule({ match: "```\\w*", body: "until", end: "```" }), ["|```js", "|```"]);
    expectMarks(withRule({ match: "\\[.+\\]", body: "section" }), ["|[a]"]);
    expectMarks(formats.indented, ["|a"]);
    expectMarks(formats.taskpaper, [">|Home: @a", "|- task", "|note"]);
  });

  it("serves the presets", () => {
    expectMarks(formats["ssh-config"], ["<>|Host a b", "<>|  match all", "|HostName a"]);
    expectMarks(formats.nginx, [">|location / { # a", "|location / { return 404; }", "|# a {", "<|  }"]);
    expectMarks(formats.apache, [">|<Directory />", "|Require all denied", "<|  </directory>"]);
    expectMarks(formats.fortios, [">|config system dns", ">|edit 1", "<|next", "<|end"]);
    expectMarks(formats.deb822, ["|Source: a"]);
    expectMarks(formats.gherkin, ['|"""', '|"""json']);
    expectMarks(formats["cisco-ios"], [">|interface Gi0/1", "|hostname a"]);
  });
});

describe("a pattern for a backtracking engine", () => {
  const sourceOf = (pattern: string) => boundedSource(parsePattern(pattern, {}));

  it("keeps only the plain ends of one that could be slow", () => {
    expect(sourceOf("x(a+)+y")).toBe("[x].*[y]");
    expect(sourceOf("x.*a.*a.*a.*y")).toBe("[x].*[y]");
    for (const slow of ["(a+)+", "(a|a)*", "(a*)*", "(?:a?){40}", "(?:\\w+\\s?)+"])
      expect(sourceOf(slow)).toBeUndefined();
  });

  it("matches whatever the pattern does, and if it is exact nothing else", () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("a", "b", "[ab]", "\\s", "é", "\\b"),
        fc.tuple(tie("pattern"), fc.constantFrom("", "|"), tie("pattern")).map((parts) => `(?:${parts.join("")})`),
        fc.tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "{2}")).map(([body, count]) => `(?:${body})${count}`),
      ),
    }));
    const line = fc.string({ unit: fc.constantFrom("a", "b", " ", "é"), maxLength: 5 });
    const property = fc.property(pattern, line, (written, text) => {
      const source = sourceOf(written) ?? ".*";
      const [theirs, ours] = [
        new RegExp(`^(?:${source})$`, "u").test(text),
        !!compilePattern(written).matchWhole(text),
      ];
      expect(theirs).toBe(ours || (source.includes(".*") && theirs));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe("completion in sectional.json", () => {
  function offered(document: string, children = '["text*"]'): string[] {
    const marked = `{"formats": {"a": {"rules": {"part": {"match": "p", "children": ${children}}, "step": {}}, "document": ${document}},
      "b": {"rules": {"other": {}}}}}`;
    const text = marked.replace("¦", "");
    return configCompletions(text, marked.indexOf("¦")).map(
      ({ from, to, label }) => `${text.slice(from, to)}>${label}`,
    );
  }

  it("offers the description's own rules and the built-in ones, over the name at the cursor", () => {
    expect(offered('["¦"]')).toEqual([">part", ">step", ">text", ">paragraph"]);
    expect(offered("[]", '["text | s¦t*"]')).toEqual(["st>part", "st>step", "st>paragraph"]);
  });

  it("offers nothing elsewhere", () => {
    for (const document of ['["part*¦"]', '["part"¦]', '[¦"part"]', '[], "files": ["¦"]'])
      expect(offered(document)).toEqual([]);
    expect(configCompletions("[".repeat(200_000), 5)).toEqual([]);
  });
});
