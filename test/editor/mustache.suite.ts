import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { window, workspace } from "vscode";
import { edit, open, replace, select, type } from "./support/editor.js";
import { expectErrors, expectFold, expectOutline } from "./support/expect.js";

// Not indented, so that every fold is the server's.
const PAGE = ["{{#users}}", "{{name}}", "{{#admin}}", "(admin)", "{{/admin}}", "{{/users}}", "{{> footer}}"];
const OUTLINE = ["users", "users/admin", "footer"];

describe("Mustache", () => {
  it("has an outline and folds", async () => {
    const document = await open("mustache-suite/outline.mustache", PAGE);
    await expectOutline(document, OUTLINE);
    await expectFold(document, 0, 4, 5);
    await expectFold(document, 2, 3, 4);
  });

  it("marks a section at its opening tag while its closing tag is missing", async () => {
    const document = await open("mustache-suite/unclosed.mustache", PAGE);
    await select(document, "{{/admin}}");
    await edit("deleteLeft");
    await expectErrors(document, ["{{#admin}}"]);
    await expectOutline(document, OUTLINE);
    await edit("undo");
    await expectErrors(document, []);
  });

  it("marks a typed tag that closes nothing, after a character outside the BMP", async () => {
    const document = await open("mustache-suite/stray.mustache", ["😀😀 text", ...PAGE]);
    await select(document, "text«»");
    await type(" {{/stray}}");
    await expectErrors(document, ["{{/stray}}"], ([error]) => {
      assert.match(document.getText(error.range), /^(\{\{\/stray\}\}|stray)$/);
    });
    await replace(document, "{{«/»stray}}", "");
    await expectErrors(document, []);
  });

  it("checks a document that was never saved", async () => {
    const document = await workspace.openTextDocument({ language: "mustache", content: "text\n{{#open}}\n" });
    await window.showTextDocument(document);
    await expectErrors(document, ["{{#open}}"]);
  });
});
