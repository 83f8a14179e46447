import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands } from "vscode";
import type { CompletionList, LocationLink } from "vscode";
import { edit, open, rangeOf, select, type, uriOf, write } from "./support/editor.js";
import { eventually, sleep } from "./support/eventually.js";
import { expectErrors, expectOutline } from "./support/expect.js";

/** The editor shows a list or links two ranges in its own time, and no API tells when. */
const SETTLE_MS = 1500;

describe("Mending", () => {
  it("applies the preferred quick fix", async () => {
    const document = await open("mending-suite/fix.mustache", ["{{#items}}", "  {{name}}", "{{/itmes}}"]);
    await expectErrors(document, ["{{/itmes}}"]);
    await select(document, "{{/it«»mes}}");
    await edit("editor.action.autoFix");
    assert.equal(document.getText(), "{{#items}}\n  {{name}}\n{{/items}}\n");
    await expectErrors(document, []);
  });

  it("completes the closing tag while the editor closes brackets", async () => {
    const document = await open("mending-suite/complete.mustache", ["{{#line-items}}", "text "]);
    await expectErrors(document, ["{{#line-items}}"]);
    await select(document, "text «»");
    await type("{{/");
    const { end } = rangeOf(document, "{{/");
    await eventually(async () => {
      const { items } = await commands.executeCommand<CompletionList>(
        "vscode.executeCompletionItemProvider",
        document.uri,
        end,
      );
      assert.ok(items.some(({ label }) => label === "{{/line-items}}"));
    });
    await sleep(SETTLE_MS);
    await edit("acceptSelectedSuggestion");
    assert.equal(document.getText(), "{{#line-items}}\ntext {{/line-items}}\n");
  });

  it("edits both tags of a pair at once", async () => {
    const document = await open("mending-suite/linked.mustache", ["{{#user}}", "text", "{{/user}}"]);
    await expectOutline(document, ["user"]);
    await select(document, "{{#user«»}}");
    await sleep(SETTLE_MS);
    await type(".id");
    await eventually(() => assert.equal(document.getText(), "{{#user.id}}\ntext\n{{/user.id}}\n"));
  });

  it("goes to a partial", async () => {
    await write("mending-suite/parts/row.mustache", ["row"]);
    const document = await open("mending-suite/page.mustache", ["{{> parts/row}}"]);
    await eventually(async () => {
      const at = rangeOf(document, "row").start;
      const [link] = await commands.executeCommand<LocationLink[]>(
        "vscode.executeDefinitionProvider",
        document.uri,
        at,
      );
      assert.equal(link.targetUri.fsPath, uriOf("mending-suite/parts/row.mustache").fsPath);
    });
  });
});
