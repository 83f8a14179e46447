import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { main } from "../../server/src/cli/main.js";
import { folderWith } from "../workspace/folder.js";
import type { Files } from "../workspace/folder.js";

interface Setting {
  stdin?: string;
  env?: Record<string, string>;
  /** Makes both outputs terminals. */
  columns?: number;
}

export function recorder(columns?: number) {
  const output = { text: "", columns, closed: false, write: (text: string) => void (output.text += text), flush() {} };
  return output;
}

/** Runs the command in this process, in a folder or among some files. */
export async function run(place: string | Files, line: string | string[], setting: Setting = {}) {
  const cwd = typeof place === "string" ? place : folderWith(place);
  const [stdout, stderr] = [recorder(setting.columns), recorder(setting.columns)];
  const stdin = setting.stdin === undefined ? -1 : openSync(join(folderWith({ input: setting.stdin }), "input"), "r");
  const host = { cwd, env: setting.env ?? {}, stdin, stdout, stderr, prepareForModules() {} };
  const code = await main(typeof line === "string" ? line.split(" ") : line, host);
  if (stdin >= 0) closeSync(stdin);
  return { code, out: stdout.text, err: stderr.text };
}

/** The entries of `check`'s JSON. */
export async function report(place: string | Files, ...args: string[]) {
  return JSON.parse((await run(place, ["check", "--reporter", "json", ...args])).out);
}

export async function checkedPaths(place: string | Files, ...args: string[]) {
  return (await report(place, ...args)).map(({ path }) => path.replaceAll("\\", "/"));
}

export const GOOD = "a: 1\n";
export const REPEATED = "a: 1\na: 2\n";
