import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { folderWith, writeFiles } from "../workspace/folder.js";
import { checkedPaths, run } from "./run.js";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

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
    const git = (...args: string[]) => execFileSync("git", args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
    git("init");
    const patterns = ["*", "*.nt", "x.nt", "/y.nt", "a", "b/", "/a", "a/*", "a/b", "**/b/x.nt", "b/**", "*/"];
    const lines = fc.array(fc.constantFrom(...patterns, ...patterns.map((line) => `!${line}`)), { maxLength: 3 });
    const agrees = fc.asyncProperty(lines, lines, lines, async (...files) => {
      for (const [index, place] of ["", "a/", "a/b/"].entries()) {
        writeFiles(folder, { [`${place}.gitignore`]: files[index].join("\n") });
      }
      const expected = git("ls-files", "--others", "--exclude-per-directory=.gitignore", "*.nt").match(/.+/g) ?? [];
      expect((await checkedPaths(folder)).sort()).toEqual(expected.sort());
    });
    await fc.assert(agrees, { seed: 1, numRuns: 80 });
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
