// Keys and values, as a user meets them.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, workspace, type Hover, type MarkdownString, type TextDocument } from "vscode";
import { copyExamples, edit, open, rangeOf, read, replace, select, type, write } from "./support/editor.js";
import { eventually, sleep } from "./support/eventually.js";
import { diagnostics, expectCompletions, expectText } from "./support/expect.js";

const UNIT = ["[Service]", "ExecStart=/usr/bin/tides"];

function expectMarked(document: TextDocument, texts: string[]): Promise<void> {
  return eventually(() =>
    assert.deepEqual(
      diagnostics(document).map(({ range }) => document.getText(range)),
      texts,
    ),
  );
}

/** Opens the list of suggestions at the cursor and takes the first. No API tells when the list is there. */
async function acceptSuggestion(document: TextDocument): Promise<void> {
  const { version } = document;
  await eventually(async () => {
    await commands.executeCommand("editor.action.triggerSuggest");
    await sleep(300);
    if (document.version === version) await commands.executeCommand("acceptSelectedSuggestion");
    await sleep(100);
    assert.notEqual(document.version, version);
  });
}

async function hoverText(document: TextDocument, place: string): Promise<string> {
  const hovers = await commands.executeCommand<Hover[]>(
    "vscode.executeHoverProvider",
    document.uri,
    rangeOf(document, place).start,
  );
  return hovers.flatMap(({ contents }) => contents.map((part) => (part as MarkdownString).value)).join("\n");
}

describe("Keys and values", () => {
  it("of a unit: a typed slip is marked and mended, a value is completed, and a key explains itself", async () => {
    const document = await open("keys-suite/tides.service", UNIT);
    await select(document, "tides«»");
    await type("\nRestrat=always");
    await expectMarked(document, ["Restrat"]);
    assert.match(diagnostics(document)[0].message, /Restart/);

    await select(document, "Rest«»rat");
    await edit("editor.action.autoFix");
    await expectText(document, [...UNIT, "Restart=always"]);
    await expectMarked(document, []);

    await select(document, "always");
    await type("on-fai");
    await acceptSuggestion(document);
    await expectText(document, [...UNIT, "Restart=on-failure"]);
    await expectMarked(document, []);
    assert.match(await hoverText(document, "Res«»tart"), /systemd\.service/);
  });

  it("of a file with a schema: a value is completed, and a wrong one is marked", async () => {
    await copyExamples("schema");
    const document = await open("examples/schema/station.nt");
    await expectCompletions(document, "log level: «»info", ["debug", "info", "warning", "error"]);
    await select(document, "log level: «info»");
    await type("warn");
    await acceptSuggestion(document);
    rangeOf(document, "log level: warning\n");
    await replace(document, "port: «8443»", "https");
    await expectMarked(document, ["https"]);
  });

  it("that are the project's own are accepted by a fix, which saves sectional.json", async () => {
    await write("keys-suite/own/sectional.json", ['{ "version": 1 }']);
    const document = await open("keys-suite/own/a.service", [...UNIT, "TideTable=brest"]);
    await expectMarked(document, ["TideTable"]);
    const actions = await commands.executeCommand(
      "vscode.executeCodeActionProvider",
      document.uri,
      rangeOf(document, "TideTable"),
    );
    const { edit, command } = actions.find(({ title }) => title.includes("sectional.json"));
    assert.ok(await workspace.applyEdit(edit));
    await commands.executeCommand(command.command, ...command.arguments);
    await expectMarked(document, []);
    assert.match(await read("keys-suite/own/sectional.json"), /TideTable/);
  });
});
