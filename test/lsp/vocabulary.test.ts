import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { explained } from "../../server/src/lsp/answers/markup.js";
import { FULL_CAPABILITIES } from "../support/lsp-client.js";
import { writeFiles } from "../workspace/folder.js";
import { applyEdits, at, between, startServer } from "./harness.js";

const UNIT = "[Service]\nExecStart=/bin/true\n";
const labelsOf = (list) => list?.items.map(({ label }) => label);

describe("completion from a vocabulary", () => {
  it("offers sections, keys, values and snippets, with what a hover would say", async () => {
    const { open } = await startServer();
    const complete = async (marked: string, wanted: string) => {
      const { ask, text } = await open("a.service", marked);
      const item = (await ask("completion")).items.find(({ label }) => label === wanted);
      return { ...item, result: applyEdits(text, [item.textEdit]) };
    };
    expect(await complete(`${UNIT}Rest«»`, "Restart")).toMatchObject({
      result: `${UNIT}Restart=`,
      documentation: { kind: "markdown", value: expect.stringContaining("`on-failure`") },
    });
    const value = await complete(`${UNIT}Restart=al«»`, "always");
    expect([value.result, value.insertTextFormat]).toEqual([`${UNIT}Restart=always`, undefined]);
    expect((await complete(`${UNIT}[Ins«»`, "[Install]")).result).toContain(`${UNIT}[Install]`);
    const { items } = await (await open("a.service", "«»")).ask("completion");
    expect(items.some(({ insertTextFormat }) => insertTextFormat === 2)).toBe(true);
    expect(items.map(({ sortText }) => sortText)).toEqual(items.map(({ sortText }) => sortText).sort());
  });

  it("opens by itself only where a list is surely wanted", async () => {
    const { open } = await startServer();
    const after = async (typed: string, name = "a.service") => {
      const { ask } = await open(name, `${name === "a.service" ? UNIT : ""}${typed}«»`);
      return labelsOf(await ask("completion", { context: { triggerKind: 2, triggerCharacter: typed.at(-1) } }));
    };
    expect(await after("Restart=")).toContain("always");
    expect(await after("[")).toContain("[Install]");
    expect(await after("ExecStop=/bin/kill %")).toContain("%i");
    expect(await after("Compression ", "ssh_config")).toContain("yes");
    for (const typed of [" ", "ExecStop=", "ExecStop=/bin/kill ", "ExecStop=/", "Environment=A=", "Restart=no "]) {
      expect([typed, await after(typed)]).toEqual([typed, undefined]);
    }
  });

  it("is plain text, with no snippet, for a client that has nothing else", async () => {
    const { open } = await startServer({ capabilities: {} });
    const { items } = await (await open("a.service", "«»")).ask("completion");
    expect(items.filter(({ insertTextFormat }) => insertTextFormat)).toEqual([]);
    expect(items.map(({ documentation }) => typeof documentation)).toContain("string");
    const { contents } = await (await open("a.service", `${UNIT}«Restart»=no`)).ask("hover");
    expect(contents).toMatchObject({ kind: "plaintext", value: expect.stringContaining('"always"') });
  });
});

describe("a hover", () => {
  it("says what a key takes, and links to its page", async () => {
    const { ask, ranges } = await (await startServer()).open("a.service", `${UNIT}«RestartSec»=5`);
    const { contents, range } = await ask("hover");
    expect(range).toEqual(ranges[0]);
    expect(contents.value).toMatch(/Takes a time span[^]*\[systemd\.service[^\]]*\]\(https:/);
  });

  it("keeps every word as text, and links only to the web", () => {
    const summary = "[run](command:a) <b>&amp; ![x](y) $(zap) *a* _b_ c_d\n    # e\n1. f\n---";
    const link = { title: "x", url: "command:workbench.action.quit" };
    expect(explained({ name: "```\n[a](b)", summary, words: ["`a\n\n<b>", ""], link }, true, true).value).toMatch(
      /^````\n/,
    );
    expect(explained({ name: "", summary, words: ["`a\n\n<b>", ""], link }, true).value.split("\n")).toEqual([
      String.raw`\[run\](command:a) \<b\>\&amp; !\[x\](y) \$(zap) \*a\* \_b\_ c_d`,
      "\\# e",
      "1\\. f",
      "\\---",
      "",
      'Takes one of `` `a <b> ``, `""`.',
    ]);
    expect(
      explained({ name: "", link: { title: "a]\n\n", url: "https://example.org/) [b](command:c)" } }, true).value,
    ).toBe("[a\\] ](https://example.org/%29%20[b]%28command:c%29)");
  });
});

describe("a key's diagnostic", () => {
  it("is struck through if the key is obsolete, and follows the file's path and the settings", async () => {
    const { client, open } = await startServer();
    const { uri } = await open("a.service", `${UNIT}MemoryLimit=1G\nBrandNew=1\nMemoryZSwapMax=1G\n`);
    const found = await client.diagnostics(uri);
    expect(found.map(({ code, tags }) => [code, tags])).toEqual([
      ["obsolete", [2]],
      ["unknown-key", undefined],
    ]);
    await client.configure({ keys: { systemd: ["Service/BrandNew"] }, versions: { systemd: "252" } });
    await client.diagnostics(uri, (found) => `${found.map(({ code }) => code)}` === "obsolete,too-new");
    expect(await client.codes((await open("b.service", "[Service]\nRestart=no\n")).uri)).toEqual(["required-key"]);
    expect(await client.codes((await open("b.service.d/c.conf", "[Service]\nRestart=no\n")).uri)).toEqual([]);
  });
});

describe("accepting a key", () => {
  async function accept(setup: Parameters<typeof startServer>[0], config?: string) {
    const server = await startServer(setup);
    if (config) await server.open("sectional.json", config);
    const unit = await server.open("units/a.service", `${UNIT}«BrandNew»=1\n`);
    const actions = await unit.ask("codeAction", { context: { diagnostics: [] } });
    return {
      ...server,
      unit,
      action: actions.find(({ title }) => title === 'Accept "Service/BrandNew" in sectional.json'),
    };
  }

  it("creates sectional.json at the top of the workspace, and has the extension save it", async () => {
    const { client, action, uriOf, folder, unit } = await accept({ initializationOptions: { selectDocuments: true } });
    const [create, { edits }] = action.edit.documentChanges;
    expect([create, action.isPreferred]).toEqual([{ kind: "create", uri: uriOf("sectional.json") }, false]);
    await client.request("workspace/executeCommand", action.command);
    expect(client.paramsOf("sectional/save")).toEqual([{ uri: create.uri }]);
    writeFiles(folder, { "sectional.json": applyEdits("", edits) });
    await client.notify("textDocument/didSave", { textDocument: { uri: create.uri } });
    await client.diagnostics(unit.uri, ({ length }) => length === 0);
  });

  it("keeps the comments and line ends of the one on disk, or the unsaved text of an open one", async () => {
    const files = { "sectional.json": '\ufeff{\r\n  "version": 1 // ours\r\n}\r\n' };
    const closed = await accept({ files });
    const saved = readFileSync(join(closed.folder, "sectional.json"), "utf8").slice(1);
    const edited = applyEdits(saved, closed.action.edit.documentChanges[0].edits);
    expect(edited).toMatch(/^\{\r\n {2}"version": 1, \/\/ ours\r\n[^]*"Service\/BrandNew"/);
    expect(edited).not.toMatch(/[^\r]\n/);

    const unsaved = '{ "version": 1, "keys": { "systemd": ["Unit/Old"] } }';
    const [{ textDocument, edits }] = (await accept({ files }, unsaved)).action.edit.documentChanges;
    expect([textDocument.version, JSON.parse(applyEdits(unsaved, edits)).keys]).toEqual([
      1,
      { systemd: ["Unit/Old", "Service/BrandNew"] },
    ]);
  });

  it("is not offered to a client that could not create the file", async () => {
    expect((await accept({ capabilities: { ...FULL_CAPABILITIES, workspace: {} } })).action).toBeUndefined();
  });
});

describe("a schema", () => {
  const schemaWith = (...modes: string[]) => ({
    properties: { mode: { enum: modes, description: "<b>[run](command:quit)" } },
  });
  const files = {
    "sectional.json": { version: 1, schemas: { "*.nt": "./app.json" } },
    "app.json": { $ref: "./inner.json" },
    "inner.json": schemaWith("fast", "${1:slow}"),
  };

  it("gives completion and hover as text, and applies as soon as a file of it changes", async () => {
    const { client, open, folder, uriOf } = await startServer({ files });
    const { items } = await (await open("a.nt", "mode: «»")).ask("completion");
    expect(items.map(({ textEdit, insertTextFormat }) => [textEdit.newText, insertTextFormat])).toEqual([
      ["fast", undefined],
      ["${1:slow}", undefined],
    ]);
    const { uri, ask } = await open("a.nt", "«mode»: safe");
    expect((await ask("hover")).contents.value).toContain(String.raw`\<b\>\[run\](command:quit)`);
    expect(await client.codes(uri)).toEqual(["bad-value"]);
    writeFiles(folder, { "inner.json": schemaWith("safe") });
    await client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf("inner.json"), type: 2 }] });
    await client.diagnostics(uri, ({ length }) => length === 0);
    // With no word from the editor.
    writeFiles(folder, { "inner.json": schemaWith("another") });
    await client.diagnostics(uri, ({ length }) => length === 1);
  });

  it("reviews a large file only when the typing pauses, and its squiggles stay meanwhile", async () => {
    const { client, open } = await startServer({ files });
    const filler = Array.from({ length: 5000 }, (_, index) => `key${index}: 1\n`).join("");
    const { uri, ask } = await open("a.nt", `${filler}mode: fsat\n`);
    const published: number[][] = [];
    const lines = async () => (await client.diagnostics(uri)).map(({ range }) => range.start.line);
    await client.diagnostics(uri, ({ length }) => length === 1);
    const range = between(at(5000, 7), at(5000, 7));
    const fixes = (triggerKind: number) => ask("codeAction", { range, context: { diagnostics: [], triggerKind } });
    expect([(await fixes(2)).length, (await fixes(1))[0].title]).toEqual([0, expect.stringContaining("fast")]);

    await client.insert(uri, at(0, 0), "first: 1\n");
    published.push(await lines());
    await client.insert(uri, at(5001, 8), "x");
    published.push(await lines());
    expect(published).toEqual([[5001], []]);
    expect(await client.diagnostics(uri, ({ length }) => length === 1)).toMatchObject([{ code: "bad-value" }]);
  });
});
