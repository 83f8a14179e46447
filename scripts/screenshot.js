// Photographs a file in a real VS Code with the built extension: `npm run screenshot`, or import `screenshot`.
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { launchBrowser } from "./support/browser.js";
import { startCodeServer } from "./support/code-server.js";
import { main, ROOT, ScriptError } from "./support/project.js";

const USAGE = `Usage: node scripts/screenshot.js FILE OUT.png [options]
  --theme dark|light   default: dark
  --hover              show the message of the first squiggle
  --folder FOLDER      the workspace, which holds FILE; default: the file's folder
  --size 1100x620      the window, in pixels
  --vsix FILE          install this package, in place of the checkout's build`;

const THEMES = { dark: "Default Dark Modern", light: "Default Light Modern" };
const SETTINGS = {
  "editor.minimap.enabled": false,
  "editor.showFoldingControls": "always",
  "editor.fontFamily": "DejaVu Sans Mono, monospace",
  "editor.occurrencesHighlight": "off",
  "editor.hover.above": false,
  "window.commandCenter": false,
  "workbench.layoutControl.enabled": false,
};

/**
 * Saves a PNG of `file` as `out`. The editor works on a copy of `folder`, and needs an outline for the file.
 * `prepare(page)` may drive the Playwright page before the picture is taken, to open a quick fix for instance.
 */
export async function screenshot({ file, out, folder = dirname(file), theme = "dark", ...options }) {
  const { hover = false, width = 1100, height = 620, vsix, settings, asksForTrust, prepare } = options;
  if (!Object.hasOwn(THEMES, theme)) throw new ScriptError(`The theme is dark or light, not "${theme}".`);
  if (!existsSync(file)) throw new ScriptError(`${file} does not exist.`);
  if (relative(folder, file).startsWith("..")) throw new ScriptError(`${file} is not in ${folder}.`);

  const browser = await launchBrowser();
  const scratch = mkdtempSync(join(tmpdir(), "sectional-"));
  let server;
  try {
    const workspace = join(scratch, basename(resolve(folder)));
    cpSync(folder, workspace, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
    server = await startCodeServer({
      ...(vsix ? { vsix: resolve(vsix) } : { extension: ROOT }),
      settings: { ...SETTINGS, "workbench.colorTheme": THEMES[theme], ...settings },
      asksForTrust,
    });
    const page = await browser.newPage({ viewport: { width, height } });
    page.setDefaultTimeout(60_000);
    await page.goto(server.url(workspace, { openFile: join(workspace, relative(folder, file)) }));
    await showOutline(page);
    if (hover) await hoverSquiggle(page);
    await prepare?.(page);
    await page.screenshot({ path: out });
  } finally {
    await browser.close();
    await server?.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function showOutline(page) {
  await page.locator(".view-line").first().waitFor();
  await page.locator('.pane-header[aria-label="Outline Section"]').click();
  // Collapsing the list of files gives the outline its room.
  await page
    .locator(".pane-header")
    .first()
    .click({ position: { x: 10, y: 10 } });
  await page.locator(".outline-element").first().waitFor();
  await page.locator(".margin-view-overlays .line-numbers").first().hover();
  // Folds and semantic colours come after delays of the editor's own.
  await page.waitForTimeout(2000);
}

async function hoverSquiggle(page) {
  // The text lies over the squiggle and would intercept a plain `hover()`.
  await page.locator(".squiggly-error, .squiggly-warning").first().hover({ force: true });
  await page.locator(".monaco-hover .marker").first().waitFor();
  // The hover looks for quick fixes after it opens.
  await page.waitForTimeout(1500);
}

function parseCommandLine() {
  const text = { type: "string" };
  const options = { theme: text, folder: text, size: text, vsix: text, hover: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 2 || !/^\d+x\d+$/.test(values.size ?? "1x1")) throw new ScriptError(USAGE);
  const [width, height] = values.size?.split("x").map(Number) ?? [];
  return { ...values, file: positionals[0], out: positionals[1], width, height };
}

if (process.argv[1] && existsSync(process.argv[1]) && realpathSync(process.argv[1]) === import.meta.filename) {
  await main(() => screenshot(parseCommandLine()));
}
