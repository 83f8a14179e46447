import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { workspace } from "vscode";
import { eventually } from "./support/eventually.js";
import { diagnostics, outline, serverCaughtUp } from "./support/expect.js";

const FORMATS = [
  "mustache",
  "nestedtext",
  "python-cfg",
  "gitconfig",
  "systemd",
  "desktop",
  "editorconfig",
  "ini",
  "described",
];

describe("The examples", () => {
  for (const format of FORMATS) {
    it(`of ${format} have an outline, and squiggles only under the comments that announce a mistake`, async () => {
      const files = await workspace.findFiles(`${format}/**`, "**/sectional.json");
      assert.notEqual(files.length, 0);
      const documents = await Promise.all(files.map((file) => workspace.openTextDocument(file)));
      await serverCaughtUp();
      for (const document of documents) {
        const lines = document.getText().split("\n");
        const announced = lines.flatMap((line, index) => (line.includes("Deliberate mistake") ? [index + 1] : []));
        await eventually(async () => {
          const marked = diagnostics(document).map(({ range }) => range.start.line);
          assert.deepEqual({ [document.fileName]: marked }, { [document.fileName]: announced });
          assert.notEqual((await outline(document)).length, 0, `${document.fileName} has no outline`);
        });
      }
    });
  }
});
