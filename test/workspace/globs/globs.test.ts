import fc from "fast-check";
import picomatch from "picomatch";
import { describe, expect, it } from "vitest";
import {
  escapeGlob,
  floatingGlob,
  fromRoot,
  objectionToGlob,
  relativeGlob,
} from "../../../server/src/workspace/globs/globs.js";

describe("a glob of sectional.json", () => {
  it.each([
    ["*.txt", ["a.txt", "x/y/.a.txt"], ["a.txt.bak", "a.TXT", "a.txt/b"]],
    ["notes/*.txt", ["notes/a.txt"], ["x/notes/a.txt", "notes/x/a.txt"]],
    ["./a.txt", ["a.txt"], ["x/a.txt"]],
    ["/a.txt", ["a.txt"], ["x/a.txt"]],
    ["vendor/**", ["vendor/a", "vendor/x/.y"], ["vendor", "x/vendor/a"]],
    ["vendor/", ["vendor/x/y"], ["vendors/x"]],
    ["a/**/b", ["a/b", "a/x/y/b"], ["a/xb"]],
    ["*.{cfg,co{nf,n}}", ["a.cfg", "a.conf", "a.con"], ["a.co"]],
    ["{name}.txt", ["{name}.txt"], ["name.txt"]],
    ["[!0-9]?.x", ["a😀.x"], ["1a.x", "abc.x"]],
    ["(old) c++/*", ["(old) c++/a"], ["old c/a"]],
    ["a[.{x", ["a[.{x"], ["a.x"]],
    ["caf\u00e9.*", ["cafe\u0301.txt"], ["cafe.txt"]],
  ])("%s", (glob, matched, others) => {
    expect([...matched, ...others].filter(relativeGlob(glob))).toEqual(matched);
  });

  it("agrees with picomatch", () => {
    const joined = (part: fc.Arbitrary<string>, by: string) =>
      fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(by));
    const name = joined(fc.constantFrom("a", "b", "a*", "?", "[ab]", "[^a]", "{a,bc}"), "");
    const glob = fc.tuple(joined(fc.oneof(name, fc.constantFrom("*", "**")), "/"), name).map((all) => all.join("/"));
    const path = joined(joined(fc.constantFrom("a", "b", "c"), ""), "/");
    const agrees = fc.property(glob, fc.array(path, { minLength: 30, maxLength: 30 }), (glob, paths) => {
      expect(paths.filter(relativeGlob(glob))).toEqual(paths.filter((path) => picomatch.isMatch(path, glob)));
    });
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  it("does not backtrack", () => {
    expect(relativeGlob(`${"*a".repeat(100)}b*`)("a".repeat(250))).toBe(false);
    expect(relativeGlob(`${"**/a/".repeat(50)}b/*`)(`${"a/".repeat(120)}a`)).toBe(false);
  });

  it("can spell any file name", () => {
    const name = fc
      .string({ minLength: 1, unit: fc.constantFrom(..."ab*?[]{},!()-^ ") })
      .filter((s) => s.trim() !== "");
    const spells = fc.property(name, (name) => {
      expect(objectionToGlob(`./${escapeGlob(name)}`)).toBeUndefined();
      expect([name, `${name}a`, "c"].filter(relativeGlob(`./${escapeGlob(name)}`))).toEqual([name]);
    });
    fc.assert(spells, { seed: 1, numRuns: 500 });
  });

  it.each([
    [" ", "empty"],
    ["!*.txt", "negated"],
    ["../*.txt", "above"],
    ["notes\\*.txt", "Windows"],
    ["notes\\a.txt", "Windows"],
    ["{a,b}".repeat(150), "100 alternatives"],
  ])("is refused: %#", (glob, why) => expect(objectionToGlob(glob)).toContain(why));
});

it("matches a glob of the user's settings at the end of a path, unless it is absolute", () => {
  const path = fromRoot("C:\\Users\\me\\notes\\a.txt", "\\");
  const globs = ["notes/*.txt", "C:/Users/**", "/notes/*.txt", "otes/*.txt"];
  expect(globs.filter((glob) => floatingGlob(glob)(path))).toEqual(["notes/*.txt", "C:/Users/**"]);
});
