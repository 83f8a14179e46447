// The extension wakes in every window, since the user's settings may give any file a format. Its server, which is a
// process of its own, starts only where it may have work.
import { Disposable, Uri, languages, workspace } from "vscode";
import type { DocumentSelector, TextDocument } from "vscode";
import { CONFIG_NAME, isUsersFile } from "./documents.js";
import { exists } from "./files.js";
import { LIKELY_FILES, LIKELY_LANGUAGES } from "./manifest.js";

const LIKELY: DocumentSelector = [...LIKELY_LANGUAGES, ...LIKELY_FILES.map((pattern) => ({ pattern }))];

function settingsGiveFormats(): boolean {
  const settings = workspace.getConfiguration("sectional");
  return ["associations", "formats"].some((name) => Object.keys(settings.get<object>(name) ?? {}).length > 0);
}

async function hasConfigAbove(uri: Uri): Promise<boolean> {
  const folder = Uri.joinPath(uri, "..");
  if (folder.path.length >= uri.path.length) return false;
  return (await exists(Uri.joinPath(folder, CONFIG_NAME))) || hasConfigAbove(folder);
}

async function mayHaveFormat(document: TextDocument): Promise<boolean> {
  if (!isUsersFile(document)) return false;
  return languages.match(LIKELY, document) > 0 || (!document.isUntitled && hasConfigAbove(document.uri));
}

/** Calls `start` once, as soon as the window has something that may have a format. */
export function whenNeeded(start: () => void): Disposable {
  let isWaiting = true;
  const stopWaiting = () => {
    isWaiting = false;
    listeners.dispose();
  };
  const startIf = (isNeeded: boolean) => {
    if (!isNeeded || !isWaiting) return;
    stopWaiting();
    start();
  };
  const look = async (document: TextDocument) => startIf(isWaiting && (await mayHaveFormat(document)));
  // Workspace symbols and the renaming of a partial need the server before any of its files is open.
  const search = async () => {
    for (const glob of LIKELY_FILES) startIf(isWaiting && (await workspace.findFiles(glob, undefined, 1)).length > 0);
  };
  const configs = workspace.createFileSystemWatcher(`**/${CONFIG_NAME}`);
  const listeners = Disposable.from(
    configs,
    configs.onDidCreate(() => startIf(true)),
    workspace.onDidOpenTextDocument(look),
    workspace.onDidChangeConfiguration(() => startIf(settingsGiveFormats())),
    workspace.onDidChangeWorkspaceFolders(search),
  );
  startIf(settingsGiveFormats());
  void Promise.all(workspace.textDocuments.map(look)).then(search);
  return new Disposable(stopWaiting);
}
