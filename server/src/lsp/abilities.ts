import { MarkupKind } from "vscode-languageserver";
import type { ClientCapabilities } from "vscode-languageserver";

/** What a client said that it can do, as far as our answers depend on it. */
export interface Abilities {
  readonly relatedInformation: boolean;
  readonly nestedSymbols: boolean;
  readonly allSymbolKinds: boolean;
  readonly allWorkspaceSymbolKinds: boolean;
  readonly foldLimit: number;
  readonly actionLiterals: boolean;
  readonly versionedEdits: boolean;
  readonly appliesEdits: boolean;
  readonly createsFiles: boolean;
  readonly markdownHover: boolean;
  readonly markdownCompletion: boolean;
  readonly snippets: boolean;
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
  return {
    relatedInformation: !!document?.publishDiagnostics?.relatedInformation,
    nestedSymbols: !!document?.documentSymbol?.hierarchicalDocumentSymbolSupport,
    allSymbolKinds: !!document?.documentSymbol?.symbolKind?.valueSet,
    allWorkspaceSymbolKinds: !!workspace?.symbol?.symbolKind?.valueSet,
    foldLimit: document?.foldingRange?.rangeLimit ?? Infinity,
    actionLiterals: !!document?.codeAction?.codeActionLiteralSupport,
    versionedEdits: !!workspace?.workspaceEdit?.documentChanges,
    appliesEdits: !!workspace?.applyEdit,
    createsFiles: !!workspace?.workspaceEdit?.resourceOperations?.includes("create"),
    markdownHover: !!document?.hover?.contentFormat?.includes(MarkupKind.Markdown),
    markdownCompletion: !!document?.completion?.completionItem?.documentationFormat?.includes(MarkupKind.Markdown),
    snippets: !!document?.completion?.completionItem?.snippetSupport,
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
