// What the programs cannot tell of their keywords, and the terms that it makes together with the table.
import type { Check, Term, ValueType } from "../../authoring.js";
import { COMMA_LISTS } from "./algorithms.js";
import { hasNoBlankInList, splitsIntoArguments } from "./arguments.js";
import { hostName, namesHostAlone } from "./host-name.js";
import { TABLE } from "./table.js";
import { anything } from "./types.js";

/** Lists of names have blanks between them. */
export interface Facts {
  readonly program: "ssh" | "sshd";
  /** The keywords that people write, the commonest first, each with its type and a sentence. */
  readonly common: Readonly<Record<string, readonly [ValueType, string]>>;
  /** The types of the other keywords in the manual. */
  readonly rare: readonly (readonly [ValueType, names: string])[];
  /** Those that only some vendors' builds have. They are accepted, and never suggested. */
  readonly patched: readonly (readonly [ValueType, names: string])[];
  /** Older names that still work, with today's. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Names that no longer work, and that the table has lost. */
  readonly removed: string;
  /** By first release. */
  readonly since: Readonly<Record<string, string>>;
  /** The common keywords of which a later line counts too. Of the others, the first line wins. */
  readonly repeatable: string;
}

export const split = (names: string): string[] => names.split(" ").filter(Boolean);

export function linkTo(program: Facts["program"], keyword?: string): NonNullable<Term["link"]> {
  const page = `https://man.openbsd.org/${program}_config`;
  return { title: `${program}_config(5)`, url: keyword ? `${page}#${keyword}` : page };
}

function checksOf(value: ValueType): Check[] {
  if (value === hostName) return [splitsIntoArguments, namesHostAlone];
  return COMMA_LISTS.includes(value) ? [splitsIntoArguments, hasNoBlankInList] : [splitsIntoArguments];
}

/** The manual calls this alias deprecated. The others are what a file needs that older releases must read too. */
const DEPRECATED = {
  ChallengeResponseAuthentication: {
    replacement: "KbdInteractiveAuthentication",
    note: "The two have meant the same since OpenSSH 8.7.",
    lossy: true,
  },
} as Readonly<Record<string, Term["obsolete"]>>;

/** A keyword that is new in the table is accepted with any value, until the facts give it a type. */
export function keywordsOf(facts: Facts): Term[] {
  const { program } = facts;
  const table = TABLE[program];
  const terms = new Map<string, Term>();
  const add = (name: string, more: Partial<Term>) => {
    const id = name.toLowerCase();
    const checks = more.value && checksOf(more.value);
    terms.set(id, { link: linkTo(program), ...terms.get(id), name, ...more, ...(checks && { checks }) });
  };
  for (const name of split(table.documented)) add(name, { value: anything, link: linkTo(program, name) });
  for (const name of split(table.undocumented)) add(name, { hidden: true });
  for (const name of split(`${table.ignored} ${facts.removed}`)) {
    add(name, { hidden: true, obsolete: { note: `${program} no longer acts on it, so the line can go.` } });
  }
  for (const [value, names] of facts.rare) for (const name of split(names)) add(name, { value });
  for (const [value, names] of facts.patched) {
    for (const name of split(names)) add(name, { value, hidden: true, summary: "Only some vendors' builds have it." });
  }
  Object.entries(facts.common).forEach(([name, [value, summary]], index, { length }) =>
    add(name, { value, summary, rank: length - index }),
  );
  for (const [name, today] of Object.entries(facts.aliases)) {
    const { value, link } = terms.get(today.toLowerCase()) as Term;
    add(name, { value, link, hidden: true, summary: `Another name for ${today}.`, obsolete: DEPRECATED[name] });
  }
  for (const [since, names] of Object.entries(facts.since)) for (const name of split(names)) add(name, { since });
  return [...terms.values()];
}
