import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nodeHost } from "../../server/src/node/host.js";
import { isWalked, walkFolder } from "../../server/src/workspace/files/walk.js";
import { folderWith, writeFiles } from "../workspace/folder.js";
import { checkedPaths, run } from "./run.js";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

function git(cwd: string, ...args: string[]) {
  const identity = ["user.name=Test", "user.email=test@example.com", "commit.gpgSign=false"];
  const settings = identity.flatMap((setting) => ["-c", setting]);
  return execFileSync("git", [...settings, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

describe("walking a folder", () => {
  it("goes in order, into hidden folders, and past node_modules and .git unless they are named", async () => {
    const folder = folderWith(empty("b.nt", "a/z.nt", ".github/c.nt", "a/node_modules/d.nt", ".git/e.nt", "f.txt"));
    expect(await checkedPaths(folder)).toEqual([".github/c.nt", "a/z.nt", "b.nt"]);
    expect(await checkedPaths(folder, "a/node_modules")).toEqual(["a/node_modules/d.nt"]);
  });

  it("honours .gitignore from above where it starts, but not for what is named", async () => {
    const folder = folderWith({
      ".git/info/exclude": "mine.nt",
      ".gitignore": "\ufeff*.gen.nt\r\nbuild/\r\n",
      "src/.gitignore": "!keep.gen.nt",
      ...empty("src/a.gen.nt", "src/keep.gen.nt", "src/mine.nt", "build/b.nt"),
    });
    expect(await checkedPaths(folder)).toEqual(["src/keep.gen.nt"]);
    expect(await checkedPaths(join(folder, "src"))).toEqual(["keep.gen.nt"]);
    expect(await checkedPaths(folder, "build", "src/a.gen.nt")).toEqual(["build/b.nt", "src/a.gen.nt"]);
  });

  it("ignores what git ignores", async () => {
    const folders = ["", "a/", "b/", "a/a/", "a/b/", "a/b/a/"];
    const folder = folderWith(empty(...folders.flatMap((name) => [`${name}x.nt`, `${name}y.nt`])));
    git(folder, "init");
    const patterns = ["*", "*.nt", "x.nt", "/y.nt", "a", "b/", "/a", "a/*", "a/b", "**/b/x.nt", "b/**", "*/"];
    const lines = fc.array(fc.constantFrom(...patterns, ...patterns.map((line) => `!${line}`)), { maxLength: 3 });
    const agrees = fc.asyncProperty(lines, lines, lines, async (...files) => {
      for (const [index, place] of ["", "a/", "a/b/"].entries()) {
        writeFiles(folder, { [`${place}.gitignore`]: files[index].join("\n") });
      }
      const expected =
        git(folder, "ls-files", "--others", "--exclude-per-directory=.gitignore", "*.nt").match(/.+/g) ?? [];
      expect((await checkedPaths(folder)).sort()).toEqual(expected.sort());
    });
    await fc.assert(agrees, { seed: 1, numRuns: 80 });
  });

  it.runIf(process.platform === "linux")("agrees with git check-ignore on patterns of any bytes", async () => {
    const stems = ["a", "cafe", "caf\u00e9", "cafe\u0301", "CAF\u00c9", "日", "a b", "[a]", "#a", "!a", "a\u00a0", "-"];
    const names = ["", "é/", "é/a b/"].flatMap((place) => stems.map((stem) => `${place}${stem}.nt`));
    const folder = folderWith(empty(...names));
    git(folder, "init");
    const parts = [..."aé日*?/ -#!", "caf", "??", "**", "**/", "/**", "[é]", "[!a]", "[a-é]", "[^é]", "[[:alpha:]]"];
    const part = fc.constantFrom(
      ...parts,
      "\\",
      "\\ ",
      "[",
      "]",
      "[]a]",
      "[z-a]",
      "[a-]",
      "[[:no:]]",
      "[a/]",
      "é/",
      "a b/",
      "\u00a0",
      "\u0301",
    );
    const pattern = fc
      .tuple(fc.constantFrom("", "", "!"), fc.array(part, { maxLength: 3 }), fc.constantFrom("", ".nt", "*", "*.nt"))
      .map((pieces) => pieces.flat().join(""))
      // Against its manual, git 2.39 lets "a**/b" match "ab".
      .filter((line) => !/[^/*]\*\*+\//.test(line));
    const file = fc
      .tuple(fc.array(pattern, { maxLength: 4 }), fc.constantFrom("\n", "\r\n"), fc.constantFrom("utf8", "latin1"))
      .map(([lines, end, encoding]) => Buffer.from(lines.join(end), encoding).toString("latin1"));
    const agrees = fc.asyncProperty(file, file, async (...files) => {
      const [outer, inner] = files.map((bytes) => Buffer.from(bytes, "latin1"));
      writeFiles(folder, { ".gitignore": outer, "é/.gitignore": inner });
      const ask = ["-c", "core.excludesFile=", "check-ignore", "--stdin", "-z"];
      const ignored = spawnSync("git", ask, { cwd: folder, input: names.join("\0"), encoding: "utf8" }).stdout;
      const expected = names.filter((name) => !ignored.split("\0").includes(name));
      const walked: string[] = [];
      for await (const { name } of walkFolder(nodeHost, { name: "", path: folder }, folder)) walked.push(name);
      expect(walked.filter((name) => name.endsWith(".nt")).sort()).toEqual(expected.toSorted());
      for (const name of names.slice(-3)) {
        expect(await isWalked(nodeHost, folder, join(folder, name))).toBe(expected.includes(name));
      }
    });
    const examples: [string, string][] = [["caf?.nt", "caf??.nt"]];
    await fc.assert(agrees, { seed: 1, numRuns: Number(process.env.RUNS ?? 200), examples });
  });

  it("is not held up by a pattern that could match in many ways", async () => {
    const deep = `${"a/".repeat(40)}${"a".repeat(60)}.nt`;
    const files = { ".gitignore": `${"*a".repeat(15)}*b\n${"**/a/".repeat(10)}**/b\n`, [deep]: "" };
    expect(await checkedPaths(files)).toEqual([deep]);
  });

  it("finds info/exclude in a linked worktree and in a submodule", async () => {
    const folder = folderWith(empty("main/a.nt", "library/a.nt"));
    for (const name of ["main", "library"]) {
      for (const line of ["init", "add .", "commit -m first"]) git(join(folder, name), ...line.split(" "));
    }
    const main = join(folder, "main");
    git(main, "worktree", "add", "--detach", "../linked tree");
    git(main, "-c", "protocol.file.allow=always", "submodule", "add", "../library", "sub");
    writeFiles(main, { ".git/info/exclude": "x.nt", ".git/modules/sub/info/exclude": "y.nt" });
    writeFiles(folder, empty("linked tree/x.nt", "linked tree/y.nt", "main/sub/x.nt", "main/sub/y.nt"));
    expect(await checkedPaths(join(folder, "linked tree"))).toEqual(["a.nt", "y.nt"]);
    expect(await checkedPaths(main, "sub")).toEqual(["sub/a.nt", "sub/x.nt"]);
    expect(await checkedPaths(main)).toEqual([".gitmodules", "a.nt", "sub/a.nt", "sub/x.nt"]);
  });

  it.skipIf(process.platform === "win32")("reads linked files, and survives loops and broken links", async () => {
    const folder = folderWith(empty("sub/a.nt", "target"));
    const links = { "sub/up": "..", "link.nt": "target", "self.nt": "self.nt", "gone.nt": "nowhere" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
    expect(await checkedPaths(folder)).toEqual(["link.nt", "sub/a.nt"]);
    const { code, err } = await run(folder, "check");
    expect([code, err.match(/Skipped \S+/g)]).toEqual([0, ["Skipped gone.nt:", "Skipped self.nt:"]]);
    expect((await run(folder, "check self.nt")).err).toContain("leads back to itself");
  });
});
