import { MessageType } from "vscode-languageserver";
import { messageOf } from "../../workspace/files/error-text.js";
import { stampOf } from "../files/disk-watcher.js";
import type { Session } from "../session.js";
import { Unread, readClosed } from "./closed-file.js";
import type { Listing } from "./file-list.js";
import { MAX_INDEXED_SIZE, MAX_INDEX_SIZE } from "./limits.js";
import { Summary } from "./summary.js";

export interface Indexed {
  /** Of the file when it was read. Absent if no format claims its name, so that its content does not matter. */
  readonly stamp?: string;
  readonly summary?: Summary;
  /** It may have a format, but the index had no room for it. */
  readonly isLeftOut?: boolean;
}

const UNCLAIMED: Indexed = {};

/** A summary of each file on disk that has a format. It is brought up to date when it is asked, and only then. */
export class WorkspaceIndex {
  readonly #files = new Map<string, Indexed>();
  readonly #changed = new Set<string>();
  #size = 0;
  #listing: Listing | undefined = undefined;
  #isOutdated = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly session: Session) {}

  fileChanged(path: string): void {
    if (this.#listing?.has(path)) this.#changed.add(path);
  }

  /** Any file may have another format now. */
  forget(): void {
    this.#isOutdated = true;
  }

  /** By path. The work goes on if the request that began it is cancelled, since the next one will need it. */
  of(listing: Listing): Promise<ReadonlyMap<string, Indexed>> {
    const updated = this.#queue.then(() => this.#update(listing));
    this.#queue = updated.catch(() => undefined);
    return updated;
  }

  async #update(listing: Listing): Promise<ReadonlyMap<string, Indexed>> {
    const { host, pacer } = this.session;
    for (const path of this.#files.keys()) if (this.#isOutdated || !listing.has(path)) this.#remove(path);
    const suspects = this.#isOutdated || listing !== this.#listing ? listing : [...this.#changed];
    [this.#listing, this.#isOutdated] = [listing, false];
    for (const path of suspects) {
      const known = this.#files.get(path);
      const isChanged = this.#changed.delete(path);
      if (known === UNCLAIMED) continue;
      await pacer.pause();
      const hasRoomNow = known?.isLeftOut && this.#size < MAX_INDEX_SIZE;
      if (known && !isChanged && !hasRoomNow && known.stamp === (await stampOf(host, path))) continue;
      this.#remove(path);
      const indexed = await this.#read(path);
      this.#size += indexed.summary?.size ?? 0;
      this.#files.set(path, indexed);
    }
    // A copy, since the next update may start while this one's answer is still being read.
    return new Map([...this.#files].filter(([, indexed]) => indexed !== UNCLAIMED));
  }

  #remove(path: string): void {
    this.#size -= this.#files.get(path)?.summary?.size ?? 0;
    this.#files.delete(path);
  }

  async #read(path: string): Promise<Indexed> {
    const { session } = this;
    const isLeftOut = this.#size >= MAX_INDEX_SIZE;
    let stamp: string | undefined;
    const before = async () => {
      const stats = await session.host.stat(path);
      stamp = stats?.stamp ?? "";
      if (stats && stats.size > MAX_INDEXED_SIZE) {
        throw new Unread(`it is larger than ${MAX_INDEXED_SIZE / 2 ** 20} MB`);
      }
      if (isLeftOut) throw new Unread("the index is full");
    };
    try {
      const { parsed } = (await readClosed(session, path, { before })) ?? {};
      if (stamp === undefined) return UNCLAIMED;
      return { stamp, summary: parsed && new Summary(parsed, session.preferences.caps.maxSymbols) };
    } catch (error) {
      const message = `Workspace symbols leave out ${path} while it is not open: ${messageOf(error)}.`;
      if (!isLeftOut) session.connection.console.warn(message);
      if (error instanceof Unread) session.tellOnce(MessageType.Info, message, error.message);
      return { stamp: stamp ?? "", isLeftOut };
    }
  }
}
