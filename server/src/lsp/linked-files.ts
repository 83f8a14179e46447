import { readdir, stat } from "node:fs/promises";
import paths, { dirname, join } from "node:path";
import { isInside } from "../workspace/files/path-within.js";

/** The search looks into no more folders than this, nearest to the workspace's root first. */
const MAX_FOLDERS = 5000;

async function filesAmong(paths: readonly string[]): Promise<string[]> {
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return paths.filter((_, index) => stats[index]?.isFile());
}

async function foldersBelow(roots: readonly string[]): Promise<string[]> {
  const folders = [...roots];
  for (const folder of folders) {
    if (folders.length >= MAX_FOLDERS) break;
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const isSkipped = entry.name === "node_modules" || entry.name.startsWith(".");
      if (entry.isDirectory() && !isSkipped) folders.push(join(folder, entry.name));
    }
  }
  return folders.slice(0, MAX_FOLDERS);
}

/**
 * The file that one of `candidates` names: beside the document, or else in the nearest folder above it, or else all
 * such files in the workspace. Nothing outside the workspace and the document's own folder is found.
 */
export async function findLinkedFiles(
  candidates: readonly string[],
  document: string | undefined,
  workspace: readonly string[],
): Promise<string[]> {
  const home = document === undefined ? [] : [dirname(document)];
  const isAllowed = (path: string) => [...workspace, ...home].some((root) => isInside(paths, root, path));
  const under = (folder: string, candidate: string) => [join(folder, candidate)].filter(isAllowed);

  for (let folder = home[0], last; folder !== last && isAllowed(folder); last = folder, folder = dirname(folder)) {
    const [found] = await filesAmong(candidates.flatMap((candidate) => under(folder, candidate)));
    if (found) return [found];
  }
  const folders = candidates.length === 0 ? [] : await foldersBelow(workspace.length > 0 ? workspace : home);
  for (const candidate of candidates) {
    const found = await filesAmong([...new Set(folders.flatMap((folder) => under(folder, candidate)))]);
    if (found.length > 0) return found;
  }
  return [];
}
