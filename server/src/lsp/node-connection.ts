import { createConnection } from "vscode-languageserver/node";
import { nodeHost } from "../node/host.js";
import { serve } from "./server.js";
import type { ServerOptions } from "./session.js";

const TRANSPORTS = /^--(stdio|node-ipc|socket|pipe)\b/;

/** Serves an editor until it exits, over standard input and output unless the command line says otherwise. */
export function serveFromProcess(options: Omit<ServerOptions, "paths" | "disk">): void {
  // With this flag the library also sends `console` to the log, which keeps a format's prints out of the protocol.
  if (!process.argv.some((argument) => TRANSPORTS.test(argument))) process.argv.push("--stdio");
  const connection = serve(createConnection, { ...options, paths: nodeHost.paths, disk: nodeHost });
  // A format module may throw from a timer or a promise of its own.
  process.on("uncaughtException", (error) => connection.console.error(error?.stack ?? String(error)));
  process.stdout.on("error", () => process.exit(1));
  process.on("disconnect", () => process.exit(1));
}
