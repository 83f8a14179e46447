import { commands, window, workspace } from "vscode";
import type { ExtensionContext } from "vscode";
import { createConfig, useFormat } from "./config-commands.js";
import { Server } from "./server.js";
import { FormatItem } from "./status.js";
import { SyntaxTreeView } from "./syntax-tree.js";

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Sectional", { log: true });
  const status = new FormatItem();
  const server = (running = new Server(context.asAbsolutePath("dist/server.cjs"), log, status));
  const tree = new SyntaxTreeView(server);
  const actions: Record<string, (...args: never[]) => unknown> = {
    "sectional.init": () => createConfig(server),
    "sectional.useFormat": (format?: unknown) => useFormat(server, typeof format === "string" ? format : undefined),
    "sectional.showSyntaxTree": () => tree.show(),
    "sectional.restartServer": () => server.restart(),
    "sectional.showLog": () => log.show(),
  };
  context.subscriptions.push(
    log,
    status,
    tree,
    // Consent to run modules is given on the server's command line.
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    ...Object.entries(actions).map(([name, action]) => commands.registerCommand(name, action)),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
