// The language features: how each is announced, and what answers it.
import { CodeActionKind, RegistrationRequest, UnregistrationRequest } from "vscode-languageserver";
import type { ServerCapabilities } from "vscode-languageserver";
import { URI } from "vscode-uri";
import { TOKEN_TYPES } from "../tree/roles.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import { FIX_ALL, codeActions } from "./answers/code-actions.js";
import { TRIGGERS, completions, completionsInConfig } from "./answers/completion.js";
import { willRenameFiles } from "./answers/file-renames.js";
import { definition, highlights, hover } from "./answers/navigation.js";
import { references } from "./answers/references.js";
import { linkedEditing, prepareRename, rename } from "./answers/renaming.js";
import { onDocument } from "./answers/requests.js";
import type { Answer } from "./answers/requests.js";
import { documentSymbols, foldingRanges, selectionRanges, semanticTokens } from "./answers/structure.js";
import { workspaceSymbols } from "./answers/workspace-symbols.js";
import type { OpenDocument } from "./documents/open-document.js";
import type { WholeProject } from "./project/whole-project.js";
import type { Session } from "./session.js";

/** By method, less its `textDocument/`. */
const ANSWERS: Readonly<Record<string, Answer<never, unknown>>> = {
  documentSymbol: documentSymbols,
  foldingRange: foldingRanges,
  "semanticTokens/full": semanticTokens,
  "semanticTokens/range": semanticTokens,
  selectionRange: selectionRanges,
  codeAction: codeActions,
  linkedEditingRange: linkedEditing,
  prepareRename,
  rename,
  documentHighlight: highlights,
  hover,
  definition,
  references,
};

function optionsByFeature({ abilities, options }: Session): Record<string, object | true> {
  return {
    documentSymbol: true,
    foldingRange: true,
    semanticTokens: { legend: { tokenTypes: TOKEN_TYPES, tokenModifiers: [] }, full: true, range: true },
    selectionRange: true,
    codeAction: abilities.actionLiterals
      ? { codeActionKinds: [CodeActionKind.QuickFix, `${FIX_ALL}.${options.name}`] }
      : true,
    completion: { triggerCharacters: TRIGGERS },
    linkedEditingRange: true,
    rename: abilities.prepareRename ? { prepareProvider: true } : true,
    documentHighlight: true,
    hover: true,
    definition: true,
    references: true,
  };
}

export function answerRequests(project: WholeProject): void {
  const { session } = project;
  const { connection } = session;
  for (const [method, answer] of Object.entries(ANSWERS)) {
    connection.onRequest(`textDocument/${method}`, onDocument(project, answer));
  }
  const inFormat = onDocument(project, completions);
  connection.onCompletion((params, token) => {
    const open = session.documents.get(params?.textDocument?.uri);
    return open && session.isConfig(open.name) ? completionsInConfig(session, open, params) : inFormat(params, token);
  });
  connection.onWorkspaceSymbol((params, token) => workspaceSymbols(project, params, token));
  connection.workspace.onWillRenameFiles((params, token) => willRenameFiles(project, params, token));
}

export function providerCapabilities(session: Session): ServerCapabilities {
  const entries = Object.entries(optionsByFeature(session));
  return Object.fromEntries(entries.map(([feature, options]) => [`${feature}Provider`, options]));
}

/** A glob for one document on any platform: it has no drive, and `?` for each character that a glob would read. */
function patternFor({ uri }: OpenDocument): string {
  const path = URI.parse(uri).path.replace(/^\/([a-z]:\/)?/i, "");
  return `**/${path.replace(/[*[\]{},\\]/g, "?")}`;
}

/**
 * Registers the features for just the documents that have a format, so that other files show no trace of us.
 * Registering anew is also the only way to make an editor ask again for an outline whose text has not changed.
 */
export class Registrar {
  #round = 0;
  #patterns = new Set<string>();

  constructor(private readonly session: Session) {}

  ensureCovered(document: OpenDocument): void {
    if (this.#needsPattern(document) && !this.#patterns.has(patternFor(document))) this.renew();
  }

  renew(): void {
    const { session } = this;
    const documents = [...session.documents.values()].filter((document) => this.#needsPattern(document));
    this.#patterns = new Set(documents.map(patternFor));
    const schemes = this.#schemes();
    const languages = session.options.languages.flatMap((language) => schemes.map((scheme) => ({ language, scheme })));
    const documentSelector = [...languages, ...Array.from(this.#patterns, (pattern) => ({ pattern }))];
    const selectorFor = (feature: string) =>
      feature === "completion" ? [...documentSelector, { pattern: `**/${CONFIG_NAME}` }] : documentSelector;
    const registrationsOf = (round: number) =>
      Object.entries(optionsByFeature(session)).map(([feature, options]) => ({
        id: `${feature} ${round}`,
        method: `textDocument/${feature}`,
        registerOptions: { ...(options === true ? {} : options), documentSelector: selectorFor(feature) },
      }));
    if (this.#round > 0) {
      const unregisterations = registrationsOf(this.#round).map(({ id, method }) => ({ id, method }));
      session.attempt(session.connection.sendRequest(UnregistrationRequest.type, { unregisterations }));
    }
    const registrations = registrationsOf(++this.#round);
    session.attempt(session.connection.sendRequest(RegistrationRequest.type, { registrations }));
  }

  #schemes(): string[] {
    const { folders, places } = this.session;
    return [...new Set(["file", "untitled", ...folders.map((path) => URI.parse(places.uriOf(path)).scheme)])];
  }

  #needsPattern({ choice, languageId, name, uri }: OpenDocument): boolean {
    if (choice?.format === undefined || name === undefined) return false;
    return !this.session.options.languages.includes(languageId) || !this.#schemes().includes(URI.parse(uri).scheme);
  }
}
