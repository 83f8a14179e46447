import { workspace } from "vscode";
import type { TextDocument } from "vscode";
import { ErrorCodes, ResponseError } from "vscode-languageclient";
import type { Middleware } from "vscode-languageclient";
import type { FormatStatus } from "../../server/src/lsp/extension-protocol.js";
import { HEAD_SIZE } from "../../server/src/workspace/limits.js";

export const CONFIG_NAME = "sectional.json";

/** Not so an output channel, or the old side of a diff. */
export function isUsersFile({ uri }: Pick<TextDocument, "uri">): boolean {
  if (uri.scheme === "file" || uri.scheme === "untitled") return true;
  return workspace.fs.isWritableFileSystem(uri.scheme) || workspace.getWorkspaceFolder(uri) !== undefined;
}

export function isConfig({ uri }: TextDocument): boolean {
  return uri.path.endsWith(`/${CONFIG_NAME}`);
}

/** By lines, since `getText` would join all of a long document. */
export function headOf(document: TextDocument): string {
  let head = "";
  for (let line = 0; line < document.lineCount && head.length < HEAD_SIZE; line++) {
    head += (line > 0 ? "\n" : "") + document.lineAt(line).text.slice(0, HEAD_SIZE);
  }
  return head.slice(0, HEAD_SIZE);
}

/** The server tells the user of a fault only for a document that it has, so such a one is sent. */
function isServersFault(error: unknown): true {
  if (error instanceof ResponseError && error.code === ErrorCodes.InternalError) return true;
  throw error;
}

interface Held {
  readonly document: TextDocument;
  send(): Promise<void>;
  /** Settles once the server has answered every question about the document so far. */
  decided: Promise<void>;
  isDue: boolean;
}

/** Holds each document back from the server until it has a format. From then on it stays sent. */
export class DocumentGate {
  readonly #held = new Map<string, Held>();
  readonly #sent = new Set<string>();

  constructor(
    private readonly formatOf: (document: TextDocument) => Promise<FormatStatus>,
    private readonly onError: (error: Error) => void,
  ) {}

  readonly middleware: Middleware = {
    // This comes again for every document when the server has died and is started anew.
    didOpen: async (document, next) => {
      if (!isUsersFile(document)) return;
      const held = { document, send: () => next(document), decided: Promise.resolve(), isDue: false };
      this.#sent.delete(`${document.uri}`);
      this.#held.set(`${document.uri}`, held);
      this.#ask(held);
    },
    didChange: async (event, next) => {
      if (this.#sent.has(`${event.document.uri}`)) return next(event);
      // The start of a text can show that it is what its name says after all.
      const held = this.#held.get(`${event.document.uri}`);
      if (held && event.contentChanges.some(({ rangeOffset }) => rangeOffset < HEAD_SIZE)) this.#ask(held);
    },
    didSave: async (document, next) => (this.#sent.has(`${document.uri}`) ? next(document) : undefined),
    didClose: async (document, next) => {
      this.#held.delete(`${document.uri}`);
      if (this.#sent.delete(`${document.uri}`)) await next(document);
    },
    // The editor asks for an outline as soon as it opens a document, and takes no answer for an empty one.
    sendRequest: async (type, params, token, next) => {
      await this.decided((params as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri ?? "");
      return next(type, params, token);
    },
  };

  /** Waits until a document is sent, if it is to be. */
  async decided(uri: string): Promise<void> {
    await this.#held.get(uri)?.decided;
  }

  askAgain(): void {
    for (const held of this.#held.values()) this.#ask(held);
  }

  #ask(held: Held): void {
    if (held.isDue) return;
    held.isDue = true;
    held.decided = held.decided.then(() => this.#decide(held)).catch(this.onError);
  }

  async #decide(held: Held): Promise<void> {
    const { document } = held;
    const uri = `${document.uri}`;
    const isStillHeld = () => this.#held.get(uri) === held;
    held.isDue = false;
    if (!isStillHeld()) return;
    const hasFormat = () => this.formatOf(document).then(({ format }) => format !== undefined, isServersFault);
    const isWanted = isConfig(document) || (await hasFormat());
    if (!isWanted || !isStillHeld()) return;
    this.#held.delete(uri);
    this.#sent.add(uri);
    await held.send();
  }
}
