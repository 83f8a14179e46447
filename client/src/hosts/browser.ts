import { Uri, workspace } from "vscode";
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient, State } from "vscode-languageclient/browser";
import { CLIENT_ID, CLIENT_NAME } from "./host.js";
import type { ClientMaker } from "./host.js";

declare const Worker: new (url: string) => { terminate(): void };

/** @cfworker/json-schema builds a URL from the worker's location as it loads, and throws on that of a Blob. */
const NO_LOCATION = 'Object.defineProperty(self, "location", { value: undefined });';

/** The server is a worker. It is made from a Blob, since a worker loads only what its origin serves as a script. */
export const makeClient: ClientMaker = (dist, options) => {
  let end: (() => void) | undefined;
  const connect = async () => {
    const code = await workspace.fs.readFile(Uri.joinPath(dist, "server.cjs"));
    const url = URL.createObjectURL(new Blob([NO_LOCATION, code], { type: "text/javascript" }));
    const worker = new Worker(url);
    end = () => {
      worker.terminate();
      URL.revokeObjectURL(url);
    };
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  };
  const client = new LanguageClient(CLIENT_ID, CLIENT_NAME, connect, options);
  client.onDidChangeState(({ newState }) => newState === State.Stopped && end?.());
  return client;
};
