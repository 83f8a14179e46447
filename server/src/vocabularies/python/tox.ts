// Any line of a value may start with a condition, as in `py312: pytest`, and hold substitutions, as in `{[base]deps}`.
import {
  attempt,
  char,
  choice,
  judged,
  lazy,
  lookAhead,
  oneOf,
  optional,
  quote,
  restOfLine,
  satisfy,
  skip,
  skipMany1,
  endOfLine,
} from "../../authoring.js";
import type { Mistake, Parser, Term, ValueType } from "../../authoring.js";
import { requirement } from "./requirements.js";
import { defineTool, keysOf, sectionOf } from "./tool.js";
import { anything, blanks, boolean, integer, isAhead, linesOf, number, onLine, oneWord } from "./values.js";

const factors = skipMany1(satisfy((character) => /[\w.*?!{}, -]/.test(character)));
const condition = attempt(skip(factors, char(":"), lookAhead(choice(oneOf(" \t"), endOfLine)), blanks)).hide();

/** A type whose lines are each read by `item`, unless tox will change them first. */
function lineByLine(name: string, item: () => Parser<unknown>, more?: Partial<ValueType>): ValueType {
  const grammar = lazy(() => {
    const isJoined = isAhead(anything.filter((value) => value.includes("\\\n")));
    const line = skip(
      optional(condition),
      choice(
        onLine((line) => line === "" || line.includes("{")),
        item(),
      ),
    );
    return choice(skip(isJoined, anything), linesOf(line));
  });
  return { name, ...more, grammar, mayBeEmpty: true };
}

const conditional = (type: ValueType) => lineByLine(type.name, () => type.grammar, type);

/** What pip takes besides requirements: an option, a path, a URL, or tox 3's `:index:name`. */
const FOR_PIP = /^[-.:~]|[/\\]|\.(?:whl|zip|gz|bz2|txt)\b| --/;

const lostBlank = judged(
  onLine((line) => /^[\w.!,-]+:[\w-]/.test(line), skip(factors, char(":"))).skip(restOfLine),
  (): Mistake => ({ message: "A blank must follow the colon of a condition." }),
);

const deps = lineByLine(
  "requirements",
  () =>
    choice(
      onLine((line) => FOR_PIP.test(line)),
      lostBlank,
      requirement,
    ),
  {
    example: "pytest>=8",
    onBadValue: "pip refuses it.",
  },
);

/** tox parts the list at line breaks if it has any, and else at commas. */
function judgeNames(value: string): Mistake | undefined {
  const isOneLine = !value.includes("\n");
  for (const { 0: line, index } of value.matchAll(/.+/g)) {
    const names = line.replace(/^.*:(?:\s+|$)/, "");
    if (/[{\\]/.test(names) || !(isOneLine ? /[^\s,][ \t]+[^\s,]/ : /\s/).test(names)) continue;
    return {
      message: `Since tox 4, ${isOneLine ? "these names need commas between them" : "each of these names needs its own line"}.`,
      on: { from: index + line.length - names.length, to: index + line.length },
      replacements: isOneLine
        ? [{ title: "Put commas between the names", insert: names.split(/[\s,]+/).join(", ") }]
        : [],
    };
  }
  return undefined;
}

function judgeEnvironments(line: string): Mistake | undefined {
  const insert = line.replace(/(?<=\w)[ \t]+(?=\w)/g, ", ");
  return insert === line ? undefined : { message: "These names need commas between them.", replacements: [insert] };
}

const judgeAssignment = (line: string): Mistake | undefined =>
  /=|^file\|/.test(line) ? undefined : { message: `${quote(line)} lacks its "=": each line here is "NAME = value".` };

/** Quotes and escapes, a line that cmd.exe runs, or an operator that stands as a word. */
const SHELL_SYNTAX =
  /\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"|\bcmd(?:\.exe)? +\/[ck].*|(?<=[ \t])(&&|\|\|?|2?>>?|2>&1)(?=\s|$)/gi;

function judgeCommands(value: string): Mistake | undefined {
  const found = [...value.matchAll(SHELL_SYNTAX)].find((match) => match[1] !== undefined);
  if (!found) return undefined;
  const advice = found[0] === "&&" ? "Give each command its own line." : 'To use a shell, write sh -c "…".';
  return {
    code: "shell-syntax",
    message: `tox runs commands without a shell, so ${quote(found[0])} is passed on as an argument. ${advice}`,
    on: { from: found.index, to: found.index + found[0].length },
  };
}

const commands: ValueType = {
  name: "commands, one on each line",
  grammar: judged(anything, judgeCommands),
  hasVariables: true,
};

const tox = defineTool({
  id: "tox",
  onUnknownKey: "tox ignores the line.",
  onBadValue: "tox stops with an error.",
  offersAllSpellings: true,
  urlOf: (key) => `https://tox.wiki/en/stable/config.html#${key}`,
  types: {
    boolean: conditional(boolean),
    integer: conditional(integer),
    number: conditional(number),
    commands,
    commands_pre: commands,
    commands_post: commands,
    deps,
    env_list: lineByLine("names of environments", () => judged(restOfLine, judgeEnvironments)),
    package: conditional(oneWord("wheel sdist editable editable-legacy sdist-wheel deps-only skip external")),
    pass_env: { name: "names of variables", grammar: judged(anything, judgeNames) },
    set_env: lineByLine('lines of the form "NAME = value"', () => judged(restOfLine, judgeAssignment)),
  },
});

const coreKeys = keysOf(tox, "tox", { more: ".isolated_build .distdir .distshare .indexserver .sdistsrc" });

const environmentKeys = keysOf(tox, "testenv", {
  obsolete: { whitelist_externals: { replacement: "allowlist_externals", note: "tox 4 ignores it." } },
  free: "isolated_build",
});

export const coreSection = (name: string): Term =>
  sectionOf(tox, name, "What holds for all of tox's environments.", coreKeys);
export const baseSection: Term = sectionOf(
  tox,
  "testenv",
  "What each environment does, unless its own section says otherwise.",
  environmentKeys,
);
export const environmentSection: Term = sectionOf(tox, "testenv:name", "One environment.", environmentKeys);
