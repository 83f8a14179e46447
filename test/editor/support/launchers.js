import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { runTests } from "@vscode/test-electron";
import { launchBrowser } from "../../../scripts/support/browser.js";
import { startCodeServer, writeUserSettings } from "../../../scripts/support/code-server.js";
import { ROOT, ScriptError, which } from "../../../scripts/support/project.js";

// A suggestion that pops up would take the Enter that a test types.
const SETTINGS = { "editor.quickSuggestions": { other: "off" }, "editor.acceptSuggestionOnEnter": "off" };

const WORKBENCH_CHATTER =
  /^(Resolv\w+ connection|Creating a socket|\w+ (fetching )?additional builtin|ChatSession|\[Service Worker)/;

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

export async function runOnDesktop({ workspace, scratch, tests, env }) {
  const program = findDesktop();
  if (!program) throw new ScriptError("Found no desktop VS Code: it needs `code` on the PATH, and a display.");
  writeUserSettings(join(scratch, "data"), SETTINGS);
  await runTests({
    vscodeExecutablePath: program,
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: tests,
    // Inherited from VS Code's own tasks, this variable would start the program as plain Node.
    extensionTestsEnv: { ...env, ELECTRON_RUN_AS_NODE: undefined },
    launchArgs: [workspace, `--user-data-dir=${scratch}/data`, `--extensions-dir=${scratch}/extensions`],
  });
}

export async function runInCodeServer({ workspace, tests, env }) {
  const browser = await launchBrowser();
  let server;
  try {
    server = await startCodeServer({ settings: SETTINGS, env });
    const page = await browser.newPage();
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    page.on("crash", finish);
    await page.exposeFunction("codeAutomationExit", finish);
    await page.exposeFunction("codeAutomationLog", (_level, args) => {
      if (!WORKBENCH_CHATTER.test(args[0])) console.log(...args);
    });
    await page.goto(server.url(workspace, { extensionDevelopmentPath: ROOT, extensionTestsPath: tests }));
    await Promise.race([finished, server.exited]);
  } finally {
    await browser.close();
    await server?.stop();
  }
}
