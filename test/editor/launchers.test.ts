import childProcess from "node:child_process";
import { runTests } from "@vscode/test-electron";
import { afterEach, expect, it, vi } from "vitest";
import { desktopArguments } from "./support/launchers.js";

const HOME = "C:\\Users\\Ada (R&D) King";
const PLACES = {
  program: `${HOME}\\VS Code\\Code.exe`,
  workspace: `${HOME}\\work space`,
  scratch: `${HOME}\\Temp`,
  extension: `${HOME}\\sectional`,
  tests: `${HOME}\\suites.cjs`,
};

afterEach(() => void vi.restoreAllMocks());

/** What the library would start on a platform. */
async function spawnedOn(platform: string) {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  const spawn = vi.spyOn(childProcess, "spawn").mockImplementation(() => {
    throw new Error("stopped");
  });
  await expect(runTests(desktopArguments(PLACES, platform))).rejects.toThrow("stopped");
  return spawn.mock.calls[0];
}

it("keeps each path one word for the shell that starts VS Code on Windows", async () => {
  const [program, args, { shell }] = await spawnedOn("win32");
  expect(shell).toBe(true);
  // Node joins them with spaces. Outside quotes, a space ends a word and cmd.exe reads & and brackets.
  const words = [program, ...args]
    .join(" ")
    .match(/(?:"[^"]*"|[^\s"&()])+/g)
    .map((word) => word.replaceAll('"', ""));
  expect(words.length).toBe(args.length + 1);
  expect(words).toEqual(
    expect.arrayContaining([
      PLACES.program,
      PLACES.workspace,
      `--extensionTestsPath=${PLACES.tests}`,
      `--extensionDevelopmentPath=${PLACES.extension}`,
    ]),
  );
  expect(words.filter((word) => word.includes(`-dir=${PLACES.scratch}`))).toHaveLength(2);
});

it("adds no quotes where there is no shell", async () => {
  const [program, args, { shell }] = await spawnedOn("linux");
  expect([shell, program, args.join().includes('"')]).toEqual([false, PLACES.program, false]);
});
