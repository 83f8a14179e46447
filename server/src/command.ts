// The entry of the `sectional` command.
import { main } from "./cli/main.js";
import { processHost } from "./cli/process-host.js";

/** Long enough for a terminal to take the last lines. */
const EXIT_GRACE_MS = 200;

void main(process.argv.slice(2), processHost()).then((exitCode) => {
  if (exitCode === undefined) return;
  process.exitCode = exitCode;
  // A format module may have left a timer or a watcher running.
  if (process.argv.includes("--allow-modules")) setTimeout(() => process.exit(), EXIT_GRACE_MS).unref();
});
