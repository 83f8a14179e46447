// The vocabulary of each type of unit.
import type { Check, Entry, Mistake, TermSet, Vocabulary } from "../../authoring.js";
import { SYSTEMD } from "./program.js";
import { isForeign, sectionTerm } from "./sections.js";
import { SERVICE_CHECKS } from "./service-checks.js";
import { SNIPPETS } from "./snippets.js";
import { aliasesKeepType, CHECKS_BY_TYPE, namedAfterPath, unlessObscured } from "./unit-checks.js";
import { UNIT_TYPES } from "./values/names.js";

const sectionOf = (type: string) => type[0].toUpperCase() + type.slice(1);

export const UNIT_SECTIONS: readonly string[] = ["Unit", ...UNIT_TYPES.map(sectionOf), "Install"];

/** The types whose files are named after a path, and the key that gives it. */
const PATH_KEYS: Readonly<Record<string, string>> = { mount: "Where", automount: "Where", swap: "What" };

/** There is a vocabulary for each name of a mount, so only so many are kept. */
const MAX_KEPT = 1000;
const kept = new Map<string, Vocabulary>();

function keep(identity: string, make: () => Vocabulary): Vocabulary {
  if (kept.size > MAX_KEPT) kept.clear();
  const vocabulary = kept.get(identity) ?? make();
  kept.set(identity, vocabulary);
  return vocabulary;
}

function explainSection({ name }: Entry, type: string): Mistake | undefined {
  if (!UNIT_SECTIONS.includes(name)) return undefined;
  const message = `[${name}] belongs in a .${name.toLowerCase()} file, not in a .${type} file. ${SYSTEMD.onUnknownSection}`;
  return { code: "wrong-section", message };
}

function rootOf(type: string, isDropIn: boolean): TermSet {
  const siblings = ["Unit", sectionOf(type), "Install"];
  const terms = siblings.map((name) => sectionTerm(name, { isDropIn, siblings }));
  return { kind: "section", terms, isFree: isForeign, explain: (entry) => explainSection(entry, type) };
}

/** For a drop-in or a template's source, which need not be a whole unit. */
export function partOfUnit(type: string): Vocabulary {
  return keep(`${type}.d`, () => ({ program: SYSTEMD, root: rootOf(type, true) }));
}

export function wholeUnit(type: string, fileName: string): Vocabulary {
  const checks: Check[] = [
    ...(type === "service" ? SERVICE_CHECKS : (CHECKS_BY_TYPE[type] ?? [])),
    aliasesKeepType(type),
  ].map(unlessObscured);
  const plain = keep(type, () => ({ program: SYSTEMD, root: rootOf(type, false), checks, snippets: SNIPPETS[type] }));
  if (!(type in PATH_KEYS)) return plain;
  return keep(`/${fileName}`, () => ({
    ...plain,
    checks: [...checks, namedAfterPath(fileName, sectionOf(type), PATH_KEYS[type])],
  }));
}

/** For a file whose name says nothing. It may be another of systemd's files, with sections of its own. */
export function anyUnit(): Vocabulary {
  return keep("", () => {
    const terms = UNIT_SECTIONS.map((name) => sectionTerm(name, { isDropIn: true }));
    return {
      program: SYSTEMD,
      root: { kind: "section", terms, others: "near-miss" },
      snippets: Object.values(SNIPPETS).flat(),
    };
  });
}
