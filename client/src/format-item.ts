import { LanguageStatusSeverity, languages } from "vscode";
import type { Disposable } from "vscode";
import { OUR_LANGUAGES } from "./manifest.js";
import type { Statuses } from "./statuses.js";

/** The status item reads `$(name)` as an icon and `[text](target)` as a link, and a reason may quote the user's files. */
function inert(text: string): string {
  return text.replaceAll("$(", "$ (").replaceAll("](", "] (");
}

/** The language status item: the active document's format, and why it has that one. */
export class FormatItem {
  readonly #item = languages.createLanguageStatusItem("sectional.format", []);
  readonly #listener: Disposable;
  #isStopped = false;

  constructor(private readonly statuses: Statuses) {
    this.#item.name = "Sectional format";
    this.#listener = statuses.onDidChange(() => this.#show());
  }

  setStopped(isStopped: boolean): void {
    this.#isStopped = isStopped;
    this.#show();
  }

  dispose(): void {
    this.#item.dispose();
    this.#listener.dispose();
  }

  #show(): void {
    const item = this.#item;
    const { document, status } = this.statuses.active ?? {};
    // A document with no format is none of our business, but in our languages the user may wonder why it has none.
    const isOurs = document && status && (status.format !== undefined || OUR_LANGUAGES.includes(document.languageId));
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
