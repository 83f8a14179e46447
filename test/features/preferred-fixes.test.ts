// A preferred fix is applied unseen, so it must give back what the author had before the slip.
import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import type { Document, Format } from "sectional";
import { Random } from "../fuzz/random.js";
import { describeWithData, realFiles } from "../support/data.js";

it.each([
  ["python-cfg", "[a]\nx = 1\ny =\n  x = 2\nx = 2\n"],
  ["python-cfg", "[a]\nx = 1\nThis is a note\n"],
  ["python-cfg", "a = 1\nb = 2\n[c]\nd = 3\n"],
  ["python-cfg", "[a]\nb = 1\n[]\nc = 2\n"],
  ["python-cfg", "[a] and more\n"],
  ["python-cfg", "[a]\nb = c\ndeps\n  e\n"],
  ["desktop", "[X-A]\nB=1\nB=2\nB=1\n"],
  ["gitconfig", "[a]\n\tb = 1\n\tmy key = 2\n"],
  ["gitconfig", '[a]\n\tb = "c # why\n'],
  ["systemd", "[Service]\nUser=a\nExecStart/bin/a\n"],
  ["mustache", "${{{a}}.size}"],
  ["mustache", "<p>{{}}</p>"],
  ["mustache", "<p>{{#a}}x</p>"],
  ["mustache", "{{#a}}\nx\ny\n"],
  ["mustache", "<ul>\n  <li>\n{{/items}}\n"],
  ["mustache", "{{#items}}x{{/people}}"],
  ["nestedtext", "urls:\n  http://x.org\n"],
  ["nestedtext", "a: 1\nfirst name Ann\n"],
  ["nestedtext", "a:\n    b: 1\n  c: 2\n"],
  ["nestedtext", "[a, [b, c]\n"],
  ["nestedtext", ": a\n"],
] as const)("%s %j has fixes, and none is preferred", (id, text) => {
  const document = parseDocument(formats[id], text);
  const fixes = document.fixes(document.diagnostics().at(-1)!);
  expect(new Set(fixes.map(({ preferred }) => preferred))).toEqual(new Set([false]));
});

/** Slips that leave the author's words as they were. */
const SLIPS: ((line: string) => string)[] = [
  (line) => line.replace(/\]\s*$/, ""),
  (line) => line.replace(/^\[/, ""),
  (line) => line.replace(/\}\}/, "}"),
  (line) => line.replace(/\{\{\/(\w{4})/, "{{/x$1"),
  (line) => line.replace(/^(\s*\w+): /, "$1:"),
  (line) => line.replace(/^(\s*)- /, "$1-"),
  (line) => line.replace(/^(\s*[\w-]+) ?= ?/, "$1 "),
  (line) => line.replace(/^ (?= {3})/, ""),
  (line) => line.replace(/^ /, "\u00a0"),
  (line) => line.replace("=", "＝"),
  (line) => line.replace(/^# (?=[^=:]*$)/, ""),
  (line) => line.replace(/^\w+ ?=.*/, "$&\n$&"),
  (line) => line.replace(/^(\w{3})(\w)(\w)(?=\w{2,} ?=)/, "$1$3$2"),
];

// tox takes its keys with and without underscores.
const meaningOf = (document: Document) =>
  document.format.id === "mustache"
    ? document.text.toString().replace(/\s+/g, "")
    : JSON.stringify(document.value()).replaceAll("_", "");

function restoresTheMeaning(format: Format, files: { path: string; text: string }[], tries: number) {
  const random = new Random(1);
  const sound = files.filter(
    ({ path, text }) => text.length < 20_000 && parseDocument(format, text, { path }).diagnostics().length === 0,
  );
  const wrong: string[] = [];
  let mended = 0;
  for (let turn = 0; turn < tries; turn++) {
    const [{ path, text }, slip, lineEnd] = [
      random.pick(sound),
      random.pick(SLIPS),
      random.pick(format.id === "desktop" ? ["\n"] : ["\n", "\r\n"]),
    ];
    const lines = text.split(/\r?\n/);
    const index = random.pick([...lines.keys()].filter((at) => slip(lines[at]) !== lines[at]));
    if (index === undefined) continue;
    const document = parseDocument(format, lines.with(index, slip(lines[index])).join("\n").replaceAll("\n", lineEnd), {
      path,
    });
    const [diagnostic, ...more] = document.diagnostics();
    const [fix] = diagnostic ? document.fixes(diagnostic) : [];
    if (!fix) continue;
    const fixed = document.edit(fix.changes);
    const { code, range } = diagnostic;
    expect(
      fixed
        .diagnostics()
        .filter((left) => left.code === code && left.message === diagnostic.message && left.from === diagnostic.from),
    ).toEqual([]);
    if (!fix.preferred || more.length > 0) continue;
    mended++;
    if (meaningOf(fixed) !== meaningOf(parseDocument(format, text, { path })))
      wrong.push(
        `${JSON.stringify(document.text.slice(document.text.line(range.start.line).from, diagnostic.to + 20))}: ${fix.title}`,
      );
  }
  expect(wrong).toEqual([]);
  expect(mended).toBeGreaterThan(tries / 30);
}

const IDS = ["mustache", "nestedtext", "python-cfg", "gitconfig", "systemd", "desktop", "editorconfig"] as const;

describe("after a slip in an example", () => {
  it.each(IDS)("the first %s fix removes its diagnostic, and a preferred one restores the meaning", (id) => {
    const folder = new URL(`../../examples/${id}/`, import.meta.url);
    const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
    restoresTheMeaning(
      formats[id],
      names.map((path) => ({ path, text: readFileSync(new URL(path, folder), "utf8") })),
      300,
    );
  });
});

describeWithData("after a slip in a real file", () => {
  it.each(IDS)("the first %s fix removes its diagnostic, and a preferred one restores the meaning", (id) => {
    restoresTheMeaning(formats[id], realFiles(id), 600);
  });
});
