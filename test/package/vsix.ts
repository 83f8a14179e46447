// The VSIX in a clean VS Code, first in a folder that is not trusted.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { screenshot } from "../../scripts/screenshot.js";
import { packVsix } from "../../scripts/support/vsix.js";

// Not indented, so that the fold and the sticky line can only be ours.
const PAGE = `{{#users}}\n${"{{name}}\n".repeat(60)}{{/users}}\n`;

async function runCommand(page: Page, title: string) {
  await page.keyboard.press("F1");
  await page.keyboard.type(title);
  await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: title }).waitFor();
  await page.keyboard.press("Enter");
}

export async function checkVsix(scratch: string) {
  const [vsix, folder, witness] = ["sectional.vsix", "workspace", "module-ran"].map((name) => join(scratch, name));
  packVsix(vsix);
  mkdirSync(folder);
  const files = {
    "page.mustache": `{{/stray}}\n${PAGE}`,
    "a.service": "[Service]\nExecStart=/bin/a\nRestrat=always\n",
    "sectional.json": JSON.stringify({ formats: { own: { files: ["*.own"], module: "./own.mjs" } } }),
    "own.mjs": `import { writeFileSync } from "node:fs";
      import { rest } from "sectional";
      writeFileSync(${JSON.stringify(witness)}, "");
      export default { id: "own", grammar: rest };`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  async function prepare(page: Page) {
    await page.locator(".squiggly-error").waitFor();
    assert.deepEqual(await page.locator(".outline-element .label-name").allInnerTexts(), ["users"]);
    await page.locator(".codicon-folding-expanded").first().waitFor();
    await page.locator(".view-line").first().click();
    await page.keyboard.press("Control+End");
    await page.locator(".sticky-line-content", { hasText: "{{#users}}" }).waitFor();

    await page
      .locator(".notification-list-item", { hasText: "Skipped the format" })
      .first()
      .waitFor({ state: "attached" });
    assert.ok(!existsSync(witness), "a module ran in a folder that is not trusted");
    await runCommand(page, "Workspaces: Manage Workspace Trust");
    await page.locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust$/ }).click();
    for (let waited = 0; !existsSync(witness); waited += 200) {
      assert.ok(waited < 30_000, "a module did not run once its folder was trusted");
      await page.waitForTimeout(200);
    }

    await page.keyboard.press("Control+P");
    await page.keyboard.type("a.service");
    await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: "a.service" }).waitFor();
    await page.keyboard.press("Enter");
    await page.locator(".squiggly-warning").waitFor();
  }
  const settings = { "security.workspace.trust.startupPrompt": "never" };
  const file = join(folder, "page.mustache");
  await screenshot({ file, folder, out: join(scratch, "vsix.png"), vsix, settings, asksForTrust: true, prepare });
}
