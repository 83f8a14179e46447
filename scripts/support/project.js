// Like everything that runs before `npm ci`, this file imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");

/** A failure whose message says everything, so that no stack is printed. */
export class ScriptError extends Error {}

/** Runs a script's body and turns its failure into a message and exit code 1. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof ScriptError ? error.message : error);
    process.exitCode = 1;
  }
}

/** The path of a command on the PATH, or undefined. */
export function which(command) {
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => join(folder, command + ending))).find(isExecutable);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Runs a command on this terminal, in the repository unless `cwd` says otherwise, and throws if it fails. */
export function run(command, args, { cwd = ROOT, env } = {}) {
  const path = which(command) ?? command;
  const options = { cwd, env: { ...process.env, ...env }, stdio: "inherit" };
  // Windows starts .cmd files, such as npm and code, only through a shell.
  const result = path.endsWith(".cmd")
    ? spawnSync([path, ...args].map((word) => `"${word}"`).join(" "), { ...options, shell: true })
    : spawnSync(path, args, options);
  if (result.status === 0) return;
  const cause = result.error?.message ?? result.signal ?? `exit code ${result.status}`;
  throw new ScriptError(`\`${[command, ...args].join(" ")}\` failed (${cause}).`);
}

export function installAndBuild() {
  // npm writes this file last, so an interrupted install does not count.
  if (!existsSync(join(ROOT, "node_modules", ".package-lock.json"))) run("npm", ["ci", "--include=dev"]);
  run(process.execPath, [join(ROOT, "scripts", "build.js"), "--no-types"]);
}
