// Living beside other extensions and VS Code's own icons.
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { languages } from "vscode";
import { open, write } from "./support/editor.js";
import { eventually } from "./support/eventually.js";
import { expectCompletions, expectErrors, expectOutline } from "./support/expect.js";
import { itOnPage, page } from "./support/page.js";

// The file, the language that another extension gives it, its lines, its outline, and a completion at its end.
const CLAIMED: [string, string, string[], string[], string][] = [
  [
    "a.service",
    "systemd-conf",
    ["[Service]", "ExecStart=/bin/true", "[Install"],
    ["Service", "Service/ExecStart", "Install"],
    "Restart",
  ],
  [".gitconfig", "properties", ["[core]", "bare = true", "[user"], ["core", "core/bare", "user"], "editor"],
  [".ssh/config", "ssh_config", ["Host a", "Port 22", "Compression"], ["a"], "HostName"],
  ["setup.cfg", "ini", ["[metadata]", "name = a", "[options"], ["metadata", "metadata/name", "options"], "version"],
];

describe("Beside other extensions", () => {
  for (const [name, language, [first, second, broken], outline, key] of CLAIMED) {
    it(`${name} has diagnostics, an outline and completion as ${language}`, async () => {
      const opened = await open(`neighbours-suite/${name}`, [first, "", second, broken]);
      const document = await languages.setTextDocumentLanguage(opened, language);
      await expectErrors(document, [broken]);
      await expectOutline(document, outline);
      await expectCompletions(document, `${first}\n«»`, [key]);
      assert.equal(document.languageId, language);
    });
  }

  itOnPage("setup.cfg has an icon of its own", async () => {
    const iconOf = async (name: string) => {
      await write(`neighbours-suite/icons/${name}`, []);
      await open(`neighbours-suite/icons/${name}`);
      return page.iconOf(`.tab[data-resource-name="${name}"] .file-icon`);
    };
    const unknown = await iconOf("a.unknown");
    await eventually(async () => assert.match(await iconOf("setup.cfg"), /file\.svg/));
    assert.doesNotMatch(unknown, /file\.svg/);
  });
});
