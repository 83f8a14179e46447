import * as fs from "node:fs";
import { dirname, join } from "node:path";

const CHANGED = "it changed while it was being checked";

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  const own = fs.fstatSync(descriptor);
  if (own.uid === uid && own.gid === gid) return;
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch (cause) {
    throw new Error("it would lose its owner or group", { cause });
  }
}

/**
 * Gives a file new bytes in one step, by renaming a finished copy over it, unless it no longer holds `before`. A link
 * stays a link. Throws a clause that says why not.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error("it is not a plain file");
  if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
  if (stats.nlink > 1) throw new Error("it has other hard links, which would keep the old text");
  const target = fs.realpathSync(path);
  // Renaming asks only the folder's permission.
  fs.accessSync(target, fs.constants.W_OK);

  const copy = join(dirname(target), `.sectional-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(copy, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, after);
      keepOwner(descriptor, stats);
      // A disk without modes, such as FAT, refuses even this.
      if (fs.fstatSync(descriptor).mode !== stats.mode) fs.fchmodSync(descriptor, stats.mode & 0o7777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(target).equals(before)) throw new Error(CHANGED);
    fs.renameSync(copy, target);
  } catch (error) {
    fs.rmSync(copy, { force: true });
    throw error;
  }
}
