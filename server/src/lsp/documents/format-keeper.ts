import { MessageType, SemanticTokensRefreshRequest, FoldingRangeRefreshRequest } from "vscode-languageserver";
import { CONFIG_NAME } from "../../workspace/config/config-files.js";
import { HEAD_SIZE } from "../../workspace/limits.js";
import type { Choice } from "../../workspace/workspace.js";
import { FORMATS_CHANGED, FORMAT_CHOSEN } from "../extension-protocol.js";
import type { FormatStatus } from "../extension-protocol.js";
import { DiskWatcher, configPathsFor } from "../files/disk-watcher.js";
import { readPreferences } from "../preferences.js";
import type { Registrar } from "../providers.js";
import type { Session } from "../session.js";
import type { OpenDocument } from "./open-document.js";
import type { Publisher } from "./publisher.js";

/** Of the documents that the client only asked about, so many of the latest have their sectional.json watched. */
const MAX_ASKED_ABOUT = 200;

function statusOf({ options }: Session, uri: string, { format, reason }: Choice): FormatStatus {
  return { uri, format: format?.id, reason, typing: format && options.typingOf?.(format) };
}

/** Keeps each open document in the format that its name, sectional.json and the user's settings give it now. */
export class FormatKeeper {
  /** Set for our own client, which is also told of each choice. */
  registrar: Registrar | undefined = undefined;
  readonly #watcher: DiskWatcher;
  #askedAbout: string[] = [];
  #metInWalk: string[] | undefined = undefined;
  #settings: Promise<unknown> = Promise.resolve();
  #lastSettings = "{}";

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
    private readonly onChange: () => void,
  ) {
    this.#watcher = new DiskWatcher(session.host);
  }

  foldersChanged(): void {
    const { workspace, mayLoad, folders, paths } = this.session;
    workspace.setAllowModules?.(mayLoad);
    // A virtual folder could not be read before it was in the workspace.
    for (const folder of folders) workspace.configChanged?.(paths.join(folder, CONFIG_NAME));
    this.#chooseAll();
  }

  opened(document: OpenDocument): void {
    document.choosing = this.#lookAt(this.#configsAbove(document.path));
    this.choose(document);
  }

  choose(document: OpenDocument): void {
    document.choosing = Promise.all([document.choosing, this.#settings])
      .then(() => this.#chooseNow(document))
      .catch((error) => this.session.reportFault(document, error));
    this.publisher.schedule(document);
  }

  /** For a document whose text the client has not sent. */
  async formatOf(uri: string, languageId: string, head: string): Promise<FormatStatus> {
    const { path, name } = this.session.places.locate(uri);
    if (path) this.#askedAbout = [path, ...this.#askedAbout.filter((old) => old !== path)].slice(0, MAX_ASKED_ABOUT);
    await Promise.all([this.#lookAt(this.#configsAbove(path)), this.#settings]);
    return statusOf(this.session, uri, await this.session.workspace.choose({ path, name, languageId, head }));
  }

  /** Looks at the files that the documents' formats depend on. */
  poll(): Promise<void> {
    const { documents, workspace, lifecycle } = this.session;
    const files = [...Array.from(documents.values(), ({ path }) => path), ...this.#askedAbout];
    const watched = [...files.flatMap((path) => this.#configsAbove(path)), ...(workspace.dependencies ?? [])];
    return this.#lookAt(lifecycle.phase === "serving" ? watched : []);
  }

  /** A walk has met these files. Without a watcher, that is the only news of a sectional.json that no open file is under. */
  async walked(files: Iterable<string>): Promise<void> {
    const { session } = this;
    const met = [...files].filter((path) => path.endsWith(CONFIG_NAME) && session.isConfig(path));
    const above = session.folders.flatMap((folder) => this.#configsAbove(session.paths.join(folder, CONFIG_NAME)));
    const before = this.#metInWalk;
    this.#metInWalk = met;
    await this.#lookAt([...(before ?? []), ...met, ...above, ...(session.workspace.dependencies ?? [])]);
    if (before) this.filesChanged(met.filter((path) => !before.includes(path)));
  }

  filesChanged(paths: readonly string[]): void {
    const { session } = this;
    const relevant = paths.filter((path) => {
      if (!session.isConfig(path)) return session.workspace.dependencyChanged?.(path);
      session.workspace.configChanged?.(path);
      return true;
    });
    if (relevant.length === 0) return;
    session.attempt(this.#watcher.changedAmong(relevant));
    this.#chooseAll();
  }

  /** These take the place of the last ones, on top of those that the client started the server with. */
  setSettings(given: unknown): void {
    const { session } = this;
    const settings: unknown = Object.assign({}, session.initialSettings, given);
    const json = JSON.stringify(settings);
    if (json === this.#lastSettings) return;
    this.#lastSettings = json;
    session.preferences = readPreferences(settings);
    this.#settings = Promise.resolve(session.workspace.setUserSettings?.(JSON.parse(json))).then((problems = []) => {
      for (const problem of problems) session.connection.console.warn(problem);
      if (problems.length > 0) session.tellOnce(MessageType.Warning, `In your settings, ${problems[0]}`);
    });
    if (session.lifecycle.phase === "serving") this.#chooseAll(true);
  }

  #configsAbove(path: string | undefined): string[] {
    return path !== undefined && this.session.isConfig(CONFIG_NAME) ? configPathsFor(this.session.paths, path) : [];
  }

  async #lookAt(paths: readonly string[]): Promise<void> {
    this.filesChanged(await this.#watcher.changedAmong(paths));
  }

  /** `reask` makes the editor ask for everything again, even if no format changes. */
  #chooseAll(reask = false): void {
    const { session } = this;
    const documents = [...session.documents.values()];
    const before = documents.map(({ choice }) => choice?.format);
    for (const document of documents) this.choose(document);
    const chosen = Promise.all(documents.map(({ choosing }) => choosing)).then(() => {
      if (documents.some(({ choice }, index) => reask || choice?.format !== before[index])) this.#reask();
    });
    session.attempt(chosen);
    this.onChange();
    if (session.isExtension) session.attempt(session.connection.sendNotification(FORMATS_CHANGED, {}));
  }

  /** A module or a schema is watched from the moment it is loaded. */
  async #watchDependencies(): Promise<void> {
    const { dependencies = [] } = this.session.workspace;
    if (dependencies.length === 0) return;
    this.session.watchAllFiles();
    await this.#watcher.include(dependencies);
  }

  async #chooseNow(document: OpenDocument): Promise<void> {
    const { session } = this;
    const { uri, path, name, languageId, choice: before } = document;
    const head = () => document.text.slice(0, HEAD_SIZE);
    const choice = await session.workspace.choose({ path, name, languageId, head });
    if (document.isClosed) return;
    document.choice = choice;
    await this.#watchDependencies();
    const { format, reason } = choice;
    if (reason === before?.reason && format === before.format) return;
    if (format) session.connection.console.info(`${uri} is ${format.id}, because ${reason}.`);
    if (!this.registrar) return;
    this.registrar.ensureCovered(document);
    session.attempt(session.connection.sendNotification(FORMAT_CHOSEN, statusOf(this.session, uri, choice)));
  }

  #reask(): void {
    const { session } = this;
    if (this.registrar) return this.registrar.renew();
    const { connection, abilities } = session;
    if (abilities.refreshesTokens) session.attempt(connection.sendRequest(SemanticTokensRefreshRequest.type));
    if (abilities.refreshesFolds) session.attempt(connection.sendRequest(FoldingRangeRefreshRequest.type));
  }
}
