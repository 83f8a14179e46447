import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { FileType, Uri, workspace } from "vscode";
import { copyExamples } from "./support/editor.js";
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

async function filesIn(folder: Uri): Promise<Uri[]> {
  const entries = (await workspace.fs.readDirectory(folder)).filter(([name]) => !name.endsWith(".json"));
  const found = entries.map(([name, type]) =>
    (type === FileType.Directory ? filesIn : Array.of<Uri>)(Uri.joinPath(folder, name)),
  );
  return (await Promise.all(found)).flat();
}

describe("The examples", () => {
  for (const format of FORMATS) {
    it(`of ${format} have an outline, and squiggles only under the comments that announce a mistake`, async () => {
      const files = await filesIn(await copyExamples(format));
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
