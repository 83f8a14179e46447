import { DidChangeWatchedFilesNotification, MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { Connection } from "vscode-languageserver";
import type { DiagnosticOptions } from "../features/diagnostics.js";
import type { Format } from "../grammar/format.js";
import { abbreviate, quote } from "../text/characters.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { isInside } from "../workspace/files/path-within.js";
import type { FileHost, Paths } from "../workspace/host.js";
import type { Choice, Notice, Workspace, WorkspaceOptions } from "../workspace/workspace.js";
import { abilitiesOf } from "./abilities.js";
import type { Abilities } from "./abilities.js";
import type * as ConfigHelp from "./config-help.js";
import type { OpenDocument } from "./documents/open-document.js";
import type { Typing } from "./extension-protocol.js";
import { hostFor } from "./files/client-files.js";
import { Places } from "./files/places.js";
import type { Lifecycle } from "./lifecycle.js";
import { readPreferences } from "./preferences.js";
import type { Cap, Feature, Preferences } from "./preferences.js";
import { Pacer } from "./turns.js";

const CAPPED: Readonly<Record<Cap, string>> = {
  maxDiagnostics: "problems, so only the first are shown",
  maxSymbols: "symbols, so the outline keeps the outer and the first ones",
  maxFolds: "folds, so only the outer and the first ones are offered",
};

/** What gives documents their formats. A server for a caller's own formats reads no sectional.json, and only chooses. */
export type FormatSource = Pick<Workspace, "choose"> & Partial<Workspace>;

/** What tells one server from another. */
export interface ServerOptions {
  /** The section of its settings, the start of its commands' names, and the source of its diagnostics. */
  readonly name: string;
  /** The language ids that always have a format. */
  readonly languages: readonly string[];
  readonly paths: Paths;
  /** A browser has none. */
  readonly disk?: FileHost;
  readonly allowModules: boolean;
  openFormats(options: WorkspaceOptions): FormatSource;
  typingOf?(format: Format): Typing;
  /** Absent if it reads no sectional.json. */
  configHelp?(): Promise<typeof ConfigHelp>;
}

/** A document that is open, or a file that was read. */
export interface Served {
  readonly uri: string;
  readonly name?: string;
  readonly choice?: Choice;
}

/** What every part of the server knows about the one client that it serves, and how it speaks to the user. */
export class Session {
  abilities: Abilities = abilitiesOf();
  preferences: Preferences = readPreferences(undefined);
  initialSettings: unknown = undefined;
  /** The client is our own extension, which speaks extension-protocol.ts. */
  isExtension = false;
  /** The paths of the workspace's folders. */
  folders: readonly string[] = [];
  readonly documents: Map<string, OpenDocument> = new Map();
  readonly pacer: Pacer = new Pacer();
  readonly paths: Paths;
  readonly places: Places;
  readonly host: FileHost;
  readonly workspace: FormatSource;
  readonly #told = new Set<string>();
  #watchesAll = false;

  constructor(
    readonly connection: Connection,
    readonly lifecycle: Lifecycle,
    readonly options: ServerOptions,
  ) {
    this.paths = options.paths;
    this.places = new Places(options.paths, options.disk !== undefined);
    this.host = hostFor(this, options.paths, options.disk);
    const notify = (notice: Notice) => this.#pass(notice);
    this.workspace = options.openFormats({ host: this.host, allowModules: this.mayLoad, notify });
  }

  /** VS Code's trust covers its workspace folders and the user's settings, but not just any file that is opened. */
  readonly mayLoad = (module: string, config: string | undefined): boolean => {
    if (!this.options.allowModules || !this.places.isOnDisk(config ?? module)) return false;
    return !this.isExtension || config === undefined || this.folderOf(config) !== undefined;
  };

  /** The innermost workspace folder that holds a path. */
  folderOf(path: string): string | undefined {
    return this.folders.filter((folder) => isInside(this.paths, folder, path)).sort((a, b) => b.length - a.length)[0];
  }

  documentAt(path: string): OpenDocument | undefined {
    for (const document of this.documents.values()) if (document.path === path) return document;
    return undefined;
  }

  /** Whether this is the name or the path of a sectional.json that we serve. */
  isConfig(name: string | undefined): boolean {
    return this.options.configHelp !== undefined && this.paths.basename(name ?? "") === CONFIG_NAME;
  }

  isOff(feature: Feature, { choice }: Served): boolean {
    return this.preferences.isOff(feature, choice?.format?.id ?? "");
  }

  diagnosticOptions({ choice }: Served): DiagnosticOptions {
    return { ...choice?.checks, limit: this.preferences.caps.maxDiagnostics };
  }

  /** Asks to hear of every file's changes. Most sessions never need to, and a build can make a great many. */
  watchAllFiles(): void {
    if (this.#watchesAll || !this.abilities.watchesFiles) return;
    this.#watchesAll = true;
    const watchers = [{ globPattern: "**/*" }];
    this.attempt(this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
  }

  tell(type: MessageType, message: string): void {
    this.connection.console.info(message);
    // VS Code makes [text](command:...) in a message a link, and a message may quote a user's file.
    const inert = message.replaceAll("](", "] (");
    this.attempt(this.connection.sendNotification(ShowMessageNotification.type, { type, message: inert }));
  }

  /** Shows a message, unless one with this key was shown before. */
  tellOnce(type: MessageType, message: string, key: string = message): void {
    if (!this.#told.has(key)) this.tell(type, message);
    this.#told.add(key);
  }

  tellOfCap(cap: Cap, document: Served): void {
    const limit = this.preferences.caps[cap];
    const message = `${titleOf(document)} has more than ${limit} ${CAPPED[cap]}. The setting ${this.options.name}.${cap} raises the limit.`;
    this.tellOnce(MessageType.Info, message, `${cap} ${limit}`);
  }

  /** A format threw. That is logged in full, and costs only this answer about this document. */
  reportFault(document: Served, error: unknown): void {
    const id = document.choice?.format?.id ?? "";
    const cause = abbreviate(error instanceof Error ? error.message : String(error), 200);
    this.connection.console.error(`${document.uri}: ${error instanceof Error ? error.stack : cause}`);
    this.tellOnce(MessageType.Error, `The format ${quote(id)} failed on ${titleOf(document)}: ${cause}`, id + cause);
  }

  /** For work that nobody waits for. */
  attempt(work: Promise<unknown>): void {
    work.catch((error) => this.connection.console.error(error instanceof Error ? `${error.stack}` : String(error)));
  }

  #pass({ kind, message, path = "" }: Notice): void {
    if (kind === "module-failed") return this.tellOnce(MessageType.Error, message);
    if (kind === "skipped-module") return this.tellOnce(MessageType.Warning, `${message} ${this.#howToLoad(path)}`);
    // A sectional.json that is open shows its own squiggles.
    if (this.documentAt(path)) this.connection.console.warn(message);
    else this.tellOnce(MessageType.Warning, message);
  }

  #howToLoad(module: string): string {
    if (!this.places.isOnDisk(module)) return "Modules do not load from a virtual workspace.";
    return this.isExtension
      ? "It loads in a folder that you trust."
      : "Start the server with --allow-modules to load it.";
  }
}

function titleOf({ name, uri }: Served): string {
  return abbreviate((name ?? uri).split("/").at(-1) || uri);
}
