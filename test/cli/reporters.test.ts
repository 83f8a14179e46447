import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ROOT } from "../../scripts/support/project.js";
import { CODES } from "../../server/src/checks/codes.js";
import { Progress } from "../../server/src/cli/progress.js";
import { folderWith } from "../workspace/folder.js";
import { GOOD, REPEATED, recorder, report, run } from "./run.js";

const excerpt = async (template: string) =>
  (await run({ "a.mustache": template }, "check")).out.split("\n").slice(1, 3);

describe("the text reporter", () => {
  it("shows the line, the range, the related place and a summary", async () => {
    expect((await run({ "a.nt": "key: 1\nkey: 2\n" }, "check")).out).toBe(
      [
        'a.nt:2:1: error: The key "key" is already in this dictionary. [duplicate-key]',
        "  2 | key: 2",
        "    | ^^^",
        "  a.nt:1:1: It is first defined here.",
        "  1 | key: 1",
        "    | ---",
        "",
        "Checked 1 file: 1 error.\n",
      ].join("\n"),
    );
  });

  it("keeps the carets in line after tabs, wide characters and accents", async () => {
    expect(await excerpt("\t日😀e\u0301{{/名}}")).toEqual([
      "  1 |     日😀e\u0301{{/名}}",
      `    | ${" ".repeat(9)}${"^".repeat(7)}`,
    ]);
  });

  it("shows only the neighbourhood in a long line", async () => {
    const [line, carets] = await excerpt(`${"😀".repeat(5000)}x{{/a}}${"y".repeat(5000)}`);
    expect(line).toMatch(/^ {2}1 \| …(😀){20}x\{\{\/a\}\}y+…$/u);
    expect(carets).toBe(`    | ${" ".repeat(42)}^^^^^^`);
  });

  it("lets no control character through", async () => {
    const { out } = await run({ "a.mustache": "\x1b[2J\x9b\u202e{{/\x07}}" }, "check");
    expect(out).toContain("␛[2J<U+009B><U+202E>{{/␇}}");
    expect(out.replaceAll("\n", "")).not.toMatch(/\p{C}/u);
  });

  it.each([
    [{ columns: 80 }, true],
    [{ columns: 80, env: { NO_COLOR: "" } }, true],
    [{ columns: 80, env: { NO_COLOR: "1" } }, false],
    [{ columns: 80, env: { TERM: "dumb" } }, false],
    [{}, false],
  ])("with %j uses colour: %s", async (setting, coloured) => {
    expect((await run({ "a.nt": REPEATED }, "check", setting)).out.includes("\x1b[31m")).toBe(coloured);
  });

  it("shows progress once a run is long: in place on a terminal, and seldom in a log", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const [terminal, log] = [recorder(80), recorder()];
    const both = [terminal, log].map((output) => new Progress(output, "xterm"));
    for (const [index, pause] of [100, 1000, 10_000].entries()) {
      vi.advanceTimersByTime(pause);
      for (const progress of both) progress.update(index, 1200);
    }
    for (const progress of both) progress.clear();
    const line = (count: string) => `Checked ${count}, of 1,200 files seen so far…`;
    expect(terminal.text.split("\r\x1b[K")).toEqual(["", line("1 file"), line("2 files"), ""]);
    expect(log.text).toBe(`${line("2 files")}\n`);
  });
});

it("writes JSON with an entry of LSP diagnostics for each file", async () => {
  const folder = folderWith({ "a.nt": REPEATED, "b.mustache": "" });
  const range = (line: number) => ({ start: { line, character: 0 }, end: { line, character: 1 } });
  const location = { uri: pathToFileURL(join(folder, "a.nt")).href, range: range(0) };
  const message = expect.any(String);
  const repeat = { range: range(1), severity: 1, code: "duplicate-key", source: "sectional", message };
  expect(await report(folder)).toEqual([
    { path: "a.nt", format: "nestedtext", diagnostics: [{ ...repeat, relatedInformation: [{ location, message }] }] },
    { path: "b.mustache", format: "mustache", diagnostics: [] },
  ]);
  expect(await report({})).toEqual([]);
});

it("writes escaped GitHub annotations, with paths from the repository's root", async () => {
  const folder = folderWith({ "sub/a,b%.nt": "%0A: 1\n%0A: 2\n" });
  const { out } = await run(join(folder, "sub"), "check . gone --reporter github", {
    env: { GITHUB_WORKSPACE: folder },
  });
  expect(out.split("\n").slice(0, 2)).toEqual([
    "::error file=sub/a%2Cb%25.nt,line=2,endLine=2,col=1,endColumn=3,title=duplicate-key::" +
      'The key "%250A" is already in this dictionary.%0ALine 1: It is first defined here.',
    "::error::Cannot read gone: there is no such file or folder.",
  ]);
});

describe("the SARIF reporter", () => {
  const schemaUrl = "../../node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
  // The schema is in draft 4, which for the keywords it uses differs from draft 7 only in these two.
  const schema = JSON.parse(readFileSync(new URL(schemaUrl, import.meta.url), "utf8"));
  delete schema.id;
  delete schema.$schema;
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  async function sarifOf(files: Record<string, string>, ...paths: string[]) {
    const log = JSON.parse((await run(files, ["check", "--reporter", "sarif", ...paths])).out);
    validate(log);
    expect(validate.errors).toBeNull();
    expect(validate({ ...log, runs: [{ ...log.runs[0], unknown: 1 }] })).toBe(false);
    return log.runs[0];
  }

  it("is valid with results", async () => {
    const { results, tool } = await sarifOf({ "a dir/é#.nt": REPEATED, "b.mustache": "{{#a}}" });
    expect(tool.driver.rules).toEqual([{ id: "duplicate-key" }, { id: "unclosed-section" }]);
    expect(results[0]).toMatchObject({ ruleId: "duplicate-key", level: "error", relatedLocations: [{ id: 0 }] });
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "a%20dir/%C3%A9%23.nt", uriBaseId: "%SRCROOT%" },
      region: { startLine: 2, startColumn: 1, endLine: 2, endColumn: 2 },
    });
  });

  it("doubles the braces that are no placeholder", async () => {
    const files = { "a.mustache": "{{#a}}", "b.nt": "x{0}: 1\nx{0}: 2\n" };
    const messages = (await report(files)).map(({ diagnostics }) => diagnostics[0].message);
    const texts = (await sarifOf(files)).results.map(({ message }) => message.text);
    expect(texts).toEqual([expect.stringContaining("{{{{"), expect.stringContaining('"x{{0}}"')]);
    expect(texts.map((text) => text.replace(/([{}])\1/g, "$1"))).toEqual(messages);
  });

  it("has a rule for each result, and only codes of the table", async () => {
    const examples = await run(join(ROOT, "examples"), "check --reporter sarif");
    const [{ results, tool }] = JSON.parse(examples.out).runs;
    const ids = tool.driver.rules.map(({ id }) => id);
    expect(ids.length).toBeGreaterThan(5);
    expect(new Set(results.map(({ ruleId }) => ruleId))).toEqual(new Set(ids));
    expect(Object.keys(CODES)).toEqual(expect.arrayContaining(ids));
  });

  it("is valid with none, and tells of what could not be checked", async () => {
    expect(await sarifOf({ "a.nt": GOOD })).toMatchObject({
      results: [],
      invocations: [{ executionSuccessful: true }],
    });
    expect((await sarifOf({}, "gone")).invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] },
    ]);
  });
});
