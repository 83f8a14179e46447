// What only a real process shows: pipes, memory, and how Node loads format modules.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "../../scripts/support/project.js";
import { folderWith } from "../workspace/folder.js";
import { command, installation, sectional } from "./installation.js";
import { GOOD, REPEATED } from "./run.js";

describe("the command's process", () => {
  it("reads a long pipe", () => {
    const { status, stdout } = sectional(installation, "check - --format nestedtext", `${"- a\n".repeat(50_000)}oops`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^<stdin>:50001:1: error/);
  });

  it("ends quietly, with its exit code, when its reader goes away", async () => {
    const cwd = folderWith({ "a.nt": GOOD.repeat(5000) });
    const child = spawn(process.execPath, [command, "check", "--limit", "9999"], { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    const [errors, [code]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([code, errors.join("")]).toEqual([1, ""]);
  });

  it("reports the first of 500,000 errors", () => {
    const { status, stdout } = sectional(folderWith({ "a.nt": GOOD.repeat(500_000) }), "check");
    expect(status).toBe(1);
    expect(stdout).toMatch(/over 100 errors.\n$/);
  });
});

describe("a format module", () => {
  const [, documented] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/configuration.md"), "utf8"))!;
  const DIGITS = `${documented} console.log("noise");`;

  const projectWith = (source: string) =>
    folderWith({
      "sectional.json": { formats: { mine: { files: ["*.num"], module: "./mine.mjs" } } },
      "mine.mjs": source,
      "digits.mjs": DIGITS,
      "1.num": "12\n",
      "2.num": "12\nx\n",
      "3.nt": REPEATED,
    });

  function check(folder: string, flags = " --allow-modules") {
    const { status, stdout, stderr } = sectional(folder, `check --reporter json${flags}`);
    const found = JSON.parse(stdout).map(({ format, diagnostics }) => `${format} ${diagnostics.length}`);
    return { status, found, stderr };
  }

  const working = { status: 1, found: ["mine 0", "mine 1", "nestedtext 1"], stderr: "noise\n" };

  it("imports the running library where the project has none", () => {
    expect(check(projectWith('export { default } from "./digits.mjs";'))).toEqual(working);
  });

  it("imports the project's own copy where it has one", () => {
    const folder = projectWith(`${DIGITS} console.log(import.meta.resolve("sectional").includes("node_modules"));`);
    cpSync(installation, join(folder, "node_modules/sectional"), { recursive: true });
    expect(check(folder)).toEqual({ ...working, stderr: "noise\ntrue\n" });
    expect(sectional(folder, "outline 1.num --allow-modules").stdout).toBe("12  (number, line 1)\n");
  });

  it("does not run without consent, which is said once", () => {
    const folder = projectWith('import { writeFileSync } from "node:fs"; writeFileSync("ran", "");');
    const { status, found, stderr } = check(folder, "");
    expect([status, found, existsSync(join(folder, "ran"))]).toEqual([1, ["nestedtext 1"], false]);
    expect(stderr).toMatch(/^sectional: Skipped the format "mine".*--allow-modules.*\n$/);
  });

  it.each([
    ['\nthrow new Error("Boom.");', /Cannot load the format "mine" from mine.mjs: Boom \(line 2\)/],
    ["export default {", /Cannot load the format "mine" from mine.mjs: Unexpected end/],
    ["export default 1; setInterval(() => {}, 10);", /default export must be a format/],
    [
      'import { rest } from "sectional"; export default { grammar: rest.filter(() => { throw "Boom"; }) };',
      /The format "mine" failed on 1.num: Boom/,
    ],
  ])("that fails is reported, and the other formats go on: %#", (source, why) => {
    expect(check(projectWith(source))).toEqual({
      status: 2,
      found: ["nestedtext 1"],
      stderr: expect.stringMatching(why),
    });
  });

  it("that throws from a promise of its own ends the run with 2", () => {
    const { status, stderr } = sectional(
      projectWith(`${DIGITS} Promise.reject(new Error("Late"));`),
      "check --allow-modules",
    );
    expect(status).toBe(2);
    expect(stderr).toContain("A format module failed: Late.");
  });
});
