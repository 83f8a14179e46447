import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, ConfigurationTarget, window, workspace } from "vscode";
import { open, read, replace, uriOf, write } from "./support/editor.js";
import { eventually } from "./support/eventually.js";
import { expectErrors, expectOutline, serverCaughtUp } from "./support/expect.js";

describe("The commands and settings", () => {
  it("give a file a format, and keep the comments of sectional.json", async () => {
    await write("commands-suite/sectional.json", ["// Keep me.", '{ "version": 1 /* and me */ }']);
    const document = await open("commands-suite/team.data", ["a: 1", "a: 2"]);
    await commands.executeCommand("sectional.useFormat", "nestedtext");
    await expectErrors(document, ["a: 2"]);
    assert.match(
      await read("commands-suite/sectional.json"),
      /^(?=[^]*Keep me)(?=[^]*and me)[^]*team\.data": "nestedtext"/,
    );
  });

  it("write a starter, and never over a file", async () => {
    await commands.executeCommand("sectional.init");
    assert.match(await read("sectional.json"), /\/\/[^]*"version": 1/);
    await write("sectional.json", ['{ "version": 1 }']);
    await commands.executeCommand("sectional.init");
    assert.equal(await read("sectional.json"), '{ "version": 1 }\n');
    await workspace.fs.delete(uriOf("sectional.json"));
  });

  it("show a syntax tree that follows the text", async () => {
    const document = await open("tree-suite/tree.nt", ["key: before"]);
    await commands.executeCommand("sectional.showSyntaxTree");
    const shown = () =>
      window.visibleTextEditors.find(({ document }) => document.uri.scheme === "sectional-tree")!.document.getText();
    await eventually(() => assert.match(shown(), /^ {4}Value 1:6-1:12 "before"$/m));
    await replace(document, "before", "after");
    await eventually(() => assert.match(shown(), /"after"/));
    await commands.executeCommand("workbench.action.closeEditorsInOtherGroups");
  });

  it("follow the user's settings", async () => {
    const settings = workspace.getConfiguration("sectional");
    const document = await open("settings-suite/a.keys", ["a: 1", "a: 2"]);
    await settings.update("associations", { "*.keys": "nestedtext" }, ConfigurationTarget.Global);
    await expectErrors(document, ["a: 2"]);
    await settings.update("disable", { nestedtext: ["diagnostics", "outline"] }, ConfigurationTarget.Global);
    await expectErrors(document, []);
    await expectOutline(document, []);
    for (const name of ["associations", "disable"]) await settings.update(name, undefined, ConfigurationTarget.Global);
  });

  it("restart the server", async () => {
    const document = await open("restart-suite/a.nt", ["a: 1", "a: 2"]);
    await commands.executeCommand("sectional.restartServer");
    await serverCaughtUp();
    await expectErrors(document, ["a: 2"]);
    await expectOutline(document, ["a", "a"]);
  });
});
