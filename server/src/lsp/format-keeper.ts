import { basename } from "node:path";
import { MessageType, SemanticTokensRefreshRequest, FoldingRangeRefreshRequest } from "vscode-languageserver";
import { nodeHost } from "../node/host.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { HEAD_SIZE } from "../workspace/limits.js";
import { isInside } from "../workspace/files/path-within.js";
import { Workspace } from "../workspace/workspace.js";
import type { Notice } from "../workspace/workspace.js";
import { DiskWatcher, configPathsFor } from "./disk-watcher.js";
import { FORMATS_CHANGED, FORMAT_CHOSEN } from "./extension-protocol.js";
import type { FormatStatus } from "./extension-protocol.js";
import type { OpenDocument } from "./open-document.js";
import { readPreferences } from "./preferences.js";
import type { Registrar } from "./providers.js";
import type { Publisher } from "./publisher.js";
import type { Session } from "./session.js";

/** Keeps each open document in the format that its name, sectional.json and the user's settings give it now. */
export class FormatKeeper {
  readonly workspace: Workspace;
  /** Set for our own client, which is also told of each choice. */
  registrar: Registrar | undefined = undefined;
  readonly #watcher = new DiskWatcher();
  #settings: Promise<unknown> = Promise.resolve();
  #lastSettings = "{}";

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
    private readonly allowModules: boolean,
  ) {
    this.workspace = new Workspace({
      host: nodeHost,
      allowModules: this.#mayLoad,
      notify: (notice) => this.#pass(notice),
    });
  }

  /** VS Code's trust covers its workspace folders and the user's settings, but not just any file that is opened. */
  readonly #mayLoad = (_module: string, config: string | undefined): boolean => {
    if (!this.allowModules || !this.registrar || config === undefined) return this.allowModules;
    return this.session.folders.some((folder) => isInside(nodeHost.paths, folder, config));
  };

  foldersChanged(): void {
    this.workspace.setAllowModules(this.#mayLoad);
    this.#chooseAll();
  }

  opened(document: OpenDocument): void {
    if (document.path !== undefined) this.filesChanged(this.#watcher.changedAmong(configPathsFor(document.path)));
    this.choose(document);
  }

  choose(document: OpenDocument): void {
    document.choosing = Promise.all([document.choosing, this.#settings])
      .then(() => this.#chooseNow(document))
      .catch((error) => this.session.reportFault(document, error));
    this.publisher.schedule(document);
  }

  /** Looks at the files that the open documents' formats depend on. */
  poll(): void {
    const paths = [...this.session.documents.values()].flatMap(({ path }) => (path ? configPathsFor(path) : []));
    this.filesChanged(this.#watcher.changedAmong([...paths, ...this.workspace.dependencies]));
  }

  filesChanged(paths: readonly string[]): void {
    const relevant = paths.filter((path) => {
      if (basename(path) !== CONFIG_NAME) return this.workspace.dependencyChanged(path);
      this.workspace.configChanged(path);
      return true;
    });
    this.#watcher.changedAmong(relevant);
    if (relevant.length > 0) this.#chooseAll();
  }

  /** These take the place of the last ones, on top of those that the client started the server with. */
  setSettings(given: unknown): void {
    const { session } = this;
    const settings: unknown = Object.assign({}, session.initialSettings, given);
    const json = JSON.stringify(settings);
    if (json === this.#lastSettings) return;
    this.#lastSettings = json;
    session.preferences = readPreferences(settings);
    this.#settings = this.workspace.setUserSettings(JSON.parse(json)).then((problems) => {
      for (const problem of problems) session.connection.console.warn(problem);
      if (problems.length > 0) session.tellOnce(MessageType.Warning, `In your settings, ${problems[0]}`);
    });
    this.#chooseAll(true);
  }

  /** `reask` makes the editor ask for everything again, even if no format changes. */
  #chooseAll(reask = false): void {
    const documents = [...this.session.documents.values()];
    const before = documents.map(({ choice }) => choice?.format);
    for (const document of documents) this.choose(document);
    const chosen = Promise.all(documents.map(({ choosing }) => choosing)).then(() => {
      if (documents.some(({ choice }, index) => reask || choice?.format !== before[index])) this.#reask();
    });
    this.session.attempt(chosen);
    if (this.registrar) this.session.attempt(this.session.connection.sendNotification(FORMATS_CHANGED, {}));
  }

  async #chooseNow(document: OpenDocument): Promise<void> {
    const { uri, path, name, languageId, choice: before } = document;
    const head = () => document.text.slice(0, HEAD_SIZE);
    const choice = await this.workspace.choose({ path, name, languageId, head });
    if (document.isClosed) return;
    document.choice = choice;
    // A module is watched from the moment it is loaded.
    if (choice.format !== before?.format) this.filesChanged(this.#watcher.changedAmong(this.workspace.dependencies));
    if (choice.reason === before?.reason && choice.format?.id === before.format?.id) return;
    const status: FormatStatus = { uri, format: choice.format?.id, reason: choice.reason };
    if (status.format) this.session.connection.console.info(`${uri} is ${status.format}, because ${status.reason}.`);
    if (!this.registrar) return;
    this.registrar.ensureCovered(document);
    this.session.attempt(this.session.connection.sendNotification(FORMAT_CHOSEN, status));
  }

  #reask(): void {
    const { session } = this;
    if (this.registrar) return this.registrar.renew();
    const { connection, abilities } = session;
    if (abilities.refreshesTokens) session.attempt(connection.sendRequest(SemanticTokensRefreshRequest.type));
    if (abilities.refreshesFolds) session.attempt(connection.sendRequest(FoldingRangeRefreshRequest.type));
  }

  #pass({ kind, message, path = "" }: Notice): void {
    const { session } = this;
    if (kind === "module-failed") return session.tellOnce(MessageType.Error, message);
    if (kind === "skipped-module") {
      const how = this.registrar
        ? "It loads in a folder that you trust."
        : "Start the server with --allow-modules to load it.";
      return session.tellOnce(MessageType.Warning, `${message} ${how}`);
    }
    // A sectional.json that is open shows its own squiggles.
    const isOpen = [...session.documents.values()].some((open) => open.path === path);
    if (isOpen) session.connection.console.warn(message);
    else session.tellOnce(MessageType.Warning, message);
  }
}
