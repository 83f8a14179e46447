import { Disposable, EventEmitter, Uri, ViewColumn, window, workspace } from "vscode";
import type { Event, TextDocumentContentProvider } from "vscode";
import type { Server } from "./server.js";

const SCHEME = "sectional-tree";

function viewOf(source: Uri): Uri {
  return Uri.from({
    scheme: SCHEME,
    path: `/${source.path.split("/").at(-1)} (syntax tree)`,
    query: source.toString(),
  });
}

/** A read-only document beside the editor that lists its syntax tree, and follows its edits. */
export class SyntaxTreeView implements TextDocumentContentProvider {
  readonly #changes = new EventEmitter<Uri>();
  readonly onDidChange: Event<Uri> = this.#changes.event;
  readonly #registrations: Disposable;

  constructor(private readonly server: Server) {
    this.#registrations = Disposable.from(
      this.#changes,
      workspace.registerTextDocumentContentProvider(SCHEME, this),
      workspace.onDidChangeTextDocument(({ document: { uri } }) => {
        const shown = workspace.textDocuments.find((view) => view.uri.scheme === SCHEME && view.uri.query === `${uri}`);
        if (shown) this.#changes.fire(shown.uri);
      }),
    );
  }

  async show(): Promise<void> {
    const source = window.activeTextEditor?.document.uri;
    if (!source) return void window.showInformationMessage("Open a file to see its syntax tree.");
    const view = await workspace.openTextDocument(viewOf(source));
    this.#changes.fire(view.uri);
    await window.showTextDocument(view, { viewColumn: ViewColumn.Beside, preserveFocus: true });
  }

  async provideTextDocumentContent(view: Uri): Promise<string> {
    const listing = await this.server.ask("sectional/syntaxTree", { uri: view.query });
    return listing ?? "This file has no format, so it has no syntax tree.";
  }

  dispose(): void {
    this.#registrations.dispose();
  }
}
