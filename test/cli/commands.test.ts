import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { presetDescriptions } from "../../server/src/formats/described/presets/presets.js";
import { formats } from "../../server/src/index.js";
import { folderWith, writeFiles } from "../workspace/folder.js";
import { report, run } from "./run.js";

const files = { "a.nt": "a:\n  b: 1\n", "a.txt": "", "sub/b.nt": "" };

it("prints its version and its help", async () => {
  expect(await run({}, "--version")).toEqual({ code: 0, out: `${manifest.version}\n`, err: "" });
  const { code, out } = await run({}, "--help");
  expect(code).toBe(0);
  expect(out.match(/(?<=^ {2})[a-z]+/gm)).toEqual(["check", "outline", "parse", "formats", "init", "lsp", "help"]);
  expect(await run({}, [])).toEqual({ code: 2, out: "", err: out });
});

it("prints an outline", async () => {
  expect((await run(files, "outline a.nt")).out).toBe("a  (object, line 1)\n  b  (string, line 2)\n");
});

it("prints a tree, or a trace", async () => {
  expect((await run(files, "parse a.nt")).out).toMatch(/^Document 1:1-3:1\n {2}Entry .*\n {4}Key 1:1-1:2 "a"\n/);
  const { code, out } = await run(files, "parse a.nt --trace");
  expect(code).toBe(0);
  expect(out).toContain("Entry");
  expect(out).not.toContain("Document 1:1-3:1");
});

it.each([
  ["outline sub", "is a folder"],
  ["outline gone.nt", "no such file"],
  ["parse a.txt", "pass --format ID"],
])("refuses %s", async (line, why) => {
  expect(await run(files, line)).toEqual({ code: 2, out: "", err: expect.stringContaining(why) });
});

it("lists the built-in formats and the project's own", async () => {
  const config = { associations: { "*.tpl": "mustache" }, formats: { mine: { files: ["*.m"], module: "m.mjs" } } };
  const { out } = await run({ "sectional.json": config }, "formats");
  expect(out.match(/^\S+/gm)).toEqual([...Object.keys(formats), "mine"]);
  expect(out).toMatch(/^mustache +\*\.tpl \*\.mustache$/m);
  expect(out).toMatch(/^mine +\*\.m \(its module is not loaded\)$/m);
});

it.each(Object.keys(presetDescriptions))("shows the description of %s, which works as a project's own", async (id) => {
  const { code, out } = await run({}, `formats --show ${id}`);
  expect([code, JSON.parse(out)]).toEqual([0, presetDescriptions[id]]);
  const config = `{ "formats": { "mine": ${out} } }`;
  expect(await report({ "sectional.json": config }, "sectional.json")).toMatchObject([{ diagnostics: [] }]);
});

it.each([
  ["mustache", "has no description"],
  ["ssh-confg", 'Did you mean "ssh-config"?'],
  ["constructor", "There is no built-in description"],
])("cannot show %s", async (id, why) => {
  expect(await run({}, `formats --show ${id}`)).toEqual({ code: 2, out: "", err: expect.stringContaining(why) });
});

it("writes a starter that works, and never overwrites a file", async () => {
  const folder = folderWith({ "a.runbook": "task deploy\n    run build\n", "b.runbook": "task a\n  rnu b\n" });
  expect((await run(folder, "init")).code).toBe(0);
  expect((await report(folder)).map(({ diagnostics }) => diagnostics.length)).toEqual([0, 1]);
  writeFiles(folder, { "sectional.json": "mine" });
  expect(await run(folder, "init")).toEqual({ code: 2, out: "", err: expect.stringContaining("left as it is") });
  expect(readFileSync(join(folder, "sectional.json"), "utf8")).toBe("mine");
});
