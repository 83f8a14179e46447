import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/support/project.js";
import { formats } from "../../server/src/registry.js";
import { builtInClaimOn } from "../../server/src/workspace/globs/built-in-names.js";

export { ROOT };

/** The id of the built-in format that a file has by its name. */
export function formatOfFile(path: string, text: string) {
  const id = builtInClaimOn(`/${path}`)?.id;
  if (!id || formats[id].disowns?.(path.replace(/.*\//, ""), text)) throw new Error(`No format claims ${path}.`);
  return id;
}

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "CHANGELOG.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(join(ROOT, page), "utf8");

/** Every fenced block of the docs, with the words after its fence and the heading above it. */
export function codeBlocks() {
  return PAGES.flatMap((page) => {
    const text = readPage(page);
    let heading = "";
    return [...text.matchAll(/^#+ (.*)$|^(`{3,})(.*)\n([^]*?)^\2$/gm)].flatMap((match) => {
      const [, title, , info, code] = match;
      heading = title?.replaceAll("`", "") ?? heading;
      if (title !== undefined) return [];
      const line = text.slice(0, match.index).split("\n").length;
      return [{ place: `${page}:${line}`, page, heading, info: info.split(" "), code }];
    });
  });
}
