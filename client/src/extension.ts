import { workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

// sectional.json can give any file a format, whatever its language, so the server sees them all and decides.
const DOCUMENTS = [{ scheme: "file" }, { scheme: "untitled" }];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const descriptions = workspace.createFileSystemWatcher("**/sectional.json");
  context.subscriptions.push(descriptions);
  client = new LanguageClient(
    "sectional",
    "Sectional",
    { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.ipc },
    { documentSelector: DOCUMENTS, synchronize: { fileEvents: descriptions } },
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
