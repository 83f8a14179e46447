// The keys of each section. A group is a section, alone or with a subsection: `core`, `color.diff` or `remote.*`.
import { quote } from "../../authoring.js";
import type { Check, Term, TermSet, ValueType, Word } from "../../authoring.js";
import { alias } from "./aliases.js";
import { cutShort } from "./cut-short.js";
import { FIRST_RELEASES, HIDDEN_KEYS, MORE_KEYS, OBSOLETE, OTHERS_KEYS, TELLING_KEYS } from "./names.js";
import { SENTENCES } from "./sentences.js";
import { KEYS } from "./table.js";
import { command, keysIn, text, typeOfKey } from "./types.js";
import { colour } from "./values.js";

/** Sections whose keys hold for one address or identity when they stand in a subsection. */
const SCOPED = ["credential", "http", "sendemail", "sideband"];
/** Groups whose keys the user names. In the others, the table's `*` only heads a part of the manual. */
const OPEN = ["fetch.fsck", "notes.rewrite", "pager", "pretty", "remotes"];

const fullNamesIn = (list: string) => keysIn(list).flatMap(([group, keys]) => keys.map((key) => `${group}.${key}`));

const hiddenKeys = new Set(fullNamesIn(HIDDEN_KEYS));
const othersKeys = new Set(fullNamesIn(OTHERS_KEYS.toLowerCase()));
const firstReleases = new Map(
  Object.entries(FIRST_RELEASES).flatMap(([since, list]) => fullNamesIn(list).map((name) => [name, since])),
);
const ranks = new Map(Object.keys(SENTENCES).map((name, index, all) => [name, all.length - index]));

const keysOfGroup = new Map(Object.entries(KEYS).map(([group, keys]) => [group, keys.split(" ")]));
for (const [group, keys] of keysIn(`${MORE_KEYS}; ${HIDDEN_KEYS}`)) {
  keysOfGroup.set(group, [...new Set([...(keysOfGroup.get(group) ?? []), ...keys])]);
}

export const groups: readonly string[] = [...keysOfGroup.keys()];

/** What hover and completion say of a group, or of a key by its full name. */
export function describe(name: string): Omit<Word, "name"> {
  const anchor = /^[^*]+\.[^*]+$/.test(name) ? `#Documentation/git-config.txt-${name.replaceAll(".", "")}` : "";
  return {
    summary: SENTENCES[name],
    rank: ranks.get(name),
    since: firstReleases.get(name),
    link: { title: "git-config", url: `https://git-scm.com/docs/git-config${anchor}` },
  };
}

const checkHasValue: Check = ({ name, value }) =>
  value === undefined
    ? { message: `${name} needs "=" and a value. Only a boolean may stand alone, where it means true.` }
    : undefined;

function checksOf(fullName: string, type: ValueType | undefined): Check[] {
  const isForShell = type === command || /^credential\.helper|^pager\./.test(fullName);
  const mayHoldMark = isForShell || type === colour || /^core\.comment|^pretty\.|^format\.pretty/.test(fullName);
  const checks: Check[] = mayHoldMark ? [(entry) => cutShort(entry, "trailing-note", isForShell)] : [];
  return type && !type.mayBeEmpty ? [...checks, checkHasValue] : checks;
}

function keyTerm(group: string, name: string): Term {
  const fullName = `${group}.${name}`;
  const type = typeOfKey.get(fullName) ?? typeOfKey.get(`${group}.*`);
  return {
    name,
    ...describe(fullName),
    value: type ?? text,
    hidden: hiddenKeys.has(fullName),
    obsolete: OBSOLETE[fullName],
    checks: checksOf(fullName, type),
  };
}

/** A plain word such as `verbose` could be anyone's key, so that another section has it says nothing. */
function isOthersKey(group: string, name: string): boolean {
  if (othersKeys.has(`${group}.${name}`.toLowerCase())) return true;
  if (TELLING_KEYS.includes(name) || TELLING_KEYS.includes(`${group}.${name}`)) return false;
  const homes = groups.filter((home) => keysOfGroup.get(home)?.includes(name)).map((home) => home.split(".")[0]);
  return homes.length > 0 && !homes.includes(group.split(".")[0]);
}

export function keysOf(group: string): TermSet {
  const [section, subsection] = group.split(".");
  if (section === "alias") return { terms: [], others: "free", find: () => alias };
  // `[mergetool "meld"]` has the keys of any tool, and its own.
  const wider = subsection === "*" ? (SCOPED.includes(section) ? section : "") : subsection ? `${section}.*` : "";
  const terms = [wider, group].flatMap((source) =>
    (keysOfGroup.get(source) ?? []).filter((key) => key !== "*").map((key) => [key, keyTerm(source, key)] as const),
  );
  const anyKey = OPEN.includes(group) ? { ...keyTerm(group, "*"), name: group } : undefined;
  const needsName = (name: string) =>
    !subsection && keysOfGroup.get(`${section}.*`)?.some((key) => key.toLowerCase() === name.toLowerCase());
  return {
    terms: [...new Map(terms).values()],
    ignoreCase: true,
    others: "near-miss",
    find: () => anyKey,
    isFree: (name) => isOthersKey(group, name.toLowerCase()),
    explain({ name }) {
      const message = `git reads ${quote(name)} only under a header with a name, as in [${section} "…"].`;
      return needsName(name) ? { code: "wrong-section", message } : undefined;
    },
  };
}
