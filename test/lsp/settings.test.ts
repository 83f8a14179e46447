import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { folderWith, writeFiles } from "../workspace/folder.js";
import { at, startServer } from "./harness.js";

const REPEATED = "a:\n  x: 1\nb:\n  y: 2\na: 3\nb: 4\na: 5\n";
const describing = (match: string) => ({
  version: 1,
  formats: { steps: { files: ["*.steps"], document: ["step*"], rules: { step: { match, symbol: "function" } } } },
});
const hasLength = (length: number) => (found: unknown[]) => found.length === length;

describe("settings", () => {
  it("cap diagnostics, symbols and folds, keep the shallow and the first, and say so once", async () => {
    const { client, open } = await startServer();
    await client.configure({ maxDiagnostics: 2, maxSymbols: 5, maxFolds: 1 });
    const { uri, ask } = await open("a.nt", REPEATED);
    for (let round = 0; round < 2; round++) {
      expect((await client.diagnostics(uri)).map(({ range }) => range.start.line)).toEqual([4, 5]);
      expect((await ask("documentSymbol")).map(({ name, children }) => name + children.length)).toEqual([
        "a0",
        "b0",
        "a0",
        "b0",
        "a0",
      ]);
      expect(await ask("foldingRange")).toEqual([{ startLine: 0, endLine: 1 }]);
      await client.insert(uri, at(1, 6), "0");
    }
    expect(client.shown.map((message) => /sectional\.\w+/.exec(message)![0])).toEqual([
      "sectional.maxDiagnostics",
      "sectional.maxSymbols",
      "sectional.maxFolds",
    ]);
  });

  it("turn features off for one format, at once", async () => {
    const { client, open } = await startServer();
    const [keys, page] = [await open("a.nt", REPEATED), await open("a.mustache", "{{#a}}\n\nb\n")];
    await client.diagnostics(keys.uri, hasLength(3));
    await client.configure({ disable: { nestedtext: ["diagnostics", "outline", "folds"] } });
    await client.diagnostics(keys.uri, hasLength(0));
    expect([await keys.ask("documentSymbol"), await keys.ask("foldingRange")]).toEqual([null, null]);
    expect([await client.codes(page.uri), await page.ask("documentSymbol")]).toMatchObject([
      ["unclosed-section"],
      [{ name: "a" }],
    ]);
  });

  it("give formats and severities to files outside any project", async () => {
    const sectional = {
      associations: { "*.keys": "nestedtext" },
      severity: { "duplicate-key": "info" },
      formats: describing("do .+").formats,
    };
    const { client, open } = await startServer({ initializationOptions: { sectional } });
    await client.configure({});
    expect(await client.diagnostics((await open("a.keys", "a: 1\na: 2")).uri)).toMatchObject([{ severity: 3 }]);
    expect(await client.codes((await open("a.steps", "do this\nnot that")).uri)).toHaveLength(1);
  });

  it("of the wrong kind are named, and the rest apply", async () => {
    const { client, open } = await startServer();
    await client.configure({ maxFolds: "many", disable: 7, associations: { "*.a": "nestedtex", "*.b": "nestedtext" } });
    expect(await client.codes((await open("x.b", REPEATED)).uri)).toHaveLength(3);
    expect(client.shown).toEqual([expect.stringMatching(/In your settings.*nestedtex/)]);
  });
});

describe("sectional.json", () => {
  it("is followed as it is created, edited, broken and deleted", async () => {
    const { client, open, folder, uriOf } = await startServer();
    const { uri, ask } = await open("sub/a.steps", "do this\nrun that\nrun more\n");
    const save = (content?: object | string) => {
      if (content) writeFiles(folder, { "sectional.json": content });
      else rmSync(join(folder, "sectional.json"));
      return client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf("sectional.json"), type: 2 }] });
    };
    const names = async () => (await ask("documentSymbol"))?.map(({ name }) => name);
    expect(await names()).toBeUndefined();
    await save(describing("do (?<name>.+)"));
    await client.diagnostics(uri, (found) => found[0]?.range.start.line === 1);
    expect(await names()).toEqual(["this"]);
    await save(describing("(do|run) (?<name>.+)"));
    await client.diagnostics(uri, hasLength(0));
    await save('{ "version": 1, "formats": { ');
    expect(await names()).toEqual(["this", "that", "more"]);
    expect(client.shown).toEqual([expect.stringMatching(/sectional\.json:1:\d+: /)]);
    await save('{ "version": 7 }');
    await names();
    expect(client.shown).toHaveLength(2);
    await save();
    expect(await names()).toBeUndefined();
    expect(client.paramsOf("workspace/semanticTokens/refresh").length).toBeGreaterThan(0);
  });

  it("is noticed by the server itself when the editor watches no files", async () => {
    const { client, open, folder } = await startServer();
    const { uri, ask } = await open("a.steps", "oops\n");
    expect(await ask("foldingRange")).toBeNull();
    writeFiles(folder, { "sectional.json": describing("do .+") });
    await client.diagnostics(uri, hasLength(1));
  });

  it("gets diagnostics of its own as it is typed", async () => {
    const { client, open } = await startServer();
    const { uri, ranges } = await open("sectional.json", '{ "version": 1, «"asociations"»: {} }');
    expect(await client.diagnostics(uri)).toMatchObject([
      { range: ranges[0], message: expect.stringMatching(/"associations"/) },
    ]);
  });

  it("completes the names of a description's rules", async () => {
    const { open } = await startServer();
    const marked = JSON.stringify(describing("do .+")).replace('"step*"', '"text|«st»*"');
    const { ask, ranges } = await open("sectional.json", marked);
    const { items } = await ask("completion", { position: ranges[0].end });
    expect(items[0]).toMatchObject({ label: "step", detail: "do .+", textEdit: { range: ranges[0], newText: "step" } });
    expect(await ask("completion", { position: at(0, 3) })).toBeNull();
  });

  it("is the nearest one, in each folder of a workspace", async () => {
    const files = { "one/sectional.json": describing("do .+"), "two/sectional.json": describing("run .+") };
    const { client, open } = await startServer({ files });
    const [one, two] = [await open("one/a.steps", "do it\n"), await open("two/a.steps", "do it\n")];
    expect([(await client.codes(one.uri)).length, (await client.codes(two.uri)).length]).toEqual([0, 1]);
  });
});

describe("a module", () => {
  const project = (code: string) => ({
    "sectional.json": { version: 1, formats: { own: { files: ["*.own"], module: "./own.mjs" } } },
    "own.mjs": code,
  });
  // A parser is data, so this module needs no copy of the library.
  const strict = `console.log("printed"); export default { id: "own", grammar: { op: { kind: "eof" } } };`;

  it("is skipped without consent, and the user is told once", async () => {
    const { client, open } = await startServer({ files: project(strict) });
    for (const name of ["a.own", "b.own"]) expect(await (await open(name, "x")).ask("documentSymbol")).toBeNull();
    expect(client.shown).toEqual([expect.stringMatching(/Skipped.*--allow-modules/)]);
  });

  it("runs with consent, and what it prints goes to the log", async () => {
    const { client, open } = await startServer({ files: project(strict), flags: ["--allow-modules"] });
    expect(await client.codes((await open("a.own", "x")).uri)).toEqual(["syntax-error"]);
    expect(client.paramsOf("window/logMessage").map(({ message }) => message)).toContain("printed");
  });

  it("runs for the extension only inside the folders that VS Code trusts", async () => {
    const setup = {
      files: project(strict),
      flags: ["--allow-modules"],
      initializationOptions: { selectDocuments: true },
    };
    const { client, open } = await startServer(setup);
    expect(await client.codes((await open("a.own", "x")).uri)).toEqual(["syntax-error"]);
    const elsewhere = folderWith(project(strict));
    const uri = pathToFileURL(join(elsewhere, "a.own")).href;
    await client.open(uri, "x");
    expect(await client.ask("documentSymbol", uri)).toBeNull();
    const added = [{ uri: pathToFileURL(elsewhere).href, name: "added" }];
    await client.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed: [] } });
    expect(await client.codes(uri)).toEqual(["syntax-error"]);
  });

  it.each([
    ["on loading", 'throw new Error("broken on purpose");'],
    [
      "on parsing",
      'export default { id: "own", grammar: { op: { kind: "scanner", scan() { throw new Error("broken on purpose"); } } } };',
    ],
  ])("that throws %s is reported, and other documents are served", async (_when, code) => {
    const { client, open } = await startServer({ files: project(code), flags: ["--allow-modules"] });
    const broken = await open("a.own", "x");
    expect(await broken.ask("documentSymbol")).toBeNull();
    expect(await client.codes((await open("a.nt", "a:1")).uri)).toEqual(["missing-space"]);
    expect(client.shown).toEqual([expect.stringMatching(/"own".*broken on purpose/)]);
  });
});
