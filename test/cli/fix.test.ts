import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { applyPatch, parsePatch } from "diff";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { writePatch } from "../../server/src/cli/fix/patch.js";
import { replaceFile } from "../../server/src/cli/fix/replace-file.js";
import { editBytes } from "../../server/src/workspace/files/edit-bytes.js";
import { folderWith } from "../workspace/folder.js";
import { command } from "./installation.js";
import { recorder, run } from "./run.js";

const [BROKEN, MENDED] = ["[a\nk = v\n", "[a]\nk = v\n"];
const latin1 = (text: string) => Buffer.from(text, "latin1");
const textAt = (folder: string, name: string) => fs.readFileSync(join(folder, name), "latin1");
const isWindows = process.platform === "win32";

describe("check --fix", () => {
  it("gives a file in Windows-1252 only its bracket", async () => {
    const folder = folderWith({ "a.ini": latin1("[caf\xe9\r\nk = v\r\n") });
    expect(await run(folder, "check --fix")).toEqual({
      code: 0,
      out: "Checked 1 file: no problems.\n",
      err: "sectional: Fixed 1 problem in a.ini.\n",
    });
    expect(textAt(folder, "a.ini")).toBe("[caf\xe9]\r\nk = v\r\n");
  });

  it("reports what is left, and guesses only when told to", async () => {
    const folder = folderWith({ "a.ini": MENDED, "b.gitconfig": "[a\nk = v\n[b]\nx.y = 1\n" });
    const { ino } = fs.statSync(join(folder, "a.ini"));
    const { code, out } = await run(folder, "check --fix --reporter json");
    expect([code, textAt(folder, "b.gitconfig")]).toEqual([1, "[a]\nk = v\n[b]\nx.y = 1\n"]);
    expect(JSON.parse(out)[1].diagnostics).toMatchObject([{ code: "invalid-key" }]);
    expect((await run(folder, "check --fix --unsafe-fixes")).code).toBe(0);
    expect(textAt(folder, "b.gitconfig")).toContain("# x.y = 1");
    expect(fs.statSync(join(folder, "a.ini")).ino).toBe(ino);
  });

  it("leaves what is switched off, silenced, or in bytes that it cannot read", async () => {
    const files = {
      "off/sectional.json": '{ "severity": { "unclosed-header": "off" } }',
      "off/a.ini": BROKEN,
      "silenced.ini": `; sectional-ignore unclosed-header\n${BROKEN}`,
      "bytes.nt": "a:1\nb: caf\xe9\n",
    };
    const folder = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, latin1(text)])));
    expect((await run(folder, "check --fix")).err).toBe("");
    for (const [name, text] of Object.entries(files)) expect(textAt(folder, name)).toBe(text);
  });

  it("filters standard input, and passes on unchanged what it cannot fix", async () => {
    const folder = folderWith({ "a.ini": BROKEN });
    const filter = (name: string) => run(folder, `check --fix - --stdin-filename ${name}`, { stdin: BROKEN });
    expect(await filter("a.ini")).toEqual({ code: 0, out: MENDED, err: expect.stringContaining("no problems") });
    expect(await filter("a.txt")).toMatchObject({ code: 2, out: BROKEN });
    expect(textAt(folder, "a.ini")).toBe(BROKEN);
  });

  it.skipIf(isWindows)("keeps a file's mode, its owner and the links to it, and leaves nothing behind", async () => {
    const folder = folderWith({ "real/text": BROKEN });
    const real = join(folder, "real/text");
    fs.symlinkSync("real/text", join(folder, "a.ini"));
    if (process.getuid?.() === 0) fs.chownSync(real, 1234, 5678);
    fs.chmodSync(real, 0o2751);
    const { mode, uid, gid } = fs.statSync(real);
    await run(folder, "check --fix");
    expect(fs.statSync(real)).toMatchObject({ mode, uid, gid });
    expect([textAt(folder, "real/text"), fs.readlinkSync(join(folder, "a.ini"))]).toEqual([MENDED, "real/text"]);
    expect(fs.readdirSync(join(folder, "real"))).toEqual(["text"]);
  });

  it.skipIf(isWindows)("follows a link out of the folder only if it is named", async () => {
    const folder = folderWith({ "outside.ini": BROKEN, "project/.keep": "" });
    fs.symlinkSync("../outside.ini", join(folder, "project/a.ini"));
    expect(await run(folder, "check --fix project")).toMatchObject({ code: 1, err: expect.stringContaining("link") });
    expect(textAt(folder, "outside.ini")).toBe(BROKEN);
    await run(folder, "check --fix project/a.ini");
    expect(textAt(folder, "outside.ini")).toBe(MENDED);
  });

  it.each([
    ["read-only", (path: string) => fs.chmodSync(path, 0o444)],
    ["hard links", (path: string) => fs.linkSync(path, `${path}.other`)],
  ])("leaves a file alone and says why: %s", async (why, prepare) => {
    const folder = folderWith({ "a.ini": BROKEN, "b.ini": BROKEN });
    prepare(join(folder, "a.ini"));
    const { code, out, err } = await run(folder, "check --fix");
    expect([code, textAt(folder, "a.ini"), textAt(folder, "b.ini")]).toEqual([2, BROKEN, MENDED]);
    expect([out, err]).toEqual([expect.stringContaining("unclosed-header"), expect.stringContaining(why)]);
  });

  it("leaves a file that changed meanwhile", () => {
    const folder = folderWith({ "a.ini": "[b\nk = v\n" });
    expect(() => replaceFile(join(folder, "a.ini"), latin1(BROKEN), latin1(MENDED))).toThrow("changed");
    expect([fs.readdirSync(folder), textAt(folder, "a.ini")]).toEqual([["a.ini"], "[b\nk = v\n"]);
  });

  it.skipIf(isWindows)("leaves a file whole when the write stops halfway", () => {
    const text = `${BROKEN}${"; filler\n".repeat(5000)}`;
    const folder = folderWith({ "a.ini": text });
    const script = 'ulimit -f 8; "$0" "$1" check --fix 2>&1; echo "exit $?"';
    const said = execFileSync("sh", ["-c", script, process.execPath, command], { cwd: folder, encoding: "utf8" });
    expect(said).toMatch(/Cannot fix a.ini.*too large[^]*exit 2/);
    expect([fs.readdirSync(folder), textAt(folder, "a.ini")]).toEqual([["a.ini"], text]);
  });

  it.each([
    ["a character that Windows-1252 lacks", "caf\xe9", { from: 0, to: 0, insert: "日" }],
    ["a change that makes the rest pass for UTF-8", "\xa0\xc3\xa9", { from: 0, to: 1, insert: "" }],
  ])("refuses %s", (_, text, change) => {
    expect(() => editBytes(latin1(text), text, [change])).toThrow("Windows-1252");
  });
});

describe("check --diff", () => {
  it("prints a patch, writes nothing, and exits as a check does", async () => {
    const folder = folderWith({ "a.ini": BROKEN, "b.ini": MENDED });
    const { code, out, err } = await run(folder, "check --diff --fix");
    expect(out).toBe("--- a/a.ini\n+++ b/a.ini\n@@ -1,2 +1,2 @@\n-[a\n+[a]\n k = v\n");
    expect([code, textAt(folder, "a.ini")]).toEqual([1, BROKEN]);
    expect(err).toContain("Would fix 1 problem in a.ini.");
  });

  it("gives git apply the bytes that --fix writes", async () => {
    const files = {
      "a b/caf\u00e9.ini": latin1("[caf\xe9\r\nk = v\r\n"),
      "with blank.ini": "\ufeff[é\nk = v",
      "old mac.ini": "[a\rk = v\r",
    };
    const [patched, fixed] = [folderWith(files), folderWith(files)];
    const { stdout } = spawnSync(process.execPath, [command, "check", "--diff"], { cwd: patched });
    execFileSync("git", ["-c", "core.autocrlf=false", "apply"], { cwd: patched, input: stdout, stdio: "pipe" });
    await run(fixed, "check --fix");
    for (const name of Object.keys(files)) {
      expect(textAt(patched, name)).toContain("]");
      expect(textAt(patched, name)).toBe(textAt(fixed, name));
    }
  });

  it("makes a right patch of any changes", () => {
    const pieces = (maxLength: number) =>
      fc
        .array(fc.constantFrom("a", "b", "\n", "\n", "a\n", "\r\n"), { maxLength, size: "max" })
        .map((all) => all.join(""));
    const edits = fc.array(fc.tuple(pieces(25), pieces(3), pieces(3)), { minLength: 1, maxLength: 4 });
    const holds = fc.property(edits, pieces(12), (edits, end) => {
      let [before, after] = ["", ""];
      const changes = edits.map(([kept, dropped, insert]) => {
        [before, after] = [before + kept + dropped, after + kept + insert];
        return { from: before.length - dropped.length, to: before.length, insert };
      });
      const stdout = recorder();
      writePatch({ stdout, env: {} }, "a", Buffer.from(before + end), before + end, changes);
      expect(applyPatch(before + end, stdout.text, { autoConvertLineEndings: false })).toBe(after + end);
      const [{ hunks }] = parsePatch(stdout.text);
      for (const { newStart, newLines, lines } of hunks) {
        const shown = lines.filter((line) => /^[ +]/.test(line)).map((line) => line.slice(1));
        expect((after + end).split("\n").splice(newStart - 1, newLines)).toEqual(shown);
      }
    });
    fc.assert(holds, { seed: 1, numRuns: 1000 });
  });

  it("shows UTF-16 as text, and no control character on a terminal", async () => {
    const files = { "a.ini": Buffer.from("\ufeff[é\r\nk = \x1b[2J\r\n", "utf16le") };
    expect((await run(files, "check --diff")).out).toContain("+[é]\r\n");
    const { out } = await run(files, "check --diff", { columns: 80 });
    expect(out).toContain("\x1b[32m+[é]\x1b[0m\n k = ␛[2J\n");
  });
});
