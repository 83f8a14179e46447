import {
  choice,
  judged,
  lazy,
  noneOf,
  oneOf,
  optional,
  quote,
  restOfLine,
  skip,
  skipMany,
  word,
} from "../../authoring.js";
import type { Mistake, Term, ValueType } from "../../authoring.js";
import { defineTool, keysOf, sectionOf } from "./tool.js";
import {
  anything,
  booleanOf,
  integer,
  linesOf,
  number,
  oneWord,
  onLine,
  openWord,
  scalar,
  shaped,
  tokenBefore,
} from "./values.js";

const ACTIONS = ["ignore", "error", "default", "always", "module", "once"];

function judgeFilterFields(rest: string): Mistake | undefined {
  const [, , category = "", , line = "", ...extra] = rest.split(":").map((field) => field.trim());
  if (extra.length === 0 && /^(?:\+?\d+)?$/.test(line) && /^[\p{L}\p{N}_.]*$/u.test(category)) return undefined;
  return { message: 'A filter is "action:message:category:module:line". For a colon in the message, write ".".' };
}

// ignore:.*is deprecated:DeprecationWarning
const warningFilters: ValueType = {
  name: "warning filters",
  example: "ignore::DeprecationWarning",
  grammar: lazy(() => {
    // Python takes the start of an action's name for the action.
    const isShortened = (line: string) =>
      [...ACTIONS, "all"].some((action) => action.startsWith(line.split(":")[0].trim()));
    const action = choice(
      word(ACTIONS, { token: tokenBefore(": \t\n") }),
      onLine(isShortened, skipMany(noneOf(":\n"))),
    );
    const fields = optional(
      judged(
        oneOf(":")
          .andThen(restOfLine)
          .map((rest) => `:${rest}`),
        judgeFilterFields,
      ),
    );
    return linesOf(skip(action, skipMany(oneOf(" \t")), fields));
  }),
};

function judgeCommas(value: string): Mistake | undefined {
  const item = /["'[{]/.test(value) ? undefined : value.split(/\s+/).find((item) => item.includes(","));
  if (item === undefined) return undefined;
  const insert = value
    .split(/[\s,]+/)
    .join(" ")
    .trim();
  return {
    code: "no-effect",
    message: `pytest parts this list at blanks, so the comma is a part of ${quote(item)}.`,
    replacements: [{ title: "Remove the commas", insert }],
  };
}

const names: ValueType = { name: "a list with blanks between its items", grammar: judged(anything, judgeCommas) };
const level = scalar(
  "a log level",
  () => openWord("DEBUG INFO WARNING ERROR CRITICAL NOTSET WARN FATAL", " \t\n", { ignoreCase: true }),
  { mayBeEmpty: true },
);

const pytest = defineTool({
  id: "pytest",
  onUnknownKey: "pytest warns of it and ignores the line.",
  onBadValue: "pytest stops with an error.",
  keepsCase: true,
  urlOf: (key) => `https://docs.pytest.org/en/stable/reference/reference.html#confval-${key}`,
  types: {
    boolean: booleanOf("yes no on off 1 0 y n t f"),
    console_output_style: oneWord("progress classic count times progress-even-when-capture-no", {
      onBadValue: 'pytest takes it for "classic".',
    }),
    empty_parameter_set_mark: oneWord("skip xfail fail_at_collect", { mayBeEmpty: true }),
    faulthandler_timeout: { ...number, mayBeEmpty: true },
    filterwarnings: warningFilters,
    junit_duration_report: oneWord("total call", { onBadValue: "The report will have no durations." }),
    junit_family: oneWord("xunit2 xunit1 legacy"),
    junit_logging: oneWord("no log system-out system-err out-err all", {
      onBadValue: "The report will have no output.",
    }),
    log_cli_level: level,
    log_file_level: level,
    log_level: level,
    minversion: scalar("a version", () => shaped(/^v?\d[\w.!+-]*$/), { example: "8.0", mayBeEmpty: true }),
    norecursedirs: names,
    python_classes: names,
    python_files: names,
    python_functions: names,
    pythonpath: names,
    testpaths: names,
    tmp_path_retention_count: integer,
    tmp_path_retention_policy: oneWord("all failed none"),
  },
});

const keys = keysOf(pytest, "pytest", {
  free: "log_print python_paths",
});

/** setup.cfg has its own name for the section. */
export function pytestSection(name: string): Term {
  return sectionOf(pytest, name, "How pytest finds and runs tests.", keys);
}
