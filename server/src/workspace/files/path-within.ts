import { isAbsolute, relative, sep } from "node:path";

/** The way from a folder down to a path, with `/` on every system, if the path lies in that folder. */
export function pathWithin(folder: string, path: string): string | undefined {
  const steps = relative(folder, path);
  return isAbsolute(steps) || steps.split(sep, 1)[0] === ".." ? undefined : steps.replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  return pathWithin(folder, path) !== undefined;
}
