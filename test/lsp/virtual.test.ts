// Workspaces that only the client can read, served from Node and from the browser's bundle.
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { Client, FULL_CAPABILITIES, bundleServer } from "../support/lsp-client.js";
import { folderWith } from "../workspace/folder.js";
import { at, spawnServer } from "./harness.js";

const worker = await bundleServer({ entryPoints: ["server/src/lsp/worker.ts"], platform: "browser", format: "iife" });
afterAll(worker.remove);

/** Runs a script with a worker's globals and none of Node's, and passes its messages to and from the test. */
const WORKER_SCOPE = `
  const { StreamMessageReader, StreamMessageWriter } = require("node:module").createRequire(process.argv[2])("vscode-jsonrpc/node");
  const writer = new StreamMessageWriter(process.stdout);
  const self = { addEventListener() {}, postMessage: (message) => writer.write(message) };
  const scope = { self, setTimeout, clearTimeout, queueMicrotask, MessageChannel, TextDecoder, TextEncoder, atob, performance, crypto };
  scope.setInterval = (...given) => Number(setInterval(...given));
  require("node:vm").runInNewContext(require("node:fs").readFileSync(process.argv[2], "utf8"), scope);
  new StreamMessageReader(process.stdin).listen((data) => self.onmessage({ data }));
`;

function spawnWorker() {
  const client = new Client([join(folderWith({ "scope.cjs": WORKER_SCOPE }), "scope.cjs"), worker.file]);
  onTestFinished(() => client.stop());
  return client;
}

const ROOT = "vscode-vfs://github%2B7b/team/project";
const formats = { own: { files: ["*.own"], module: "./own.mjs" } };

function serveFiles(client: Client, files: Record<string, string>) {
  const asked: string[] = [];
  const answer = (method: string, give: (name: string, below: string[]) => unknown) =>
    client.connection.onRequest(`sectional/${method}`, ({ uri }) => {
      asked.push(uri);
      const name = decodeURIComponent(uri.slice(ROOT.length + 1));
      const prefix = name && `${name}/`;
      const below = Object.keys(files).flatMap((file) => (file.startsWith(prefix) ? file.slice(prefix.length) : []));
      return name in files || below.length > 0 ? give(name, below) : null;
    });
  answer("stat", (name) => ({ kind: name in files ? "file" : "folder", size: files[name]?.length ?? 0, mtime: 0 }));
  answer("readFile", (name) => Buffer.from(files[name]).toString("base64"));
  answer("readFolder", (_name, below) =>
    [...new Set(below.map((path) => path.split("/")[0]))].map((name) => ({
      name,
      kind: below.includes(name) ? "file" : "folder",
    })),
  );
  return asked;
}

describe.each([
  ["Node", () => spawnServer(["--allow-modules"]), /virtual workspace/],
  ["a worker", spawnWorker, /do not run in a browser/],
])("a virtual workspace, in %s", (_host, spawn, notice) => {
  it("is read through the client, and its modules stay off", async () => {
    const client = spawn();
    const files = {
      "sectional.json": JSON.stringify({ version: 1, associations: { "sub/*.keys": "nestedtext" }, formats }),
      "own.mjs": "",
      ".gitignore": "built",
      "built/a.nt": "hidden: 1\nhidden: 2",
      "sub/é b.keys": "marée: 1\nmarée: 2",
      "parts/row.mustache": "",
    };
    const asked = serveFiles(client, files);
    await client.initialize({
      workspaceFolders: [{ uri: ROOT, name: "project" }],
      capabilities: { ...FULL_CAPABILITIES, window: { workDoneProgress: true } },
      initializationOptions: { selectDocuments: true, servesFiles: true },
    });
    const closed = `${ROOT}/sub/%C3%A9%20b.keys`;
    expect(await client.request("workspace/symbol", { query: "" })).toMatchObject([
      { name: "marée", location: { uri: closed } },
      { name: "marée" },
    ]);
    await client.request("workspace/executeCommand", { command: "sectional.checkWorkspace" });
    expect([client.lastPublished(closed)?.diagnostics.length, client.publications]).toEqual([1, 1]);

    await client.open(`${ROOT}/page.mustache`, "{{>row}}", "mustache");
    const found = await client.ask("definition", `${ROOT}/page.mustache`, { position: at(0, 4) });
    expect(found).toMatchObject([{ targetUri: `${ROOT}/parts/row.mustache` }]);
    const [{ registrations }] = client.paramsOf("client/registerCapability");
    expect(registrations[0].registerOptions.documentSelector).toContainEqual({
      language: "mustache",
      scheme: "vscode-vfs",
    });

    await client.open(`${ROOT}/sub/new.keys`, "a:1");
    expect(await client.codes(`${ROOT}/sub/new.keys`)).toEqual(["missing-space"]);
    files["sectional.json"] = '{ "version": 1 }';
    await client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: `${ROOT}/sectional.json`, type: 2 }] });
    await client.diagnostics(`${ROOT}/sub/new.keys`, ({ length }) => length === 0);

    expect(client.shown).toEqual([expect.stringMatching(notice), expect.stringMatching(/^Checked/)]);
    expect(asked.filter((uri) => !uri.startsWith(ROOT))).toEqual([]);
  });
});
