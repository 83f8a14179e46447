// node scripts/tables/openssh.js ROOT
// Asks the OpenSSH under ROOT (`/`, or a folder of unpacked Debian packages) for its keywords and algorithms.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { main, ROOT, ScriptError } from "../support/project.js";
import { namesIn, runUnder, writeTable } from "./unpacked.js";

const TABLE = join(ROOT, "server/src/vocabularies/openssh/table.ts");
const BINARIES = { ssh: "usr/bin/ssh", sshd: "usr/sbin/sshd" };

/** These change how the lines after them are read, so they are never tried. */
const STRUCTURE = ["host", "match", "include"];

const run = (root, program, args) => runUnder(root, BINARIES[program], args);

/** What the program says of a file with these lines. Each has an empty argument, so nothing is run or looked up. */
function complaints(root, program, file, lines) {
  writeFileSync(file, lines.join("\n") + "\n");
  return run(root, program, program === "ssh" ? ["-v", "-G", "-F", file, "127.0.0.1"] : ["-t", "-f", file]);
}

function candidatesOf(root, program) {
  const names = new Set(namesIn(root, BINARIES[program]).map((name) => name.toLowerCase()));
  return [...names].filter((name) => /^[a-z]\w+$/.test(name) && !STRUCTURE.includes(name)).sort();
}

/** Those that the program knows. It stops at some bad values, and is then started again after them. */
function known(root, program, file) {
  const found = [];
  for (let names = candidatesOf(root, program); names.length > 0;) {
    const lines = names.map((name) => `${name} ""`);
    const said = complaints(root, program, file, lines);
    const unknown = new Set(Array.from(said.matchAll(/Bad configuration option: (\w+)/g), ([, name]) => name));
    const last = [...said.matchAll(/line (\d+):/g)].at(-1)?.[1];
    if (!last) throw new ScriptError(`${program} did not read the file:\n${said}`);
    found.push(...names.slice(0, last).filter((name) => !unknown.has(name)));
    names = names.slice(last);
  }
  return found;
}

function keywordsOf(root, program, file) {
  const manual = gunzipSync(readFileSync(join(root, `usr/share/man/man5/${program}_config.5.gz`))).toString();
  const documented = Array.from(manual.matchAll(/^\.It Cm ([A-Z]\w+)$/gm), ([, name]) => name);
  const names = known(root, program, file);
  const others = names.filter((name) => !documented.some((listed) => listed.toLowerCase() === name));
  const say = (lines) => complaints(root, program, file, lines);
  // A keyword that is still read objects to an empty argument.
  const isRead = (name) => /line 1: (?!Deprecated option|Unsupported option)/.test(say([`${name} ""`]));
  const isGlobal = (name) => say(["Match User a", `${name} ""`]).includes("not allowed within a Match block");
  return {
    documented: documented.filter((name) => !["Host", "Match"].includes(name)).join(" "),
    undocumented: others.filter(isRead).join(" "),
    ignored: others.filter((name) => !isRead(name)).join(" "),
    notInMatch: program === "sshd" ? names.filter(isGlobal).join(" ") : "",
  };
}

await main(async () => {
  if (process.argv.length !== 3) throw new ScriptError("Usage: node scripts/tables/openssh.js ROOT");
  const root = resolve(process.argv[2]);
  const folder = mkdtempSync(join(tmpdir(), "openssh-table-"));
  const query = (kind) => run(root, "ssh", ["-Q", kind]).trim().split("\n").join(" ");
  try {
    const table = {
      version: /OpenSSH_(\d+\.\d+)/.exec(run(root, "ssh", ["-V"]))?.[1],
      ssh: keywordsOf(root, "ssh", join(folder, "config")),
      sshd: keywordsOf(root, "sshd", join(folder, "config")),
      algorithms: { cipher: query("cipher"), mac: query("mac"), kex: query("kex"), key: query("key-sig") },
    };
    await writeTable(TABLE, "openssh.js", table);
    console.log(`Wrote the table of OpenSSH ${table.version}.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
