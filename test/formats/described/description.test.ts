import fc from "fast-check";
import { expect, it } from "vitest";
import { MAX_DESCRIPTION_SIZE, MAX_PATTERNS, describeFormat } from "../../../server/src/formats/described/describe.js";
import { nearestName } from "../../../server/src/text/nearest-name.js";
import { RULE_FIELDS } from "../../../server/src/formats/described/description/read-rule.js";
import { FORMAT_FIELDS } from "../../../server/src/formats/described/description/read.js";
import { parseDocument } from "../../../server/src/index.js";
import { groupsDescription } from "./support.js";

const withRule = (rule: unknown, more = {}) => ({ document: ["a*"], rules: { a: rule }, ...more });
const problemsOf = (json: unknown) => describeFormat("test", json).problems;

it.each(
  [
    [null, "wrong-type", "", "must be an object"],
    [{}, "missing-field", "", '"rules"'],
    [{ document: ["a"], rule: { a: { match: "a" } } }, "unknown-field", "rule", 'Did you mean "rules"?'],
    [withRule({ macth: "a" }), "unknown-field", "rules/a/macth", 'Did you mean "match"?'],
    [withRule({ match: "a", bdy: "indented", children: [] }), "unknown-field", "rules/a/bdy", '"body"'],
    [withRule({}), "missing-field", "rules/a", '"match"'],
    [withRule("a"), "wrong-type", "rules/a", "an object"],
    [withRule({ match: [] }), "wrong-type", "rules/a/match", "a pattern"],
    [withRule({ match: ["a", 1] }), "wrong-type", "rules/a/match/1", "a string"],
    [withRule({ match: "a", unique: "yes" }), "wrong-type", "rules/a/unique", "true or false"],
    [withRule({ match: "a", symbol: "Function" }), "unknown-value", "rules/a/symbol", 'Did you mean "function"?'],
    [withRule({ match: "a", body: "untill", end: "b" }), "unknown-value", "rules/a/body", '"until"'],
    [withRule({ match: "a", body: "until" }), "missing-field", "rules/a", '"end"'],
    [withRule({ match: "a", end: "b" }), "conflicting-fields", "rules/a/end", '"until"'],
    [withRule({ match: "a", children: [] }), "conflicting-fields", "rules/a/children", '"body"'],
    [withRule({ match: "a", body: "until", end: "(?<name>b)" }), "unknown-group", "rules/a/end", '"name"'],
    [withRule({ match: "a", body: "delimited" }), "unknown-group", "rules/a/match", '"delimiter"'],
    [withRule({ match: "(?<key>a)", tokens: { kye: "type" } }), "unknown-group", "rules/a/tokens/kye", '"key"'],
    [withRule({ match: "a", highlights: { "(": "type" } }), "bad-pattern", "rules/a/highlights/(", "never closed"],
    [withRule({ match: "a[^\\s\\S]" }), "never-matches", "rules/a/match", "No text"],
    [withRule({ match: "\\s+a" }), "never-matches", "rules/a/match", "indentation"],
    [withRule({ match: "# (?<name>.+)" }, { comment: "#" }), "never-matches", "rules/a/match", "comment"],
    [withRule({ match: "a*", inline: true }), "matches-empty", "rules/a/match", "everywhere"],
    [withRule({ match: "a" }, { comment: "" }), "wrong-type", "comment", "one line"],
    [withRule({ match: "a" }, { document: "a*" }), "wrong-type", "document", "a list"],
    [withRule({ match: "a" }, { document: ["a*|text"] }), "bad-slot", "document/0", "joined"],
    [withRule({ match: "a" }, { document: ["constructor"] }), "unknown-rule", "document/0", '"constructor"'],
    [withRule({ match: "a" }, { document: ["a & "] }), "bad-slot", "document/0", "any order"],
    [withRule({ match: "a" }, { terminator: "{" }), "unknown-value", "terminator", "Braces"],
    [withRule({ match: "a" }, { quotes: "\"'" }), "wrong-type", "quotes", "a list"],
    [withRule({ match: "a" }, { blockComment: ["/*"] }), "wrong-type", "blockComment", "two marks"],
    [withRule({ match: "(?<key>a)", symbol: "key", title: "{kye}" }), "unknown-group", "rules/a/title", '"key"'],
    [withRule({ match: "a", detail: "b" }), "conflicting-fields", "rules/a/detail", '"symbol"'],
    [withRule({ match: "(?<key>a)", words: { kye: ["a"] } }), "unknown-group", "rules/a/words/kye", '"key"'],
    [withRule({ match: "(?<key>a)", words: { key: "a" } }), "wrong-type", "rules/a/words/key", "a list of words"],
    [withRule({ body: "record", children: ["a*"] }), "conflicting-fields", "rules/a/children", "record"],
    [{ rules: { text: { match: "a" } } }, "bad-rule-name", "rules/text", "built in"],
    [{ rules: { "a b": { match: "a" } } }, "bad-rule-name", "rules/a b", "letters"],
    [withRule({ match: "a", label: "x".repeat(MAX_DESCRIPTION_SIZE) }), "description-too-large", "", "characters"],
    [withRule({ match: Array(MAX_PATTERNS + 1).fill("a") }), "description-too-large", "", "patterns"],
    [withRule({ match: Array(9).fill("a{3000}") }), "description-too-large", "", "parts"],
  ].map(([json, ...rest]) => [...rest, json]),
)("gives one %s at %j", (code, path, words, json) => {
  const { format, problems } = describeFormat("test", json);
  expect(problems.map((problem) => [problem.code, problem.path.join("/")])).toEqual([[code, path]]);
  expect(problems[0].message).toContain(words);
  expect(format).toBeUndefined();
});

it.each([
  ["(a)b\\1", "\\1"],
  ["a(?=b)", "(?=b)"],
  ["x(?<!b)a", "(?<!b)"],
])("refuses %s at its place", (match, part) => {
  const [{ code, within }] = problemsOf(withRule({ match }));
  expect([code, match.slice(within!.offset, within!.offset + within!.length)]).toEqual(["bad-pattern", part]);
});

it("points at the unknown name within a slot", () => {
  const [{ within, message }] = problemsOf(withRule({ match: "a" }, { document: ["a | txet*"] }));
  expect([within, message]).toEqual([{ offset: 4, length: 4 }, 'There is no rule "txet". Did you mean "text"?']);
});

it("only warns of an unused rule and of a pattern that matches the empty line", () => {
  const { format, problems } = describeFormat("test", {
    document: ["a*"],
    rules: { a: { match: ".*" }, b: { match: "b" } },
  });
  expect(problems.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    "warning matches-empty",
    "warning unused-rule",
  ]);
  expect(parseDocument(format!, "x\n\ny").diagnostics()).toEqual([]);
});

it.each([
  [["a|b*"], "\\S.*", "do .+", true],
  [["a*", "b"], "(?:do|say) .+", "do \\d+", true],
  [["b|a*"], ".+", "do .+", false],
  [["a|b*"], "do \\w+", "do .+", false],
  [["a", "b"], ".+", "do .+", false],
])("in %j, %s takes all the lines of %s: %s", (document, a, b, isShadowed) => {
  const problems = problemsOf({ document, rules: { a: { match: a }, b: { match: b } } });
  expect(problems).toMatchObject(
    isShadowed ? [{ code: "never-matches", severity: "warning", path: ["rules", "b"] }] : [],
  );
});

it("refuses JSON that is nested without end", () => {
  let rules = {};
  for (let depth = 0; depth < 100_000; depth++) rules = { a: rules };
  expect(problemsOf({ rules })[0].code).toBe("description-too-large");
});

it("works with as many rules as are allowed", () => {
  const names = Array.from({ length: MAX_PATTERNS / 2 }, (_, index) => `r${index}`);
  const rule = (name: string, index: number) => ({
    match: name,
    body: "until",
    end: `/${name}`,
    children: [`${names[index + 1] ?? "text"}*`],
  });
  const { format } = describeFormat("test", {
    rules: Object.fromEntries(names.map((name, index) => [name, rule(name, index)])),
  });
  const text = [...names, ...names.toReversed().map((name) => `/${name}`), "/r7"].join("\n");
  expect(
    parseDocument(format!, text)
      .diagnostics()
      .map(({ code }) => code),
  ).toEqual(["stray-closer"]);
});

it("answers for any JSON in any field", () => {
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: fc.constantFrom(..."a(|)[]*+?\\<>{}1 ") }));
  const property = fc.property(fc.constantFrom(...FORMAT_FIELDS, ...RULE_FIELDS), junk, (field, value) => {
    const json = structuredClone(groupsDescription);
    (FORMAT_FIELDS.includes(field) ? json : json.rules.group)[field] = value;
    const { format, problems } = describeFormat("test", json);
    expect(format === undefined).toBe(problems.some(({ severity }) => severity === "error"));
    if (format) expect(parseDocument(format, "begin a\n a\nend a").tree.to).toBe(16);
  });
  fc.assert(property, { numRuns: 400, seed: 1 });
});

it("suggests only names that are near", () => {
  expect(["chidlren", "BODY", "zzz", ""].map((name) => nearestName(name, RULE_FIELDS))).toEqual([
    "children",
    "body",
    undefined,
    undefined,
  ]);
});
