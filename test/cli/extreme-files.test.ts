import { expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import { EXTREME_FILES } from "../support/extreme-files.js";
import { folderWith } from "../workspace/folder.js";
import { sectional } from "./installation.js";

// `npm run bench -- extremes` times these, in all their formats.
it.each(EXTREME_FILES)("$name ends with an answer under a 512 MB heap", ({ formats: [id], content, code }) => {
  const { status, stdout, stderr } = sectional(
    folderWith({ file: content(id) }),
    `check file --format ${id} --reporter json`,
  );
  expect(status, stderr).toBe(code ? 1 : 0);
  expect(JSON.parse(stdout)[0].diagnostics[0]?.code).toBe(code);
});

it.each([
  ["mustache", "{{#a}}".repeat(250) + "{{/a}}".repeat(250)],
  ...["nestedtext", "indented"].map((id) => [
    id,
    Array.from({ length: 250 }, (_, n) => `${" ".repeat(n)}key:\n`).join(""),
  ]),
  ["nestedtext", "[".repeat(250) + "]".repeat(250)],
])("250 levels of %s are within the limit", (id, text) => {
  expect(parseDocument(formats[id], text).diagnostics()).toEqual([]);
});
