import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { describeFormat } from "../../../server/src/formats/described/describe.js";
import { formats } from "../../../server/src/index.js";
import { closed, diagnosticsOf, expectRemarks, object } from "./support.js";

const example = (name: string) => readFileSync(`examples/schema/${name}`, "utf8");
const STATION = JSON.parse(example("station.schema.json"));
const START = "name: a\nserver:\n  host: a.example\n";

describe("a text as a value", () => {
  const passes = async (rule: unknown, value: string, format = formats.nestedtext) => {
    const text = format === formats.ini ? `a = ${value}\n` : `a: ${value}\n`;
    return (await diagnosticsOf(object({ a: rule }), text, format)).length === 0;
  };

  test.each<[unknown, string[], string[]]>([
    [{ type: "string" }, ["12", "true", "", "null"], []],
    [
      { type: "integer" },
      ["12", "-3", "+4", "007", "0x1f", "2.0", "1e3", "${PORT}", "{{ port }}"],
      ["1.5", "", "12 a", "1e999"],
    ],
    [{ type: "number" }, ["1.5", ".5", "-2e-3"], ["1,5", "NaN", "Infinity"]],
    [{ type: "boolean" }, ["true", "False"], ["yes", "1", ""]],
    [{ type: ["integer", "null"] }, ["", "null", "3"], ["none"]],
    [{ enum: [1, true, "x"] }, ["1", "1.0", "TRUE", "x"], ["X", "2"]],
    [{ const: "1.10" }, ["1.10"], ["1.1"]],
    [{ minimum: 5 }, ["5", "word"], ["4"]],
    [{ type: "string", maxLength: 2, minimum: 50 }, ["12", "😀😀"], ["123"]],
    [{ type: "number", multipleOf: 0.01, exclusiveMaximum: 20 }, ["19.99"], ["0.001", "20"]],
    [{ oneOf: [{ type: "string" }, { type: "integer" }] }, ["12", "a"], []],
    [{ oneOf: [{ type: "number" }, { type: "integer" }] }, ["1.5"], ["12"]],
    [{ allOf: [{ type: "integer" }, { maximum: 9 }] }, ["9"], ["10"]],
    [{ not: { const: 0 } }, ["1", "$N"], ["0"]],
    [{ pattern: "^(?!tmp)(?=.*\\d)\\w+$" }, ["a1"], ["tmp1", "ab", "a 1"]],
    [{ pattern: "(a)\\1" }, ["aa", "not judged"], []],
    [{ not: { pattern: "(a)\\1" } }, ["not judged"], []],
    [{ format: "ipv4" }, ["192.0.2.1"], ["192.0.2"]],
    [{ format: "constructor" }, ["a"], []],
  ])("%j", async (rule, right, wrong) => {
    for (const value of right) expect(await passes(rule, value), value).toBe(true);
    for (const value of wrong) expect(await passes(rule, value), value).toBe(false);
  });

  test("INI has more booleans", async () => {
    for (const value of ["yes", "No", "on", "OFF", "1", "0"])
      expect(await passes({ type: "boolean" }, value, formats.ini)).toBe(true);
    expect(await passes({ type: "boolean" }, "2", formats.ini)).toBe(false);
  });

  test("a condition reads a number as one", async () => {
    const schema = { if: { properties: { port: { maximum: 1023 } } }, then: { required: ["user"] } };
    await expectRemarks(schema, "port: 8080\n", []);
    await expectRemarks(schema, "«port»: 80\n", ['The file lacks "user", which the schema requires.']);
  });

  test("branches that differ only in how a value deep inside is read are not both met", async () => {
    await expectRemarks(
      { oneOf: [object({ a: { type: "string" } }), object({ a: { type: "integer" } })] },
      "a: 1\n",
      [],
    );
  });
});

describe("places and words", () => {
  test("the example is right", () => expectRemarks(STATION, example("station.nt"), []));

  test.each<[string, string, string?]>([
    [`${START}  port: «eighty»\n`, '"port" takes a whole number from 1 to 65535, not "eighty".'],
    [`${START}  port: «65536»\n`, '"port" may be at most 65535.'],
    [`${START}  «port»:\n`, '"port" takes a whole number from 1 to 65535, not an empty value.'],
    [`${START}  tls: «ture»\n`, '"tls" takes "true" or "false", not "ture". Did you mean "true"?', "true"],
    [`${START}  «prot»: 1\n`, 'The schema has no key "prot" in "server". Did you mean "port"?', "port"],
    [`${START}  «colour»: 1\n`, 'The schema has no key "colour" in "server". It allows "host", "port" or "tls".'],
    [`${START}«port»: 1\n`, 'The schema has no key "port" here. It belongs in "server".'],
    [`${START}«loglevel»: info\n`, 'The schema has no key "loglevel" here. Did you mean "log level"?'],
    ["name: a\nserver:\n  «hots»: a\n", 'The schema has no key "hots" in "server". Did you mean "host"?', "host"],
    ["name: a\n«server»:\n  port: 1\n", '"server" lacks "host", which the schema requires.'],
    ["name: a\nserver: «a»\n", '"server" takes keys with values, not "a".'],
    ["name: a\nserver:\n  {host: a, port: «x»}\n", '"port" takes a whole number from 1 to 65535, not "x".'],
    [
      `${START}units:\n  [feet, «knot»]\n`,
      'This item takes "metres", "feet" or "knots", not "knot". Did you mean "knots"?',
      "knots",
    ],
    [`${START}units:\n  - feet\n  - «feet»\n`, "This item is in the list already, and the schema allows each once."],
    [
      `${START}sensors:\n  -\n    kind: «radra»\n    height: 1\n`,
      '"kind" takes "pressure" or "radar", not "radra". Did you mean "radar"?',
      "radar",
    ],
    [`${START}sensors:\n  -\n    kind: radar\n    height: «-1»\n`, '"height" must be at least 0.'],
    [`${START}sensors:\n  -\n    «kind»: radar\n`, 'This item lacks "height", which the schema requires.'],
    [`${START}sensors:\n  -\n    «height»: 1\n`, 'This item lacks "kind", which the schema requires.'],
    [`${START}sensors:\n  - «radar»\n`, 'This item takes keys with values, not "radar".'],
  ])("%j", async (marked, message, meant) => {
    const mended = await expectRemarks(STATION, marked, [message]);
    if (meant) expect(mended).toBe(marked.replace(/«.*»/, meant));
  });

  test("an empty file lacks its keys", async () => {
    expect(await diagnosticsOf(STATION, "# nothing\n")).toMatchObject([
      { code: "required-key" },
      { code: "required-key" },
    ]);
    expect(await diagnosticsOf({ type: "array" }, "")).toEqual([]);
  });

  test("a misspelt key shows where others are allowed, if it is required", async () => {
    const message = 'The file lacks "name", which the schema requires. Did you mean "name"?';
    expect(await expectRemarks({ required: ["name"] }, "a: 1\n«nmae»: 2\n", [message])).toBe("a: 1\nname: 2\n");
  });

  test.each<[unknown, string, string]>([
    [
      object({ a: { anyOf: [{ type: "integer" }, { const: "auto" }] } }),
      "a: «atuo»\n",
      '"a" takes a whole number or "auto", not "atuo". Did you mean "auto"?',
    ],
    [
      object({ a: { anyOf: [{ const: "auto" }, { type: "integer", minimum: 1 }] } }),
      "a: «0»\n",
      '"a" must be at least 1.',
    ],
    [
      { anyOf: [{ required: ["url"] }, { required: ["path"] }] },
      "«a»: 1\n",
      'The file lacks "url" or "path", which the schema requires.',
    ],
    [
      { oneOf: [{ required: ["url"] }, { required: ["path"] }] },
      "url: 1\n«path»: 2\n",
      'The schema does not allow "path" together with "url".',
    ],
    [
      { not: { required: ["url", "path"] } },
      "url: 1\n«path»: 2\n",
      'The schema does not allow "path" together with "url".',
    ],
    [
      { anyOf: [closed({ url: {} }), closed({ host: {}, port: { type: "integer" } })] },
      "host: a\nport: «b»\n",
      '"port" takes a whole number, not "b".',
    ],
    [
      { anyOf: [closed({ url: {} }), closed({ host: {}, port: {} })] },
      "host: a\n«prot»: b\n",
      'The schema has no key "prot" here. Did you mean "port"?',
    ],
    [{ dependencies: { key: ["cert"] } }, "«key»: a\n", '"key" needs "cert" beside it.'],
    [{ propertyNames: { pattern: "^[a-z]+$" } }, "«A»: 1\n", "A name here must match the pattern ^[a-z]+$."],
    [
      { allOf: [object({ port: {} })], unevaluatedProperties: false },
      "«prot»: 1\n",
      'The schema has no key "prot" here. Did you mean "port"?',
    ],
    [{ prefixItems: [{}], items: false }, "- a\n- «b»\n", "This item is not allowed here."],
    [object({ a: { contains: { const: "x" } } }), "«a»:\n  - b\n", '"a" must have at least 1 item that is "x".'],
    [object({ a: { deprecated: true } }), "«a»: 1\n", '"a" is deprecated.'],
    [closed({}), "«__proto__»: 1\n", 'The schema has no key "__proto__" here.'],
  ])("%j on %j", (schema, marked, message) => expectRemarks(schema, marked, [message]));

  test("only what the schema rejects is an error", async () => {
    const schema = closed({ a: { deprecated: true }, b: { format: "date" }, c: { type: "integer" } });
    const found = await diagnosticsOf(schema, "a: 1\nb: 2\nc: x\nd: 4\n");
    expect(found.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
      "warning obsolete",
      "warning bad-value",
      "error bad-value",
      "error unknown-key",
    ]);
  });
});

test("a described format", async () => {
  const rules = {
    task: { match: "task (?<name>.+)", body: "indented", children: ["setting*"] },
    setting: { match: "(?<key>\\w+) = (?<value>.+)" },
  };
  const { format } = describeFormat("deploy", { document: ["task*"], rules });
  const schema = closed({
    task: { additionalProperties: closed({ retries: { type: "integer" }, quiet: { type: "boolean" } }) },
  });
  const messages = [
    '"retries" takes a whole number, not "x".',
    'The schema has no key "quite" in "task". Did you mean "quiet"?',
  ];
  await expectRemarks(schema, "task a\n  retries = «x»\n  quiet = yes\ntask b\n  «quite» = no\n", messages, format);
});

describe("INI", () => {
  const ports = { type: "array", items: { type: "integer" } };
  const schema = closed({ server: closed({ logLevel: { enum: ["info"] }, ports }, { required: ["logLevel"] }) });
  const python = formats["python-cfg"];

  test.each<[string, string[]]>([
    ["[«sever»]\nlogLevel = info\n", ['The schema has no section "sever" here. Did you mean "server"?']],
    ["[«server»]\nports = 1\n", ['"server" lacks "logLevel", which the schema requires.']],
    ["[server]\nlogLevel = info\nports =\n  1\n  «x»\n", ['"ports" takes a whole number, not "x".']],
    ["[DEFAULT]\nroot = /\nlogLevel = info\n[server]\n", []],
  ])("%j", async (marked, messages) => {
    await expectRemarks(schema, marked, messages, python);
    if (!marked.includes("DEFAULT")) await expectRemarks(schema, marked, messages, formats.ini);
  });
});
