import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { CODES } from "../../server/src/checks/codes.js";
import { PROGRAMS } from "../../server/src/workspace/config/settings.js";
import { codeBlocks, readPage } from "../support/docs.js";
import { folderWith } from "../workspace/folder.js";
import { report, run } from "./run.js";

const PAGES = ["docs/command.md", "docs/configuration.md"];
const blocks = codeBlocks().filter(({ page }) => PAGES.includes(page));
const examples = blocks.filter(({ info: [, verdict] }) => verdict);

it.each(PAGES)("%s has a wrong and a right example of each of its codes, and of no other", (page) => {
  const codes = Object.keys(CODES).filter((code) => CODES[code].page === page);
  const shown = examples.filter((block) => block.page === page).map(({ heading, info }) => `${heading} ${info[1]}`);
  expect(shown.sort()).toEqual(codes.flatMap((code) => [`${code} right`, `${code} wrong`]).sort());
});

// Bytes cannot be shown, so those examples are commands that write them.
it.each(examples.filter(({ info: [kind] }) => kind !== "sh" || process.platform !== "win32"))(
  "$place, $heading",
  async ({ info: [kind, verdict], code, heading }) => {
    const folder = folderWith(kind === "sh" ? {} : { [kind]: code });
    if (kind === "sh") execFileSync("sh", ["-c", code], { cwd: folder });
    const [{ diagnostics }] = await report(folder, ...readdirSync(folder));
    const severity = CODES[heading].severity === "error" ? 1 : 2;
    expect(diagnostics).toMatchObject(verdict === "wrong" ? [{ code: heading, severity }] : []);
  },
);

it("the documented hook passes a batch with no format, and stops one with an error", async () => {
  const hook = blocks.find(({ code }) => code.startsWith("repos:"))!.code;
  const line = /entry: npx --no -- sectional (.*)/.exec(hook)![1];
  const folder = folderWith({ "README.md": "", "-logo.png": Buffer.from([0x89, 0, 0, 1]), "a.ini": "[a\n" });
  expect(hook).not.toContain("files:");
  expect(await run(folder, `${line} README.md -logo.png`)).toMatchObject({ code: 0, err: "" });
  expect((await run(folder, `${line} README.md a.ini`)).code).toBe(1);
});

it("the pages name every option of check, and every program of versions", async () => {
  const options = (await run({}, "check --help")).out.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  expect(options.length).toBeGreaterThan(8);
  expect(options.filter((option) => !readPage(PAGES[0]).includes(`| \`${option}`))).toEqual([]);
  expect(PROGRAMS.filter((program) => !readPage(PAGES[1]).includes(`\`${program}\``))).toEqual([]);
});
