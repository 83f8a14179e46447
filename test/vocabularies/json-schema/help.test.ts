import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { completionsAt } from "../../../server/src/features/completion.js";
import { hoverAt } from "../../../server/src/features/hover.js";
import { formats, parseDocument } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { object, vocabularyOf } from "./support.js";

const STATION = JSON.parse(readFileSync("examples/schema/station.schema.json", "utf8"));

async function at(json: unknown, marked: string, format: Format = formats.nestedtext) {
  const where = [
    parseDocument(format, marked.replace("‸", "")),
    marked.indexOf("‸"),
    { schema: await vocabularyOf(json) },
  ] as const;
  return { labels: completionsAt(...where).map(({ label }) => label), hover: hoverAt(...where) };
}

test.each<[string, string[]]>([
  ["‸", ["name", "server", "log level", "units", "sensors"]],
  ["name: a\nserver:\n  port: 1\n  ‸", ["host", "tls"]],
  ["server:\n  ‸", ["host", "port", "tls"]],
  ["log level: ‸", ["info", "debug", "warning", "error"]],
  ["log level: d‸", ["debug"]],
  ["server:\n  tls: ‸", ["true", "false"]],
  ["units:\n  - ‸", ["metres", "feet", "knots"]],
  ["units:\n  [feet, k‸]", ["knots"]],
  ["sensors:\n  -\n    kind: ‸", ["pressure", "radar"]],
  ["sensors:\n  -\n    ‸", ["kind", "depth", "height"]],
])("completes %j", async (marked, labels) => expect((await at(STATION, marked)).labels).toEqual(labels));

test("completes sections and keys in INI", async () => {
  expect((await at(STATION, "[‸", formats.ini)).labels).toEqual(["[server]", "[sensors]"]);
  expect((await at(STATION, "[server]\nh‸", formats.ini)).labels).toContain("host");
});

test("a hover has the description, the type and the words", async () => {
  const port = { name: "port", summary: "The server's port.", takes: "a whole number from 1 to 65535" };
  expect((await at(STATION, "server:\n  p‸ort: 1")).hover).toMatchObject(port);
  const { hover } = await at(STATION, "l‸og level: info");
  expect([hover?.takes, hover?.words]).toEqual([undefined, ["info", "debug", "warning", "error"]]);
});

test("keys that only a pattern names have help too", async () => {
  const schema = { patternProperties: { "^x-": { description: "Ours." } }, additionalProperties: object({ port: {} }) };
  expect((await at(schema, "x‸-a: 1")).hover).toMatchObject({ name: "x-a", summary: "Ours." });
  expect((await at(schema, "web:\n  ‸")).labels).toEqual(["port"]);
});

test("a value has its own description, and what is deprecated is not offered", async () => {
  const modes = [
    { const: "fast", description: "Skips checks." },
    { const: "old", deprecated: true },
  ];
  const schema = object({ mode: { type: "string", oneOf: modes }, level: { deprecated: true } });
  expect((await at(schema, "mode: f‸ast")).hover).toMatchObject({ name: "fast", summary: "Skips checks." });
  expect((await at(schema, "m‸ode: fast")).hover).toMatchObject({
    summary: undefined,
    obsolete: undefined,
    words: ["fast"],
  });
  expect((await at(schema, "‸")).labels).toEqual(["mode"]);
});

test("a schema that holds itself has help at any depth", async () => {
  expect((await at(object({ child: { $ref: "#" } }), "child:\n  child:\n    ‸")).labels).toEqual(["child"]);
});
