// Which tool reads which section of which file. Plug-ins add sections and keys, so only slips are flagged.
import { abbreviate, hintFor, nearMissOf } from "../../authoring.js";
import type { Check, Entry, FileContext, Mistake, Term, Vocabulary } from "../../authoring.js";
import { coverageSections } from "./coverage.js";
import { flake8Section } from "./flake8.js";
import { moduleSection, mypySection } from "./mypy.js";
import { pytestSection } from "./pytest.js";
import { metadata, metadataForPbr, options } from "./setuptools.js";
import { baseSection, coreSection, environmentSection } from "./tox.js";

/** Sections of other programs that look like a slip. */
const OTHERS_SECTIONS = ["mypyc", "pypy", "pytests", "testenvs"];

/** `tool.pytest.ini_options`, `tool:pytest` and `pytest` all have the same. */
const essenceOf = (name: string) =>
  name
    .toLowerCase()
    .replace(/^tool[.:]|\.ini_options$/g, "")
    .replace(/^coverage[.:_]|^tox:(?=tox)/, "");

function renamed(meant: string, why: string): Mistake {
  return { code: "unknown-section", message: `${why} Did you mean [${meant}]?`, on: "name", replacements: [meant] };
}

const namesByTerms = new WeakMap<readonly Term[], { names: string[]; essences: string[] }>();

function namesOf(terms: readonly Term[]): { names: string[]; essences: string[] } {
  let known = namesByTerms.get(terms);
  if (known) return known;
  const names = terms.filter((term) => !term.hidden).map((term) => term.name);
  namesByTerms.set(terms, (known = { names, essences: names.map(essenceOf) }));
  return known;
}

function explainSection(name: string, terms: readonly Term[]): Mistake | undefined {
  const { names, essences } = namesOf(terms);
  const header = `[${abbreviate(name)}]`;
  const namesake = names[essences.indexOf(essenceOf(name))];
  if (namesake) return renamed(namesake, `In this file, nothing reads ${header}.`);
  const [, modules] = /^mypy[.:_ ](?!plugins)(.+)/.exec(name) ?? [];
  if (modules && terms.includes(mypySection)) return renamed(`mypy-${modules}`, `mypy ignores ${header}.`);
  const [, start, environment] = /^([\w-]+):(.+)/.exec(name) ?? [];
  if (environment && terms.includes(baseSection) && nearMissOf(start, ["testenv"])) {
    return renamed(`testenv:${environment}`, `tox ignores ${header}.`);
  }
  const slip = nearMissOf(name, names);
  if (!terms.includes(options[0]) || !name.startsWith("options.")) {
    const meant = slip ?? names.find((known) => known === `options.${name}` && name !== "entry_points");
    return meant === undefined ? undefined : renamed(meant, `Nothing reads ${header}.`);
  }
  const why = `setuptools has no section ${header}, and refuses to build the package.`;
  return slip
    ? renamed(slip, why)
    : {
        message:
          why +
          hintFor(
            name,
            names.filter((known) => known.startsWith("options.")),
          ),
      };
}

/** The whole text is read after each edit, so a file far larger than any real one is not. */
const textOf = ({ node }: Entry) => (node.to - node.from < 256 * 1024 ? node.text : undefined);

/** For tox, a key of any name and in any section is in use if `{[section]key}` refers to it. */
function substitutedKeys(file: Entry): string[] {
  return [...new Set(textOf(file)?.match(/(?<=\{\[[\w:.,{}-]{1,100}\])[\w-]+/g))];
}

function vocabularyOf(terms: readonly Term[], checks?: readonly Check[]): Vocabulary {
  const find = (name: string) => {
    if (name.startsWith("mypy-") && terms.includes(mypySection)) return moduleSection;
    return /^(?:testenv:|pkgenv$)/.test(name) && terms.includes(baseSection) ? environmentSection : undefined;
  };
  return {
    program: { id: "python", name: "Python" },
    root: {
      kind: "section",
      terms,
      others: "free",
      find,
      isFree: (name) => OTHERS_SECTIONS.includes(name),
      explain: ({ name }) => explainSection(name, terms),
    },
    checks,
    excuses: terms.includes(baseSection) ? substitutedKeys : undefined,
  };
}

const hidden = (terms: readonly Term[]) => terms.map((term) => ({ ...term, hidden: true }));
const [ownCoverage, sharedCoverage] = [coverageSections(""), coverageSections("coverage:")];
const bareCoverage = hidden(ownCoverage);

/** coverage reads [run] in any file that it is pointed at, and else only in its own. */
const checkCoveragePrefix: Check = (file) =>
  bareCoverage.flatMap(({ name, inside }) => {
    const entry = file.first(name);
    if (!entry || !inside?.terms.some((key) => entry.has(key.name))) return [];
    if (/rcfile|cov-config/i.test(textOf(file) ?? "")) return [];
    const why = `coverage reads [${name}] only in .coveragerc, or in a file that it is pointed at.`;
    return { ...renamed(`coverage:${name}`, why), entry };
  });

/** mypy does not look for tox.ini, but many projects point it there. Only a command in this file can tell. */
const checkMypyIsRead: Check = (file) => {
  const entry = file.first("mypy");
  const text = (entry && textOf(file)) ?? "";
  if (text.includes("--config") || !/(?:^commands *=|^[ \t]|-m) *mypy +[\w.{-]/m.test(text)) return undefined;
  const message =
    'mypy does not look in tox.ini. Move this section to mypy.ini, or run mypy with "--config-file tox.ini".';
  return { code: "wrong-section", message, entry, on: "name" };
};

const shared = [flake8Section, mypySection, ...sharedCoverage, ...bareCoverage, baseSection];
const setupCfg = (first: Term) =>
  vocabularyOf(
    [first, ...options, pytestSection("tool:pytest"), coreSection("tox:tox"), ...shared],
    [checkCoveragePrefix],
  );

const FILES: ReadonlyMap<string, Vocabulary | undefined> = new Map([
  ["setup.cfg", setupCfg(metadata)],
  [
    "tox.ini",
    vocabularyOf([coreSection("tox"), pytestSection("pytest"), ...shared], [checkCoveragePrefix, checkMypyIsRead]),
  ],
  ["pytest.ini", vocabularyOf([pytestSection("pytest")])],
  ["mypy.ini", vocabularyOf([mypySection])],
  ["flake8", vocabularyOf([flake8Section])],
  ["coveragerc", vocabularyOf([...ownCoverage, ...hidden(sharedCoverage)])],
  ["pylintrc", undefined],
  ["alembic.ini", undefined],
  ["platformio.ini", undefined],
]);

const setupCfgForPbr = setupCfg(metadataForPbr);
const USES_PBR = /^\[(?:files|pbr|entry_points|extras)\]|^(?:summary|home[-_]page|description[-_]file) *=/m;

/** A file of another name: only the sections that can be no other program's. */
const anyFile: Vocabulary = {
  program: { id: "python", name: "Python" },
  root: {
    ...vocabularyOf([mypySection, baseSection]).root,
    terms: [
      pytestSection("pytest"),
      pytestSection("tool:pytest"),
      coreSection("tox"),
      flake8Section,
      mypySection,
      baseSection,
      ...sharedCoverage,
      metadataForPbr,
      ...options,
    ],
    explain: undefined,
  },
};

export function vocabularyFor({ path, head }: FileContext): Vocabulary | undefined {
  const name = path
    .slice(path.lastIndexOf("/") + 1)
    .toLowerCase()
    .replace(/^\./, "");
  if (name === "setup.cfg" && USES_PBR.test(head)) return setupCfgForPbr;
  return FILES.has(name) ? FILES.get(name) : anyFile;
}
