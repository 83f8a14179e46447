import { FileChangeType, MessageType } from "vscode-languageserver";
import { isInside, pathWithin } from "../../workspace/files/path-within.js";
import type { FileHost } from "../../workspace/host.js";
import type { FormatKeeper } from "../documents/format-keeper.js";
import type { Session } from "../session.js";
import { MAX_LISTED_FILES, MAX_LOOSE_DEPTH } from "./limits.js";

/** A list this short is made anew for each question, which is quick, and right even where a watcher lags. */
const SHORT_LIST = 1000;
/** How long a longer list is trusted. An editor's watcher may leave folders out, or run out of handles. */
const TRUSTED_MS = { watched: 60_000, unwatched: 3000 };

/** The paths of files. It is a new object whenever the disk was looked at anew. */
export type Listing = ReadonlySet<string>;

/** The files that the command would meet in a walk of the workspace. The first question makes the first walk. */
export class FileList {
  #last: { readonly roots: string; readonly files: Listing; readonly time: number } | undefined = undefined;
  #isOutdated = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly session: Session,
    private readonly keeper: FormatKeeper,
  ) {}

  /** A document outside the workspace has its own folder for one. */
  around(document?: string): Promise<Listing> {
    const { session } = this;
    const isLoose = document !== undefined && session.folderOf(document) === undefined;
    const roots = isLoose ? [...session.folders, session.paths.dirname(document)] : session.folders;
    const asked = performance.now();
    const listing = this.#queue.then(() => this.#trusted(roots, asked) ?? this.#walk(roots));
    this.#queue = listing.catch(() => undefined);
    return listing;
  }

  forget(): void {
    this.#isOutdated = true;
  }

  fileChanged(path: string, type: FileChangeType): void {
    const isListed = this.#last?.files.has(path);
    const isEdit = type === FileChangeType.Changed || (type === FileChangeType.Created && isListed);
    if (/[/\\](?:\.gitignore|\.git[/\\]info[/\\]exclude)$/.test(path)) this.forget();
    else if (!isEdit && !/[/\\](?:\.git|node_modules)[/\\]/.test(this.#inWorkspace(path))) this.forget();
  }

  #inWorkspace(path: string): string {
    return path.slice(this.session.folderOf(path)?.length);
  }

  #trusted(roots: readonly string[], asked: number): Listing | undefined {
    const { abilities, places, folders } = this.session;
    const last = this.#last;
    if (!last || this.#isOutdated || last.roots !== roots.join("\0")) return undefined;
    const isCheap = last.files.size <= SHORT_LIST && roots.every((root) => places.isOnDisk(root));
    const isWatched = abilities.watchesFiles && roots.length === folders.length;
    const lifetime = isCheap ? 0 : TRUSTED_MS[isWatched ? "watched" : "unwatched"];
    return asked < last.time + lifetime ? last.files : undefined;
  }

  async #walk(roots: readonly string[]): Promise<Listing> {
    this.session.watchAllFiles();
    this.#isOutdated = false;
    const files = new Set<string>();
    for await (const path of walk(this.session, roots)) {
      if (files.size === MAX_LISTED_FILES && !files.has(path)) {
        const message = `The workspace has more than ${MAX_LISTED_FILES} files, so symbols and partials come only from the first. Files that git ignores do not count.`;
        this.session.tellOnce(MessageType.Warning, message);
        break;
      }
      files.add(path);
    }
    await this.keeper.walked(files);
    this.#last = { roots: roots.join("\0"), files, time: performance.now() };
    return files;
  }
}

/** It shows no hidden folders, and none far below `root`. */
function shallow(host: FileHost, root: string): FileHost {
  const list = async (folder: string) => {
    const depth = (pathWithin(host.paths, root, folder) ?? "").split("/").filter(Boolean).length;
    const entries = await host.list(folder);
    return entries.filter(({ name, kind }) => kind !== "folder" || (depth < MAX_LOOSE_DEPTH && !name.startsWith(".")));
  };
  return { ...host, list };
}

/** The files below some folders, each once, with pauses for the user's typing. */
export async function* walk(session: Session, roots: readonly string[]): AsyncGenerator<string> {
  const { walkFolder } = await import("../../workspace/files/walk.js");
  for (const root of new Set(roots)) {
    const host = session.folderOf(root) === undefined ? shallow(session.host, root) : session.host;
    const inner = roots.filter((other) => other !== root && isInside(host.paths, root, other));
    for await (const { kind, path } of walkFolder(host, { name: "", path: root }, root)) {
      if (kind === "unreadable-folder") session.connection.console.warn(`Cannot read the folder ${path}.`);
      else if (kind === "file" && !inner.some((folder) => isInside(host.paths, folder, path))) yield path;
      await session.pacer.pause();
    }
  }
}
