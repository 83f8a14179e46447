import { Disposable, LanguageStatusSeverity, languages, window, workspace } from "vscode";
import type { FormatStatus } from "../../server/src/lsp/extension-protocol.js";

/** Elsewhere a document with no format is none of our business. In these the user may wonder why it has none. */
const EXPECTANT_LANGUAGES = /^(mustache|nestedtext|python-cfg|gitconfig|systemd|desktop|editorconfig)$/;

/** The status item reads `$(name)` as an icon and `[text](target)` as a link, and a reason may quote the user's files. */
function inert(text: string): string {
  return text.replaceAll("$(", "$ (").replaceAll("](", "] (");
}

/** The language status item: the active document's format, and why it has that one. */
export class FormatItem {
  readonly #item = languages.createLanguageStatusItem("sectional.format", []);
  readonly #known = new Map<string, FormatStatus>();
  readonly #listeners: Disposable;
  #isStopped = false;

  constructor() {
    this.#item.name = "Sectional format";
    this.#listeners = Disposable.from(
      window.onDidChangeActiveTextEditor(() => this.#show()),
      workspace.onDidCloseTextDocument(({ uri }) => this.#known.delete(uri.toString())),
    );
  }

  set(status: FormatStatus): void {
    this.#known.set(status.uri, status);
    this.#show();
  }

  setStopped(isStopped: boolean): void {
    this.#isStopped = isStopped;
    this.#show();
  }

  dispose(): void {
    this.#item.dispose();
    this.#listeners.dispose();
  }

  #show(): void {
    const item = this.#item;
    const document = window.activeTextEditor?.document;
    const status = document && this.#known.get(document.uri.toString());
    const isOurs = status && (status.format !== undefined || EXPECTANT_LANGUAGES.test(document.languageId));
    item.selector = isOurs ? { language: document.languageId } : [];
    if (!isOurs) return;
    const stopped = this.#isStopped;
    item.severity = stopped ? LanguageStatusSeverity.Error : LanguageStatusSeverity.Information;
    item.text = `Sectional: ${stopped ? "stopped" : inert(status.format ?? "no format")}`;
    item.detail = stopped ? "its server is not running" : `because ${inert(status.reason)}`;
    item.command = stopped
      ? { title: "Restart", command: "sectional.restartServer" }
      : { title: "Change", command: "sectional.useFormat" };
  }
}
