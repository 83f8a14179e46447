import { EXIT } from "./exit.js";
import type { ExitCode } from "./exit.js";
import type { Host } from "./host.js";
import { printable } from "./printable.js";

/** Tells the user something on standard error, after all that was written before. */
export function say({ stdout, stderr }: Host, message: string): void {
  stdout.flush();
  stderr.write(`sectional: ${printable(message)}\n`);
  stderr.flush();
}

export interface Listener {
  notice(message: string): void;
  /** Something went wrong that makes the exit code 2. */
  failure(message: string): void;
}

/** Says what it hears, and remembers whether any of it was a failure. */
export class PlainListener implements Listener {
  exitCode: ExitCode = EXIT.passed;

  constructor(private readonly host: Host) {}

  notice(message: string): void {
    say(this.host, message);
  }

  failure(message: string): void {
    say(this.host, message);
    this.exitCode = EXIT.couldNotRun;
  }
}
