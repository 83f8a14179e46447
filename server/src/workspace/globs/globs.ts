import { alternativesOf, globMatcher, MAX_ALTERNATIVES } from "./glob-matcher.js";
import type { Matcher } from "./glob-matcher.js";

export const MAX_GLOB_LENGTH = 1000;

function withContents(glob: string): string {
  return glob.endsWith("/") ? `${glob}**` : glob;
}

/** A glob of a sectional.json, for paths relative to its folder. One without `/` matches a base name at any depth. */
export function relativeGlob(glob: string): Matcher {
  return globMatcher(glob.includes("/") ? withContents(glob).replace(/^\.?\//, "") : `**/${glob}`);
}

/** A glob that belongs to no folder, for paths from `fromRoot`. Unless it is absolute, it matches a path's end. */
export function floatingGlob(glob: string): Matcher {
  const absolute = /^(?:\/|[a-z]:\/)/i.test(glob);
  return globMatcher(absolute ? fromRoot(withContents(glob), "/") : `**/${withContents(glob).replace(/^\.\//, "")}`);
}

/** An absolute path as floating globs see it: no leading separator, and a drive letter in lower case. */
export function fromRoot(path: string, separator: string): string {
  return path
    .replaceAll(separator, "/")
    .replace(/^\/+/, "")
    .replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}

/** Why a user's glob cannot be used, if it cannot. */
export function objectionToGlob(glob: string): string | undefined {
  if (glob.trim() === "") return "A glob cannot be empty.";
  if (glob.length > MAX_GLOB_LENGTH) return `A glob may have at most ${MAX_GLOB_LENGTH} characters.`;
  if (alternativesOf(glob).length > MAX_ALTERNATIVES) {
    return `The braces of a glob may give at most ${MAX_ALTERNATIVES} alternatives.`;
  }
  if (glob.startsWith("!")) return 'A glob cannot be negated. To leave files out, give them null in "associations".';
  if (/^(?:\.\/)?\.\.\//.test(glob)) return "A glob cannot reach above the folder of sectional.json.";
  if (/\\\w|^[^\\]*\\\*+(?:\.\w+)?$/.test(glob)) return 'Separate folders with "/" in a glob, on Windows too.';
}

/** A glob that matches just this text. */
export function escapeGlob(text: string): string {
  // An escaped star would be taken for the end of a Windows folder.
  return text.replace(/[\\?[\]{}]|^!/g, "\\$&").replaceAll("*", "[*]");
}
