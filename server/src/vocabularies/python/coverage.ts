import { lazy } from "../../authoring.js";
import type { Term } from "../../authoring.js";
import { defineTool, keysOf, openSection, sectionOf } from "./tool.js";
import { itemsOf, oneWord, openWord, text } from "./values.js";

const coverage = defineTool({
  id: "coverage",
  onUnknownKey: "coverage warns of it and ignores the line.",
  onBadValue: "coverage stops with an error.",
  urlOf: (key, section) =>
    `https://coverage.readthedocs.io/en/latest/config.html#${section}-${key.replaceAll("_", "-")}`,
  types: {
    concurrency: {
      name: "libraries with commas between them",
      grammar: lazy(() => itemsOf(openWord("thread multiprocessing gevent greenlet eventlet", ", \t\n"), ", \t\n")),
    },
    core: oneWord("ctrace pytrace sysmon", { mayBeEmpty: true }),
    dynamic_context: oneWord("test_function none", { mayBeEmpty: true }),
    format: oneWord("text markdown total", { mayBeEmpty: true }),
  },
});

const SECTIONS = Object.entries({
  run: "What is measured, and how.",
  report: "What every kind of report leaves out, and what the text report shows.",
  html: "The HTML report.",
  xml: "The XML report.",
  json: "The JSON report.",
  lcov: "The LCOV report.",
}).map(([name, summary]) => ({ name, summary, keys: keysOf(coverage, name) }));

/** In a file that is shared with other tools, each name has the prefix `coverage:`. */
export function coverageSections(prefix: string): Term[] {
  return [
    ...SECTIONS.map(({ name, summary, keys }) => sectionOf(coverage, prefix + name, summary, keys)),
    openSection(coverage, `${prefix}paths`, "Folders that hold the same source, for combining data.", text),
  ];
}
