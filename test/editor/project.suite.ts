// What reaches files that are not open.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, languages, workspace, WorkspaceEdit } from "vscode";
import type { Location, SymbolInformation } from "vscode";
import { open, rangeOf, read, replace, uriOf, withSetting, write } from "./support/editor.js";
import { eventually } from "./support/eventually.js";
import { expectCompletions, expectErrors, expectText } from "./support/expect.js";

const codesIn = (path: string) =>
  languages
    .getDiagnostics(uriOf(`project-suite/${path}`))
    .map(({ code }) => (typeof code === "object" ? code.value : code));

describe("The whole project", () => {
  it("is checked by a command, which skips what git ignores", async () => {
    await write("project-suite/check/.gitignore", ["built/"]);
    for (const path of ["check/a.nt", "check/built/b.nt"]) await write(`project-suite/${path}`, ["a: 1", "a: 2"]);
    await eventually(async () => {
      await commands.executeCommand("sectional.checkWorkspace");
      await eventually(() => assert.deepEqual(codesIn("check/a.nt"), ["duplicate-key"]));
    });
    assert.deepEqual(codesIn("check/built/b.nt"), []);
    await write("project-suite/check/a.nt", ["a: 1"]);
    await eventually(() => assert.deepEqual(codesIn("check/a.nt"), []));
  });

  it("has symbols from files that were never opened", async () => {
    await write("project-suite/symbols/tides.ini", ["[Highwater]"]);
    await eventually(async () => {
      const found = await commands.executeCommand<SymbolInformation[]>(
        "vscode.executeWorkspaceSymbolProvider",
        "Highwater",
      );
      assert.deepEqual(
        found.map(({ name, location }) => [name, location.uri.path.split("/").at(-1)]),
        [["Highwater", "tides.ini"]],
      );
    });
  });

  it("completes a partial's name and lists its uses", async () => {
    await write("project-suite/uses/masthead.mustache", ["<h1></h1>"]);
    await write("project-suite/uses/closed.mustache", ["{{> masthead}}"]);
    const document = await open("project-suite/uses/page.mustache", ["{{> masthead}}", "{{> }}"]);
    await expectCompletions(document, "{{> «»}}", ["masthead"]);
    await eventually(async () => {
      const at = rangeOf(document, "masthead").start;
      const uses = await commands.executeCommand<Location[]>("vscode.executeReferenceProvider", document.uri, at);
      const names = uses.map(({ uri }) => uri.path.split("/").at(-1));
      assert.ok(names.includes("closed.mustache") && names.includes("page.mustache"), `${names}`);
    });
  });

  it("changes a partial's uses when its file is renamed", async () => {
    await write("project-suite/rename/old-row.mustache", ["row"]);
    await write("project-suite/rename/closed.mustache", ["{{> old-row}}"]);
    const document = await open("project-suite/rename/page.mustache", ["a {{>old-row}}", "{{> }}"]);
    await expectCompletions(document, "{{> «»}}", ["old-row", "closed"]);
    const edit = new WorkspaceEdit();
    edit.renameFile(uriOf("project-suite/rename/old-row.mustache"), uriOf("project-suite/rename/new-row.mustache"));
    assert.ok(await workspace.applyEdit(edit));
    await expectText(document, ["a {{>new-row}}", "{{> }}"]);
    await expectText(await workspace.openTextDocument(uriOf("project-suite/rename/closed.mustache")), [
      "{{> new-row}}",
    ]);
  });

  it("is mended on save by source.fixAll", async () => {
    const document = await open("project-suite/save/a.ini", ["[a", "k = 1", "[b]"]);
    await replace(document, "[b]", "[b");
    await expectErrors(document, ["[a", "[b"]);
    await withSetting("editor.codeActionsOnSave", { "source.fixAll": "explicit" }, async () => {
      await commands.executeCommand("workbench.action.files.save");
      await eventually(async () => assert.equal(await read("project-suite/save/a.ini"), "[a]\nk = 1\n[b]\n"));
    });
  });
});
