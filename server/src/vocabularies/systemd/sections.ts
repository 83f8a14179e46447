// The sections of units, and their keys. A section's keys are made when a file first has that section.
import { quote } from "../../authoring.js";
import type { Entry, Mistake, Term, TermSet, Word } from "../../authoring.js";
import { typeOfKey } from "./key-types.js";
import { manualPage, SYSTEMD } from "./program.js";
import { slipsIn } from "./slips.js";
import { KEY_SUMMARIES, LONG_REMOVED, OBSOLETE, rankedWords, REMOVED, SECTIONS } from "./summaries.js";
import { KEYS } from "./table.js";

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

const rows = once(() =>
  (KEYS + LONG_REMOVED)
    .split("\n")
    .filter(Boolean)
    .map((row) => {
      const [sections, page, kind, ...keys] = row.split(" ");
      return { sections: sections.split(","), page, kind, keys };
    }),
);

const summaries = once(() => new Map(rankedWords(KEY_SUMMARIES).map((word) => [word.name, word])));

function keyTerm(section: string, page: string, kind: string, facts: string, isDropIn: boolean): Term {
  const [, name, since, anchor = name] = /^(\w+)(?::(\d+))?(?:#(\w+))?$/.exec(facts)!;
  const { summary, rank }: Partial<Word> = summaries().get(`${section}/${name}`) ?? summaries().get(name) ?? {};
  const isListed = page !== "unlisted" && page !== "removed";
  const type = once(() => typeOfKey(section, name, kind, isDropIn));
  const checks = once(() => slipsIn(type()));
  return {
    name,
    since,
    summary,
    rank,
    hidden: !isListed,
    obsolete: OBSOLETE[name] ?? (page === "removed" ? REMOVED : undefined),
    link: isListed ? manualPage(`systemd.${page}`, `${anchor}=`) : manualPage(pageOf(section)),
    get value() {
      return type();
    },
    get checks() {
      return checks();
    },
  };
}

function pageOf(section: string): string {
  return `systemd.${section === "Install" ? "unit" : section.toLowerCase()}`;
}

let sectionsByKey: Map<string, string[]> | undefined;

function sectionsWith(key: string): string[] {
  if (!sectionsByKey) {
    sectionsByKey = new Map();
    for (const { keys, sections } of rows()) {
      for (const [name] of keys.map((facts) => facts.split(/\W/, 1)))
        sectionsByKey.set(name, [...new Set([...(sectionsByKey.get(name) ?? []), ...sections])]);
    }
  }
  return sectionsByKey.get(key) ?? [];
}

/** Names that people guess, and that are too far from the right one to pass for misspellings. */
const GUESSES: Readonly<Record<string, string>> = {
  Command: "ExecStart",
  Exec: "ExecStart",
  Env: "Environment",
  EnvFile: "EnvironmentFile",
  WorkDir: "WorkingDirectory",
  WorkingDir: "WorkingDirectory",
  RestartDelay: "RestartSec",
  RestartDelaySec: "RestartSec",
};

/** `present` are the sections that this kind of file may have. */
function explainKey({ name }: Entry, section: string, present: readonly string[]): Mistake | undefined {
  const homes = sectionsWith(name);
  if (homes.length > 0) {
    if (homes.some((home) => present.includes(home))) return undefined;
    const home = homes.includes("Service") ? "Service" : homes[0];
    const place = `[${home}] of a .${home.toLowerCase()} file`;
    return { code: "wrong-section", message: `${quote(name)} belongs in ${place}. ${SYSTEMD.onUnknownKey}` };
  }
  if (section !== "Service") return undefined;
  const unknown = `systemd has no key ${quote(name)}`;
  if (Object.hasOwn(GUESSES, name)) {
    return {
      message: `${unknown}, and skips the line. Did you mean "${GUESSES[name]}"?`,
      replacements: [GUESSES[name]],
    };
  }
  if (name === "ExecRestart")
    return { message: `${unknown}, and skips the line. A restart runs ExecStop= and then ExecStart=.` };
  if (!/^[A-Z][A-Z\d]*_[A-Z\d_]+$|^(?:PATH|HOME|PORT|DISPLAY|LANG|TZ)$/.test(name)) return undefined;
  const message = `${unknown}, and skips the line. To set a variable, put "Environment=" before it.`;
  return { message, replacements: [{ insert: `Environment=${name}`, lossy: true }] };
}

export const isForeign = (name: string): boolean => name.startsWith("X-");

export interface Setting {
  /** A bad value in a drop-in never keeps the unit from loading. */
  readonly isDropIn?: boolean;
  /** The sections that this kind of file may have. With these, a key of another type of unit is named as such. */
  readonly siblings?: readonly string[];
}

/** A new term for a section of units, such as `Service`. */
export function sectionTerm(name: string, { isDropIn = false, siblings }: Setting = {}): Term {
  const inside = once((): TermSet => {
    const own = rows().filter(({ sections }) => sections.includes(name));
    return {
      terms: own.flatMap(({ page, kind, keys }) => keys.map((facts) => keyTerm(name, page, kind, facts, isDropIn))),
      program: SYSTEMD,
      isFree: isForeign,
      explain: siblings && ((entry) => explainKey(entry, name, siblings)),
    };
  });
  const described = rankedWords(SECTIONS).find((word) => word.name === name);
  return {
    ...described,
    name,
    kind: "section",
    // [Target] and [Device] are accepted, and have no keys.
    hidden: !described,
    link: manualPage(pageOf(name)),
    get inside() {
      return inside();
    },
  };
}
