// The life of a connection: its start and end, settings, and the documents that the client opens, changes and closes.
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import type { Connection, InitializeParams, InitializeResult, WorkspaceFolder } from "vscode-languageserver";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { HEAD_SIZE } from "../workspace/limits.js";
import { abilitiesOf } from "./abilities.js";
import { requireServing } from "./document-requests.js";
import { APPLY_FIX } from "./editing-answers.js";
import { answerExtension } from "./extension-answers.js";
import type { InitializationOptions } from "./extension-protocol.js";
import { FormatKeeper } from "./format-keeper.js";
import { OpenDocument, locate } from "./open-document.js";
import { fieldOf } from "./preferences.js";
import { Registrar, answerRequests, providerCapabilities } from "./providers.js";
import { Publisher } from "./publisher.js";
import { Session } from "./session.js";

const SECTION = "sectional";
const POLL_MS = 2000;

function pathsOf(located: readonly Pick<WorkspaceFolder, "uri">[]): string[] {
  return located.flatMap(({ uri }) => locate(uri).path ?? []);
}

function initialize(session: Session, keeper: FormatKeeper, params: InitializeParams): InitializeResult {
  if (session.phase !== "starting") throw new ResponseError(ErrorCodes.InvalidRequest, "Send initialize only once.");
  session.phase = "serving";
  session.abilities = abilitiesOf(params.capabilities);
  session.folders = pathsOf(params.workspaceFolders ?? (params.rootUri ? [{ uri: params.rootUri }] : []));
  const { selectDocuments }: InitializationOptions = params.initializationOptions ?? {};
  if (selectDocuments) keeper.registrar = new Registrar(session);
  session.initialSettings = fieldOf(params.initializationOptions, SECTION);
  keeper.setSettings({});
  return {
    serverInfo: { name: "sectional" },
    capabilities: {
      ...(selectDocuments ? {} : providerCapabilities(session)),
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      executeCommandProvider: session.abilities.actionLiterals ? undefined : { commands: [APPLY_FIX] },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

function followSettings(session: Session, keeper: FormatKeeper): void {
  const { connection } = session;
  const ask = async () => {
    const settings: unknown = await connection.workspace.getConfiguration(SECTION);
    if (settings) keeper.setSettings(settings);
  };
  connection.onInitialized(() => {
    const { abilities } = session;
    keeper.registrar?.renew();
    if (abilities.givesSettings) session.attempt(ask());
    if (abilities.registersSettings) {
      session.attempt(connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }));
    }
    if (abilities.watchesFiles) {
      const watchers = [{ globPattern: `**/${CONFIG_NAME}` }];
      session.attempt(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
    }
    if (abilities.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = pathsOf(removed);
        session.folders = [...session.folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
        keeper.foldersChanged();
      });
    }
    setInterval(() => keeper.poll(), POLL_MS).unref();
  });
  connection.onDidChangeConfiguration((params) => {
    const pushed = fieldOf(params?.settings, SECTION);
    if (pushed !== undefined) keeper.setSettings(pushed);
    else if (session.abilities.givesSettings) session.attempt(ask());
  });
  connection.onDidChangeWatchedFiles(({ changes }) => keeper.filesChanged(pathsOf(changes)));
  connection.onDidSaveTextDocument(() => keeper.poll());
}

function followDocuments(session: Session, keeper: FormatKeeper, publisher: Publisher): void {
  const { connection, documents } = session;
  const close = (uri: string) => {
    const document = documents.get(uri);
    if (!document) return;
    documents.delete(uri);
    document.close();
    publisher.withdraw(document);
  };
  connection.onDidOpenTextDocument(({ textDocument }) => {
    if (session.phase !== "serving") return;
    const document = new OpenDocument(textDocument);
    close(document.uri);
    documents.set(document.uri, document);
    keeper.opened(document);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = documents.get(uri);
    if (!document) return connection.console.warn(`Ignored a change to ${uri}, which is not open.`);
    // The start of a text can show that it is not what its name says.
    if (document.change(version, contentChanges) < HEAD_SIZE) keeper.choose(document);
    else publisher.schedule(document);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => close(textDocument.uri));
}

export function serve(connection: Connection, allowModules: boolean): void {
  const session = new Session(connection);
  const publisher = new Publisher(session);
  const keeper = new FormatKeeper(session, publisher, allowModules);
  connection.onInitialize((params) => initialize(session, keeper, params));
  connection.onShutdown(() => void (session.phase = "shut down"));
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    requireServing(session);
    if (command !== APPLY_FIX || !edit) throw new ResponseError(ErrorCodes.InvalidParams, `Cannot run ${command}.`);
    await connection.workspace.applyEdit(edit);
  });
  followSettings(session, keeper);
  followDocuments(session, keeper, publisher);
  answerRequests(session);
  answerExtension(session, keeper.workspace);
}
