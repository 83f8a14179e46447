import { Uri, commands, window, workspace } from "vscode";
import type { ExtensionContext } from "vscode";
import type { LanguageClientOptions } from "vscode-languageclient";
import { CHECK_WORKSPACE } from "../../server/src/lsp/extension-protocol.js";
import { createConfig, useFormat } from "./config-commands.js";
import { FormatItem } from "./format-item.js";
import { mendBuiltInComments, toggleComments } from "./mustache/commenting.js";
import { chooseTemplateKinds } from "./mustache/kinds.js";
import { whenNeeded } from "./need.js";
import { Server } from "./server.js";
import { Statuses } from "./statuses.js";
import { SyntaxTreeView } from "./syntax-tree.js";
import { lendTypingRules } from "./typing.js";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("Sectional", { log: true });
  const statuses = new Statuses();
  const item = new FormatItem(statuses);
  const makeClient = async (options: LanguageClientOptions) => {
    const host = await ("importScripts" in globalThis ? import("./hosts/browser.js") : import("./hosts/node.js"));
    return host.makeClient(Uri.joinPath(context.extensionUri, "dist"), options);
  };
  const server = (running = new Server(makeClient, log, {
    onStatus: (status) => statuses.set(status),
    onStopped: (isStopped) => item.setStopped(isStopped),
  }));
  const tree = new SyntaxTreeView(server);
  const actions: Record<string, (...args: never[]) => unknown> = {
    "sectional.checkWorkspace": () => server.execute(CHECK_WORKSPACE, "Checking the workspace"),
    "sectional.init": () => createConfig(server),
    "sectional.useFormat": (format?: unknown) => useFormat(server, typeof format === "string" ? format : undefined),
    "sectional.showSyntaxTree": () => tree.show(),
    "sectional.restartServer": () => server.restart(),
    "sectional.showLog": () => log.show(),
    "sectional.toggleComment": toggleComments,
  };
  context.subscriptions.push(
    log,
    statuses,
    item,
    tree,
    lendTypingRules(statuses),
    chooseTemplateKinds(),
    mendBuiltInComments(),
    workspace.onDidGrantWorkspaceTrust(() => server.wasStarted && server.restart()),
    ...Object.entries(actions).map(([name, action]) => commands.registerCommand(name, action)),
    whenNeeded(() => server.start().catch((error: Error) => log.error(error))),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
