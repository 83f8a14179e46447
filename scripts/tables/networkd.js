// node scripts/tables/networkd.js NEWEST OLDEST
// Makes the table of .network, .netdev and .link files. Each argument is "/" or a folder of unpacked Debian packages,
// with systemd, systemd-tests and udev among them.
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { main, ROOT, ScriptError } from "../support/project.js";
import { canJudge } from "./networkd/judge.js";
import { presence, probeAll, sectionsByKind, typeOf } from "./networkd/probes.js";

const TABLE = join(ROOT, "server/src/vocabularies/systemd/networkd/table.ts");
const NETWORKD = "usr/lib/systemd/systemd-networkd";
const PROGRAMS = { network: NETWORKD, netdev: NETWORKD, link: "usr/bin/udevadm" };

/** Sections that the manual describes only as the same as another. */
const TWINS = { TUN: "TAP", MACVLAN: "MACVTAP", IPVLAN: "IPVTAP" };

const captures = (text, pattern) => [...new Set(Array.from(text.matchAll(pattern), (found) => found[1]))];
const bytesOf = (root, path) => readFileSync(join(root, path), "latin1");
const pageOf = (root, page) =>
  gunzipSync(readFileSync(join(root, `usr/share/man/man5/${page}.5.gz`)))
    .toString()
    .replace(/\\&/g, "")
    .replace(/\\-/g, "-");
/** The manual's headings are in capitals. */
const itemOf = (pair) => idOf({ ...pair, section: pair.section.toUpperCase() });
const idOf = ({ type, section, key }) => `${type} ${section} ${key}`;

/** By `itemOf`: the release that added a key, and the words in its text. */
function manual(root, type) {
  const items = new Map();
  for (const part of pageOf(root, `systemd.${type}`).split(/^\.SH /m)) {
    const [, section] = /^"\[(.+)\] SECTION/.exec(part) ?? [];
    for (const item of section ? part.split(/^\.PP\n(?=\\fI\w+=.*\n\.RS 4$)/m).slice(1) : []) {
      // A note that is nested deeper is about one of the values.
      let [depth, since] = [0, undefined];
      for (const line of item.split("\n")) {
        depth += line.startsWith(".RS") - line.startsWith(".RE");
        if (depth === 1) since = /^Added in version (\d+)/.exec(line)?.[1] ?? since;
      }
      const words = captures(item.replace(/\\f[A-Z]/g, " "), /(\w(?:[\w.+-]*\w)?)/g).filter(
        (word) => !/^\d+$/.test(word),
      );
      for (const key of captures(item.split("\n")[0], /\\fI(\w+)=/g)) {
        for (const name of [section, TWINS[section] ?? section]) {
          items.set(itemOf({ type, section: name, key }), { since: Number(since), words });
        }
      }
    }
  }
  return items;
}

/** The programs keep each key as "Section.Key". The linker stores one that ends another only once. */
function candidatesIn(root, type, documented) {
  const pairs = captures(bytesOf(root, PROGRAMS[type]), /([A-Z][\w-]+\.[A-Z]\w+)\0/g).map((pair) => pair.split("."));
  const sections = [...new Set([...pairs.map(([section]) => section), ...documented])];
  return pairs.flatMap(([long, key]) =>
    sections.filter((it) => long.endsWith(it)).map((section) => ({ type, section, key })),
  );
}

function sharedLibrary(root) {
  const triple = readdirSync(join(root, "usr/lib")).find((name) => name.endsWith("-linux-gnu"));
  const folder = `usr/lib/${triple}/systemd`;
  return `${folder}/${readdirSync(join(root, folder)).find((name) => name.startsWith("libsystemd-shared-"))}`;
}

function release(root, manuals, { literals, sections }) {
  if (!existsSync(join(root, NETWORKD)) || !canJudge(root)) {
    throw new ScriptError(`${root} lacks systemd or systemd-tests, or "unshare" may not make namespaces here.`);
  }
  const found = Object.keys(PROGRAMS).flatMap((type) => candidatesIn(root, type, sections));
  const candidates = [...new Map(found.map((pair) => [idOf(pair), pair])).values()];
  const states = probeAll(root, candidates, presence);
  const pairs = candidates
    .map((pair, at) => ({ ...pair, state: states[at], documented: manuals.get(itemOf(pair))?.words ?? [] }))
    .filter(({ state }) => state !== "unknown");
  const library = sharedLibrary(root);
  const binaries = [NETWORKD, PROGRAMS.link, library].map((path) => bytesOf(root, path)).join("\0");
  // The last word of every string, and each of its ends.
  const allWords = captures(binaries, /(?<![a-z\d])(?=([a-z][a-z\d]+(?:[_+-][a-z\d]+){0,2})\0)/g).filter(
    (word) => word.length < 24 && word.split("_").length < 3,
  );
  const types = probeAll(root, pairs, (pair) => typeOf(pair, literals, allWords));
  const version = Number(/shared-(\d+)/.exec(library)[1]);
  return { version, pairs: new Map(pairs.map((pair, at) => [idOf(pair), { ...pair, value: types[at] }])) };
}

/** What either release takes. See `vocabularies/systemd/networkd/types.ts` for the notation. */
function codeOf(newest, oldest = newest) {
  if (!newest) return "";
  const ends = (at) => [newest, oldest].flatMap(({ range }) => range?.split("..")[at] ?? []);
  const widest = (at, pick) => (ends(at).includes("") ? "" : pick(...ends(at)));
  const hidden = [...newest.hidden, ...oldest.words, ...oldest.hidden].filter((word) => !newest.words.includes(word));
  const alternatives = new Set([
    ...newest.shapes,
    ...(ends(0).length > 0 ? [`${widest(0, Math.min)}..${widest(1, Math.max)}`] : []),
    ...newest.words.map((word) => `'${word}`),
    ...hidden.sort().map((word) => `~${word}`),
  ]);
  return `=${[...alternatives].join("|")}${newest.isList ? "*" : ""}${newest.mayBeEmpty || oldest.mayBeEmpty ? "?" : ""}`;
}

function rowsOf(type, manuals, newest, oldest) {
  const rows = new Map();
  for (const [id, pair] of [...new Map([...oldest.pairs, ...newest.pairs])].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (pair.type !== type) continue;
    const item = manuals.get(itemOf(pair));
    const old = oldest.pairs.get(id);
    const mark = pair.state === "obsolete" || !newest.pairs.has(id) ? "!" : item ? "" : "~";
    // The manual is sometimes wrong, and the older release shows it.
    const isPlausible = old ? item?.since <= oldest.version : item?.since > oldest.version;
    const since = isPlausible ? `:${item.since}` : "";
    const code = mark === "!" ? "" : codeOf(pair.value, old?.value);
    rows.set(pair.section, `${rows.get(pair.section) ?? pair.section} ${mark}${pair.key}${since}${code}`);
  }
  return rows;
}

await main(() => {
  if (process.argv.length !== 4) throw new ScriptError("Usage: node scripts/tables/networkd.js NEWEST OLDEST");
  const [root, oldRoot] = process.argv.slice(2).map((path) => resolve(path));
  const manuals = new Map(Object.keys(PROGRAMS).flatMap((type) => [...manual(root, type)]));
  const pages = ["systemd.network", "systemd.netdev", "systemd.link", "networkd.conf"].map((page) =>
    pageOf(root, page),
  );
  const literals = captures(pages.join(""), /(?:"|\\fB)([a-z_][a-z\d_-]+)(?:"|\\fR)/g);
  const headers = captures(pages.join(""), /\[([A-Z]\w+)\]/g);
  const [newest, oldest] = [root, oldRoot].map((it) => release(it, manuals, { literals, sections: headers }));
  const tables = new Map(Object.keys(PROGRAMS).map((type) => [type, rowsOf(type, manuals, newest, oldest)]));
  const sections = [...tables.get("netdev").keys()].filter((section) => !["Match", "NetDev"].includes(section));
  const kinds = sectionsByKind(root, captures(pageOf(root, "systemd.netdev"), /^\\fI([a-z\d]+)\\fR$/gm), sections);
  const constant = (name, rows) => `\nexport const ${name}: string = \`\n${rows.join("\n")}\n\`;\n`;
  const source = `// Made by scripts/tables/networkd.js from networkd and udev themselves. Do not edit.
// A row is a section and its keys, as NAME:SINCE=TYPE. One with "~" is not in the manual, and one with "!" is obsolete.
export const VERSION = "${newest.version}";
${[...tables].map(([type, rows]) => constant(type.toUpperCase(), [...rows.values()])).join("")}
/** Each kind of device, and the sections that it reads. */${constant(
    "KINDS",
    kinds.map((row) => row.join(" ")),
  )}`;
  writeFileSync(TABLE, source);
});
