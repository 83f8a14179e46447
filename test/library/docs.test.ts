import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import * as library from "sectional";
import manifest from "../../package.json" with { type: "json" };
import { readPreferences } from "../../server/src/lsp/preferences.js";
import { checkConfig } from "../../server/src/workspace/config/config-text.js";
import { PAGES, ROOT, codeBlocks, readPage } from "../support/docs.js";

const { formats, parseDocument } = library;

// The examples of described formats need the description above them, and are run beside those formats' tests.
const examples = codeBlocks().filter(
  ({ info: [id, verdict] }) => verdict && (id in formats || id === "sectional.json"),
);

describe("the examples of diagnostics", () => {
  it.each(examples)("$place, $heading", ({ info: [id, verdict, fileName = ""], code, heading }) => {
    const format = formats[id]?.variantFor?.(fileName) ?? formats[id];
    const found = format ? parseDocument(format, code).diagnostics() : checkConfig(code);
    expect([...new Set(found.map(({ code }) => code))]).toEqual(verdict === "wrong" ? [heading] : []);
  });

  it("cover every code in the source", () => {
    const files = readdirSync(join(ROOT, "server/src"), { recursive: true, encoding: "utf8" }).filter((file) =>
      file.endsWith(".ts"),
    );
    const source = files.map((file) => readFileSync(join(ROOT, "server/src", file), "utf8")).join("\n");
    const codes = new Set(Array.from(source.matchAll(/(?<!diagnostic )\bcode: "([a-z-]+)"/g), ([, code]) => code));
    const docs = PAGES.map(readPage).join("\n");
    expect(codes.size).toBeGreaterThan(30);
    expect([...codes].filter((code) => !docs.includes(`### ${code}\n`) && !docs.includes(`| \`${code}\``))).toEqual([]);
  });
});

it.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (text: string) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = readPage(page)
    .replace(/^```[^]*?^```$/gm, "")
    .replace(/`[^`\n]*`/g, "");
  const broken = Array.from(prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)).filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(readPage(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it("the reference names every export", () => {
  const reference = readPage("docs/combinators.md");
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
});

it("the manifest, the server and the docs agree on the settings and commands", () => {
  const page = readPage("docs/features.md").replace(/ +/g, " ");
  const { configuration, commands } = manifest.contributes;
  for (const [name, setting] of Object.entries(configuration.properties)) {
    expect(page).toContain(`| \`${name}\` | \`${JSON.stringify(setting.default)}\` |`);
  }
  for (const [cap, value] of Object.entries(readPreferences(undefined).caps)) {
    expect(configuration.properties[`sectional.${cap}`].default).toBe(value);
  }
  for (const { title } of commands) expect(page).toContain(`Sectional: ${title}`);
});
