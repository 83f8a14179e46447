import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { MAX_FILE_SIZE } from "../../server/src/workspace/limits.js";
import { describeWithData, readData } from "../support/data.js";
import { folderWith } from "../workspace/folder.js";
import { GOOD, REPEATED, checkedPaths, report, run } from "./run.js";

const CONFIG = "sectional.json";
const BINARY = Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0]);

describe("check", () => {
  const files = { "good.nt": GOOD, "bad.nt": REPEATED, "notes.txt": REPEATED, "empty/.keep": "" };

  it.each([
    ["check good.nt", 0, "Checked 1 file: no problems.", /^$/],
    ["check", 1, "Checked 2 files: 1 error.", /^$/],
    ["check bad.nt ./bad.nt .", 1, "Checked 2 files: 1 error.", /^$/],
    ["check gone.nt bad.nt", 2, "1 error. Not everything could be checked.", /gone.nt: there is no such file/],
    ["check notes.txt good.nt", 0, "Checked 1 file", /Skipped notes.txt: no format claims its name/],
    ["check notes.txt", 2, "Nothing was checked.", /nothing to check/],
    ["check notes.txt --format nestedtext", 1, "1 error", /^$/],
    ["check notes.txt --format nestedtxt", 2, "Nothing", /Did you mean "nestedtext"\?/],
    ["check empty", 0, "Nothing was checked.", /Found no file in a known format/],
    ["check --ignore-unknown notes.txt", 0, "Nothing was checked.", /^$/],
    ["check --ignore-unknown -- notes.txt bad.nt", 1, "Checked 1 file: 1 error.", /^$/],
    ["check --ignore-unknown gone.txt", 2, "Nothing was checked.", /no such file/],
    ["check --unsafe-fixes", 2, "", /needs --fix/],
    ["check --fix - bad.nt", 2, "", /no other path/],
    ["check --diff --reporter json", 2, "", /--diff.*--reporter/],
    ["check ", 2, "Nothing was checked.", /empty argument/],
    ["check -", 2, "Nothing was checked.", /--format ID or --stdin-filename PATH/],
    ["check --reporter xml", 2, "", /text, json, github, sarif/],
    ["check --max-warnings many", 2, "", /whole number/],
    ["chek", 2, "", /Unknown command 'chek'. Did you mean check\?/],
  ])("%s exits with %i", async (line, code, out, err) => {
    expect(await run(files, line)).toEqual({
      code,
      out: expect.stringContaining(out),
      err: expect.stringMatching(err),
    });
  });

  it("reads standard input in a given format, or as a given file", async () => {
    const folder = folderWith({ [`sub/${CONFIG}`]: { associations: { "*.x": "nestedtext" } } });
    expect((await run(folder, "check - --format nestedtext", { stdin: REPEATED })).out).toMatch(/^<stdin>:2:1: error/);
    expect((await run(folder, "check - --stdin-filename sub/a.x", { stdin: REPEATED })).out).toMatch(/^sub\/a.x:2:1/);
  });

  it("takes severities from sectional.json, and holds warnings to --max-warnings", async () => {
    const at = (level: string) => ({ [CONFIG]: { severity: { "duplicate-key": level } }, "a.nt": REPEATED });
    expect(await run(at("warning"), "check")).toMatchObject({ code: 0, out: expect.stringContaining("1 warning.") });
    expect((await run(at("warning"), "check --max-warnings 1")).code).toBe(0);
    expect((await run(at("warning"), "check --max-warnings 0")).code).toBe(1);
    expect((await run(at("info"), "check --max-warnings 0")).code).toBe(0);
    expect(await report(at("off"))).toEqual([{ path: "a.nt", format: "nestedtext", diagnostics: [] }]);
  });

  it("shows only the first problems of a file, but lets no flood of warnings hide an error", async () => {
    const flood = { [CONFIG]: { severity: { "duplicate-key": "warning" } }, "a.nt": `${GOOD.repeat(5000)}oops\n` };
    const { code, out, err } = await run(flood, "check --max-warnings 4998");
    expect(code).toBe(1);
    expect(out.match(/^a.nt:/gm)).toHaveLength(100);
    expect(out).toContain("a.nt:5001:1: error");
    expect(err).toContain("Raise --limit");
    expect(err).toContain("Found 4,999 warnings");
    expect((await report(flood, "--limit", "9999"))[0].diagnostics).toHaveLength(5000);
  });

  it.each([
    ['{\n  "version": 1,\n  "severty": {}\n}', /sectional.json:3:3: .*Did you mean "severity"/],
    ['{ "version": 7 }', /reads version 1, not version 7/],
    [BINARY, /not text/],
    [Buffer.alloc(64), /NUL bytes, as a crash/],
  ])("exits with 2 under a broken sectional.json, says why, and checks other projects: %#", async (config, why) => {
    const folder = folderWith({ [`a/${CONFIG}`]: config, "a/1.nt": GOOD, "a/2.nt": GOOD, "b/3.nt": GOOD });
    const { code, err } = await run(folder, "check");
    expect(code).toBe(2);
    expect(err.trim().split("\n")).toEqual([expect.stringMatching(why)]);
    expect(await checkedPaths(folder)).toEqual([`a/${CONFIG}`, "b/3.nt"]);
    expect((await run(folder, "outline a/1.nt")).code).toBe(2);
  });

  it.each([300_000, 1_100_000])("gives a sectional.json of %i bytes too-large", async (size) => {
    const [{ diagnostics }] = await report({ [CONFIG]: `{${" ".repeat(size)}}`, "a.nt": GOOD });
    expect(diagnostics).toMatchObject([{ code: "too-large", message: expect.stringContaining("256 KB") }]);
  });

  it("checks a described format, and a sectional.json that is named", async () => {
    const todo = { files: ["*.todo"], document: ["item*"], rules: { item: { match: "- .+" } } };
    const folder = folderWith({ [CONFIG]: { formats: { todo } }, "a.todo": "- one\ntwo\n" });
    expect(await report(folder)).toMatchObject([{ format: "todo", diagnostics: [{ range: { start: { line: 1 } } }] }]);
    expect(await report(folder, CONFIG)).toEqual([{ path: CONFIG, format: CONFIG, diagnostics: [] }]);
  });
});

describe("files as people save them", () => {
  const little = (text: string) => Buffer.from(text, "utf16le");
  const encodings = [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => little(`\ufeff${text}`),
    (text: string) => little(`\ufeff${text}`).swap16(),
    (text: string) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  ];
  const lineEnds = [["\n"], ["\r\n"], ["\r"], ["\n", "\r\n", "\r"]];

  it.each([
    ["a.mustache", ["{{#café€}}", "é {{x}}", "€ {{/cafe}}", "{{open"], encodings],
    ["setup.cfg", ["[café€]", "a = é", "  more", "a = 2", "[café€]"], encodings],
    ["a.nt", ["café€: 1", "b:", "  > é", "café€: 2", "oops"], encodings.slice(0, -1)],
  ])("%s gets the same diagnostics in each encoding and line end", async (name, lines, encodings) => {
    const texts = lineEnds.map((ends) => lines.map((line, index) => line + ends[index % ends.length]).join(""));
    const saved = [...texts, lines.join("\n")].flatMap((text) => encodings.map((encode) => encode(text)));
    const entries = await report(Object.fromEntries(saved.map((bytes, index) => [`${index}/${name}`, bytes])));
    const results = entries
      .map(({ diagnostics }) => diagnostics.filter(({ code }) => code !== "refused-encoding"))
      .map((diagnostics) => JSON.stringify(diagnostics).replace(/"uri":"[^"]*"/g, ""));
    expect(entries[0].diagnostics).toHaveLength(2);
    expect(results).toEqual(saved.map(() => results[0]));
  });

  it("reports a byte that is not UTF-8 in NestedText at its place", async () => {
    const [{ diagnostics }] = await report({ "a.nt": Buffer.from("a: 1\nb: caf\xe9\n", "latin1") });
    expect(diagnostics).toMatchObject([{ code: "bad-encoding", range: { start: { line: 1, character: 6 } } }]);
  });

  it("gives a binary file one message: an error if it was named", async () => {
    expect((await report({ "a.nt": BINARY }, "a.nt"))[0].diagnostics).toMatchObject([{ code: "binary-file" }]);
    const { code, err } = await run({ "a.nt": BINARY, "b.nt": GOOD }, "check");
    expect([code, err]).toEqual([0, "sectional: Skipped a.nt: it is a binary file.\n"]);
  });

  it.each([1, 4096])("fails on a file of ours that a crash left as %i NUL bytes", async (size) => {
    const folder = folderWith({ "a.service": Buffer.alloc(size), "disk.img": Buffer.alloc(size), "empty.nt": "" });
    const crashed = { code: "binary-file", severity: 1, message: expect.stringContaining("crash") };
    expect(await report(folder)).toMatchObject([{ path: "a.service", diagnostics: [crashed] }, { diagnostics: [] }]);
    expect((await run(folder, "check")).code).toBe(1);
  });

  it("does not take a disk image for a Quadlet file, nor let a binary file stop a commit", async () => {
    const folder = folderWith({ "disk.image": Buffer.alloc(1 << 20), "world.image": BINARY, "a.nt": BINARY });
    const skipped = { code: 0, err: "sectional: Skipped a.nt: it is a binary file.\n" };
    expect(await run(folder, "check --ignore-unknown disk.image world.image a.nt")).toMatchObject(skipped);
    expect(await report({ "web.container": Buffer.alloc(300) })).toMatchObject([{ diagnostics: [{ severity: 1 }] }]);
  });

  it("refuses a file past the size limit, and checks the rest", async () => {
    const folder = folderWith({ "a.nt": GOOD, "b.nt": GOOD });
    truncateSync(join(folder, "a.nt"), MAX_FILE_SIZE + 1);
    const { code, out, err } = await run(folder, "check");
    expect([code, err]).toEqual([2, "sectional: Cannot read a.nt: it is larger than the limit of 80 MB.\n"]);
    expect(out).toContain("Checked 1 file");
  });
});

describeWithData("the cases of NestedText's official suite that are not UTF-8", () => {
  it("reads the one in UTF-16, and places the bad byte of the other", async () => {
    const { asylum, amendment } = JSON.parse(readData("corpus/spec/nestedtext/tests.json")).load_tests;
    const bytesOf = ({ load_in }) => Buffer.from(load_in, "base64");
    const [valid, invalid] = await report({ "1.nt": bytesOf(asylum), "2.nt": bytesOf(amendment) });
    const { lineno: line, colno: character } = amendment.load_err;
    expect(valid.diagnostics).toEqual([]);
    expect(invalid.diagnostics).toMatchObject([{ code: "bad-encoding", range: { start: { line, character } } }]);
  });
});
