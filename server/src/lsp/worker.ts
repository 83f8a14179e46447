// The entry of the server in a browser's worker. It reads files through the client.
import * as paths from "pathe";
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import { BUILT_IN } from "./built-in.js";
import { serve } from "./server.js";

declare const self: ConstructorParameters<typeof BrowserMessageReader>[0];

serve((options) => createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self), options), {
  ...BUILT_IN,
  paths,
  allowModules: false,
});
