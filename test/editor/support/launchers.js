import { existsSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runTests } from "@vscode/test-electron";
import { launchBrowser } from "../../../scripts/support/browser.js";
import { startCodeServer, writeUserSettings } from "../../../scripts/support/code-server.js";
import { ScriptError, which } from "../../../scripts/support/project.js";

// A suggestion that pops up would take the Enter that a test types.
const SETTINGS = { "editor.quickSuggestions": { other: "off" }, "editor.acceptSuggestionOnEnter": "off" };

const WORKBENCH_CHATTER =
  /^(Resolv\w+ connection|Creating a socket|Extension host \(|Creation of workbench|No search provider|\w+ (fetching )?additional builtin|ChatSession|\[Service Worker)/;

// `code` is a script in the installation's bin/ folder. It returns at once, so the tests need the program itself.
const PROGRAM_FROM_BIN = {
  linux: ["../code"],
  darwin: ["../../../MacOS/Code", "../../../MacOS/Electron"],
  win32: ["../Code.exe"],
};

/** The program of an installed desktop VS Code that can open a window here, or undefined. */
export function findDesktop() {
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return undefined;
  const script = which("code");
  if (!script) return undefined;
  const bin = dirname(realpathSync(script));
  return PROGRAM_FROM_BIN[process.platform]?.map((path) => join(bin, path)).find(existsSync);
}

/** On Windows `runTests` joins its arguments into a line for the shell, and quotes only the program. */
export function desktopArguments({ program, workspace, scratch, extension, tests }, platform) {
  const quoted = (path) => (platform === "win32" ? `"${path}"` : path);
  const folders = ["user-data", "extensions"].map((name) => `--${name}-dir=${quoted(join(scratch, name))}`);
  return {
    vscodeExecutablePath: program,
    extensionDevelopmentPath: quoted(extension),
    extensionTestsPath: quoted(tests),
    launchArgs: [quoted(workspace), ...folders],
  };
}

export async function runOnDesktop({ workspace, scratch, extension, tests, settings }) {
  const program = findDesktop();
  if (!program) throw new ScriptError("Found no desktop VS Code: it needs `code` on the PATH, and a display.");
  writeUserSettings(join(scratch, "user-data"), { ...SETTINGS, ...settings });
  await runTests({
    ...desktopArguments({ program, workspace, scratch, extension, tests }, process.platform),
    // Inherited from VS Code's own tasks, this variable would start the program as plain Node.
    extensionTestsEnv: { ELECTRON_RUN_AS_NODE: undefined },
  });
}

/** What page.ts asks for, since no extension can do it. */
const PAGE_ACTIONS = {
  press: (page, key) => page.keyboard.press(key),
  texts: (page, selector) => page.locator(selector).allTextContents(),
  colourOf: (page, text) =>
    page
      .locator(".view-line > span > span", { hasText: text })
      .evaluateAll(([first]) => first && globalThis.getComputedStyle(first).color),
  iconOf: (page, selector) =>
    page.locator(selector).evaluate((label) => {
      const { content, backgroundImage } = globalThis.getComputedStyle(label, "::before");
      return `${content} ${backgroundImage}`;
    }),
};

async function actOn(page, { action, argument, reply }, scratch) {
  const answer = await PAGE_ACTIONS[action](page, argument).then(
    (value) => ({ value }),
    (error) => ({ error: error.message }),
  );
  // Renamed, so that it is never read half-written.
  writeFileSync(join(scratch, `${reply}.partial`), JSON.stringify(answer));
  renameSync(join(scratch, `${reply}.partial`), join(scratch, reply));
}

export async function runInCodeServer({ workspace, scratch, extension, tests, settings }) {
  const browser = await launchBrowser();
  let server;
  try {
    server = await startCodeServer({ settings: { ...SETTINGS, ...settings } });
    const page = await browser.newPage();
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    page.on("crash", finish);
    await page.exposeFunction("codeAutomationExit", finish);
    await page.exposeFunction("codeAutomationLog", (_level, args) => {
      if (args[0] === "@page") void actOn(page, JSON.parse(args[1]), scratch);
      else if (!WORKBENCH_CHATTER.test(args[0])) console.log(...args);
    });
    await page.goto(server.url(workspace, { extensionDevelopmentPath: extension, extensionTestsPath: tests }));
    await Promise.race([finished, server.exited]);
  } finally {
    await browser.close();
    await server?.stop();
  }
}
