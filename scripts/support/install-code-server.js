import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { run, ScriptError } from "./project.js";
import { findTool, requireTools } from "./system.js";

// Holds VS Code 1.100, the oldest that the manifest allows, and runs on Node 20.
const VERSION = "4.100.3";
// Written last: a folder without it is an interrupted install, or one made by other steps.
const COMPLETE = ".complete-2";
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const VSCODE = "node_modules/code-server/lib/vscode";

function cacheFolder() {
  const { SECTIONAL_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(SECTIONAL_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "sectional"));
}

/** Installs code-server in the user's cache unless it is there, and returns the path of its entry script. */
export function installCodeServer() {
  if (process.platform === "win32") {
    throw new ScriptError("code-server does not run on Windows. Install VS Code and put `code` on the PATH.");
  }
  const folder = join(cacheFolder(), `code-server-${VERSION}`);
  const isComplete = () => existsSync(join(folder, COMPLETE));
  requireTools(isComplete() ? ["rg"] : ["rg", "python3", "make", "g++"]);
  if (!isComplete()) {
    console.log(`Installing code-server ${VERSION} in ${folder} (once; about two minutes and 300 MB).`);
    mkdirSync(cacheFolder(), { recursive: true });
    removeAbandonedInstalls();
    // Staged, so that two checkouts can install at once.
    const staging = mkdtempSync(`${folder}.partial-`);
    try {
      installInto(staging);
      if (!isComplete()) {
        rmSync(folder, { recursive: true, force: true });
        renameSync(staging, folder);
      }
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  linkRipgrep(folder);
  return join(folder, "node_modules/code-server/out/node/entry.js");
}

function removeAbandonedInstalls() {
  for (const name of readdirSync(cacheFolder()).filter((name) => /^code-server-.*\.partial-/.test(name))) {
    const path = join(cacheFolder(), name);
    if (Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path, { recursive: true, force: true });
  }
}

// The packages' own install scripts download binaries, so only the native modules that are needed get built.
function installInto(folder) {
  const npm = (cwd, args, env) => run("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], { cwd, env });
  // Without a manifest here, npm would install into an enclosing project.
  writeFileSync(join(folder, "package.json"), "{}\n");
  npm(folder, ["install", "--save-exact", "--ignore-scripts", `code-server@${VERSION}`]);
  npm(folder, ["rebuild", "argon2"], { npm_config_build_from_source: "true" });
  npm(join(folder, VSCODE), ["install", "--omit=dev", "--ignore-scripts"]);
  npm(join(folder, VSCODE), ["rebuild", "@vscode/spdlog", "native-watchdog"]);
  // The HTML language server needs TypeScript.
  npm(join(folder, VSCODE, "extensions"), ["install", "--omit=dev", "--ignore-scripts"]);
  writeFileSync(join(folder, COMPLETE), "");
}

// VS Code finds files, those of `workspaceContains` too, with ripgrep.
function linkRipgrep(folder) {
  const link = join(folder, VSCODE, "node_modules/@vscode/ripgrep/bin/rg");
  if (existsSync(link)) return;
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(findTool("rg"), link);
}
