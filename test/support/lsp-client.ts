// A small editor: it starts a language server as a process, and talks to it over standard input and output.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { BuildOptions } from "esbuild";
import { createMessageConnection } from "vscode-languageserver/node";
import type { Diagnostic, Position, PublishDiagnosticsParams, Range } from "vscode-languageserver/node";
import { NODE_BUNDLE } from "../../scripts/support/bundle.js";
import { ROOT } from "../../scripts/support/project.js";

/** Bundles the server from its sources. Gives the file, and the way to remove it. */
export async function bundleServer(options: BuildOptions = {}) {
  mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "node_modules/.cache/server-"));
  const file = join(folder, "server.cjs");
  await build({ ...NODE_BUNDLE, format: "cjs", entryPoints: ["server/src/lsp/main.ts"], outfile: file, ...options });
  return { file, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

export const FULL_CAPABILITIES = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    hover: { contentFormat: ["markdown", "plaintext"] },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
    definition: { linkSupport: true },
    rename: { prepareSupport: true },
  },
  workspace: {
    workspaceEdit: { documentChanges: true, resourceOperations: ["create"] },
    workspaceFolders: true,
    semanticTokens: { refreshSupport: true },
  },
};

/** A server that says nothing for this long is not going to. */
const PATIENCE_MS = 100_000;

export class Client {
  readonly process;
  readonly connection;
  /** What the server sent of its own accord, but for diagnostics. */
  readonly received: { method: string; params }[] = [];
  readonly #published = new Map<string, PublishDiagnosticsParams>();
  readonly #versions = new Map<string, number>();
  readonly #events = new EventEmitter();
  publications = 0;

  constructor(nodeArguments: string[]) {
    this.process = spawn(process.execPath, nodeArguments, { stdio: ["pipe", "pipe", "inherit"] });
    this.process.stdin.on("error", () => {});
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    const receive = (method: string, params) => {
      if (method !== "textDocument/publishDiagnostics") this.received.push({ method, params });
      else {
        this.#published.set(params.uri, params);
        this.publications++;
      }
      this.#events.emit("message");
      return null;
    };
    this.connection.onNotification(receive);
    this.connection.onNotification("$/progress", (params) => void receive("$/progress", params));
    this.connection.onRequest(receive);
    this.connection.listen();
  }

  async initialize(params: object = {}) {
    const defaults = { processId: null, rootUri: null, capabilities: FULL_CAPABILITIES };
    const result = await this.request("initialize", { ...defaults, ...params });
    await this.notify("initialized", {});
    return result;
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  request(method: string, params?: object): Promise<any> {
    return params ? this.connection.sendRequest(method, params) : this.connection.sendRequest(method);
  }

  notify(method: string, params: object = {}) {
    return this.connection.sendNotification(method, params);
  }

  /** A `textDocument/` request. */
  ask(method: string, uri: string, params: object = {}) {
    return this.request(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  open(uri: string, text: string, languageId = "plaintext") {
    this.#versions.set(uri, 1);
    this.#published.delete(uri);
    return this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  change(uri: string, ...contentChanges: { range?: Range; text: string }[]) {
    const version = (this.#versions.get(uri) ?? 0) + 1;
    this.#versions.set(uri, version);
    return this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  insert(uri: string, position: Position, text: string) {
    return this.change(uri, { range: { start: position, end: position }, text });
  }

  close(uri: string) {
    this.#versions.delete(uri);
    return this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  configure(sectional: object) {
    return this.notify("workspace/didChangeConfiguration", { settings: { sectional } });
  }

  /** Waits until `find` gives something. */
  async until<T>(find: () => T | undefined | false): Promise<T> {
    for (let found; ; await once(this.#events, "message", { signal: AbortSignal.timeout(PATIENCE_MS) }))
      if ((found = find())) return found;
  }

  lastPublished(uri: string) {
    return this.#published.get(uri);
  }

  /** Waits for diagnostics of the document's latest version that pass `test`. */
  diagnostics(uri: string, test: (found: Diagnostic[]) => boolean = () => true) {
    return this.until(() => {
      const last = this.#published.get(uri);
      return last && last.version === this.#versions.get(uri) && test(last.diagnostics) && last.diagnostics;
    });
  }

  async codes(uri: string) {
    return (await this.diagnostics(uri)).map(({ code }) => code);
  }

  paramsOf(method: string) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** The messages that the user was shown. */
  get shown(): string[] {
    return this.paramsOf("window/showMessage").map(({ message }) => message);
  }

  stop() {
    this.connection.dispose();
    this.process.kill();
  }
}
