import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { commands, workspace, type TextDocument } from "vscode";
import { edit, open, select, type, uriOf, write } from "./support/editor.js";
import { eventually } from "./support/eventually.js";

const FILES_BY_LANGUAGE = {
  mustache: ["page.mustache", "page.html.mustache", "page.en.mustache"],
  "mustache-text": ["pojo.java.mustache", "ci.yml.mustache", "Dockerfile.mustache"],
  nestedtext: ["settings.nt"],
  "python-cfg": ["setup.cfg", "tox.ini", ".flake8", "pylintrc"],
  gitconfig: [".gitconfig", "work.gitconfig", ".gitmodules", ".git/config", "git/config", ".config/git/config"],
  systemd: ["web.service", "web.timer", "web.service.d/override.conf", "web.container", "systemd/network/10-lan.link"],
  "ssh-config": [".ssh/config", "ssh_config", "ssh_config.d/work.conf"],
  "sshd-config": ["sshd_config", "sshd_config.d/10-keys.conf"],
  nginx: ["nginx.conf", "site.nginx"],
  apache: ["httpd.conf", "apache2.conf", ".htaccess"],
  deb822: ["debian/control"],
  desktop: ["viewer.desktop", ".directory"],
  editorconfig: [".editorconfig"],
  jsonc: ["described/sectional.json"],
  // These stay as VS Code has them.
  ini: ["php.ini"],
  properties: ["redis.conf", "router.cfg"],
  dockerfile: ["Dockerfile.service"],
  plaintext: ["eclipse.target", "route.path", "short.link", "meson.build"],
};

const COMMENTED = {
  "page.mustache": "{{! text }}",
  "settings.nt": "# text",
  "setup.cfg": "# text",
  ".gitconfig": "# text",
  "web.service": "# text",
  "viewer.desktop": "# text",
  ".editorconfig": "# text",
};

// The file, a line, and the line that Enter begins after it.
const ON_ENTER = [
  ["key.nt", "server:", "    "],
  ["value.nt", "note: see this:", ""],
  ["string.nt", "> first line", "> "],
  ["tox.ini", "deps =", "    "],
  ["header.gitconfig", "[core]", "    "],
  ["section.mustache", "{{#items}}", "    "],
  ["void.mustache", "<br>", ""],
];

describe("Languages", () => {
  for (const [language, files] of Object.entries(FILES_BY_LANGUAGE)) {
    it(`opens ${files.join(", ")} as ${language}`, async () => {
      for (const file of files) {
        const path = `languages-suite/names/${file}`;
        await write(path, []);
        assert.equal((await workspace.openTextDocument(uriOf(path))).languageId, language, file);
      }
    });
  }

  for (const [file, commented] of Object.entries(COMMENTED)) {
    it(`toggles a comment in ${file}`, async () => {
      const document = await open(`languages-suite/comments/${file}`, ["text"]);
      await eventually(async () => {
        await commands.executeCommand("editor.action.commentLine");
        assert.equal(document.lineAt(0).text, commented);
      });
      await edit("editor.action.commentLine");
      assert.equal(document.lineAt(0).text, "text");
    });
  }

  it("keeps XML's comments in an XML .service file", async () => {
    const document = await open("languages-suite/printer.service", ['<?xml version="1.0"?>', "<service-group/>"]);
    await expectAfterRetries(
      document,
      "<service-«»group/>",
      () => edit("editor.action.commentLine"),
      "<!-- <service-group/> -->",
    );
  });

  for (const [file, line, next] of ON_ENTER) {
    it(`begins the line after ${line} with ${JSON.stringify(next)}`, async () => {
      const document = await open(`languages-suite/enter/${file}`, [line]);
      await expectAfterRetries(document, `${line}«»`, () => type("\n"), next);
    });
  }
});

/** Expects `action` at `place` to leave `second` as the second line, once the language has loaded. */
function expectAfterRetries(document: TextDocument, place: string, action: () => Promise<void>, second: string) {
  return eventually(async () => {
    await select(document, place);
    await action();
    const { text } = document.lineAt(1);
    await edit("undo");
    assert.equal(text, second);
  });
}
