import { choice, judged, lazy, noneOf, optional, quote, skip } from "../../authoring.js";
import type { Check, Term, TermSet, ValueType } from "../../authoring.js";
import { MYPY_CODES } from "./table.js";
import { defineTool, keysOf, sectionOf } from "./tool.js";
import { boolean, isAhead, itemsOf, note, oneWord, openWord, scalar, shaped, space } from "./values.js";

const lostComma = judged(isAhead(skip(space, noneOf(",#;"))), () => ({
  message: "A comma must stand between two codes, even on two lines.",
  replacements: [","],
}));

// ignore-without-code, truthy-bool
const errorCodes: ValueType = {
  name: "error codes with commas between them",
  grammar: lazy(() => itemsOf(choice(note, skip(openWord(MYPY_CODES, ", \t\n"), optional(lostComma))), ", \t\n")),
  onBadValue: "mypy stops with an error.",
};

const mypy = defineTool({
  id: "mypy",
  onUnknownKey: "mypy complains and ignores the line.",
  onBadValue: "mypy complains and ignores the line.",
  urlOf: (key) => `https://mypy.readthedocs.io/en/stable/config_file.html#confval-${key}`,
  types: {
    disable_error_code: errorCodes,
    enable_error_code: errorCodes,
    follow_imports: oneWord("normal silent skip error"),
    junit_format: oneWord("global per_file"),
    python_version: scalar("a version of two parts", () => shaped(/^[23]\.\d+$/), { example: "3.12" }),
  },
});

/** mypy reads `no_x` as the opposite of any switch `x`, and `allow_x` and `disallow_x` as each other's. */
const opposite: Term = { name: "no_…", summary: "The opposite of another switch.", value: boolean };

function keysWithOpposites(section: string): TermSet {
  const set = keysOf(mypy, section, {
    find(name) {
      const key = name.toLowerCase();
      const others = [key.replace(/^no_|^dis(?=allow)/, ""), key.replace(/^allow/, "disallow")];
      return set.terms.some((term) => term.value === boolean && others.includes(term.name)) ? opposite : undefined;
    },
    explain: ({ name }) =>
      section === "module" && name.toLowerCase() === "strict"
        ? {
            code: "wrong-section",
            message: '"strict" holds for every module wherever it stands, so it belongs in [mypy].',
          }
        : undefined,
  });
  return set;
}

const checkModules: Check = ({ name }) => {
  const patterns = name.slice("mypy-".length).split(",");
  const unmatchable = (message: string, meant?: string) => ({
    code: "unmatchable-pattern",
    message,
    on: "name" as const,
    replacements: meant ? [meant] : [],
  });
  if (patterns.some((pattern) => pattern !== pattern.trim())) {
    const message = "mypy keeps the blank as a part of the module's name, so that pattern matches nothing.";
    return unmatchable(message, `mypy-${patterns.map((pattern) => pattern.trim()).join()}`);
  }
  if (patterns.some((pattern) => pattern.startsWith("mypy-"))) {
    return unmatchable('"mypy-" stands only once, before the whole list.', name.replaceAll(",mypy-", ","));
  }
  const wrong = patterns.find((pattern) => /[?[\]!]|[^./\\]\*|\*[^./\\]/.test(pattern));
  if (wrong === undefined) return undefined;
  return unmatchable(
    `mypy ignores ${quote(wrong)}: a pattern is a module's name, with "*" for whole parts, as in "pkg.*".`,
  );
};

export const mypySection: Term = sectionOf(mypy, "mypy", "How mypy checks all modules.", keysWithOpposites("mypy"));

export const moduleSection: Term = {
  ...sectionOf(mypy, "mypy-module", "How mypy checks the modules that match.", keysWithOpposites("module")),
  checks: [checkModules],
};
