// The server reads through these whatever is not on its own disk: a virtual workspace, and everything in a browser.
import { FileSystemError, FileType, Uri, workspace } from "vscode";
import type { FileKind, FileRequests } from "../../server/src/lsp/extension-protocol.js";

type Readers = { readonly [Method in keyof FileRequests]: (uri: Uri) => Promise<FileRequests[Method]["result"]> };

const MISSING = ["FileNotFound", "FileNotADirectory", "FileIsADirectory"];
/** A call takes only so many arguments. */
const BYTES_PER_CALL = 0x4000;

function kindOf(type: FileType): FileKind {
  return type & FileType.Directory ? "folder" : type & FileType.File ? "file" : "other";
}

function base64Of(bytes: Uint8Array): string {
  let binary = "";
  for (let from = 0; from < bytes.length; from += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(from, from + BYTES_PER_CALL));
  }
  return btoa(binary);
}

const READERS: Readers = {
  async "sectional/stat"(uri) {
    const { type, size, mtime } = await workspace.fs.stat(uri);
    return { kind: kindOf(type), size, mtime };
  },
  async "sectional/readFolder"(uri) {
    const entries = await workspace.fs.readDirectory(uri);
    return entries.map(([name, type]) => ({ name, kind: kindOf(type), isLink: (type & FileType.SymbolicLink) > 0 }));
  },
  "sectional/readFile": async (uri) => base64Of(await workspace.fs.readFile(uri)),
};

function nullIfMissing(error: unknown): null {
  if (error instanceof FileSystemError && MISSING.includes(error.code)) return null;
  throw error;
}

export const FILE_ANSWERS: readonly (readonly [string, (params: { uri: string }) => Promise<unknown>])[] =
  Object.entries(READERS).map(([method, read]) => [method, ({ uri }) => read(Uri.parse(uri)).catch(nullIfMissing)]);

export function exists(uri: Uri): Thenable<boolean> {
  return workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}
