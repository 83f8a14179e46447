import { CancellationError, ProgressLocation, Uri, window, workspace } from "vscode";
import type { LogOutputChannel, TextDocument } from "vscode";
import { ExecuteCommandRequest, RevealOutputChannelOn, State, WorkDoneProgress } from "vscode-languageclient";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import { FORMATS_CHANGED, FORMAT_CHOSEN, SAVE } from "../../server/src/lsp/extension-protocol.js";
import type { ExtensionRequests, FormatStatus } from "../../server/src/lsp/extension-protocol.js";
import { saveEdited } from "./config-commands.js";
import { DocumentGate, headOf } from "./documents.js";
import { FILE_ANSWERS } from "./files.js";
import { withIndentationFolds } from "./mustache/indentation-folds.js";
import { TEXT_TEMPLATE } from "./mustache/kinds.js";

/** A longer document is coloured only where it is visible, so that a keystroke costs the same at any size. */
const MAX_LENGTH_COLOURED_WHOLE = 100_000;

function lengthOf(document: TextDocument): number {
  return document.offsetAt(document.lineAt(document.lineCount - 1).range.end);
}

/** The documents that had unsaved changes when fixes were last offered. */
let dirtyBeforeFix: readonly TextDocument[] = [];

async function save({ uri }: { uri: string }): Promise<void> {
  const document = await workspace.openTextDocument(Uri.parse(uri));
  await saveEdited(document, dirtyBeforeFix.includes(document));
}

function optionsFor(outputChannel: LogOutputChannel, gate: DocumentGate): LanguageClientOptions {
  return {
    // sectional.json can give any file a format, whatever its language.
    documentSelector: [{ language: "*" }],
    outputChannel,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    initializationOptions: () => ({
      selectDocuments: true,
      servesFiles: true,
      // A worker is sent a clone, and the settings' methods cannot be cloned.
      sectional: JSON.parse(JSON.stringify(workspace.getConfiguration("sectional"))),
    }),
    middleware: {
      ...gate.middleware,
      provideCodeActions(document, range, context, token, next) {
        dirtyBeforeFix = workspace.textDocuments.filter(({ isDirty }) => isDirty);
        return next(document, range, context, token);
      },
      async provideFoldingRanges(document, context, token, next) {
        const folds = await next(document, context, token);
        return folds && document.languageId === TEXT_TEMPLATE ? withIndentationFolds(document, folds) : folds;
      },
      provideDocumentSemanticTokens(document, token, next) {
        // Any answer, even null, would stop VS Code from asking by range.
        if (lengthOf(document) > MAX_LENGTH_COLOURED_WHOLE) throw new CancellationError();
        return next(document, token);
      },
    },
  };
}

export interface ServerListener {
  onStatus(status: FormatStatus): void;
  onStopped(isStopped: boolean): void;
}

/** The language server. The client library starts it again if it dies, up to five times in three minutes. */
export class Server {
  #running: { readonly client: BaseLanguageClient; readonly gate: DocumentGate } | undefined = undefined;
  #lastChange: Promise<unknown> | undefined = undefined;
  #executed = 0;

  constructor(
    private readonly makeClient: (options: LanguageClientOptions) => Promise<BaseLanguageClient>,
    private readonly log: LogOutputChannel,
    private readonly listener: ServerListener,
  ) {}

  get wasStarted(): boolean {
    return this.#lastChange !== undefined;
  }

  async start(): Promise<void> {
    await (this.#lastChange ?? this.restart());
  }

  restart(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#stop();
      const formatOf = async (document: TextDocument) => {
        const question = { uri: `${document.uri}`, languageId: document.languageId, head: headOf(document) };
        const status = await client.sendRequest<FormatStatus>("sectional/formatOf", question);
        if (!document.isClosed) this.listener.onStatus(status);
        return status;
      };
      const gate = new DocumentGate(formatOf, (error) => this.log.warn(error.message));
      const client = await this.makeClient(optionsFor(this.log, gate));
      this.#running = { client, gate };
      for (const [method, answer] of FILE_ANSWERS) client.onRequest(method, answer);
      client.onNotification(FORMAT_CHOSEN, (status) => this.listener.onStatus(status));
      client.onNotification(FORMATS_CHANGED, () => gate.askAgain());
      client.onNotification(SAVE, save);
      client.onDidChangeState(({ newState }) => this.listener.onStopped(newState === State.Stopped));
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
    const { client, gate } = await this.#ready();
    if ("uri" in params) await gate.decided(`${params.uri}`);
    return client.sendRequest(method, params);
  }

  /** Runs one of the server's commands under a notification that shows its progress and can cancel it. */
  async execute(command: string, title: string): Promise<unknown> {
    const { client } = await this.#ready();
    const workDoneToken = `${command} ${++this.#executed}`;
    return window.withProgress({ location: ProgressLocation.Notification, title, cancellable: true }, (bar, token) => {
      let shown = 0;
      const reports = client.onProgress(WorkDoneProgress.type, workDoneToken, (report) => {
        if (report.kind !== "report") return;
        const { percentage = shown, message } = report;
        bar.report({ message, increment: percentage - shown });
        shown = percentage;
      });
      const done = client.sendRequest(ExecuteCommandRequest.type, { command, workDoneToken }, token);
      return done
        .catch((error) => token.isCancellationRequested || Promise.reject(error))
        .finally(() => reports.dispose());
    });
  }

  async #ready() {
    await this.start();
    const running = this.#running;
    if (!running?.client.isRunning()) throw new Error('Its server is not running. Run "Sectional: Restart Server".');
    return running;
  }

  async #stop(): Promise<void> {
    const client = this.#running?.client;
    this.#running = undefined;
    // A server that hangs cannot shut down in order, and is then killed.
    await client?.dispose().catch((error: Error) => this.log.warn(error.message));
  }

  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = Promise.resolve(this.#lastChange).then(change);
    this.#lastChange = done.catch(() => undefined);
    return done;
  }
}
