import { messageOf } from "../workspace/files/error-text.js";
import { EXIT, Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host } from "./host.js";
import { printable } from "./printable.js";
import { say } from "./say.js";

async function run(args: readonly string[], host: Host): Promise<ExitCode | undefined> {
  // The commonest call has no flags, and need not load what reads them.
  const isPlainCheck = args[0] === "check" && !args.some((argument) => argument.startsWith("-"));
  const exitCode = isPlainCheck
    ? await (await import("./check.js")).check(host, args.slice(1), { reporter: "text" })
    : await (await import("./command-line.js")).dispatch(args, host);
  host.stdout.flush();
  return exitCode;
}

/** Runs the command. There is no exit code when the language server has started and goes on running. */
export async function main(args: readonly string[], host: Host): Promise<ExitCode | undefined> {
  try {
    return await run(args, host);
  } catch (error) {
    say(host, error instanceof Refusal ? error.message : `Stopped unexpectedly: ${messageOf(error)}.`);
    const frames = error instanceof Refusal ? [] : (String((error as Error)?.stack).match(/^ +at .*/gm) ?? []);
    for (const frame of frames) host.stderr.write(`${printable(frame)}\n`);
    return EXIT.couldNotRun;
  } finally {
    host.stderr.flush();
  }
}
