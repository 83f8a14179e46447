import { once } from "node:events";
import { join, win32 } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { ErrorCodes } from "vscode-languageserver";
import { Places } from "../../server/src/lsp/files/places.js";
import { folderWith, writeFiles } from "../workspace/folder.js";
import { at, spawnServer, startServer } from "./harness.js";

const KEYS = { "sectional.json": { version: 1, associations: { "sub/*.keys": "nestedtext" } } };
const REQUESTS = ["textDocument/hover", "workspace/symbol", "sectional/starter", "levitate", "shutdown"];

describe("the lifecycle", () => {
  const errorsOf = (client: ReturnType<typeof spawnServer>, methods: string[]) =>
    Promise.all(methods.map((method) => client.request(method, {}).catch(({ code }) => code)));

  it("refuses every request before initialize and after shutdown, and drops notifications", async () => {
    const client = spawnServer();
    await client.configure({ associations: { "*.early": "nestedtext" } });
    await client.open("untitled:early", "a: 1", "nestedtext");
    expect(await errorsOf(client, REQUESTS)).toEqual(REQUESTS.map(() => ErrorCodes.ServerNotInitialized));
    expect(client.received).toEqual([]);

    await client.initialize();
    expect(await errorsOf(client, ["initialize"])).toEqual([ErrorCodes.InvalidRequest]);
    await client.open("untitled:a.early", "a: 1");
    for (const uri of ["untitled:early", "untitled:a.early"]) expect(await client.ask("foldingRange", uri)).toBeNull();

    expect(await client.request("shutdown")).toBeNull();
    await client.open("untitled:late", "a:1", "nestedtext");
    const late = [...REQUESTS, "initialize"];
    expect(await errorsOf(client, late)).toEqual(late.map(() => ErrorCodes.InvalidRequest));
    expect(client.publications).toBe(0);
    await client.notify("exit");
    expect(await once(client.process, "exit")).toEqual([0, null]);
  });

  it.each([[[]], [["initialize"]], [["shutdown"]]])("ends with 1 on exit after just %j", async (methods) => {
    const client = spawnServer();
    for (const method of methods) await client.request(method, { capabilities: {} }).catch(() => {});
    await client.notify("exit");
    expect(await once(client.process, "exit")).toEqual([1, null]);
  });
});

describe("settings that the client is asked for", () => {
  it("are gone when it answers null", async () => {
    const client = spawnServer();
    let settings: object | null = { severity: { "duplicate-key": "info" } };
    client.connection.onRequest("workspace/configuration", () => [settings]);
    await client.initialize({ capabilities: { workspace: { configuration: true } } });
    await client.open("untitled:a", "a: 1\na: 2", "nestedtext");
    await client.diagnostics("untitled:a", ([found]) => found.severity === 3);
    settings = null;
    await client.notify("workspace/didChangeConfiguration", { settings: null });
    expect(await client.diagnostics("untitled:a", ([found]) => found.severity !== 3)).toMatchObject([{ severity: 1 }]);
  });
});

describe("a client that cannot apply edits", () => {
  it("is offered no command that would need it to, and is never asked", async () => {
    const { client, open, capabilities } = await startServer({ capabilities: {} });
    const { ask } = await open("a.nt", "«a:1»\n");
    expect(await ask("codeAction", { context: { diagnostics: [] } })).toEqual([]);
    expect(capabilities.executeCommandProvider.commands).not.toContain("sectional.applyFix");
    const command = { command: "sectional.applyFix", arguments: [{ changes: {} }] };
    await expect(client.request("workspace/executeCommand", command)).rejects.toThrow(/Cannot run/);
    expect(client.paramsOf("workspace/applyEdit")).toEqual([]);
  });
});

describe("the root", () => {
  it.each([
    ["rootUri", (folder: string) => ({ rootUri: pathToFileURL(folder).href, workspaceFolders: [] })],
    ["rootPath", (folder: string) => ({ rootPath: folder, workspaceFolders: null })],
  ])("comes from %s where there are no workspace folders", async (_name, paramsFor) => {
    const client = spawnServer();
    await client.initialize(paramsFor(folderWith({ "deep/a.nt": "tide: 1" })));
    expect(await client.request("workspace/symbol", { query: "tide" })).toMatchObject([{ name: "tide" }]);
  });
});

describe("a URI", () => {
  it.each(["file://localhost/", "file://LOCALHOST/", "untitled:/"])(
    "that starts with %s has a place",
    async (start) => {
      const { client, uriOf } = await startServer({ files: { ...KEYS, "sub/row.mustache": "" } });
      const spelt = (name: string) => uriOf(name).replace("file:///", start);
      await client.open(spelt("sub/a.keys"), "a: 1\na: 2");
      expect(await client.codes(spelt("sub/a.keys"))).toEqual(["duplicate-key"]);
      await client.open(spelt("sub/page.mustache"), "{{> row}}");
      const found = await client.ask("definition", spelt("sub/page.mustache"), { position: at(0, 5) });
      expect(found).toMatchObject([{ targetUri: uriOf("sub/row.mustache") }]);
    },
  );

  it("of an untitled document has a place only if its path is absolute", () => {
    const places = new Places(win32, true);
    const pathOf = (uri: string) => places.locate(uri).path?.toLowerCase();
    expect([pathOf("untitled:Untitled-1"), pathOf("untitled:a/b.nt")]).toEqual([undefined, undefined]);
    for (const uri of ["untitled:c%3A%5Cme%5Ca.nt", "untitled:/C:/me/a.nt", "file://localhost/c:/me/a.nt"]) {
      expect(pathOf(uri)).toBe("c:\\me\\a.nt");
    }
  });
});

describe("a document that the client only asks about", () => {
  it("is told its format, and that a sectional.json outside the workspace has changed it", async () => {
    const { client } = await startServer({ initializationOptions: { selectDocuments: true } });
    const elsewhere = folderWith({});
    const question = { uri: pathToFileURL(join(elsewhere, "sub/a.keys")).href, languageId: "plaintext", head: "" };
    expect((await client.request("sectional/formatOf", question)).format).toBeUndefined();
    writeFiles(elsewhere, KEYS);
    await client.until(() => client.paramsOf("sectional/formatsChanged").length > 0);
    expect(await client.request("sectional/formatOf", question)).toMatchObject({ format: "nestedtext" });
  });
});
