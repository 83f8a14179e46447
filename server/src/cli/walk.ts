import { readdirSync, statSync } from "node:fs";
import type { Dirent } from "node:fs";
import { join } from "node:path";
import { Ignored } from "./gitignore.js";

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

function* followLink(link: Entry): Generator<Found> {
  try {
    // Like git, leave a linked folder alone: it may lead in a circle, or out of the project.
    if (statSync(link.path).isFile()) yield { ...link, kind: "file" };
  } catch (error) {
    yield { ...link, kind: "broken-link", error };
  }
}

function* filesIn(folder: Entry, ignoredIn: (holds: (name: string) => boolean) => Ignored): Generator<Found> {
  let children: Dirent[];
  try {
    children = readdirSync(folder.path, { withFileTypes: true });
  } catch (error) {
    return yield { ...folder, kind: "unreadable-folder", error };
  }
  const ignored = ignoredIn((name) => children.some((child) => child.name === name));
  for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const entry = { name: join(folder.name, child.name), path: join(folder.path, child.name) };
    if (SKIPPED_NAMES.includes(child.name) || ignored.has(entry.path, child.isDirectory())) continue;
    if (child.isDirectory()) yield* filesIn(entry, (holds) => ignored.inside(entry.path, holds));
    else if (child.isFile()) yield { ...entry, kind: "file" };
    else if (child.isSymbolicLink()) yield* followLink(entry);
  }
}

/** The files below a folder that git would not ignore, in the order of their names. */
export function walkFolder(folder: Entry, cwd: string): Generator<Found> {
  return filesIn(folder, () => Ignored.startingAt(folder.path, cwd));
}
