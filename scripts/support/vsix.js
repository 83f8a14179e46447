import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT, run, ScriptError } from "./project.js";

const MAX_BYTES = 1_000_000;

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** Builds the extension and packs it as `path`. */
export function packVsix(path) {
  const vsce = createRequire(import.meta.url).resolve("@vscode/vsce/vsce");
  // vsce turns the README's relative links into links to the repository, and refuses them when none is declared.
  const links = MANIFEST.repository ? [] : ["--allow-missing-repository", "--no-rewrite-relative-links"];
  run(process.execPath, [vsce, "package", "--no-dependencies", "--out", path, ...links]);
  const { size } = statSync(path);
  if (size > MAX_BYTES) throw new ScriptError(`${path} has ${size} bytes, and the limit is ${MAX_BYTES}.`);
}
