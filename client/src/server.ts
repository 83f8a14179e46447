import { CancellationError, workspace } from "vscode";
import type { LogOutputChannel, TextDocument } from "vscode";
import { LanguageClient, RevealOutputChannelOn, State, TransportKind } from "vscode-languageclient/node";
import type { LanguageClientOptions } from "vscode-languageclient/node";
import { FORMAT_CHOSEN } from "../../server/src/lsp/extension-protocol.js";
import type { ExtensionRequests } from "../../server/src/lsp/extension-protocol.js";
import type { FormatItem } from "./status.js";

// sectional.json can give any file a format, whatever its language, so the server sees them all and decides.
const DOCUMENTS = [{ scheme: "file" }, { scheme: "untitled" }];

/** A longer document is coloured only where it is visible, so that a keystroke costs the same at any size. */
const MAX_LENGTH_COLOURED_WHOLE = 100_000;

function lengthOf(document: TextDocument): number {
  return document.offsetAt(document.lineAt(document.lineCount - 1).range.end);
}

function optionsFor(outputChannel: LogOutputChannel): LanguageClientOptions {
  return {
    documentSelector: DOCUMENTS,
    outputChannel,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    initializationOptions: () => ({ selectDocuments: true, sectional: workspace.getConfiguration("sectional") }),
    middleware: {
      provideDocumentSemanticTokens(document, token, next) {
        // Any answer, even null, would stop VS Code from asking by range.
        if (lengthOf(document) > MAX_LENGTH_COLOURED_WHOLE) throw new CancellationError();
        return next(document, token);
      },
    },
  };
}

/** The language server's process. The client library starts it again if it dies, up to five times in three minutes. */
export class Server {
  #client: LanguageClient | undefined = undefined;
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly module: string,
    private readonly log: LogOutputChannel,
    private readonly status: FormatItem,
  ) {}

  restart(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#stop();
      const args = workspace.isTrusted ? ["--allow-modules"] : [];
      const process = { module: this.module, transport: TransportKind.ipc, args };
      const client = (this.#client = new LanguageClient("sectional", "Sectional", process, optionsFor(this.log)));
      client.onNotification(FORMAT_CHOSEN, (chosen) => this.status.set(chosen));
      client.onDidChangeState(({ newState }) => this.status.setStopped(newState === State.Stopped));
      await client.start();
    });
  }

  stop(): Promise<void> {
    return this.#inTurn(() => this.#stop());
  }

  async ask<Method extends keyof ExtensionRequests>(
    method: Method,
    params: ExtensionRequests[Method]["params"],
  ): Promise<ExtensionRequests[Method]["result"]> {
    await this.#lastChange;
    if (!this.#client?.isRunning()) throw new Error('Its server is not running. Run "Sectional: Restart Server".');
    return this.#client.sendRequest(method, params);
  }

  async #stop(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    // A server that hangs cannot shut down in order, and is then killed.
    await client?.dispose().catch((error: Error) => this.log.warn(error.message));
  }

  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.#lastChange.then(change);
    this.#lastChange = done.catch(() => undefined);
    return done;
  }
}
