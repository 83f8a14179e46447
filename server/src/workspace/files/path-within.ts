import type { Paths } from "../host.js";

/**
 * The way from a folder down to a path, with `/` on every system, if the path lies in that folder. macOS spells the
 * accents of one folder in two ways, and the answer has the path's own.
 */
export function pathWithin(paths: Paths, folder: string, path: string): string | undefined {
  const way = paths.relative(folder.normalize(), path.normalize());
  const steps = way.split(paths.sep);
  if (paths.isAbsolute(way) || steps[0] === "..") return undefined;
  return way && paths.resolve(path).split(paths.sep).slice(-steps.length).join("/");
}

export function isInside(paths: Paths, folder: string, path: string): boolean {
  return pathWithin(paths, folder, path) !== undefined;
}
