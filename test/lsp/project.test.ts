import { spawnSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { CancellationTokenSource, FileChangeType } from "vscode-languageserver";
import { FULL_CAPABILITIES, bundleServer } from "../support/lsp-client.js";
import { writeFiles } from "../workspace/folder.js";
import type { Files } from "../workspace/folder.js";
import { at, between, startServer } from "./harness.js";

const WATCHING = {
  ...FULL_CAPABILITIES,
  workspace: { ...FULL_CAPABILITIES.workspace, didChangeWatchedFiles: { dynamicRegistration: true } },
  window: { workDoneProgress: true },
};
const CHECK = { command: "sectional.checkWorkspace" };
const many = (count: number, content: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`many/${index}.mustache`, content]));

async function projectWith(files: Files, capabilities: object = WATCHING) {
  const server = await startServer({ files, capabilities });
  const { client, uriOf } = server;
  const symbols = (query: string) => client.request("workspace/symbol", { query });
  return {
    ...server,
    symbols,
    names: async (query: string) => (await symbols(query)).map(({ name }) => name),
    tell: (type: FileChangeType, name: string) =>
      client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf(name), type }] }),
    check: (more = {}) => client.request("workspace/executeCommand", { ...CHECK, ...more }),
    shownFor: (name: string) => client.lastPublished(uriOf(name))?.diagnostics.map(({ code }) => code),
  };
}

describe("workspace symbols", () => {
  it("come from every file that has a format and is not ignored, the best matches first", async () => {
    const { symbols, names, uriOf } = await projectWith({
      "a.ini": "[the tide]\nTime_of_day = 1\n",
      "b/c.nt": "\ufeffTIDE:\r\n  tides: 1\r\n",
      "d.mustache": "{{#to_i_d_e}}{{/to_i_d_e}}",
      "notes.txt": "tide: 1",
      "binary.nt": "tide: \0\0\0",
      ".gitignore": "built/",
      "built/e.nt": "tide: 1",
      "node_modules/f.nt": "tide: 1",
    });
    expect(await names("tide")).toEqual(["TIDE", "tides", "the tide", "to_i_d_e"]);
    expect((await symbols("tide")).slice(0, 2)).toMatchObject([
      { location: { uri: uriOf("b/c.nt"), range: between(at(0, 0), at(0, 4)) } },
      { containerName: "TIDE", location: { range: between(at(1, 2), at(1, 7)) } },
    ]);
    expect(await names("")).toHaveLength(5);
  });

  it("take an open document's text for its file's, until it is closed", async () => {
    const { client, names, open } = await projectWith({ "a.nt": "saved: 1" });
    const { uri } = await open("a.nt", "typed: 1");
    expect(await names("")).toEqual(["typed"]);
    await client.close(uri);
    expect(await names("")).toEqual(["saved"]);
  });

  it.each([
    ["a few files and no watcher", 0, FULL_CAPABILITIES],
    ["many files and a watcher", 1100, WATCHING],
  ])("follow the disk and sectional.json, with %s", async (_what, count, capabilities) => {
    const files = { ...many(count, ""), "a.nt": "one: 1", "b/b.nt": "two: 1", "c.keys": "three: 1" };
    const { client, names, folder, tell, uriOf } = await projectWith(files, capabilities);
    const tellIfWatching = (type: FileChangeType, name: string) => count > 0 && tell(type, name);
    expect(await names("")).toEqual(["one", "two"]);
    writeFiles(folder, { "a.nt": "eleven: 1" });
    await tellIfWatching(FileChangeType.Changed, "a.nt");
    expect(await names("")).toContain("eleven");
    renameSync(join(folder, "b"), join(folder, "moved"));
    await tellIfWatching(FileChangeType.Deleted, "b");
    expect(await client.request("workspace/symbol", { query: "two" })).toMatchObject([
      { location: { uri: uriOf("moved/b.nt") } },
    ]);
    writeFiles(folder, {
      ".gitignore": "moved",
      "sectional.json": { version: 1, associations: { "*.keys": "nestedtext" } },
    });
    for (const name of [".gitignore", "sectional.json"]) await tellIfWatching(FileChangeType.Created, name);
    expect((await names("")).sort()).toEqual(["eleven", "three"]);
  });

  it("ask for all files to be watched only once they are needed", async () => {
    const { client, names, open } = await projectWith({});
    const globs = () =>
      client
        .paramsOf("client/registerCapability")
        .flatMap(({ registrations }) =>
          registrations[0].registerOptions.watchers.map(({ globPattern }) => globPattern),
        );
    await client.diagnostics((await open("a.mustache", "{{> a}}")).uri);
    expect(globs()).toEqual(["**/sectional.json"]);
    await names("");
    expect(globs()).toEqual(["**/sectional.json", "**/*"]);
  });

  it("let keystrokes through while the index is built, can be cancelled, and stop at 1,000", async () => {
    const { client, open, names } = await projectWith(many(1100, "{{#a}}{{b}}{{/a}}\n".repeat(100)));
    const { uri } = await open("typed.nt", "a: 1\n");
    await client.diagnostics(uri);
    const source = new CancellationTokenSource();
    const cancelled = client.connection.sendRequest("workspace/symbol", { query: "" }, source.token);
    let isBuilt = false;
    const found = names("a").finally(() => (isBuilt = true));
    for (let key = 0; key < 5; key++) await client.insert(uri, at(0, 4), "x").then(() => client.diagnostics(uri));
    source.cancel();
    await expect(cancelled).rejects.toThrow(/cancelled/);
    expect(isBuilt).toBe(false);
    expect(await found).toHaveLength(1000);
  });

  it("leave out a file of more than 4 MB, and say so", async () => {
    const sized = (name: string, size: number) => `${name}: `.padEnd(size, "x");
    const { client, names } = await projectWith({ "a.nt": sized("at", 2 ** 22), "b.nt": sized("past", 2 ** 22 + 1) });
    expect(await names("")).toEqual(["at"]);
    expect(client.shown).toEqual([expect.stringMatching(/b\.nt.*larger than 4 MB/)]);
  });
});

describe("checking the workspace", () => {
  const BROKEN = "a: 1\na: 2\n";

  it("shows the problems of files that are not open, and skips what the command skips", async () => {
    const { client, check, shownFor } = await projectWith({
      "a.nt": BROKEN,
      "right.nt": "a: 1",
      "crashed.ini": "\0\0\0\0",
      "binary.nt": "a\0\0\0\u0001",
      ".gitignore": "ignored.nt",
      "ignored.nt": BROKEN,
      "node_modules/a.nt": BROKEN,
      "mild/sectional.json": { version: 1, severity: { "duplicate-key": "warning" } },
      "mild/a.nt": BROKEN,
      "unsure/sectional.json": "{",
      "unsure/a.nt": BROKEN,
    });
    expect(await check()).toEqual({ files: 5, errors: 3, warnings: 1, cancelled: false });
    expect([shownFor("a.nt"), shownFor("crashed.ini")]).toEqual([["duplicate-key"], ["binary-file"]]);
    expect([shownFor("unsure/sectional.json")?.length, client.publications]).toEqual([1, 4]);
    expect(client.shown.at(-1)).toBe("Checked 5 files, and found 3 errors and 1 warning.");
    const kinds = client.paramsOf("$/progress").map(({ value }) => value.kind);
    expect([...new Set(kinds)]).toEqual(["begin", "report", "end"]);
  });

  it("agrees with the command, whatever a file's bytes are", async () => {
    const { client, check, folder, uriOf } = await projectWith({
      "mark.nt": "\ufeffa:1\r\n",
      "mark/ssh_config": "\ufeff",
      "wide/setup.cfg": Buffer.from("\ufeff[a\n", "utf16le"),
      "latin.ini": Buffer.from("[caf\xe9\r", "latin1"),
      "latin.nt": Buffer.from("\xef\xbb\xbfa: caf\xe9", "latin1"),
      "a b#%é.service": "[Service]\nRestrat=always",
      "empty.desktop": "",
    });
    await check();
    const command = await bundleServer({ entryPoints: ["server/src/command.ts"], external: ["./server.cjs"] });
    onTestFinished(command.remove);
    const { stdout } = spawnSync(process.execPath, [command.file, "check", "--reporter=json"], { cwd: folder });
    const reports = JSON.parse(`${stdout}`);
    expect(reports.flatMap(({ diagnostics }) => diagnostics).length).toBeGreaterThan(5);
    for (const { path, diagnostics } of reports) {
      expect([path, client.lastPublished(uriOf(path))?.diagnostics ?? []]).toEqual([path, diagnostics]);
    }
  });

  it("keeps them up to date as files are opened, closed, changed, moved and configured", async () => {
    const { client, check, shownFor, open, folder, tell } = await projectWith({ "a.nt": BROKEN, "b/b.nt": BROKEN });
    const becomes = (name: string, codes: string[]) => client.until(() => `${shownFor(name)}` === `${codes}`);
    await check();
    const { uri } = await open("a.nt", "a:1");
    await becomes("a.nt", ["missing-space"]);
    await check();
    expect(shownFor("a.nt")).toEqual(["missing-space"]);
    await client.close(uri);
    await becomes("a.nt", ["duplicate-key"]);
    writeFiles(folder, { "a.nt": "a: 1" });
    await tell(FileChangeType.Changed, "a.nt");
    await becomes("a.nt", []);
    renameSync(join(folder, "b"), join(folder, "c"));
    await Promise.all([tell(FileChangeType.Deleted, "b"), tell(FileChangeType.Created, "c")]);
    await Promise.all([becomes("b/b.nt", []), becomes("c/b.nt", ["duplicate-key"])]);
    await client.configure({ severity: { "duplicate-key": "off" } });
    await becomes("c/b.nt", []);
  });

  it("withdraws, on the next run, what a client with no watcher still shows", async () => {
    const { check, shownFor, folder } = await projectWith({ "a.nt": BROKEN }, {});
    await check();
    rmSync(join(folder, "a.nt"));
    expect([await check(), shownFor("a.nt")]).toMatchObject([{ files: 0 }, []]);
  });

  it.each(["its progress", "its request"])("stops when %s is cancelled", async (what) => {
    const { client } = await projectWith(many(400, `${"{{a}}".repeat(3000)}{{#a}}`));
    const source = new CancellationTokenSource();
    const params = what === "its request" ? { ...CHECK, workDoneToken: "mine" } : CHECK;
    const summary = client.connection.sendRequest<{ files: number }>("workspace/executeCommand", params, source.token);
    await client.until(() => client.publications > 0);
    const [{ token, value }] = client.paramsOf("$/progress");
    expect([value.cancellable, token === "mine"]).toEqual([true, what === "its request"]);
    if (token === "mine") source.cancel();
    else await client.notify("window/workDoneProgress/cancel", { token });
    expect(await summary).toMatchObject({ cancelled: true });
    expect((await summary).files).toBeLessThan(400);
    expect([client.paramsOf("$/progress").at(-1).value.kind, client.shown]).toEqual(["end", []]);
  });

  it("stops after 20,000 problems, and says so", async () => {
    const { client, check } = await projectWith(many(21, "{{}}\n".repeat(1000)));
    const { errors, warnings, files } = await check();
    expect([errors + warnings, files]).toEqual([20_000, 20]);
    expect(client.shown[0]).toMatch(/stopped at .* after 20000 problems/);
  });
});
