import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver";
import { largeDocument } from "../support/large-documents.js";
import type { Client } from "../support/lsp-client.js";
import { folderWith } from "../workspace/folder.js";
import { at, between, spawnServer, startServer } from "./harness.js";

const namesIn = async (client: Client, uri: string) =>
  (await client.ask("documentSymbol", uri))?.map(({ name }) => name);

describe("a client's mistakes", () => {
  it("include changing, closing and asking about a document that is not open", async () => {
    const { client, uriOf, open } = await startServer();
    await client.insert(uriOf("a.nt"), at(0, 0), "x");
    await client.close(uriOf("b.nt"));
    expect(await namesIn(client, uriOf("a.nt"))).toBeUndefined();
    expect(await namesIn(client, (await open("a.nt", "a: 1")).uri)).toEqual(["a"]);
  });

  it("include ranges that are out of bounds, reversed or not numbers", async () => {
    const { client, open } = await startServer();
    const { uri, ask } = await open("a.nt", "a: 1\r\nb: 2\r\nc: 3");
    await client.insert(uri, at(0, 999), "\r\nd: 4");
    await client.insert(uri, at(999, 0), "\ne: 5");
    await client.change(uri, { range: between(at(3, 0), at(2, 0)), text: "" });
    await client.insert(uri, at(-1, -5), "f");
    await client.change(uri, { range: { start: null, end: { line: "x" } } as never, text: "g" }, null as never);
    expect(await namesIn(client, uri)).toEqual(["gfa", "d", "c", "e"]);
    const far = { position: at(1e9, -1), positions: [at(1e9, 1e9)], range: between(at(9, 9), at(0, 0)), newName: "x" };
    for (const method of [
      "hover",
      "completion",
      "definition",
      "rename",
      "codeAction",
      "selectionRange",
      "semanticTokens/range",
    ]) {
      await ask(method, far);
      await ask(method);
    }
    expect(client.shown).toEqual([]);
  });

  it("include opening a document twice, where the later text counts", async () => {
    const { client, open } = await startServer();
    await open("a.nt", "a:1");
    const { uri } = await open("a.nt", "b: 1");
    expect([await namesIn(client, uri), await client.codes(uri)]).toEqual([["b"], []]);
  });

  it("include unknown methods and missing parameters", async () => {
    const { client, open } = await startServer();
    await expect(client.request("textDocument/levitate", {})).rejects.toMatchObject({
      code: ErrorCodes.MethodNotFound,
    });
    await expect(client.request("textDocument/hover", {})).rejects.toMatchObject({ code: ErrorCodes.InvalidParams });
    for (const method of [
      "levitate",
      "textDocument/didOpen",
      "textDocument/didChange",
      "workspace/didChangeWatchedFiles",
    ]) {
      await client.notify(method, {});
    }
    await client.notify("textDocument/didOpen", { textDocument: { uri: "file:///a.nt", text: null } });
    client.process.stdin.write("Content-Length: 5\r\n\r\n{oops");
    expect(await namesIn(client, (await open("a.nt", "a: 1")).uri)).toEqual(["a"]);
  });

  it.each([
    ["untitled:Untitled-1", "nestedtext"],
    ["vscode-vfs://github/team/project/a.nt", "plaintext"],
    ["file:///c%3A/Users/me/a.nt", "plaintext"],
    ["file:///C:/Program%20Files/a.nt", "plaintext"],
    ["file://server/share/a.nt", "plaintext"],
    ["not a URI %", "nestedtext"],
  ])("do not include the URI %s, which comes back as it was sent", async (uri, languageId) => {
    const { client } = await startServer({ initializationOptions: { selectDocuments: true } });
    await client.open(uri, "a: 1\na: 2", languageId);
    expect(await client.diagnostics(uri)).toMatchObject([{ relatedInformation: [{ location: { uri } }] }]);
  });
});

describe("the server's process", () => {
  it("exits when its input ends", async () => {
    const { client } = await startServer();
    client.process.stdin.end();
    expect(await once(client.process, "exit")).toEqual([1, null]);
  });

  it("exits with its parent", async () => {
    const parent = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
    const client = spawnServer();
    await client.initialize({ processId: parent.pid });
    parent.kill();
    expect(await once(client.process, "exit")).toEqual([1, null]);
  });
});

describe("while a very large document is parsed", () => {
  const LARGE = largeDocument("nestedtext", 20_000_000);

  it("other documents are answered, and cancelled or overtaken requests are dropped", async () => {
    const { client, open, uriOf } = await startServer();
    const small = await open("small.nt", "a: 1");
    const uri = uriOf("large.nt");
    await client.open(uri, LARGE);
    const source = new CancellationTokenSource();
    const cancelled = client.connection.sendRequest(
      "textDocument/foldingRange",
      { textDocument: { uri } },
      source.token,
    );
    const overtaken = client.ask("documentSymbol", uri).catch(({ code }) => code);
    expect(await namesIn(client, small.uri)).toEqual(["a"]);
    source.cancel();
    await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    await client.insert(uri, at(0, 0), "oops\n");
    expect(await namesIn(client, small.uri)).toEqual(["a"]);
    expect(client.lastPublished(uri)).toBeUndefined();
    expect(await overtaken).toBe(LSPErrorCodes.ContentModified);
    expect(await client.codes(uri)).toEqual(["unrecognized-line"]);
  });
});

describe("the server's memory", () => {
  // Loaded before the server: on a signal it collects garbage and logs what is left.
  const GAUGE = `process.on("SIGUSR2", () => {
    gc(); gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    console.log("held " + (heapUsed + arrayBuffers));
  });`;

  it.skipIf(process.platform === "win32")("stays flat over 100,000 edits and 1,000 opens and closes", async () => {
    const gauge = join(folderWith({ "gauge.cjs": GAUGE }), "gauge.cjs");
    const { client, uriOf } = await startServer({ nodeFlags: ["--expose-gc", "--require", gauge] });
    const text = largeDocument("nestedtext", 100_000);
    const lines = text.split("\n").length;
    const uri = uriOf("edited.nt");
    await client.open(uri, text);

    let rounds = 0;
    const heldAfter = async (count: number) => {
      for (const end = rounds + count; rounds < end; rounds++) {
        const other = uriOf(`folder-${rounds}/opened.nt`);
        await client.open(other, text.slice(0, 20_000));
        for (let edit = 0; edit < 50; edit++) {
          const line = ((rounds * 50 + edit) * 7919) % lines;
          void client.insert(uri, at(line, 0), "x");
          void client.change(uri, { range: between(at(line, 0), at(line, 1)), text: "" });
          if (edit % 10 === 0) await client.diagnostics(uri);
        }
        await Promise.all([client.diagnostics(uri), client.diagnostics(other)]);
        await client.close(other);
      }
      client.received.length = 0;
      client.process.kill("SIGUSR2");
      const logged = () => client.paramsOf("window/logMessage").find(({ message }) => message.startsWith("held "));
      return Number((await client.until(logged)).message.slice(5));
    };
    const [warm, late] = [await heldAfter(100), await heldAfter(1000)];
    // One document that stayed, or a hundred bytes for each edit, would be several times this.
    expect(late - warm).toBeLessThan(1_500_000);
  });
});
