// The life of a connection: its start, settings, and the documents that the client opens, changes and closes.
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import type { Connection, ConnectionOptions, InitializeParams, InitializeResult } from "vscode-languageserver";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { HEAD_SIZE } from "../workspace/limits.js";
import { abilitiesOf } from "./abilities.js";
import { answerCommands, commandNames } from "./answers/commands.js";
import { answerExtension } from "./answers/extension.js";
import { FormatKeeper } from "./documents/format-keeper.js";
import { OpenDocument } from "./documents/open-document.js";
import { Publisher } from "./documents/publisher.js";
import type { InitializationOptions } from "./extension-protocol.js";
import { Lifecycle } from "./lifecycle.js";
import { fieldOf } from "./preferences.js";
import { WholeProject } from "./project/whole-project.js";
import { Registrar, answerRequests, providerCapabilities } from "./providers.js";
import { Session } from "./session.js";
import type { ServerOptions } from "./session.js";

const POLL_MS = 2000;
const EVERY_FILE = { filters: [{ pattern: { glob: "**/*" } }] };

function foldersOf({ places }: Session, { workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return places.pathsOf(workspaceFolders);
  const uri = rootUri ?? (rootPath && places.uriOf(rootPath));
  return uri ? places.pathsOf([{ uri }]) : [];
}

function initialize(session: Session, keeper: FormatKeeper, params: InitializeParams): InitializeResult {
  const { selectDocuments, servesFiles }: InitializationOptions = params.initializationOptions ?? {};
  session.abilities = abilitiesOf(params.capabilities);
  session.places.clientServesFiles = !!servesFiles;
  session.folders = foldersOf(session, params);
  session.isExtension = !!selectDocuments;
  if (selectDocuments) keeper.registrar = new Registrar(session);
  session.initialSettings = fieldOf(params.initializationOptions, session.options.name);
  keeper.setSettings({});
  session.lifecycle.phase = "serving";
  return {
    serverInfo: { name: session.options.name },
    capabilities: {
      ...(selectDocuments ? {} : providerCapabilities(session)),
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      executeCommandProvider: { commands: commandNames(session), workDoneProgress: true },
      workspaceSymbolProvider: true,
      workspace: {
        workspaceFolders: { supported: true, changeNotifications: true },
        fileOperations: { willRename: EVERY_FILE },
      },
    },
  };
}

function followSettings(session: Session, keeper: FormatKeeper, project: WholeProject): void {
  const { connection, places } = session;
  const section = session.options.name;
  // The answer `null` says that there are none, so the old ones go.
  const ask = async () => keeper.setSettings(await connection.workspace.getConfiguration(section));
  connection.onInitialized(() => {
    const { abilities } = session;
    keeper.registrar?.renew();
    if (abilities.givesSettings) session.attempt(ask());
    if (abilities.registersSettings) {
      session.attempt(connection.client.register(DidChangeConfigurationNotification.type, { section }));
    }
    if (abilities.watchesFiles && session.isConfig(CONFIG_NAME)) {
      const watchers = [{ globPattern: `**/${CONFIG_NAME}` }];
      session.attempt(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
    }
    if (abilities.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = places.pathsOf(removed);
        const kept = session.folders.filter((folder) => !gone.includes(folder));
        session.folders = [...new Set([...kept, ...places.pathsOf(added)])];
        keeper.foldersChanged();
      });
    }
    // A browser's timers are numbers, and keep nothing alive.
    setInterval(() => session.attempt(keeper.poll()), POLL_MS).unref?.();
  });
  connection.onDidChangeConfiguration((params) => {
    const pushed = fieldOf(params?.settings, section);
    if (pushed !== undefined) keeper.setSettings(pushed);
    else if (session.abilities.givesSettings) session.attempt(ask());
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    keeper.filesChanged(places.pathsOf(changes));
    for (const change of changes) for (const path of places.pathsOf([change])) project.fileChanged(path, change.type);
  });
  connection.onDidSaveTextDocument(() => session.attempt(keeper.poll()));
}

function followDocuments(session: Session, keeper: FormatKeeper, publisher: Publisher, project: WholeProject): void {
  const { connection, documents } = session;
  const close = (uri: string) => {
    const document = documents.get(uri);
    if (!document) return;
    documents.delete(uri);
    document.close();
    publisher.withdraw(document);
    if (document.path !== undefined) project.closed(document.path);
  };
  connection.onDidOpenTextDocument(({ textDocument }) => {
    const document = new OpenDocument(textDocument, session.places.locate(textDocument.uri));
    close(document.uri);
    documents.set(document.uri, document);
    if (document.path !== undefined) project.check.withdraw(document.path);
    keeper.opened(document);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = documents.get(uri);
    if (!document) return connection.console.warn(`Ignored a change to ${uri}, which is not open.`);
    session.pacer.keystroke();
    // The start of a text can show that it is not what its name says.
    if (document.change(version, contentChanges) < HEAD_SIZE) keeper.choose(document);
    else publisher.schedule(document);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => close(textDocument.uri));
}

/** Makes a connection with `connect`, and serves it. */
export function serve(connect: (options: ConnectionOptions) => Connection, options: ServerOptions): Connection {
  const lifecycle = new Lifecycle();
  const connection = connect(lifecycle.options);
  const session = new Session(connection, lifecycle, options);
  const publisher = new Publisher(session);
  const keeper = new FormatKeeper(session, publisher, () => project.formatsChanged());
  const project: WholeProject = new WholeProject(session, publisher, keeper);
  lifecycle.attach(connection);
  connection.onInitialize((params) => initialize(session, keeper, params));
  followSettings(session, keeper, project);
  followDocuments(session, keeper, publisher, project);
  answerRequests(project);
  answerCommands(session, project);
  answerExtension(session, keeper);
  connection.listen();
  return connection;
}
