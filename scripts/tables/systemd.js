// node scripts/tables/systemd.js NEWEST OLDEST
// Makes the table of systemd's units from two releases. Each argument is "/" or a folder of unpacked Debian packages.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { main, ROOT, ScriptError } from "../support/project.js";

const TABLE = join(ROOT, "server/src/vocabularies/systemd/table.ts");
const SHARED_PAGES = ["exec", "kill", "resource-control"];

/** The manual dates what was already there by these releases, in which its items were first written or split. */
const isUndated = (key, since) => since <= 201 || (since === 244 && key.startsWith("Condition"));

/** Where the manual gives the release of an item's oldest key, or of its last rewrite, these are from the news. */
const CORRECTED = {
  215: "ConditionNeedsUpdate",
  217: "JobTimeoutAction JobTimeoutRebootArgument",
  211: "RuntimeDirectoryMode",
  228: "RemainAfterElapse",
  234: "ConditionUser ConditionGroup",
  235: "StateDirectory CacheDirectory LogsDirectory ConfigurationDirectory StateDirectoryMode CacheDirectoryMode LogsDirectoryMode ConfigurationDirectoryMode",
  237: "ConditionControlGroupController ConditionKernelVersion",
  242: "ConditionCPUs ConditionMemory",
  248: "ExecPaths NoExecPaths",
  250: "LoadCredentialEncrypted SetCredentialEncrypted StartupAllowedCPUs StartupAllowedMemoryNodes",
  254: "StartupMemoryZSwapMax",
};

/** Runs a program with the libraries that were unpacked beside it. */
function run(root, program, ...args) {
  const options = { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] };
  if (root === "/") return execFileSync(join(root, program), args, options);
  const libraries = join(
    root,
    "usr/lib",
    readdirSync(join(root, "usr/lib")).find((name) => name.endsWith("-linux-gnu")),
  );
  const loader = join(
    libraries,
    readdirSync(libraries).find((name) => name.startsWith("ld-linux")),
  );
  const path = `${libraries}:${join(libraries, "systemd")}`;
  return execFileSync(loader, ["--library-path", path, join(root, program), ...args], options);
}

const unzipped = (root, path) => gunzipSync(readFileSync(join(root, "usr/share", path))).toString();
const captures = (text, pattern) => [...new Set(Array.from(text.matchAll(pattern), (found) => found[1]))];

/** The release's number, and the kind of each "Section/Key". */
function release(root) {
  const systemd = (option) => run(root, "usr/lib/systemd/systemd", option);
  const kinds = new Map();
  let section;
  for (const [, header, key, kind] of systemd("--dump-configuration-items").matchAll(/^(?:\[(\w+)\]|(\w+)=(.*))$/gm)) {
    if (header) section = header;
    else
      kinds.set(
        `${section}/${key}`,
        kind.replace(" [ARGUMENT [...]]", "_ARGUMENTS").replace(" [...]", "S").replace(/\W.*/, "_MORE"),
      );
  }
  return { version: Number(/\d+/.exec(systemd("--version"))), kinds };
}

/** For each key on a page: the first key of its item, which is the anchor, and the release that added the item. */
function itemsOn(root, page) {
  const items = new Map();
  const text = unzipped(root, `man/man5/systemd.${page}.5.gz`);
  for (const item of text.split(/^(?=\.PP\n\\fI\w+=.*\n\.RS 4$|\.S[HS] )/m)) {
    const [, heading] = /^\.PP\n(\\fI\w+=.*)/.exec(item) ?? [];
    const keys = captures(heading ?? "", /\\fI(\w+)=/g);
    // A note that is nested deeper is about one of the values.
    let [depth, since] = [0, undefined];
    for (const line of item.split("\n")) {
      depth += line.startsWith(".RS") - line.startsWith(".RE");
      if (depth === 1) since = /^Added in version (\d+)/.exec(line)?.[1] ?? since;
    }
    for (const key of keys)
      if (!items.has(key)) items.set(key, { page, anchor: keys[0], since: Number(since) || undefined });
  }
  return items;
}

function keyRows(root, newest, oldest) {
  const pages = new Map();
  const itemFor = (section, key) => {
    const own = section === "Install" ? "unit" : section.toLowerCase();
    const names = own === "unit" ? [own] : [own, ...SHARED_PAGES];
    for (const page of names) if (!pages.has(page)) pages.set(page, itemsOn(root, page));
    return names.map((page) => pages.get(page).get(key)).find(Boolean);
  };
  const news = unzipped(root, "doc/systemd/NEWS.gz")
    .split(/^CHANGES WITH /m)
    .slice(1)
    .reverse();
  const announced = (key) => news.filter((text) => new RegExp(`\\b${key}=`).test(text)).map((text) => parseInt(text));
  // An item of several keys gives the release of its oldest, so the older release and the news have their say.
  const sinceOf = (section, key) => {
    if (key.startsWith("Assert")) return Math.max(218, sinceOf(section, key.replace("Assert", "Condition")));
    const corrected = Object.keys(CORRECTED).find((version) => CORRECTED[version].split(" ").includes(key));
    if (corrected) return Number(corrected);
    const stated = itemFor(section, key)?.since ?? 0;
    if (oldest.kinds.has(`${section}/${key}`)) return stated > oldest.version || isUndated(key, stated) ? 0 : stated;
    return [stated, ...announced(key)].find((version) => version > oldest.version) ?? 0;
  };

  const sectionsOf = new Map();
  for (const [pair, kind] of new Map([...oldest.kinds, ...newest.kinds])) {
    const [section, key] = pair.split("/");
    const item = itemFor(section, key);
    const page = newest.kinds.has(pair) ? (item?.page ?? "unlisted") : "removed";
    const since = sinceOf(section, key);
    const facts = `${page} ${kind} ${key}${since ? `:${since}` : ""}${item && item.anchor !== key ? `#${item.anchor}` : ""}`;
    sectionsOf.set(facts, [...(sectionsOf.get(facts) ?? []), section]);
  }
  const rows = new Map();
  for (const [facts, sections] of sectionsOf) {
    const [page, kind, key] = facts.split(" ");
    const start = `${sections.sort().join()} ${page} ${kind}`;
    rows.set(start, [...(rows.get(start) ?? []), key]);
  }
  return [...rows].map(([start, keys]) => `${start} ${keys.sort().join(" ")}`).sort();
}

await main(() => {
  if (process.argv.length !== 4) throw new ScriptError("Usage: node scripts/tables/systemd.js NEWEST OLDEST");
  const [root, oldRoot] = process.argv.slice(2).map((path) => resolve(path));
  const newest = release(root);
  const listed = (verb, pattern) => captures(run(root, "usr/bin/systemd-analyze", verb), pattern);
  const lists = {
    ARCHITECTURES: listed("architectures", /^([a-z][\w-]+) /gm),
    CAPABILITIES: listed("capability", /^(cap_[a-z_]+) /gm).map((name) => name.toUpperCase()),
    EXIT_STATUSES: listed("exit-status", /^([A-Z_]+) +\d/gm),
    FILE_SYSTEM_SETS: listed("filesystems", /^(@\S+)$/gm),
    SYSTEM_CALL_SETS: listed("syscall-filter", /^(@\S+)$/gm),
    SYSTEM_CALLS: listed("syscall-filter", /^ {4}(\w+)$/gm).sort(),
  };
  const wrapped = (words) => words.join(" ").replace(/(.{1,118})(?: |$)/g, "$1\n");
  const source = `// Made by scripts/tables/systemd.js from systemd itself. Do not edit.
export const VERSION = "${newest.version}";

/** A row has its sections, its manual page, systemd's name for the kind of value, and keys as NAME:SINCE#ANCHOR. */
export const KEYS: string = \`
${keyRows(root, newest, release(oldRoot)).join("\n")}
\`;
${Object.entries(lists)
  .map(([name, words]) => `\nexport const ${name}: string = \`\n${wrapped(words)}\`;\n`)
  .join("")}`;
  writeFileSync(TABLE, source);
});
