import { formats } from "sectional";

/** Each glob that a glob's braces stand for. */
function expanded(glob: string): string[] {
  const [whole, options] = /\{([^{}]*)\}/.exec(glob) ?? [];
  return whole ? options.split(",").flatMap((option) => expanded(glob.replace(whole, option))) : [glob];
}

/** A path for each name that a built-in format claims, and that format's id. */
export const CLAIMED_NAMES: ReadonlyMap<string, string> = new Map(
  Object.values(formats).flatMap(({ id, files = [] }) =>
    files.flatMap(expanded).map((glob) => [glob.replace(/\*+/g, "x"), id] as const),
  ),
);
