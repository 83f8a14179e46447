import { Disposable, EventEmitter, window, workspace } from "vscode";
import type { Event, TextDocument } from "vscode";
import type { FormatStatus } from "../../server/src/lsp/extension-protocol.js";

/** What the server last said about each open document's format. */
export class Statuses {
  readonly #known = new Map<string, FormatStatus>();
  readonly #changes = new EventEmitter<void>();
  readonly #listeners: Disposable;
  /** `active` may have changed. */
  readonly onDidChange: Event<void> = this.#changes.event;

  constructor() {
    this.#listeners = Disposable.from(
      this.#changes,
      window.onDidChangeActiveTextEditor(() => this.#changes.fire()),
      workspace.onDidCloseTextDocument(({ uri }) => this.#known.delete(`${uri}`)),
    );
  }

  get active(): { readonly document: TextDocument; readonly status: FormatStatus } | undefined {
    const document = window.activeTextEditor?.document;
    const status = document && this.#known.get(`${document.uri}`);
    return status && { document, status };
  }

  set(status: FormatStatus): void {
    this.#known.set(status.uri, status);
    this.#changes.fire();
  }

  dispose(): void {
    this.#listeners.dispose();
  }
}
