import { describe, expect, test } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import { MAX_FILES, MAX_NESTING, MAX_SIZE } from "../../../server/src/vocabularies/json-schema/limits.js";
import { loadSchema } from "../../../server/src/vocabularies/json-schema/vocabulary.js";
import { diagnosticsOf, load, object } from "./support.js";

const problemOf = async (json: unknown) => (await load({ "/app/s.json": json })).problem;
const INTEGER = { type: "integer" };
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";

describe("references", () => {
  const a = ($ref: string, more: object = {}) => object({ a: { $ref } }, more);

  test.each<Record<string, unknown>>([
    { "/p/s.json": a("#/$defs/a~1b%20c", { $defs: { "a/b c": INTEGER } }) },
    { "/p/s.json": a("#n", { $defs: { x: { $anchor: "n", ...INTEGER } } }) },
    { "/p/s.json": a("#n", { $schema: DRAFT_7, definitions: { x: { $id: "#n", ...INTEGER } } }) },
    { "/p/s.json": a("#/components/n", { components: { n: INTEGER } }) },
    { "/p/s.json": a("urn:x:n", { $defs: { x: { $id: "urn:x:n", ...INTEGER } } }) },
    { "/p q/#/s.json": a("../b%20c.json#/$defs/n"), "/p q/b c.json": { $defs: { n: INTEGER } } },
    { "/p/s.json": a("d/t.json"), "/p/d/t.json": { $ref: "u.json" }, "/p/d/u.json": INTEGER },
    { "/p/s.json": a("t.json", { $id: "https://example.org/v1/s.json" }), "/p/t.json": INTEGER },
    { "/p/s.json": a("https://example.org/v1/t.json", { $id: "https://example.org/v1/s.json" }), "/p/t.json": INTEGER },
    { "/p/s.json": a("urn:x:t", { $defs: { t: { $ref: "t.json" } } }), "/p/t.json": { $id: "urn:x:t", ...INTEGER } },
    { "/p/s.json": a("file:///q/t.json"), "/q/t.json": INTEGER },
    { "C:\\p\\s.json": a("t.json"), "C:/p/t.json": INTEGER },
    { "/p/s.json": a("t.json"), "/p/t.json": '\ufeff// a note\n{ "type": "integer", }' },
    {
      "/p/s.json": { $ref: "t.json", $defs: { n: { $dynamicAnchor: "value", ...INTEGER } } },
      "/p/t.json": object({ a: { $dynamicRef: "#value" } }, { $defs: { n: { $dynamicAnchor: "value" } } }),
    },
  ])("%j", async (files) => {
    const { vocabulary: schema, problem, files: read } = await load(files);
    expect([problem, read]).toEqual([undefined, Object.keys(files)]);
    const count = (text: string) => parseDocument(formats.nestedtext, text).diagnostics({ schema }).length;
    expect([count("a: 1\n"), count("a: x\n")]).toEqual([0, 1]);
  });

  test("what stands beside one counts only after draft 7", async () => {
    const schema = object({ a: { $ref: "#/definitions/n", maximum: 1 } }, { definitions: { n: INTEGER } });
    expect(await diagnosticsOf(schema, "a: 2\n")).toHaveLength(1);
    expect(await diagnosticsOf({ $schema: DRAFT_7, ...schema }, "a: 2\n")).toEqual([]);
  });

  test.each([
    "https://example.org/s.json",
    "//example.org/s.json",
    "\\\\host\\s.json",
    "file://host/s.json",
    "file:////host/s.json",
    "%2F%2Fhost/s.json",
  ])("%s is not asked for", async ($ref) => {
    const { problem, files } = await load({ "/app/s.json": { $ref } });
    expect(problem).toContain("is not a local file, and nothing is fetched.");
    expect(files).toEqual(["/app/s.json"]);
  });
});

describe("a broken schema", () => {
  test.each<[unknown, string]>([
    [undefined, "s.json cannot be read: there is no such file."],
    ["", "s.json, line 1, column 1: This is not JSON."],
    ['{\n  "a": 1\n  "b": 2 }', "s.json, line 3, column 3: This is not JSON: comma expected."],
    ["[]", "s.json, line 1, column 1: A schema is an object, true or false."],
    [{ type: "strng" }, 's.json, line 1, column 9: There is no type "strng". Did you mean "string"?'],
    [{ required: "a" }, '"required" must be an array.'],
    [{ properties: { a: "string" } }, '"a" must be a schema: an object, true or false.'],
    [{ minLength: -1 }, '"minLength" must be a whole number, 0 or more.'],
    [{ anyOf: [] }, '"anyOf" must be an array of at least one schema.'],
    [{ pattern: "(" }, '"(" is no regular expression: unterminated group.'],
    [{ $ref: 1 }, '"$ref" must be a string.'],
    [{ $ref: "#/$defs/prot", $defs: { port: {} } }, 'there is no "prot". Did you mean "port"?'],
    [{ $ref: "#/constructor" }, 'there is no "constructor".'],
    [{ $ref: "#x" }, 'No schema has the anchor "x".'],
    [{ $ref: "t.json" }, "s.json, line 1, column 9: t.json cannot be read: there is no such file."],
    [{ $ref: "#" }, "This schema refers back to itself before it reaches any key or item."],
    [{ $defs: { a: { anyOf: [{ $ref: "#/$defs/b" }] }, b: { not: { $ref: "#/$defs/a" } } } }, "refers back to itself"],
  ])("%j", async (json, problem) => expect(await problemOf(json)).toContain(problem));

  test("gives the reader's cause, and the files to watch", async () => {
    const read = (path: string) =>
      path === "/s.json" ? '{ "$ref": "t.json" }' : Promise.reject(new Error("it is a folder"));
    expect(await loadSchema("/s.json", read)).toEqual({
      files: ["/s.json", "/t.json"],
      problem: "s.json, line 1, column 11: t.json cannot be read: it is a folder.",
    });
  });
});

describe("limits", () => {
  const chain = (length: number, link: (next: object) => object) => ({
    $ref: "#/$defs/0",
    $defs: { ...Array.from({ length }, (_, at) => link({ $ref: `#/$defs/${at + 1}` })), [length]: {} },
  });
  const GAVE_UP = [{ code: "too-large", severity: "warning" }];

  test("size", async () => {
    const ofSize = (size: number) => `${'{"title":"'.padEnd(size - 2, "a")}"}`;
    expect(await problemOf(ofSize(MAX_SIZE))).toBeUndefined();
    expect(await problemOf(ofSize(MAX_SIZE + 1))).toContain("passes the limit of 4 MB");
  });

  test("files", async () => {
    const read = (last: number) => (path: string) => {
      const number = Number(/\d+/.exec(path));
      return JSON.stringify(number === last ? {} : { items: { $ref: `${number + 1}.json` } });
    };
    expect((await loadSchema("/1.json", read(MAX_FILES))).problem).toBeUndefined();
    expect((await loadSchema("/1.json", read(MAX_FILES + 1))).problem).toContain("at most 100 files");
  });

  test("nesting", async () => {
    const nested = (depth: number) => `${'{"items":'.repeat(depth)}true${"}".repeat(depth)}`;
    expect(await problemOf(nested(MAX_NESTING))).toBeUndefined();
    for (const depth of [MAX_NESTING + 1, 100_000])
      expect(await problemOf(nested(depth))).toContain("nested more than 128");
  });

  test("references in a row", async () => {
    expect(await problemOf(chain(MAX_NESTING - 1, (next) => next))).toBeUndefined();
    for (const length of [MAX_NESTING, 5000])
      expect(await problemOf(chain(length, (next) => next))).toContain("More than 128 references");
  });

  test("references that double the work at each step", async () => {
    const doubling = (length: number) => chain(length, (next) => ({ allOf: [next, next] }));
    expect(await diagnosticsOf(doubling(15), "a: 1\n")).toEqual([]);
    expect(await diagnosticsOf(doubling(60), "a: 1\n")).toMatchObject(GAVE_UP);
  }, 30_000);

  test("a recursive schema reaches the bottom of the deepest document, and no further than its limit", async () => {
    const text = Array.from({ length: 250 }, (_, depth) => `${" ".repeat(depth)}a:`).join("\n");
    const tree = (inner: object) => ({ type: "object", additionalProperties: inner });
    expect(await diagnosticsOf(tree({ $ref: "#" }), text)).toMatchObject([
      { code: "bad-value", range: { start: { line: 249 } } },
    ]);
    expect(await diagnosticsOf(tree({ allOf: [{ allOf: [{ allOf: [{ $ref: "#" }] }] }] }), text)).toMatchObject(
      GAVE_UP,
    );
  });

  test("a list of lists of itself ends, where a text may stand for a list", async () => {
    const schema = object({ a: { type: "array", items: { $ref: "#/properties/a" } } });
    expect(await diagnosticsOf(schema, "a = 1\n", formats.ini)).toMatchObject([{ code: "bad-value" }]);
  });

  test("patterns that make a backtracking matcher hang", async () => {
    const slow = "^(a+)+$";
    const schema = { patternProperties: { [slow]: false }, additionalProperties: { pattern: slow, format: "url" } };
    const word = `${"a".repeat(5000)}!`;
    expect(await diagnosticsOf(schema, `${word}: http://${word}\n`)).toMatchObject([{ code: "bad-value" }]);
    const wide = { additionalProperties: { pattern: "a.{4000}b" } };
    expect(await diagnosticsOf(wide, `a: ${"a".repeat(100_000)}\n`)).toMatchObject(GAVE_UP);
  });

  test("a long list of unique items is within the limit on work", async () => {
    const text = Array.from({ length: 30_000 }, (_, at) => `- ${at % 29_999}\n`).join("");
    expect(await diagnosticsOf({ uniqueItems: true, items: INTEGER }, text)).toHaveLength(1);
  });
});
