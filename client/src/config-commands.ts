// The commands that write sectional.json. They go through the editor, so unsaved changes stay and undo works.
import { Range, Uri, WorkspaceEdit, window, workspace } from "vscode";
import type { TextDocument } from "vscode";
import { CONFIG_NAME, isUsersFile } from "./documents.js";
import { exists } from "./files.js";
import type { Server } from "./server.js";

async function apply(edit: WorkspaceEdit, config: Uri): Promise<void> {
  if (!(await workspace.applyEdit(edit))) throw new Error(`Could not write ${config.fsPath}.`);
}

function create(config: Uri, text: string): Promise<void> {
  const edit = new WorkspaceEdit();
  edit.createFile(config, { overwrite: false, contents: new TextEncoder().encode(text) });
  return apply(edit, config);
}

/** A sectional.json counts once it is saved, but the user's own unsaved changes are theirs to save. */
export async function saveEdited(document: TextDocument, wasDirty: boolean): Promise<void> {
  if (!wasDirty) return void (await document.save());
  await window.showTextDocument(document);
  void window.showInformationMessage(`${CONFIG_NAME} has other unsaved changes. Save it to apply this one.`);
}

async function rewrite(document: TextDocument, text: string): Promise<void> {
  const wasDirty = document.isDirty;
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), text);
  await apply(edit, document.uri);
  await saveEdited(document, wasDirty);
}

/** The active document, if it is in a folder that could hold a sectional.json. */
function activeFile(): Uri | undefined {
  const document = window.activeTextEditor?.document;
  return document && isUsersFile(document) && !document.isUntitled ? document.uri : undefined;
}

function homeOf(file: Uri): Uri {
  return workspace.getWorkspaceFolder(file)?.uri ?? Uri.joinPath(file, "..");
}

async function pickFolder(): Promise<Uri | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length > 1) return (await window.showWorkspaceFolderPick())?.uri;
  if (folders.length === 1) return folders[0].uri;
  const active = activeFile();
  if (active) return homeOf(active);
  void window.showInformationMessage(`Open a folder first: ${CONFIG_NAME} goes at its top.`);
}

export async function createConfig(server: Server): Promise<void> {
  const folder = await pickFolder();
  if (!folder) return;
  const config = Uri.joinPath(folder, CONFIG_NAME);
  if (await exists(config)) void window.showInformationMessage(`${CONFIG_NAME} already exists, and is left as it is.`);
  else await create(config, await server.ask("sectional/starter", {}));
  await window.showTextDocument(config);
}

async function pickFormat(ids: readonly string[]): Promise<string | null | undefined> {
  const none = { label: "No format", description: "Sectional leaves this file alone", id: null };
  const items = [...ids.map((id) => ({ label: id, id })), none];
  return (await window.showQuickPick(items, { placeHolder: `The format for this file, saved in ${CONFIG_NAME}` }))?.id;
}

/** Associates the active file with a format. A key binding may name the format, which skips the question. */
export async function useFormat(server: Server, given: string | undefined): Promise<void> {
  const file = activeFile();
  if (!file) return void window.showInformationMessage("Open a saved file to give it a format.");
  const { ids, configUri } = await server.ask("sectional/formatsFor", { uri: `${file}` });
  if (given !== undefined && !ids.includes(given)) throw new Error(`There is no format ${JSON.stringify(given)}.`);
  const format = given ?? (await pickFormat(ids));
  if (format === undefined) return;

  const config = configUri === undefined ? Uri.joinPath(homeOf(file), CONFIG_NAME) : Uri.parse(configUri);
  const document = (await exists(config)) ? await workspace.openTextDocument(config) : undefined;
  const params = { uri: `${file}`, format, configUri: `${config}`, config: document?.getText() };
  const text = await server.ask("sectional/associate", params);
  await (document ? rewrite(document, text) : create(config, text));
}
