import { Uri, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { CLIENT_ID, CLIENT_NAME } from "./host.js";
import type { ClientMaker } from "./host.js";

/** The server is a process of its own. Consent to run modules is given on its command line. */
export const makeClient: ClientMaker = (dist, options) => {
  const args = workspace.isTrusted ? ["--allow-modules"] : [];
  const process = { module: Uri.joinPath(dist, "launch-server.cjs").fsPath, transport: TransportKind.ipc, args };
  return new LanguageClient(CLIENT_ID, CLIENT_NAME, process, options);
};
