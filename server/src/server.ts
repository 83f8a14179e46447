// `sectional/server`: the language server, for formats of your own.
import { defineFormat } from "./grammar/format.js";
import type { Format } from "./grammar/format.js";
import { serveFromProcess } from "./lsp/node-connection.js";
import { OwnFormats } from "./lsp/own-formats.js";

export interface ServerSetup {
  /** A document has the one whose id is its language id, or else the first whose `files` match its path. */
  readonly formats: readonly Format[];
  /** It names the diagnostics' source, the settings' section and the commands. Defaults to the first format's id. */
  readonly name?: string;
}

/** Serves an editor until it exits: over standard input and output, or `--node-ipc`, `--socket` or `--pipe`. */
export function startServer(setup: ServerSetup): void {
  if (!Array.isArray(setup?.formats) || setup.formats.length === 0) {
    throw new TypeError("startServer needs at least one format, as in startServer({ formats: [myFormat] }).");
  }
  const formats: readonly Format[] = setup.formats.map(defineFormat);
  const { name = formats[0].id } = setup;
  if (typeof name !== "string" || name === "") throw new TypeError("The name of a server must be a string with text.");
  serveFromProcess({
    name,
    languages: formats.map(({ id }) => id),
    allowModules: false,
    openFormats: ({ host }) => new OwnFormats(formats, host.paths),
  });
}
