// What users read and copy: the schema, the examples and the pages of the manual.
import { readFileSync, readdirSync } from "node:fs";
import { Ajv } from "ajv";
import { parse } from "jsonc-parser";
import picomatch from "picomatch";
import { describe, expect, it } from "vitest";
import { BODIES } from "../../../server/src/formats/described/description/model.js";
import { presetDescriptions } from "../../../server/src/formats/described/presets/presets.js";
import { RULE_FIELDS } from "../../../server/src/formats/described/description/read-rule.js";
import { FORMAT_FIELDS } from "../../../server/src/formats/described/description/read.js";
import { formats, parseDocument } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { SYMBOL_KINDS, TOKEN_TYPES } from "../../../server/src/tree/roles.js";
import { STARTER } from "../../../server/src/workspace/config/config-edits.js";
import { formatOf } from "./support.js";

const at = (path: string) => new URL(`../../../${path}`, import.meta.url);
const read = (path: string) => readFileSync(at(path), "utf8");
const schema = JSON.parse(read("schemas/sectional.schema.json"));
const example = parse(read("examples/described/sectional.json"));

// These keywords are VS Code's own.
const keywords = ["allowComments", "allowTrailingCommas", "defaultSnippets", "enumDescriptions", "patternErrorMessage"];
const validate = new Ajv({ keywords, allowUnionTypes: true }).compile(schema);
const errorsIn = (json: unknown) => (validate(json) ? [] : validate.errors);

describe("the schema", () => {
  it("accepts the presets, the example and the starter", () => {
    const modular = {
      associations: { "a/**": null },
      severity: { "stray-closer": "off" },
      formats: { a: { module: "./a.mjs" } },
    };
    for (const json of [{ formats: presetDescriptions }, example, parse(STARTER), modular])
      expect(errorsIn(json)).toEqual([]);
  });

  it.each([{ macth: "a" }, { match: [] }, { match: "a", body: "nested" }, { match: "a", children: ["a*|b"] }])(
    "refuses the rule %j",
    (rule) => expect(errorsIn({ formats: { a: { rules: { rule } } } })).not.toEqual([]),
  );

  it("offers and describes what the reader knows", () => {
    const { format, rule, token } = schema.definitions;
    expect(Object.keys(format.properties).sort()).toEqual([...FORMAT_FIELDS, "module"].sort());
    expect(Object.keys(rule.properties)).toEqual(RULE_FIELDS);
    expect([rule.properties.body.enum, rule.properties.symbol.enum, token.enum]).toEqual([
      BODIES,
      SYMBOL_KINDS,
      [...TOKEN_TYPES, null],
    ]);
    expect(schema.properties.associations.additionalProperties.anyOf[0].enum).toEqual([...Object.keys(formats), null]);
    for (const { properties } of [schema, format, rule]) {
      for (const field of Object.values(properties)) expect(field).toHaveProperty("description");
    }
  });
});

const samples = readdirSync(at("examples/described")).filter((name) => name !== "sectional.json");

it.each(samples)("the example %s has its deliberate mistakes and no others", (name) => {
  const text = read(`examples/described/${name}`);
  const description = Object.values<{ files: string[] }>(example.formats).find(({ files }) => picomatch(files)(name));
  const document = parseDocument(description ? formatOf(description) : formats.headlines, text);
  const marked = text.split("\n").flatMap((line, number) => (line.includes("Deliberate mistake") ? [number + 1] : []));
  expect(document.diagnostics().map(({ range }) => range.start.line)).toEqual(marked);
  expect(document.outline()).not.toEqual([]);
});

describe("the manual", () => {
  it.each(["own-format", "descriptions", "recipes"])("has true examples in %s", (name) => {
    const page = read(`docs/${name}.md`);
    const known = new Map<string, Format>();
    let code: string | undefined;
    let value: unknown;
    for (const [, heading, language, verdict, text] of page.matchAll(/^### (.+)|^```(\S+) ?(\w*)\n([^]*?)^```/gm)) {
      code = heading ?? code;
      if (language === "jsonc") {
        expect(errorsIn(parse(text))).toEqual([]);
        for (const [id, json] of Object.entries<object>(parse(text).formats)) known.set(id, formatOf(json, id));
      }
      if (verdict === "value") expect(value).toEqual(JSON.parse(text));
      if (!verdict || verdict === "value" || language === "sectional.json") continue;
      const document = parseDocument(known.get(language)!, text);
      const found = document.diagnostics();
      value = document.value();
      expect(found, text).toMatchObject(verdict === "right" ? [] : [code ? { code } : {}]);
      if (verdict === "wrong" && !code) expect(page.split("\n")).toContain(`> ${found[0].message}`);
    }
    expect(known.size).toBeGreaterThan(0);
  });

  const reference = read("docs/descriptions.md");

  it("lists each preset with the names that it claims", () => {
    for (const [id, { files = [] }] of Object.entries<{ files?: string[] }>(presetDescriptions as never)) {
      const row = reference
        .split("\n")
        .find((line) => line.split("|")[1]?.includes(`\`${id}\``) && line.split("|").length === 5);
      expect(row, id).toBeDefined();
      if (!id.startsWith("ssh")) expect(row).toContain(files.map((glob) => `\`${glob}\``).join(", ") || "nothing");
    }
  });

  it("names every field", () => {
    for (const field of [...FORMAT_FIELDS, ...RULE_FIELDS]) expect(reference).toContain(`\`${field}\``);
  });
});
