import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import type { Document } from "../../../server/src/index.js";
import { Auditor } from "../../../server/src/checks/audit.js";
import { checkIncremental } from "../../support/incremental.js";
import { DIALECTS, FORMAT_IDS } from "./samples.js";

const PIECES = [
  ...["[a]\n", "[DEFAULT]\n", "[X-a]\n", '[a "b"]', "[", "]", "[$e]", "root=true\n"],
  ...["a=1\n", "b = yes", "A: x\n", "a", "=", "\n", "\n", "\n\n", "  ", "\t", "\u00a0"],
  ...["# c\n", " ; d", "\\\n", "\\", '"'],
];

const LOCAL = 4096;
const SIZE = 10_000_000;
const type = (document: Document, at: number, insert: string) => document.edit([{ from: at, to: at, insert }]);
const keys = (count: number) =>
  Array.from({ length: count }, (_, index) => `key${index}=some value to fill up the line, and more\n`).join("");

describe("After an edit", () => {
  it.each(Object.keys(DIALECTS))("%s equals a fresh parse", (dialect) => {
    expect(checkIncremental(DIALECTS[dialect], PIECES, { runs: 30 })).toBeGreaterThan(0.1);
  });

  const flat = keys(200_000);

  it.each(FORMAT_IDS)("%s reparses little of 10 MB, for a value and for a header at the top", (id) => {
    expect(flat.length).toBeGreaterThan(SIZE);
    const document = parseDocument(DIALECTS[id], flat);
    const middle = flat.indexOf("value", SIZE / 2);
    expect(type(document, middle, "x").reparsed).toBeLessThan(LOCAL);

    let typed = type(document, 0, "\n");
    for (const [index, character] of [..."[X-a]"].entries()) {
      typed = type(typed, index, character);
      expect(typed.reparsed).toBeLessThan(LOCAL);
    }
    expect(typed.outline({ limit: 1 })).toMatchObject([{ name: "X-a", to: flat.length + 5 }]);
    expect(typed.edit([{ from: 0, to: 6, insert: "" }]).reparsed).toBeLessThan(LOCAL);
    expect(type(typed, typed.text.lineAt(middle).from, "[b]\n").reparsed).toBeLessThan(LOCAL);
  });

  const fill = (piece: string) => piece.repeat(1_000_000 / piece.length);

  it.each([
    ["many sections", "gitconfig", fill('# note\n[a "b"]\n\tc = value\n\n')],
    ["CRLF lines", "desktop", `[A]\r\n${fill("# value\r\n\r\n")}`],
    ["an indented value", "python-cfg", `[a]\nb = value\n${fill("    value\n  # note\n")}`],
    ["a continued value", "systemd", `[A]\nB=${fill("value \\\n")}`],
    ["a quoted value", "gitconfig", `[a]\nb = "${fill("value \\\n")}"`],
    ["comments after a value", "python-cfg", `[a]\nb = value\n${fill("# value\n\n")}`],
    ["comments above a header", "ini", `a = value\n${fill("# value\n")}[b]\n`],
  ])("little is reparsed in %s", (_, id, text) => {
    const document = parseDocument(DIALECTS[id], text);
    for (const from of [0, text.length / 2]) {
      expect(type(document, text.indexOf("value", from) + 1, "x").reparsed).toBeLessThan(LOCAL);
    }
  });

  it.each(FORMAT_IDS)("little is reparsed in one long line of %s", (id) => {
    const document = parseDocument(DIALECTS[id], `[A]\nB=${fill("value ")}\n`);
    expect(type(document, 500_000, "x").reparsed).toBeLessThan(2 * LOCAL);
  });

  it("a new duplicate among 200,000 keys is found without reading them again", () => {
    const document = parseDocument(DIALECTS["python-cfg"], `[s]\n${flat}`);
    expect(document.diagnostics()).toEqual([]);
    const at = 4 + flat.indexOf("key150000=") + "key15000".length;
    const edited = document.edit([{ from: at, to: at + 1, insert: "" }]);
    const auditor = new Auditor(edited.tree.source);
    auditor.audit(edited.tree.leaf, 0);
    expect(auditor.work).toBeLessThan(20_000);
    expect(edited.diagnostics()).toMatchObject([
      { code: "duplicate-key", range: { start: { line: 150_001 } }, related: [{ range: { start: { line: 15_001 } } }] },
    ]);
  });
});
