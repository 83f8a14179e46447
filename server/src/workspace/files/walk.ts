// Which files of a folder are checked, by the command and by the editor's check of the workspace alike.
import type { FileHost, FolderEntry } from "../host.js";
import { Ignored } from "./gitignore.js";
import { pathWithin } from "./path-within.js";

const SKIPPED_NAMES = [".git", "node_modules"];

export interface Entry {
  /** What the user calls it. */
  readonly name: string;
  readonly path: string;
}

export interface Found extends Entry {
  /** A broken link leads nowhere, or round in a circle. */
  readonly kind: "file" | "broken-link" | "unreadable-folder";
  readonly error?: unknown;
}

async function followLink(host: FileHost, link: Entry): Promise<Found[]> {
  try {
    const target = await host.stat(link.path);
    if (!target) return [{ ...link, kind: "broken-link" }];
    // Like git, leave a linked folder alone: it may lead in a circle, or out of the project.
    return target.kind === "file" ? [{ ...link, kind: "file" }] : [];
  } catch (error) {
    return [{ ...link, kind: "broken-link", error }];
  }
}

type IgnoredIn = (entries: readonly FolderEntry[]) => Promise<Ignored>;

async function* filesIn(host: FileHost, folder: Entry, ignoredIn: IgnoredIn): AsyncGenerator<Found> {
  let children: readonly FolderEntry[];
  try {
    children = await host.list(folder.path);
  } catch (error) {
    return yield { ...folder, kind: "unreadable-folder", error };
  }
  const ignored = await ignoredIn(children);
  for (const { name, kind } of children.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const entry = { name: host.paths.join(folder.name, name), path: host.paths.join(folder.path, name) };
    if (SKIPPED_NAMES.includes(name) || ignored.has(entry.path, kind === "folder")) continue;
    if (kind === "folder") yield* filesIn(host, entry, (entries) => ignored.inside(entry.path, entries));
    else if (kind === "file") yield { ...entry, kind };
    else if (kind === "link") yield* await followLink(host, entry);
  }
}

/**
 * The files below a folder that git would not ignore, in the order of their names. Outside a repository, no
 * .gitignore above `top` counts.
 */
export function walkFolder(host: FileHost, folder: Entry, top: string): AsyncGenerator<Found> {
  return filesIn(host, folder, () => Ignored.startingAt(host, folder.path, top));
}

/** Whether a walk of `root` would meet a file at this path. */
export async function isWalked(host: FileHost, root: string, path: string): Promise<boolean> {
  const steps = pathWithin(host.paths, root, path)?.split("/");
  if (!steps || steps.some((step) => SKIPPED_NAMES.includes(step))) return false;
  let ignored = await Ignored.startingAt(host, root, root);
  let folder = root;
  for (const step of steps.slice(0, -1)) {
    folder = host.paths.join(folder, step);
    if (ignored.has(folder, true)) return false;
    ignored = await ignored.inside(folder);
  }
  return !ignored.has(host.paths.join(root, ...steps), false);
}
