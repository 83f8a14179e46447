// The disk, read synchronously: for small files that is several times as fast as Node's promises.
import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import type { Dirent, Stats } from "node:fs";
import paths from "node:path";
import type { FileHost, FileStat, ModuleRunner } from "../workspace/host.js";
import { whenReady } from "./when-ready.js";

const PIPE_SIZE = 64 * 1024;

function kindOf(entry: Stats | Dirent): FileStat["kind"] {
  return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other";
}

function readSome(descriptor: number, into: Buffer): number {
  try {
    return readSync(descriptor, into);
  } catch (error) {
    // This is how a pipe ends on Windows.
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
    throw error;
  }
}

/** At most `limit` bytes of an open file or pipe. */
export function readDescriptor(descriptor: number, limit: number): Uint8Array {
  // A pipe has the size 0, and may never end.
  const { size } = fstatSync(descriptor);
  let buffer = Buffer.allocUnsafe(Math.min(limit, size > 0 ? size + 1 : PIPE_SIZE));
  let length = 0;
  while (length < limit) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(limit, 2 * length));
    const count = whenReady(() => readSome(descriptor, buffer.subarray(length)));
    if (count === 0) break;
    length += count;
  }
  return buffer.subarray(0, length);
}

export const nodeHost: FileHost = {
  paths,
  platform: process.platform,
  // Where node:os looks too, which takes longer to load than a small file takes to read.
  home: process.platform === "win32" ? process.env.USERPROFILE : process.env.HOME,
  stat(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && { kind: kindOf(stats), size: stats.size, stamp: `${stats.ino} ${stats.mtimeMs} ${stats.size}` };
  },
  list: (path) =>
    readdirSync(path, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? "link" : kindOf(entry),
    })),
  read(path, limit) {
    const descriptor = openSync(path, "r");
    try {
      return readDescriptor(descriptor, limit);
    } finally {
      closeSync(descriptor);
    }
  },
  modules(onFailure) {
    let loader: Promise<ModuleRunner> | undefined;
    const start = async () => new (await import("./module-loader.js")).ModuleLoader(onFailure);
    return { load: async (id, path) => (await (loader ??= start())).load(id, path) };
  },
};
