// All that a workspace knows of the system around it: Node's disk, or an editor's file system seen from a browser.
import type { Format } from "../grammar/format.js";

export type Awaitable<T> = T | PromiseLike<T>;

/** The part of `node:path` that is used. */
export interface Paths {
  readonly sep: string;
  resolve(...paths: string[]): string;
  join(...paths: string[]): string;
  dirname(path: string): string;
  basename(path: string): string;
  relative(from: string, to: string): string;
  isAbsolute(path: string): boolean;
}

export interface FileStat {
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
  /** It differs whenever the content may. */
  readonly stamp: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: FileStat["kind"] | "link";
}

export interface ModuleRunner {
  /** What goes wrong is told to `onFailure`, and gives no format. */
  load(id: string, path: string): Promise<Format | undefined>;
}

/** What cannot be read is thrown, with the `code` that Node would give it where there is one. */
export interface FileHost {
  readonly paths: Paths;
  /** The user's home folder. */
  readonly home?: string;
  /** As in `process.platform`. */
  readonly platform?: string;
  /** Follows links. There is no answer for what is not there. */
  stat(path: string): Awaitable<FileStat | undefined>;
  list(path: string): Awaitable<readonly FolderEntry[]>;
  /** It may stop after `limit` bytes. */
  read(path: string, limit: number): Awaitable<Uint8Array>;
  /** Absent where format modules cannot run. */
  modules?(onFailure: (message: string, path: string) => void): ModuleRunner;
}

/** As `stat`, for one to whom a folder that cannot be searched holds nothing. */
export async function statIfAny(host: FileHost, path: string): Promise<FileStat | undefined> {
  try {
    return await host.stat(path);
  } catch {
    return undefined;
  }
}
