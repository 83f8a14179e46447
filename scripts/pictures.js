// node scripts/pictures.js [NAME...]: takes the pictures of the README and the docs again. Build first.
import { join } from "node:path";
import { screenshot } from "./screenshot.js";
import { main, ROOT } from "./support/project.js";

async function openQuickFixes(page) {
  await page.locator(".squiggly-error").last().click({ force: true });
  await page.waitForTimeout(1000);
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .monaco-list-row").first().waitFor();
}

async function openStatus(page) {
  await page.locator('[id="status.languageStatus"]').hover();
  await page.locator(".hover-language-status").waitFor();
}

const PICTURES = {
  "misspelt-key": { file: "systemd/broken-tides.service", hover: true, height: 400 },
  "own-format": { file: "described/broken-restore.runbook", hover: true },
  "quick-fix": { file: "nestedtext/broken-deploy.nt", theme: "light", prepare: openQuickFixes },
  status: { file: "systemd/broken-web.service", theme: "light", prepare: openStatus },
};

await main(async () => {
  const folder = join(ROOT, "examples");
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES)) {
    const { file, ...options } = PICTURES[name];
    const out = join(ROOT, `images/${name}.png`);
    await screenshot({ width: 1000, height: 560, ...options, folder, file: join(folder, file), out });
  }
});
