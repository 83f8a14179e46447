// What the server and our own VS Code client say to each other beyond the standard. Other clients need none of it.

export interface InitializationOptions {
  /** The client sends every document, so features are registered only for those that have a format. */
  readonly selectDocuments?: boolean;
}

export interface FormatStatus {
  readonly uri: string;
  readonly format?: string;
  readonly reason: string;
}

export const FORMAT_CHOSEN = "sectional/formatChosen";

interface Request<Params, Result> {
  readonly params: Params;
  readonly result: Result;
}

export interface ExtensionRequests {
  "sectional/syntaxTree": Request<{ uri: string }, string | null>;
  "sectional/starter": Request<object, string>;
  /** The formats that a file could have, and the sectional.json above it. */
  "sectional/formatsFor": Request<{ path: string }, { ids: string[]; configPath?: string }>;
  /** The text of a sectional.json with an association for one file. */
  "sectional/associate": Request<{ path: string; format: string | null; configPath: string; config?: string }, string>;
}
