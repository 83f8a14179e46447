import { MarkupKind, SymbolKind } from "vscode-languageserver";
import type { ClientCapabilities } from "vscode-languageserver";

/** What a client said that it can do, as far as our answers depend on it. */
export interface Abilities {
  readonly relatedInformation: boolean;
  readonly nestedSymbols: boolean;
  knowsSymbolKind(kind: number): boolean;
  readonly foldLimit: number;
  readonly actionLiterals: boolean;
  readonly versionedEdits: boolean;
  readonly markdownHover: boolean;
  readonly definitionLinks: boolean;
  readonly prepareRename: boolean;
  readonly givesSettings: boolean;
  readonly registersSettings: boolean;
  readonly watchesFiles: boolean;
  readonly workspaceFolders: boolean;
  readonly refreshesTokens: boolean;
  readonly refreshesFolds: boolean;
}

export function abilitiesOf({ textDocument: document, workspace }: ClientCapabilities = {}): Abilities {
  const kinds: readonly number[] | undefined = document?.documentSymbol?.symbolKind?.valueSet;
  return {
    relatedInformation: !!document?.publishDiagnostics?.relatedInformation,
    nestedSymbols: !!document?.documentSymbol?.hierarchicalDocumentSymbolSupport,
    // A client that lists kinds promises to cope with others. One that does not knows the protocol's first eighteen.
    knowsSymbolKind: (kind) => kinds !== undefined || kind <= SymbolKind.Array,
    foldLimit: document?.foldingRange?.rangeLimit ?? Infinity,
    actionLiterals: !!document?.codeAction?.codeActionLiteralSupport,
    versionedEdits: !!workspace?.workspaceEdit?.documentChanges,
    markdownHover: !!document?.hover?.contentFormat?.includes(MarkupKind.Markdown),
    definitionLinks: !!document?.definition?.linkSupport,
    prepareRename: !!document?.rename?.prepareSupport,
    givesSettings: !!workspace?.configuration,
    registersSettings: !!workspace?.didChangeConfiguration?.dynamicRegistration,
    watchesFiles: !!workspace?.didChangeWatchedFiles?.dynamicRegistration,
    workspaceFolders: !!workspace?.workspaceFolders,
    refreshesTokens: !!workspace?.semanticTokens?.refreshSupport,
    refreshesFolds: !!workspace?.foldingRange?.refreshSupport,
  };
}
