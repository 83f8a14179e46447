// The sections of networkd's files, and their keys. A section's keys are made when a file first has that section.
import type { Term, TermSet, Word } from "../../../authoring.js";
import { manualPage } from "../program.js";
import { isForeign, once } from "../sections.js";
import { slipsIn } from "../slips.js";
import { rankedWords } from "../summaries.js";
import { KINDS_CODE, SECTION_CHECKS } from "./checks.js";
import { FORMER_SECTIONS, OBSOLETE, SECTIONS, SUMMARIES, TYPES } from "./facts.js";
import { LINK, NETDEV, NETWORK } from "./table.js";
import { typeFor } from "./types.js";

export type FileType = "network" | "netdev" | "link";

const TABLES: Readonly<Record<FileType, string>> = { network: NETWORK, netdev: NETDEV, link: LINK };

const byName = (lines: string) => once(() => new Map(rankedWords(lines).map((word) => [word.name, word])));
const [summaries, sections] = [byName(SUMMARIES), byName(SECTIONS)];

const codes = once(() => {
  const rows = TYPES.split("\n").map((row) => row.split(" "));
  const pairs = rows.flatMap(([code, ...keys]) => keys.map((key) => [key, code === "-" ? "" : code] as const));
  return new Map([...pairs, ["NetDev/Kind", KINDS_CODE]]);
});

const IGNORED: Word["obsolete"] = { note: "It no longer has any effect." };

function keyTerm(type: FileType, section: string, facts: string): Term {
  const [, mark, name, since, found = ""] = /^([~!]?)(\w+)(?::(\d+))?(?:=(.*))?$/.exec(facts)!;
  const { summary, rank }: Partial<Word> = summaries().get(`${section}/${name}`) ?? summaries().get(name) ?? {};
  const code = codes().get(`${section}/${name}`) ?? codes().get(name) ?? found;
  const checks = once(() => slipsIn(typeFor(code)));
  return {
    name,
    since,
    summary,
    rank,
    // Under a former section, a misspelt key should still find its right name.
    hidden: mark === "~" && !summary && !(section in FORMER_SECTIONS),
    obsolete: mark === "!" ? (OBSOLETE[name] ?? IGNORED) : undefined,
    link: manualPage(`systemd.${type}`, anchorOf(FORMER_SECTIONS[section] ?? section)),
    get checks() {
      return checks();
    },
    get value() {
      return typeFor(code);
    },
  };
}

/** A key's own anchor leads to the first section that has a key of its name. */
const anchorOf = (section: string) => `%5B${section}%5D%20Section%20Options`;

function sectionTerm(type: FileType, row: string): Term {
  const name = row.slice(0, row.indexOf(" "));
  const successor = FORMER_SECTIONS[name];
  const inside = once((): TermSet => {
    const [, ...keys] = row.split(" ");
    return { terms: keys.map((facts) => keyTerm(type, name, facts)), isFree: isForeign };
  });
  return {
    ...sections().get(name),
    ...(successor && { summary: `The former name of [${successor}].`, hidden: true }),
    name,
    link: manualPage(`systemd.${type}`, anchorOf(successor ?? name)),
    checks: SECTION_CHECKS[name],
    get inside() {
      return inside();
    },
  };
}

export function sectionsOf(type: FileType): TermSet {
  const rows = TABLES[type].trim().split("\n");
  return {
    kind: "section",
    terms: rows.map((row) => sectionTerm(type, row)),
    isFree: isForeign,
    explain({ name }) {
      const home = Object.entries(TABLES).find(([, table]) => table.includes(`\n${name} `))?.[0];
      if (!home) return undefined;
      const message = `[${name}] belongs in a .${home} file, not in a .${type} file. The whole section is skipped.`;
      return { code: "wrong-section", message };
    },
  };
}
