import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CONFIG_NAME } from "../workspace/config/config-files.js";

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "";
  } catch {
    return "";
  }
}

/** Every place where a sectional.json would apply to this file. */
export function configPathsFor(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [join(folder, CONFIG_NAME), ...configPathsFor(folder)];
}

/**
 * Notices changes to the files that decide formats. An editor's own watcher is quicker, but some editors have none,
 * and none sees a file above its workspace.
 */
export class DiskWatcher {
  readonly #stamps = new Map<string, string>();

  /** Those that differ from when they were last looked at. */
  changedAmong(paths: Iterable<string>): string[] {
    return [...new Set(paths)].filter((path) => {
      const [before, now] = [this.#stamps.get(path), stampOf(path)];
      this.#stamps.set(path, now);
      return before !== undefined && before !== now;
    });
  }
}
