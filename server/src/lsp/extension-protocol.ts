// What the server and our own VS Code client say to each other beyond the standard. Other clients need none of it.

export interface InitializationOptions {
  /** The client serves files of any language, so features are registered only for those that have a format. */
  readonly selectDocuments?: boolean;
  /** The client answers `FileRequests`, so workspace folders that are not on the server's disk can be read. */
  readonly servesFiles?: boolean;
}

/** What a format declares about typing. The patterns are the sources of regular expressions for a whole line. */
export interface Typing {
  readonly comment?: { readonly start: string; readonly end?: string };
  /** The line after one of these goes a level deeper. */
  readonly indentAfter?: string;
  /** Such a line goes a level back. */
  readonly outdent?: string;
}

export interface FormatStatus {
  readonly uri: string;
  readonly format?: string;
  readonly reason: string;
  readonly typing?: Typing;
}

export const FORMAT_CHOSEN = "sectional/formatChosen";
/** Documents that had no format may have one now, so the client should ask about them again. */
export const FORMATS_CHANGED = "sectional/formatsChanged";
/** A quick fix has edited this sectional.json, which counts once it is saved. The parameters are `{ uri }`. */
export const SAVE = "sectional/save";
/** The command of `workspace/executeCommand`. Its result is a `CheckSummary`. */
export const CHECK_WORKSPACE = "sectional.checkWorkspace";

export interface CheckSummary {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
  readonly cancelled: boolean;
}

interface Request<Params, Result> {
  readonly params: Params;
  readonly result: Result;
}

export interface ExtensionRequests {
  /** For a document that the client has not sent. `head` is its first 4,096 characters. */
  "sectional/formatOf": Request<{ uri: string; languageId: string; head: string }, FormatStatus>;
  "sectional/syntaxTree": Request<{ uri: string }, string | null>;
  "sectional/starter": Request<object, string>;
  /** The formats that a file could have, and the sectional.json above it. */
  "sectional/formatsFor": Request<{ uri: string }, { ids: string[]; configUri?: string }>;
  /** The text of a sectional.json with an association for one file. */
  "sectional/associate": Request<{ uri: string; format: string | null; configUri: string; config?: string }, string>;
}

export type FileKind = "file" | "folder" | "other";

/** What the server asks of a client that serves files. `null` says that there is no such file or folder. */
export interface FileRequests {
  "sectional/stat": Request<{ uri: string }, { kind: FileKind; size: number; mtime: number } | null>;
  "sectional/readFolder": Request<{ uri: string }, { name: string; kind: FileKind; isLink?: boolean }[] | null>;
  /** The bytes, in Base64. */
  "sectional/readFile": Request<{ uri: string }, string | null>;
}
