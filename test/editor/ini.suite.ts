import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { languages } from "vscode";
import { edit, open, select, type } from "./support/editor.js";
import { eventually } from "./support/eventually.js";
import { diagnostics, expectErrors, expectFold, expectOutline } from "./support/expect.js";
import { folds, outline, serverCaughtUp } from "./support/expect.js";

// Nothing is indented, so that every fold is the server's.
const DIALECTS = [
  { file: "setup.cfg", section: "metadata", entries: ["name=a", "version=1.0"], next: "options" },
  { file: ".gitconfig", section: "core", entries: ["editor=vi", "pager=less"], next: "alias" },
  { file: "web.service", section: "Service", entries: ["User=a", "ExecStart=/bin/a"], next: "Install" },
  { file: "web.target", section: "Unit", entries: ["Description=A", "After=a.target"], next: "Install" },
  {
    file: "viewer.desktop",
    section: "Desktop Entry",
    entries: ["Name=A", "Type=Application", "Exec=a"],
    next: "X-Extra",
  },
  { file: ".editorconfig", section: "*", entries: ["charset=utf-8", "indent_style=tab"], next: "Makefile" },
  { file: "game.ini", section: "Display", entries: ["width=4", "height=3"], next: "Sound" },
];

const STRANGERS = {
  "printer.service": ['<?xml version="1.0"?>', "<service-group>", "  <name>Printer</name>", "</service-group>"],
  "dhcpd.conf": ["authoritative;", "group {", "  max-lease-time 768;", "}"],
  "Dockerfile.service": ["FROM debian:12", "RUN apt-get update && \\", "  apt-get install -y curl", "USER nobody"],
};

describe("The INI family", () => {
  for (const { file, section, entries, next } of DIALECTS) {
    it(`gives ${file} an outline, folds and squiggles`, async () => {
      const lines = [`[${section}]`, ...entries, "", `[${next}]`];
      const document = await open(`ini-suite/dialects/${file}`, lines);
      await expectOutline(document, [section, ...entries.map((entry) => `${section}/${entry.split("=")[0]}`), next]);
      await expectFold(document, 0, entries.length);

      await select(document, `[${next}«]»`);
      await edit("deleteLeft");
      await expectErrors(document, [`[${next}`]);
      await type("]");
      await expectErrors(document, []);
    });
  }

  it("goes by the file's name when another language has claimed it", async () => {
    const opened = await open("ini-suite/claimed/setup.cfg", ["[metadata]", "name = a", "name = b"]);
    const document = await languages.setTextDocumentLanguage(opened, "properties");
    await serverCaughtUp();
    await expectErrors(document, ["«name» = b"]);
  });

  for (const [file, lines] of Object.entries(STRANGERS)) {
    it(`leaves ${file} alone`, async () => {
      const document = await open(`ini-suite/strangers/${file}`, lines);
      await serverCaughtUp();
      assert.deepEqual(diagnostics(document), []);
      assert.deepEqual(await outline(document), []);
      await eventually(async () => assert.deepEqual(await folds(document), [[1, 2]], "folding by indentation is lost"));
    });
  }
});
