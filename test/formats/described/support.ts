import { expect } from "vitest";
import { applyTogether, fixesAt } from "../../../server/src/features/fixes.js";
import { tokensOf } from "../../../server/src/features/tokens.js";
import { describeFormat } from "../../../server/src/formats/described/describe.js";
import { parseDocument } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { outlinePaths } from "../../support/documents.js";

export function formatOf(description: object, id = "test"): Format {
  const { format, problems } = describeFormat(id, description);
  expect(problems).toEqual([]);
  return format!;
}

export const outlineOf = (format: Format, text: string) => outlinePaths(parseDocument(format, text));

/** The coloured stretches, each as `type:text`. */
export function coloursOf(format: Format, text: string) {
  const lines = text.split("\n");
  return tokensOf(parseDocument(format, text).tree, { from: 0, to: text.length }, Infinity).map(
    ({ line, character, length, type }) => `${type}:${lines[line].slice(character, character + length)}`,
  );
}

/** The text after the preferred quick fix. */
export function mended(format: Format, text: string) {
  const document = parseDocument(format, text);
  const fix = fixesAt(document, { from: 0, to: text.length }).find(({ preferred }) => preferred);
  return fix && applyTogether(document, fix.changes).text.toString();
}

export const runbook = formatOf({
  indent: "tabs",
  comment: "#",
  document: ["block*"],
  rules: {
    block: { match: "task (?<name>.+)", body: "indented", children: ["call+", "block*"], symbol: "namespace" },
    call: { match: "run (?<name>\\w+)", symbol: "function" },
  },
});

export const groupsDescription = {
  comment: "#",
  document: ["group|setting*"],
  rules: {
    group: {
      match: "begin\\s+(?<name>\\w+)",
      body: "until",
      end: "end\\s+(?<name>\\w+)",
      children: ["group|setting*"],
      symbol: "namespace",
    },
    setting: { match: "(?<name>\\w+) = (?<value>.+)" },
  },
};
export const groups = formatOf(groupsDescription);

export const starred = formatOf({
  document: ["item*", "heading*"],
  rules: {
    heading: { match: "(?<level>\\*+) (?<name>.+)", body: "section", children: ["item*"], symbol: "namespace" },
    item: { match: "- (?<value>.+)" },
  },
});

export const bracketed = formatOf({
  document: ["version?", "section*"],
  rules: {
    version: { match: "version (?<number>\\d+)" },
    section: { match: "\\[(?<name>.+)\\]", body: "section", children: ["entry*"], symbol: "namespace", unique: true },
    entry: { match: "(?<name>\\w+)=(?<value>.*)", symbol: "key", unique: true, ignoreCase: true },
  },
});

export const tags = formatOf({
  document: ["tag|text*"],
  rules: {
    tag: {
      match: "<(?<name>\\w+)>",
      inline: true,
      body: "until",
      end: "</(?<name>\\w+)>",
      children: ["tag|text*"],
      symbol: "field",
    },
  },
});

export const bracedDescription = {
  terminator: ";",
  quotes: ['"', "'"],
  trailingComment: "//",
  blockComment: ["/*", "*/"],
  document: ["block|set*"],
  rules: {
    block: { match: "zone (?<name>\\w+)\\s*\\{", body: "until", end: "\\}", children: ["block|set*"], symbol: "class" },
    set: { match: '(?<key>\\w+) (?<value>".*"|\\S+)' },
  },
};
export const braced = formatOf(bracedDescription);
