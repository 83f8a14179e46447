import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import * as library from "sectional";
import * as authoring from "sectional/authoring";
import manifest from "../../package.json" with { type: "json" };
import { CODES } from "../../server/src/checks/codes.js";
import { readPreferences } from "../../server/src/lsp/preferences.js";
import { checkConfig } from "../../server/src/workspace/config/config-text.js";
import { PAGES, ROOT, codeBlocks, formatOfFile, readPage } from "../support/docs.js";

const { formats, parseDocument } = library;

// The examples of described formats need the description above them, and are run beside those formats' tests.
const examples = codeBlocks().filter(
  ({ info: [id, verdict], page }) =>
    /^(wrong|right)/.test(verdict) &&
    (id in formats || id === "sectional.json" || /=|\./.test(verdict)) &&
    page !== "docs/command.md",
);

/** The fence is `FORMAT wrong [FILE]`. With `ini` for its format, the file's name or `wrong=FORMAT` gives the real one. */
function diagnosticsOf([language, verdict, path]: string[], text: string) {
  if (language === "sectional.json") return checkConfig(text);
  const id = verdict.split("=")[1] ?? (language === "ini" && path ? formatOfFile(path, text) : language);
  return parseDocument(formats[id], text, { path }).diagnostics({ versions: { systemd: "252" } });
}

describe("the examples of diagnostics", () => {
  it.each(examples)("$place, $heading", ({ info, code, heading }) => {
    const found = new Set(diagnosticsOf(info, code).map(({ code }) => code));
    expect([...found]).toEqual(info[1].startsWith("wrong") ? [heading] : []);
  });

  it("are on the page that the table of codes names, and nowhere else", () => {
    const pagesOf = (code: string) =>
      PAGES.filter((page) => new RegExp(`^### \`?${code}\`?$`, "m").test(readPage(page)));
    const actual = Object.keys(CODES).map((code) => [code, pagesOf(code).join()]);
    expect(Object.fromEntries(actual)).toEqual(
      Object.fromEntries(Object.entries(CODES).map(([code, { page }]) => [code, page])),
    );
  });

  it("cover every code in the source", () => {
    const files = readdirSync(join(ROOT, "server/src"), { recursive: true, encoding: "utf8" }).filter((file) =>
      file.endsWith(".ts"),
    );
    const source = files.map((file) => readFileSync(join(ROOT, "server/src", file), "utf8")).join("\n");
    const codes = new Set(Array.from(source.matchAll(/(?<!diagnostic )\bcode: "([a-z-]+)"/g), ([, code]) => code));
    expect(codes.size).toBeGreaterThan(30);
    expect([...codes].filter((code) => !Object.hasOwn(CODES, code))).toEqual([]);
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
  const reference = readPage("docs/combinators.md") + readPage("docs/authoring.md");
  expect(
    Object.keys({ ...library, ...authoring }).filter((name) => !new RegExp(`\`${name}\\b`).test(reference)),
  ).toEqual([]);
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
