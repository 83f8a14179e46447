import picomatch from "picomatch";

/** Tests a path whose separators are `/`. */
export type Matcher = (path: string) => boolean;

// picomatch backtracks, so its time grows as a power of the number of wildcards.
const MAX_WILDCARDS = 10;
const MAX_GLOB_LENGTH = 1000;

function compile(written: string): Matcher {
  // macOS may store an accent apart from its letter, however it was typed.
  const glob = written.normalize();
  // Compiling every built-in glob would be a good part of the command's start-up, and most names fail on their end.
  const ending = /[\w.-]*$/.exec(glob)?.[0] ?? "";
  let pattern: RegExp | undefined;
  return (path) =>
    path.endsWith(ending) &&
    (pattern ??= picomatch.makeRe(glob, { dot: true, nonegate: true, windows: false })).test(path.normalize());
}

function withContents(glob: string): string {
  return glob.endsWith("/") ? `${glob}**` : glob;
}

/** A glob of a sectional.json, for paths relative to its folder. One without `/` matches a base name at any depth. */
export function relativeGlob(glob: string): Matcher {
  return compile(glob.includes("/") ? withContents(glob).replace(/^\.?\//, "") : `**/${glob}`);
}

/** A glob that belongs to no folder, for paths from `fromRoot`. Unless it is absolute, it matches a path's end. */
export function floatingGlob(glob: string): Matcher {
  const absolute = /^(?:\/|[a-z]:\/)/i.test(glob);
  return compile(absolute ? fromRoot(withContents(glob), "/") : `**/${withContents(glob).replace(/^\.\//, "")}`);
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
  if ((glob.match(/(?<!\\)\*+/g) ?? []).length > MAX_WILDCARDS) {
    return `A glob may have at most ${MAX_WILDCARDS} wildcards.`;
  }
  if (glob.startsWith("!")) return 'A glob cannot be negated. To leave files out, give them null in "associations".';
  if (/^(?:\.\/)?\.\.\//.test(glob)) return "A glob cannot reach above the folder of sectional.json.";
  if (/\\\w|^[^\\]*\\\*+(?:\.\w+)?$/.test(glob)) return 'Separate folders with "/" in a glob, on Windows too.';
}

/** A glob that matches just this text. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[\]{}()!+@|^$"]/g, "\\$&");
}
