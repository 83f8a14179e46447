// Joins a tool's table of keys with what is written beside it.
import { editDistance, nearMissOf, quote } from "../../authoring.js";
import type { Entry, Mistake, Program, Term, TermSet, ValueType, Word } from "../../authoring.js";
import { SENTENCES } from "./sentences.js";
import { KEYS, VERSIONS } from "./table.js";
import { boolean, integer, number, text } from "./values.js";

export interface Tool extends Program {
  readonly id: keyof typeof VERSIONS;
  /** The page about a key. */
  urlOf(key: string, section: string): string;
  /** By a key's name, or else by the type that the table gives it. */
  readonly types: Readonly<Record<string, ValueType>>;
  readonly keepsCase?: boolean;
  /** People write its keys' older spellings as often as the newer. */
  readonly offersAllSpellings?: boolean;
}

/** What a section has besides the keys in the table. */
export interface Additions extends Pick<TermSet, "find" | "explain"> {
  /** In the table's notation. */
  readonly more?: string;
  readonly obsolete?: Readonly<Record<string, Word["obsolete"]>>;
  /** Keys of plug-ins, or of older releases, which look like a slip or like a key of another section. */
  readonly free?: string;
}

const USUAL_TYPES: Readonly<Record<string, ValueType>> = { boolean, integer, number, text };

export function defineTool(tool: Omit<Tool, "name" | "version">): Tool {
  return { ...tool, name: tool.id, version: VERSIONS[tool.id] };
}

function termsOf(tool: Tool, section: string, { more = "", obsolete = {} }: Additions): Term[] {
  const sentences = new Map(
    Object.entries(SENTENCES[tool.id]).map(([key, summary], index) => [key, { summary, rank: 100 - index }]),
  );
  const rows = [...Object.entries(KEYS[`${tool.id}:${section}`]), ["text", more]];
  const terms = rows.flatMap(([type, list]) =>
    (list.match(/\S+/g) ?? []).flatMap((row) => {
      const spellings = row.replace(/^\./, "").split("|");
      const [key] = spellings;
      const value = tool.types[key] ?? tool.types[type] ?? USUAL_TYPES[type];
      const shared = { value, ...sentences.get(key), link: { title: tool.id, url: tool.urlOf(key, section) } };
      return spellings.map((name) => ({
        ...shared,
        name,
        rank: name === key ? shared.rank : undefined,
        hidden: (name !== key && !tool.offersAllSpellings) || row[0] === ".",
        obsolete: obsolete[name],
      }));
    }),
  );
  const known = new Set(terms.map(({ name }) => name));
  const removed = Object.keys(obsolete).filter((name) => !known.has(name));
  return [...terms, ...removed.map((name) => ({ name, obsolete: obsolete[name] }))];
}

/** Someone who mistypes `envlist` wants that back, though `env_list` is the same key. */
function slipForOtherSpelling({ name }: Entry, terms: readonly Term[], tool: Tool): Mistake | undefined {
  const near = terms.filter((term) => !term.obsolete && nearMissOf(name, [term.name]) !== undefined);
  const [nearest] = near.sort((a, b) => editDistance(name, a.name) - editDistance(name, b.name));
  const isSpelling = nearest && terms.some((term) => term !== nearest && term.link === nearest.link);
  if (!isSpelling) return undefined;
  const message = `${tool.id} ${VERSIONS[tool.id]} has no key ${quote(name)}. Did you mean "${nearest.name}"?`;
  return { message: `${message} ${tool.onUnknownKey}`, replacements: [nearest.name] };
}

/** A section's keys. They are made on first use. */
export function keysOf(tool: Tool, section: string, additions: Additions = {}): TermSet {
  let terms: Term[] | undefined;
  let names: string[] | undefined;
  // Most unknown keys are a plug-in's, and one question rules them out.
  const isNearAny = ({ name }: Entry) => nearMissOf(name, (names ??= set.terms.map((term) => term.name))) !== undefined;
  const free = new Set(additions.free?.split(/\s+/));
  const set: TermSet = {
    get terms() {
      return (terms ??= termsOf(tool, section, additions));
    },
    ignoreCase: !tool.keepsCase,
    others: "near-miss",
    program: tool,
    find: additions.find,
    isFree: (name) => free.has(name.toLowerCase().replaceAll("-", "_")),
    explain: (entry) =>
      additions.explain?.(entry) ?? (isNearAny(entry) ? slipForOtherSpelling(entry, set.terms, tool) : undefined),
  };
  return set;
}

export function sectionOf(tool: Tool, name: string, summary: string, inside: TermSet): Term {
  return { name, summary, inside, link: { title: tool.id, url: tool.urlOf("", name).replace(/#.*/, "") } };
}

/** A section whose keys the user names. */
export function openSection(tool: Tool, name: string, summary: string, value: ValueType): Term {
  const key: Term = { name: "key", value };
  return sectionOf(tool, name, summary, { terms: [], others: "free", program: tool, find: () => key });
}
