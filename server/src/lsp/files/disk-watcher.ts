import { CONFIG_NAME } from "../../workspace/config/config-files.js";
import { statIfAny } from "../../workspace/host.js";
import type { FileHost, Paths } from "../../workspace/host.js";

/** It changes with the file's content, and is empty where there is no file. */
export async function stampOf(host: FileHost, path: string): Promise<string> {
  return (await statIfAny(host, path))?.stamp ?? "";
}

/** Every place where a sectional.json would apply to this file. */
export function configPathsFor(paths: Paths, path: string): string[] {
  const folder = paths.dirname(path);
  return folder === path ? [] : [paths.join(folder, CONFIG_NAME), ...configPathsFor(paths, folder)];
}

/**
 * Notices changes to the files that decide formats. An editor's own watcher is quicker, but some editors have none,
 * and none sees a file above its workspace.
 */
export class DiskWatcher {
  readonly #stamps = new Map<string, string>();

  constructor(private readonly host: FileHost) {}

  /** Those that differ from when they were last looked at. */
  async changedAmong(paths: Iterable<string>): Promise<string[]> {
    const unique = [...new Set(paths)];
    const stamps = await Promise.all(unique.map((path) => stampOf(this.host, path)));
    return unique.filter((path, index) => {
      const before = this.#stamps.get(path);
      this.#stamps.set(path, stamps[index]);
      return before !== undefined && before !== stamps[index];
    });
  }

  /** Takes a first look at those that are new, so that their next change is seen. */
  async include(paths: readonly string[]): Promise<void> {
    await this.changedAmong(paths.filter((path) => !this.#stamps.has(path)));
  }
}
