import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, type TextDocument } from "vscode";
import { edit, open, select, type, write } from "./support/editor.js";
import { eventually } from "./support/eventually.js";
import { completions, diagnostics, expectCompletions, expectErrors, expectText, fixTitles } from "./support/expect.js";

const PLAN = {
  files: ["*.plan"],
  comment: "--",
  document: ["stage|list*"],
  rules: {
    stage: { match: "stage (?<name>\\w+)", body: "until", end: "done", children: ["step*"], symbol: "class" },
    list: { match: "(?<name>\\w+):", body: "indented", children: ["step*"], symbol: "array" },
    step: { match: "run .+" },
  },
};
const CONFIG = JSON.stringify({ version: 1, formats: { plan: PLAN } }, null, 2);

/** Opens a file of one line, once Ctrl+/ shows that the editor has its format's rules. */
async function openWithComments(name: string, line: string, mark: string): Promise<TextDocument> {
  const document = await open(`typing-suite/${name}`, [line]);
  await eventually(async () => {
    await commands.executeCommand("editor.action.commentLine");
    assert.equal(document.lineAt(0).text, `${mark} ${line}`);
  });
  await edit("editor.action.commentLine");
  await expectText(document, [line]);
  await select(document, `${line}«»`);
  return document;
}

/** Types at the end of `line`, again if the rules of the format, which come a moment after its language's, were late. */
function expectTyped(document: TextDocument, line: string, keys: string, lines: string[]): Promise<void> {
  return eventually(async () => {
    await commands.executeCommand("workbench.action.files.revert");
    await select(document, `${line}«»`);
    await type(keys);
    assert.deepEqual(document.getText().split("\n").slice(0, -1), lines);
  });
}

// The file, its comment mark, its one line, what is typed after that, and the result.
const TYPED: [string, string, string, string, string[]][] = [
  ["a.plan", "--", "stage build", "\nrun make\ndone\nx", ["stage build", "    run make", "done", "x"]],
  ["b.plan", "--", "chores:", "\nrun a\nrun b", ["chores:", "    run a", "    run b"]],
  [".ssh/config", "#", "Host a", "\nPort 22\nhost b\nUser c", ["Host a", "    Port 22", "host b", "    User c"]],
  ["sshd_config", "#", "Port 22", "\nMatch User a\nBanner none", ["Port 22", "Match User a", "    Banner none"]],
  ["nginx.conf", "#", "http", " {\ngzip on;", ["http {", "    gzip on;", "}"]],
  [
    ".htaccess",
    "#",
    "<Files a>",
    "\nRequire all denied\n</Files>",
    ["<Files a>", "    Require all denied", "</Files>"],
  ],
  ["app.target", "#", "[Unit]", "\nDescription=App", ["[Unit]", "Description=App"]],
];

const IN_BLOCK: [string, string[]][] = [
  ["key:\n    > one«»", ["key:", "    > one", "    > x"]],
  ["key:\n    > one«» two", ["key:", "    > one", "    > x two"]],
  ["key:\n    > one\n    >«»", ["key:", "    > one", "    >", "    > x"]],
  ["key:\n    > note:«»", ["key:", "    > note:", "    > x"]],
  ["key:\n    > list [«»", ["key:", "    > list [", "    > x"]],
  ["- \n    > one«»\n    > two", ["- ", "    > one", "    > x", "    > two"]],
];

describe("Typing", () => {
  for (const [name, mark, line, keys, lines] of TYPED) {
    it(`toggles comments, indents and outdents in ${name}`, async () => {
      if (name === "a.plan") await write("typing-suite/sectional.json", [CONFIG]);
      await expectTyped(await openWithComments(name, line, mark), line, keys, lines);
    });
  }

  it("leaves other plain text as it was", async () => {
    await write("typing-suite/apart/sectional.json", [CONFIG]);
    await openWithComments("apart/c.plan", "stage build", "--");
    const document = await open("typing-suite/apart/notes.txt", ["stage build"]);
    await expectTyped(document, "stage build", "\nx", ["stage build", "x"]);
    await commands.executeCommand("editor.action.commentLine");
    await expectText(document, ["stage build", "x"]);
  });

  IN_BLOCK.forEach(([marked, lines], index) => {
    it(`continues the NestedText block ${JSON.stringify(marked)}`, async () => {
      const document = await open(`typing-suite/block-${index}.nt`, [marked.replace("«»", "")]);
      await expectTyped(document, marked.split("«»")[0], "\nx", lines);
    });
  });

  it("lists no fix twice", async () => {
    const document = await open("typing-suite/twice.nt", ["a: 1", "a: 2", "b: 1", "b: 2"]);
    await expectErrors(document, ["a: 2", "b: 2"]);
    const titles = await fixTitles(document, "a: 2\nb: 1\nb: 2");
    assert.equal(titles.filter((title) => title === "Ignore duplicate-key in this file").length, 1);

    const stray = await open("typing-suite/twice.mustache", ["{{#a}}{{#b}}{{/c}}"]);
    await eventually(() => assert.notEqual(diagnostics(stray).length, 0));
    const offered = await fixTitles(stray, "{{#a}}{{#b}}{{/c}}");
    assert.deepEqual(offered, [...new Set(offered)]);
  });

  it("completes rule names in a description's slots", async () => {
    const document = await open("typing-suite/slots/sectional.json", [CONFIG.replace('"step*"', '"step|*"')]);
    await expectCompletions(document, '"«»stage|list*"', ["stage", "step", "text", "paragraph"]);
    await expectCompletions(document, '"step|«»*"', ["stage", "list"]);
    assert.ok(!(await completions(document, '"«»*.plan"')).includes("stage"));
  });
});
