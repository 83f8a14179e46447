import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, it } from "vitest";
import { parseDocument } from "../../../server/src/index.js";
import type { SyntaxNode } from "../../../server/src/index.js";
import { describeWithData, realFiles } from "../../support/data.js";
import { SCOPES, scopedRanges } from "../../syntaxes/scopes.js";
import { DIALECTS, FORMAT_IDS } from "./samples.js";

function spansOf(node: SyntaxNode, type: string): number[][] {
  return node.type === type ? [[node.from, node.to]] : node.children.flatMap((child) => spansOf(child, type));
}

describeWithData("Real INI files", () => {
  it.each(FORMAT_IDS)("of %s get no error, and warnings of syntax only for notes after values", (id) => {
    expect(realFiles(id).length).toBeGreaterThan(10);
    for (const { name, text } of realFiles(id)) {
      const fileName = basename(name);
      const formats = [DIALECTS[id], DIALECTS[id].variantFor?.(fileName)];
      if (fileName === "platformio.ini") formats.push(DIALECTS["python-cfg"].variantFor!(fileName));
      expect(DIALECTS[id].disowns?.(fileName, text), name).toBeFalsy();
      for (const format of formats.filter((format) => format !== undefined)) {
        const found = parseDocument({ ...format, vocabulary: undefined }, text).diagnostics();
        expect(
          found.filter(({ code, severity }) => code !== "trailing-note" || severity === "error"),
          name,
        ).toEqual([]);
      }
    }
  });

  // VS Code has its own grammar for ini.
  it.each(FORMAT_IDS.filter((id) => id !== "ini"))("of %s are coloured as they are parsed", (id) => {
    for (const { name, text } of realFiles(id)) {
      const { tree } = parseDocument(DIALECTS[id], text);
      expect(scopedRanges(id, text, SCOPES.key), name).toEqual(spansOf(tree, "Key"));
      expect(scopedRanges(id, text, SCOPES.comment), name).toEqual(spansOf(tree, "Comment"));
      expect(scopedRanges(id, text, SCOPES.header), name).toEqual(spansOf(tree, "Header"));
    }
  });
});

describe("The INI examples", () => {
  it.each([
    ["tox.ini", "python-cfg/broken/tox.ini"],
    ["setup.cfg", "python-cfg/setup.cfg"],
    ["gitconfig", "gitconfig/broken.gitconfig"],
    ["gitconfig", "gitconfig/team.gitconfig"],
    ["systemd", "systemd/broken-web.service"],
    ["systemd", "systemd/backup.service"],
    ["systemd", "systemd/backup.timer"],
    ["desktop", "desktop/tide-tables.desktop"],
    ["editorconfig", "editorconfig/.editorconfig"],
    ["ini", "ini/game.ini"],
  ])("%s finds just the deliberate mistakes in %s", (dialect, path) => {
    const text = readFileSync(new URL(`../../../examples/${path}`, import.meta.url), "utf8");
    const marked = text.split("\n").flatMap((line, index) => (line.includes("Deliberate mistake") ? [index + 1] : []));
    const found = parseDocument(DIALECTS[dialect], text).diagnostics();
    expect(found.map(({ range }) => range.start.line)).toEqual(marked);
  });
});
