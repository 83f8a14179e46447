// What holds only in the web worker.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, workspace } from "vscode";
import { open, write } from "./support/editor.js";
import { eventually } from "./support/eventually.js";
import { diagnostics, expectErrors } from "./support/expect.js";
import { itOnPage, page } from "./support/page.js";

describe("In a browser", () => {
  it("there is no Node, and the workspace is on no disk of ours", () => {
    assert.ok("importScripts" in globalThis);
    assert.notEqual(workspace.workspaceFolders![0].uri.scheme, "file");
  });

  itOnPage("a format module stays off, with a notice, and the rest of its sectional.json counts", async () => {
    await write("worker-suite/digits.mjs", ['throw new Error("It ran.");']);
    const formats = { digits: { files: ["*.digits"], module: "./digits.mjs" } };
    await write("worker-suite/sectional.json", [
      JSON.stringify({ version: 1, formats, associations: { "*.keys": "nestedtext" } }),
    ]);
    const document = await open("worker-suite/a.digits", ["4x"]);
    await expectErrors(await open("worker-suite/a.keys", ["a: 1", "a: 2"]), ["a: 2"]);
    assert.deepEqual(diagnostics(document), []);
    await commands.executeCommand("notifications.showList");
    await eventually(async () =>
      assert.match(`${await page.texts(".notification-list-item-message")}`, /Skipped the format "digits"/),
    );
    await commands.executeCommand("notifications.hideList");
  });
});
