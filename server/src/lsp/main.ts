import { createConnection } from "vscode-languageserver/node";
import { serve } from "./server.js";

const TRANSPORTS = /^--(stdio|node-ipc|socket|pipe)\b/;

/** Serves an editor until it exits, over standard input and output unless the command line says otherwise. */
export function start({ allowModules }: { readonly allowModules: boolean }): void {
  // With this flag the library also sends `console` to the log, which keeps a module's prints out of the protocol.
  if (!process.argv.some((argument) => TRANSPORTS.test(argument))) process.argv.push("--stdio");
  const connection = createConnection();
  // A format module may throw from a timer or a promise of its own.
  process.on("uncaughtException", (error) => connection.console.error(error?.stack ?? String(error)));
  process.stdout.on("error", () => process.exit(1));
  process.on("disconnect", () => process.exit(1));
  serve(connection, allowModules);
  connection.listen();
}

// The extension runs this bundle directly, and the command calls `start`.
if (require.main === module) start({ allowModules: process.argv.includes("--allow-modules") });
