// eslint-disable-next-line @typescript-eslint/no-require-imports
const { LanguageClient, TransportKind } = require("vscode-languageclient/node");

let client;
exports.activate = (context) => {
  const server = { module: context.asAbsolutePath("server.js"), transport: TransportKind.ipc };
  client = new LanguageClient("shopping", server, { documentSelector: [{ language: "shopping" }] });
  return client.start();
};
exports.deactivate = () => client?.stop();
