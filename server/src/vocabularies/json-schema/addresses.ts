// The addresses in `$id` and `$ref`, and the files that they stand for.
import { dirname, isAbsolute, join, normalize } from "pathe";

/** One letter before the colon is a drive. */
export const SCHEME: RegExp = /^[a-z][a-z\d+.-]+:/i;

export function uriOf(path: string): string {
  return resolved(
    normalize(path)
      .replace(/^\//, "")
      .replace(/[%#?:]/g, encodeURIComponent),
    "file:///",
  );
}

export function resolved(address: string, base: string): string {
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}

export function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => new URLSearchParams(`x=${run}`).get("x") ?? run);
}

/** The file that an address stands for. Schemas that are published together lie together, whatever their `$id`s say. */
export function localPath(address: string, from: { path: string; uri: string }): string | undefined {
  const folder = resolved(".", from.uri);
  const local = address.startsWith(folder) && !address.startsWith("file:") ? address.slice(folder.length) : address;
  const path = unescaped(local).replace(/^file:\/\/(\/(?=[a-z]:))?(?=\/|[a-z]:)/i, "");
  // Windows reads a path that starts with two slashes from the network.
  if (SCHEME.test(path) || /^[\\/]{2}/.test(path)) return undefined;
  return isAbsolute(path) ? normalize(path) : join(dirname(from.path), path);
}
