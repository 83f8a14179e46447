// node scripts/tables/quadlet.js ROOT
// Makes the table of Quadlet's files. ROOT is "/" or a folder of unpacked Debian packages, with podman among them.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { main, ROOT, ScriptError } from "../support/project.js";
import { commandFor } from "./networkd/judge.js";

const TABLE = join(ROOT, "server/src/vocabularies/systemd/quadlet/table.ts");
const QUADLET = "usr/libexec/podman/quadlet";

/** The manual has dropped these, and Quadlet may still take them. */
const FORMER_KEYS = ["RemapGid", "RemapUid", "RemapUidSize", "RemapUsers", "VolatileTmp"];

const captures = (text, pattern) => [...new Set(Array.from(text.matchAll(pattern), (found) => found[1]))];
const unzipped = (root, path) => gunzipSync(readFileSync(join(root, "usr/share", path))).toString();

function run(root, option, env = {}) {
  const [program, ...args] = commandFor(root, QUADLET);
  return spawnSync(program, [...args, option], { encoding: "utf8", env, maxBuffer: 2 ** 28 });
}

/** The manual leaves some keys out of some sections, so each is tried in each. */
function keysOf(root, section, candidates) {
  const folder = mkdtempSync(join(tmpdir(), "quadlet-"));
  try {
    const type = section === "Quadlet" ? "volume" : section.toLowerCase();
    for (const [at, key] of candidates.entries())
      writeFileSync(join(folder, `k${at}.${type}`), `[${section}]\n${key}=1\n`);
    const refused = captures(run(root, "-dryrun", { QUADLET_UNIT_DIRS: folder }).stderr, /unsupported key '(\w+)'/g);
    if (refused.length === 0) throw new ScriptError(`Quadlet refused no key in [${section}], so it did not run.`);
    return candidates.filter((key) => !refused.includes(key));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The release whose notes call this key new. */
function sinceOf(releases, section, key) {
  const announces = (line) =>
    /Quadlet.* new (key|field)/.test(line) &&
    line.includes(`\`.${section.toLowerCase()}\``) &&
    new RegExp(`\`${key}=?\``).test(line);
  return /^\d+\.\d+/.exec(releases.findLast((notes) => notes.split("\n").some(announces)) ?? "")?.[0];
}

await main(() => {
  if (process.argv.length !== 3) throw new ScriptError("Usage: node scripts/tables/quadlet.js ROOT");
  const root = resolve(process.argv[2]);
  if (!existsSync(join(root, QUADLET))) throw new ScriptError(`${root} has no ${QUADLET}.`);
  const page = unzipped(root, "man/man5/podman-systemd.unit.5.gz").replace(/\\f[A-Z]/g, "");
  const releases = unzipped(root, "doc/podman/RELEASE_NOTES.md.gz").split(/^## /m);
  const candidates = [...captures(page, /^\.SS (\w+)=/gm), ...FORMER_KEYS].sort();
  const rows = captures(page, /^\.SH .*\[(\w+)\]$/gm).map((section) => {
    const keys = keysOf(root, section, candidates).map((key) =>
      [key, sinceOf(releases, section, key)].filter(Boolean).join(":"),
    );
    return [section, ...keys].join(" ");
  });
  const source = `// Made by scripts/tables/quadlet.js from Quadlet itself. Do not edit.
export const VERSION = "${/\d+\.\d+/.exec(run(root, "-version").stdout)}";

/** A row is a section and its keys, as NAME:SINCE. */
export const KEYS: string = \`
${rows.join("\n")}
\`;
`;
  writeFileSync(TABLE, source);
});
