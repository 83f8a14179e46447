import type { Uri } from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";

export const CLIENT_ID = "sectional";
export const CLIENT_NAME = "Sectional";

/** Makes a client whose server runs as this kind of extension host allows. `dist` is the folder of our bundles. */
export type ClientMaker = (dist: Uri, options: LanguageClientOptions) => BaseLanguageClient;
