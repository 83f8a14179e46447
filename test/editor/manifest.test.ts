import picomatch from "picomatch";
import { expect, it } from "vitest";
import { formats } from "sectional";
import { LIKELY_FILES } from "../../client/src/manifest.js";

/** Each name that a glob's braces stand for. */
function expanded(glob: string): string[] {
  const [whole, options] = /\{([^{}]*)\}/.exec(glob) ?? [];
  return whole ? options.split(",").flatMap((option) => expanded(glob.replace(whole, option))) : [glob];
}

it("starts the server for every name that a built-in format claims", () => {
  const isLikely = picomatch([...LIKELY_FILES], { dot: true });
  const names = Object.values(formats).flatMap(({ files = [] }) => files.flatMap(expanded));
  expect(names.length).toBeGreaterThan(50);
  const paths = names.map((name) => `etc/${name.replace(/\*+/g, "x")}`);
  // Every repository has those. Their language starts it, once one is opened.
  expect(paths.filter((path) => !isLikely(path) && !path.includes("/.git/"))).toEqual([]);
});
