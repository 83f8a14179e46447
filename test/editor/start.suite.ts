// Runs first, in a window whose folder is empty.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { extensions } from "vscode";
import { open, withSetting } from "./support/editor.js";
import { eventually, sleep } from "./support/eventually.js";
import { expectErrors } from "./support/expect.js";
import { serverProcesses } from "./support/processes.js";

describe("The server", () => {
  it("starts once the user's settings give a format to a glob, and not before", async () => {
    const document = await open("start-suite/keys.log", ["a: 1", "a: 2"]);
    await eventually(() => assert.ok(extensions.getExtension("sectional.sectional")!.isActive));
    await sleep(1500);
    if (process.platform !== "win32") assert.deepEqual(serverProcesses(), []);
    await withSetting("sectional.associations", { "keys.log": "nestedtext" }, () => expectErrors(document, ["a: 2"]));
  });
});
