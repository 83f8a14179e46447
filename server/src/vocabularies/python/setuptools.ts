// [metadata], [options] and the sections under it.
import {
  char,
  choice,
  eof,
  nearMissOf,
  judged,
  lazy,
  noneOf,
  optional,
  quote,
  sepBy,
  skip,
  skipMany,
  suggesting,
} from "../../authoring.js";
import type { Mistake, Parser, Term, TermSet, ValueType } from "../../authoring.js";
import { isVersion, requirement, requirementWithoutMarker, specifiers } from "./requirements.js";
import { defineTool, keysOf, openSection, sectionOf } from "./tool.js";
import type { Additions } from "./tool.js";
import { anything, blanks, booleanOf, isAhead, linesOf, onLine, space } from "./values.js";

/** configparser fills in `%(name)s`, so nobody can tell what such a value will be. */
function interpolated(name: string, define: () => Parser<unknown>, more?: Partial<ValueType>): ValueType {
  const isTemplate = isAhead(anything.filter((value) => /%\(\w+\)s/.test(value)));
  return { name, grammar: lazy(() => choice(skip(isTemplate, anything), define())), mayBeEmpty: true, ...more };
}

function judgePercent(value: string): Mistake | undefined {
  const index = value.replaceAll("%%", "  ").indexOf("%");
  if (index < 0) return undefined;
  return {
    message: 'In setup.cfg a "%" must be written twice.',
    on: { from: index, to: index + 1 },
    replacements: ["%%"],
  };
}

const judgedText = (name: string, judge: (value: string) => Mistake | undefined = () => undefined) =>
  interpolated(name, () => judged(anything, (value) => judgePercent(value) ?? judge(value)));

const text = judgedText("text");

/** A line that is not judged: a directive, a comment, or the part of a line that a backslash continues. */
const unjudged = (item: Parser<unknown>) =>
  choice(skip(isAhead(anything.filter((value) => /^\s*file:|\\\n/.test(value))), anything), item);

const comment = skip(char("#"), skipMany(noneOf("\n"))).hide();

const markerAfterSemicolon = judged(
  onLine((line) =>
    /;[\s(]*(?:python_|sys_|platform_|os_|implementation_)\w+\s*(?:[<>=!~]+|(?:not )?in)\s*["']/.test(line),
  ),
  () => ({
    message: 'On the key\'s own line, ";" parts two requirements. Put a requirement with a marker on a line below.',
  }),
);

function requirementsGrammar(): Parser<unknown> {
  const isOneLine = isAhead(skip(skipMany(noneOf("\n")), eof));
  const inLine = sepBy(skip(blanks, optional(requirementWithoutMarker), optional(comment)), char(";"));
  const lines = linesOf(choice(comment, skip(requirement, optional(comment))));
  return unjudged(choice(skip(isOneLine, choice(markerAfterSemicolon, inLine)), lines));
}

const requirements = interpolated("requirements", requirementsGrammar, {
  example: "requests>=2.31",
  severity: "error",
});

/** `key = value` on each line, or between commas. */
const pairs = judgedText('lines of the form "name = value"', (value) => {
  const items = [...value.matchAll(value.includes("\n") ? /\S.*/g : /[^,\s][^,]*/g)];
  const lone = items.find(([item]) => !item.includes("="));
  const on = lone && { from: lone.index, to: lone.index + lone[0].length };
  return lone && { message: `${quote(lone[0])} lacks its "=": each item here is "name = value".`, on };
});

const version = judgedText("a version, or attr: or file: and its source", (value) =>
  /^\s*(?:attr|file):/.test(value) || isVersion(value.trim())
    ? undefined
    : {
        message: `${quote(value)} is not a version, such as "1.4" or "2.0rc1", nor does it start with "attr:" or "file:".`,
      },
);

function judgePackages(value: string): Mistake | undefined {
  const [, namespace] = /^\s*find([-_]namespace)?(?:_packages)?(?:\(\))?$/.exec(value) ?? [undefined, null];
  if (namespace === null) return undefined;
  const meant = namespace ? "find_namespace:" : "find:";
  return {
    message: `${quote(value.trim())} is taken for a package's name. Did you mean "${meant}"?`,
    replacements: [meant],
  };
}

const setuptools = defineTool({
  id: "setuptools",
  onUnknownKey: "setuptools ignores the line.",
  onBadValue: "setuptools refuses to build the package.",
  keepsCase: true,
  urlOf: (_, section) => `https://setuptools.pypa.io/en/latest/userguide/declarative_config.html#${section}`,
  types: {
    text,
    boolean: booleanOf("yes no off 1 0", { mayBeEmpty: true, onBadValue: "setuptools takes it for false." }),
    install_requires: requirements,
    setup_requires: requirements,
    python_requires: interpolated("conditions on a version", () => skip(space, specifiers, space), {
      example: ">=3.10",
    }),
    package_dir: pairs,
    project_urls: pairs,
    version,
    packages: interpolated("packages' names", () =>
      suggesting(["find:", "find_namespace:"], judged(anything, judgePackages)),
    ),
  },
});

/** setuptools still reads `Author-Email` as `author_email`, with a warning. */
function keysInAnySpelling(section: string, additions: Additions): TermSet {
  const respelt = new Map<Term, Term>();
  const set = keysOf(setuptools, section, {
    ...additions,
    find(name) {
      const term = set.terms.find((term) => term.name === name.toLowerCase().replaceAll("-", "_"));
      if (!term || term.obsolete) return term;
      const obsolete = {
        replacement: term.name,
        note: 'setuptools warns of a key with "-" or a capital, and means to refuse it.',
      };
      if (!respelt.has(term)) respelt.set(term, { ...term, obsolete });
      return respelt.get(term);
    },
  });
  return set;
}

function metadataWith(free: string): Term {
  const keys = keysInAnySpelling("metadata", {
    more: ".description_file .description_content_type",
    obsolete: { license_file: { replacement: "license_files" } },
    free: `authors maintainers provides_extra requires_dist ${free}`,
  });
  return sectionOf(setuptools, "metadata", "What a package index shows about the project.", keys);
}

export const metadata: Term = metadataWith("");

/** pbr and d2to1 read more keys from this section. */
export const metadataForPbr: Term = metadataWith("python_requires requires_python setup_requires zip_safe");

const findKeys: TermSet = {
  program: setuptools,
  others: "near-miss",
  terms: [
    { name: "where", summary: "The folder to search for packages.", value: text },
    { name: "include", summary: "Patterns for the packages to take.", value: text },
    { name: "exclude", summary: "Patterns for the packages to leave out.", value: text },
  ],
};

const ENTRY_POINT = /^[^=]+=\s*[\p{L}\p{N}_.]+\s*(?::\s*[\p{L}\p{N}_.]+\s*)?(?:\[.*\]\s*)?$|^#|^file:/u;

const entryPoints = judgedText('lines of the form "name = module:function"', (value) => {
  const items = [...value.matchAll(value.includes("\n") ? /\S.*/g : /^[^,]+$/g)];
  const wrong = items.find(([item]) => !ENTRY_POINT.test(item.replace(/ #.*/, "")));
  const on = wrong && { from: wrong.index, to: wrong.index + wrong[0].length };
  return wrong && { message: 'An entry point has the form "name = package.module:function".', on };
});

const scriptGroups: Term[] = [
  { name: "console_scripts", summary: "Commands that run in a terminal.", value: entryPoints, rank: 1 },
  { name: "gui_scripts", summary: "Commands that open no terminal on Windows.", value: entryPoints },
];
const scriptGroupNames = scriptGroups.map(({ name }) => name);
const anyGroup: Term = { name: "key", value: entryPoints };

/** Any program may name a group for its plug-ins. */
const entryPointGroups: TermSet = {
  program: setuptools,
  terms: scriptGroups,
  find: (name) => (nearMissOf(name, scriptGroupNames) === undefined ? anyGroup : undefined),
};

export const options: readonly Term[] = [
  sectionOf(
    setuptools,
    "options",
    "What goes into the package, and what it needs.",
    keysInAnySpelling("options", {
      more: ".ext_package .test_suite .tests_require",
      obsolete: { use_2to3: { note: "setuptools 58 dropped 2to3." } },
    }),
  ),
  openSection(
    setuptools,
    "options.extras_require",
    "Requirements that are installed only on request, by name.",
    requirements,
  ),
  sectionOf(
    setuptools,
    "options.entry_points",
    "The commands and plug-ins that the package provides.",
    entryPointGroups,
  ),
  sectionOf(setuptools, "options.packages.find", 'Where "packages = find:" looks.', findKeys),
  openSection(setuptools, "options.package_data", "Files to install with each package's code.", text),
  openSection(setuptools, "options.exclude_package_data", "Files to leave out of each package.", text),
  openSection(setuptools, "options.data_files", "Files to install outside the packages, by folder.", text),
];
