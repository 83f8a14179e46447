import { describe, it } from "mocha";
import { commands } from "vscode";
import { edit, open, select } from "./support/editor.js";
import { expectErrors, expectFold, expectText } from "./support/expect.js";
import { itOnPage, page } from "./support/page.js";

const PAGE = ["{{#users}}", "  <b>{{name}}</b> {{{bio}}}", "{{/users}}"];
const COMMENTED = ["{{#users}}", "  {{! <b>{{name}\\}</b> {{{bio}\\}\\} }}", "{{/users}}"];

async function openPage(name: string) {
  const document = await open(`comments-suite/${name}`, PAGE);
  await expectFold(document, 0, 1, 2);
  await select(document, "{{na«»me}}");
  return document;
}

describe("Commenting out a line with tags", () => {
  for (const name of ["key.mustache", "key.txt.mustache"]) {
    itOnPage(`with Ctrl+/ keeps ${name} whole, and is toggled back or undone in one step`, async () => {
      const document = await openPage(name);
      await commands.executeCommand("workbench.action.focusActiveEditorGroup");
      await page.press("Control+/");
      await expectText(document, COMMENTED);
      await expectErrors(document, []);
      await page.press("Control+/");
      await expectText(document, PAGE);
      await page.press("Control+/");
      await expectText(document, COMMENTED);
      await edit("undo");
      await expectText(document, PAGE);
    });
  }

  it("from the menu gives the same text", async () => {
    const document = await openPage("menu.mustache");
    await edit("editor.action.commentLine");
    await expectText(document, COMMENTED);
    await edit("editor.action.commentLine");
    await expectText(document, PAGE);
  });
});
