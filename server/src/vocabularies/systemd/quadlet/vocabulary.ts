// The vocabularies of Quadlet's files, of which Podman makes services.
import { nearMissOf, quote } from "../../../authoring.js";
import type {
  Check,
  Entry,
  FileContext,
  Mistake,
  Program,
  Snippet,
  Term,
  TermSet,
  Vocabulary,
  Word,
} from "../../../authoring.js";
import { kindOfFile } from "../file-kind.js";
import { isForeign, once } from "../sections.js";
import { trailingNote } from "../slips.js";
import { rankedWords } from "../summaries.js";
import { textWithSpecifiers } from "../values/words.js";
import { FILE_CHECKS } from "./checks.js";
import { GUESSES, OBSOLETE, SECTIONS, SUMMARIES, keyTypes } from "./facts.js";
import { passedOnSections } from "./passed-on.js";
import { KEYS, VERSION } from "./table.js";
import { commandArguments } from "./word-lists.js";

const QUADLET: Program = {
  id: "podman",
  name: "Podman",
  version: VERSION,
  onUnknownKey: "Quadlet makes no service of the file.",
  onUnknownSection: "The whole section is skipped.",
  onBadValue: "Podman refuses it when the service starts.",
};

const TEXT = { ...textWithSpecifiers, onBadValue: "systemd refuses the service." };

const MANUAL = "https://docs.podman.io/en/latest/markdown/podman-systemd.unit.5.html";

const CONTAINER: Snippet = {
  name: "container",
  summary: "A container that keeps running, and starts at boot or at login.",
  body:
    "[Unit]\nDescription=${1:What it does}\n\n[Container]\nImage=${2:docker.io/library/nginx:latest}\n" +
    "PublishPort=${3:8080:80}\n\n[Service]\nRestart=${4|always,on-failure,no|}\n\n[Install]\nWantedBy=default.target\n",
};

const rows = once(
  () =>
    new Map(
      KEYS.trim()
        .split("\n")
        .map((row) => [row.split(" ")[0], row.split(" ").slice(1)]),
    ),
);
const keysBySection = once(
  () => new Map([...rows()].map(([section, row]) => [section, row.map((facts) => facts.split(":")[0])])),
);
const keysOf = (section: string) => keysBySection().get(section) ?? [];
const summaries = once(() => new Map(rankedWords(SUMMARIES).map((word) => [word.name, word])));
const types = once(() => new Map(keyTypes().flatMap(([type, keys]) => keys.split(/\s+/).map((key) => [key, type]))));

/** Among arguments, only a "#" with words after it is surely a comment. */
const noteInArguments: Check = (entry) => (/^[^;]* # \w/.test(entry.value ?? "") ? trailingNote(entry) : undefined);

function keyTerm(section: string, facts: string, link: Word["link"]): Term {
  const [name, since] = facts.split(":");
  const { summary, rank }: Partial<Word> = summaries().get(`${section}/${name}`) ?? summaries().get(name) ?? {};
  const type = types().get(`${section}/${name}`) ?? types().get(name);
  const checks = type && [type === commandArguments ? noteInArguments : trailingNote];
  return { name, since, summary, rank, link, checks, obsolete: OBSOLETE[name], value: type ?? TEXT };
}

function explainKey({ name }: Entry, section: string, passedOn: readonly Term[]): Mistake | undefined {
  const lower = name.toLowerCase().replace(/[-_]/g, "");
  const meant = lower === "name" ? `${section}Name` : Object.hasOwn(GUESSES, lower) ? GUESSES[lower] : "";
  if (keysOf(section).includes(meant)) {
    const message = `Quadlet has no key ${quote(name)}. Did you mean "${meant}"? ${QUADLET.onUnknownKey}`;
    return { message, replacements: [{ insert: meant, lossy: true }] };
  }
  if (nearMissOf(name, keysOf(section)) !== undefined) return undefined;
  const home = passedOn.find(({ inside }) => inside?.terms.some((term) => term.name === name));
  const message = `${quote(name)} belongs in [${home?.name}], not in [${section}]. ${QUADLET.onUnknownKey}`;
  return home && { code: "wrong-section", message, belongsIn: home.name };
}

function ownSection(name: string, passedOn: readonly Term[]): Term {
  const lower = name.toLowerCase();
  const link = {
    title: "podman-systemd.unit",
    url: `${MANUAL}#${lower}-${name === "Quadlet" ? "section" : "units"}-${lower}`,
  };
  const terms = rows()
    .get(name)!
    .map((facts) => keyTerm(name, facts, link));
  const inside: TermSet = { terms, explain: (entry) => explainKey(entry, name, passedOn) };
  return {
    ...rankedWords(SECTIONS).find((word) => word.name === name),
    name,
    link,
    inside,
    rank: name === "Quadlet" ? 0 : 100,
  };
}

function rootOf(section: string, isDropIn: boolean): TermSet {
  const passedOn = passedOnSections(section, keysOf(section), isDropIn);
  return {
    kind: "section",
    terms: [ownSection(section, passedOn), ...passedOn, ownSection("Quadlet", [])],
    isFree: isForeign,
    explain({ name }) {
      const message = `[${name}] belongs in a .${name.toLowerCase()} file. ${QUADLET.onUnknownSection}`;
      return rows().has(name) ? { code: "wrong-section", message } : undefined;
    },
  };
}

/** networkd and Quadlet both have `.network` files with a `[Network]` section. */
function isOurNetwork({ path, head }: FileContext, isPart: boolean): boolean {
  const sections = Array.from(head.matchAll(/^[ \t]*\[(.+)\]/gm), ([, name]) => name);
  if (sections.includes("Match")) return false;
  if (/(?:^|\/)(?:containers\/systemd|quadlets?)\//.test(path)) return true;
  if (/(?:^|\/)systemd\/network\//.test(path)) return false;
  if (sections.some((name) => /^(?:Unit|Service|Install|Quadlet)$/.test(name))) return true;
  if (sections.length === 0 || sections.some((name) => !nearMissOf(name, ["Network"]) && !isForeign(name)))
    return false;
  const keys = Array.from(head.matchAll(/^[ \t]*(\w+)[ \t]*=/gm), ([, key]) => key).filter(
    (key) => !/^(?:DNS|Gateway)$/.test(key),
  );
  const ours = keys.filter((key) => nearMissOf(key, keysOf("Network"))).length;
  // networkd ignores a whole file that has no [Match], so one that could be either is Quadlet's.
  return 2 * ours > keys.length || (2 * ours === keys.length && !isPart);
}

const made = new Map<string, Vocabulary>();

/** Nothing, if the file is not Quadlet's. */
export function vocabularyFor(file: FileContext): Vocabulary | undefined {
  const { type = " ", isPart } = kindOfFile(file.path);
  const section = type[0].toUpperCase() + type.slice(1);
  if (!rows().has(section) || (type === "network" && !isOurNetwork(file, isPart))) return undefined;
  // The instances of a template often get their image from drop-ins of their own.
  const isWhole = !isPart && !/@[^/]*$/.test(file.path);
  const identity = `${section} ${isPart} ${isWhole}`;
  let vocabulary = made.get(identity);
  if (!vocabulary) {
    const snippets = section === "Container" && !isPart ? [CONTAINER] : undefined;
    vocabulary = {
      program: QUADLET,
      root: rootOf(section, isPart),
      checks: isWhole ? FILE_CHECKS[section] : undefined,
      snippets,
    };
    made.set(identity, vocabulary);
  }
  return vocabulary;
}
