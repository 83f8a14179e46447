// Asks programs that stand under a root: `/`, or a folder into which Debian packages were unpacked.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { ScriptError } from "../support/project.js";

/** All that the program prints. It runs with the root's own C library, if there is one. */
export function runUnder(root, path, args) {
  const binary = join(root, path);
  if (!existsSync(binary)) throw new ScriptError(`There is no ${binary}.`);
  const libraries = join(root, "usr/lib/x86_64-linux-gnu");
  const loader = join(libraries, "ld-linux-x86-64.so.2");
  const [command, ...before] = existsSync(loader) ? [loader, "--library-path", libraries, binary] : [binary];
  const { stdout, stderr } = spawnSync(command, [...before, ...args], { encoding: "utf8", maxBuffer: 1 << 28 });
  return stdout + stderr;
}

/** Every name that a program may know: the strings in its binary, and their ends, since the linker merges those. */
export function namesIn(root, path) {
  const strings = readFileSync(join(root, path), "latin1").match(/[a-z\d-]{2,48}(?=\0)/gi);
  return [...new Set(strings.flatMap((text) => Array.from(text.slice(1), (_, at) => text.slice(at))))].sort();
}

export async function writeTable(path, script, table) {
  const source = `// Made by scripts/tables/${script}. Do not edit.\nexport const TABLE = ${JSON.stringify(table)};`;
  writeFileSync(path, await format(source, { ...(await resolveConfig(path)), filepath: path }));
}
