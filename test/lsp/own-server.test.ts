import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startServer } from "sectional/server";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { sectionalSources } from "../../scripts/support/bundle.js";
import { ROOT } from "../../scripts/support/project.js";
import { Client, bundleServer } from "../support/lsp-client.js";
import { folderWith } from "../workspace/folder.js";
import { applyEdits, at, between } from "./harness.js";

const server = await bundleServer({ entryPoints: ["examples/extension/server.js"], plugins: [sectionalSources] });
afterAll(server.remove);
const BROKEN = readFileSync(join(ROOT, "examples/extension/broken.shopping"), "utf8");

describe("the example's server", () => {
  async function start() {
    const folder = folderWith({ "week.shopping": BROKEN, "other.nt": "a:1", "sectional.json": "{" });
    const client = new Client([server.file]);
    onTestFinished(() => client.stop());
    return { client, folder, ...(await client.initialize({ rootUri: pathToFileURL(folder).href })) };
  }

  it("gives its language diagnostics, fixes and an outline, under its own name and settings", async () => {
    const { client, serverInfo } = await start();
    const uri = "untitled:Untitled-1";
    await client.open(uri, BROKEN, "shopping");
    expect([serverInfo.name, await client.diagnostics(uri)]).toMatchObject([
      "shopping",
      [{ code: "repeated", source: "shopping" }, { code: "unclosed-header" }],
    ]);
    const [{ edit }] = await client.ask("codeAction", uri, { range: between(at(5, 0), at(5, 6)) });
    expect(applyEdits(BROKEN, edit.documentChanges[0].edits)).toBe(BROKEN.replace("[Fruit", "[Fruit]"));
    expect(await client.ask("documentSymbol", uri)).toMatchObject([{ name: "Dairy" }, { name: "Fruit" }]);
    await client.notify("workspace/didChangeConfiguration", { settings: { shopping: { maxDiagnostics: 1 } } });
    await client.diagnostics(uri, ({ length }) => length === 1);
  });

  it("knows the whole project, and leaves Sectional's files and command names to Sectional", async () => {
    const { client, folder, capabilities } = await start();
    expect(capabilities.executeCommandProvider.commands.join()).not.toContain("sectional");
    await client.open(pathToFileURL(join(folder, "sectional.json")).href, "{");
    expect(await client.request("workspace/symbol", { query: "" })).toMatchObject([
      { name: "Dairy" },
      { name: "Fruit" },
    ]);
    const summary = await client.request("workspace/executeCommand", { command: "shopping.checkWorkspace" });
    expect([summary, client.publications]).toMatchObject([{ files: 1, errors: 2 }, 1]);
  });
});

it("sectional/server holds none of the built-in formats", async () => {
  const { file, remove } = await bundleServer({ entryPoints: ["server/src/server.ts"] });
  onTestFinished(remove);
  expect(readFileSync(file, "utf8").match(/server\/src\/(formats|vocabularies)\/\S+/g)).toBeNull();
});

it("startServer says what is wrong with a call", () => {
  for (const setup of [undefined, [], { formats: [] }]) expect(() => startServer(setup as never)).toThrow(/one format/);
  expect(() => startServer({ formats: [{}] } as never)).toThrow(/needs an id/);
});
