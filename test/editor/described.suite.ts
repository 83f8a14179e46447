import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, workspace } from "vscode";
import type { CompletionList, Hover, SemanticTokens, SemanticTokensLegend, TextDocument } from "vscode";
import { open, rangeOf, replace, uriOf, write } from "./support/editor.js";
import { eventually, sleep } from "./support/eventually.js";
import { expectErrors, expectFold, expectOutline, folds } from "./support/expect.js";

/** As `text:type`. */
async function tokens(document: TextDocument): Promise<string[]> {
  const legend = await commands.executeCommand<SemanticTokensLegend>(
    "vscode.provideDocumentSemanticTokensLegend",
    document.uri,
  );
  const { data } = await commands.executeCommand<SemanticTokens>("vscode.provideDocumentSemanticTokens", document.uri);
  const found = [];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    character = (data[index] > 0 ? 0 : character) + data[index + 1];
    line += data[index];
    found.push(
      `${document
        .lineAt(line)
        .text.slice(character, character + data[index + 2])
        .trim()}:${legend.tokenTypes[data[index + 3]]}`,
    );
  }
  return found;
}

const DESCRIPTION = `{
  "version": 1,
  "formats": { "recipe": {
    "files": ["*.recipe"],
    "document": ["part*"],
    "rules": {
      "part": { "match": "part (?<name>.+)", "body": "section", "children": ["step*"], "symbol": "class" },
      "step": { "match": "(?:mix) (?<name>.+)", "symbol": "function" }
    }
  } }
}`;

describe("A format of your own", () => {
  it("follows its description as that is created, changed and deleted, in a plain-text file", async () => {
    const recipe = await open("described-suite/bread.recipe", ["part dough", "mix flour", "bake loaf", "  slowly"]);
    await expectFold(recipe, 2, 3);
    await replace(recipe, "\n  slowly", "");

    await write("described-suite/sectional.json", [DESCRIPTION]);
    await expectErrors(recipe, ["bake loaf"]);
    await expectOutline(recipe, ["dough", "dough/flour"]);
    await expectFold(recipe, 0, 2);
    await eventually(async () =>
      assert.ok((await tokens(recipe)).includes("flour:function"), `${await tokens(recipe)}`),
    );
    assert.equal(recipe.languageId, "plaintext");

    const config = await open("described-suite/sectional.json");
    await replace(
      config,
      '(?:mix) (?<name>.+)", "symbol": "function"',
      '(?:mix|bake) (?<name>.+)", "symbol": "variable"',
    );
    await replace(config, '"body": "section", "children": ["step*"], ', "");
    await replace(config, '["part*"]', '["part|step*"]');
    await config.save();
    await expectErrors(recipe, []);
    await expectOutline(recipe, ["dough", "flour", "loaf"]);
    await eventually(async () => assert.deepEqual(await folds(recipe), []));
    await eventually(async () => assert.ok((await tokens(recipe)).includes("loaf:variable")));

    await workspace.fs.delete(uriOf("described-suite/sectional.json"));
    await expectOutline(recipe, []);
  });

  it("has completion, hover and one squiggle for one mistake in its description", async () => {
    const config = await open("schema-suite/sectional.json", [DESCRIPTION.replace('"section"', '"sektion"')]);
    await eventually(async () => {
      const { start } = rangeOf(config, '"sektion"');
      const { items } = await commands.executeCommand<CompletionList>(
        "vscode.executeCompletionItemProvider",
        config.uri,
        start,
      );
      assert.ok(items.some(({ label }) => label === '"indented"'));
      const hovers = await commands.executeCommand<Hover[]>(
        "vscode.executeHoverProvider",
        config.uri,
        rangeOf(config, "«body»").start,
      );
      assert.notEqual(hovers.length, 0);
    });
    // The JSON extension validates a moment after the document opens.
    await sleep(1500);
    await expectErrors(config, ['"sektion"']);
  });
});
