// git's sections. Other programs keep theirs in the same file, so only slips and misplaced keys are flagged.
import { abbreviate, nearMissOf } from "../../authoring.js";
import type { Entry, FileContext, Mistake, Term, TermSet, Vocabulary } from "../../authoring.js";
import { checkCondition } from "./conditions.js";
import { describe, groups, keysOf } from "./keys.js";
import { MEANT_SECTIONS, OTHERS_SECTIONS } from "./names.js";
import { VERSION } from "./table.js";

const headerOf = (group: string) => group.replace(/\.(.*)/, ' "$1"');

function sectionTerm(group: string): Term {
  let inside: TermSet | undefined;
  return {
    name: headerOf(group),
    ...describe(group),
    checks: group === "includeIf.*" ? [checkCondition] : undefined,
    get inside() {
      return (inside ??= keysOf(group));
    },
  };
}

const sections = new Map(groups.map((group) => [group.toLowerCase(), sectionTerm(group)]));
const sectionNames = [...new Set(groups.map((group) => group.split(".")[0]))];

/** A section whose subsection the user names is listed only to be completed: no key can be moved there. */
const listedTerm = (group: string): Term =>
  group.endsWith("*")
    ? { name: headerOf(group.slice(0, -1)), ...describe(group) }
    : (sections.get(group.toLowerCase()) as Term);

/** `section "subsection"`, or the older `section.subsection`. */
function partsOf(header: string): { section: string; subsection: string | undefined } {
  const [, section, quoted, dotted] = /^([^\s.]*)(?:\s+"(.*)"|\.(.*))?/s.exec(header) as RegExpExecArray;
  return { section: section.toLowerCase(), subsection: quoted ?? dotted?.toLowerCase() };
}

function findSection(header: string): Term | undefined {
  const { section, subsection } = partsOf(header);
  if (subsection === undefined) return undefined;
  return sections.get(`${section}.${subsection}`) ?? sections.get(`${section}.*`);
}

function meantHeader(header: string): string | undefined {
  const { section, subsection } = partsOf(header);
  const rest = header.slice(section.length);
  if (!sectionNames.some((known) => known.toLowerCase() === section)) {
    const meant = MEANT_SECTIONS.get(section) ?? nearMissOf(section, sectionNames);
    return meant && meant + rest;
  }
  if (subsection === undefined) return undefined;
  if (section === "include" && subsection.includes(":")) return `includeIf${rest}`;
  const siblings = groups.filter((group) => group.startsWith(`${section}.`)).map((group) => group.split(".")[1]);
  const meant = nearMissOf(subsection, siblings);
  return meant && `${section} "${meant}"`;
}

function explainSection({ name }: Entry): Mistake | undefined {
  const ignored = `git ignores [${abbreviate(name)}]`;
  if (sections.has(`${name.toLowerCase()}.*`)) return { message: `${ignored} without a name, as in [${name} "…"].` };
  const meant = meantHeader(name);
  if (meant === undefined) return undefined;
  return { message: `${ignored}. Did you mean [${abbreviate(meant)}]?`, replacements: [meant] };
}

const vocabulary: Vocabulary = {
  program: {
    id: "git",
    name: "git",
    version: VERSION,
    onUnknownKey: "git ignores the line.",
    onBadValue: "Commands that read it will fail.",
  },
  root: {
    kind: "section",
    terms: groups.map(listedTerm),
    ignoreCase: true,
    others: "free",
    find: (name, kind) => (kind === "section" ? findSection(name) : undefined),
    isFree: (name) => OTHERS_SECTIONS.includes(partsOf(name).section),
    explain: explainSection,
  },
  snippets: [
    { name: "user", summary: "Your name and address", body: "[user]\n\tname = ${1:Name}\n\temail = ${2:address}\n" },
  ],
};

export const vocabularyFor: (file: FileContext) => Vocabulary = () => vocabulary;
