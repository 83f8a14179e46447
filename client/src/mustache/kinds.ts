// A template is HTML or it is not. The manifest tells by a name such as `pojo.java.mustache`; this file decides the rest.
import { Disposable, extensions, languages, workspace } from "vscode";
import type { TextDocument } from "vscode";
import { headOf } from "../documents.js";
import { looksLikeCode } from "./looks-like-code.js";

export const HTML_TEMPLATE = "mustache";
export const TEXT_TEMPLATE = "mustache-text";

const SETTING = "sectional.mustache.kind";
const NAMED_HTML = /\.(x?html?|vue|svelte)\.mustache$/i;

/** The language that the setting gives a template which the manifest took for HTML. */
function languageFor(document: TextDocument): string {
  const kind = NAMED_HTML.test(document.uri.path) ? "html" : workspace.getConfiguration("", document.uri).get(SETTING);
  return kind === "text" || (kind === "auto" && looksLikeCode(headOf(document))) ? TEXT_TEMPLATE : HTML_TEMPLATE;
}

/** The user's own entry in `files.associations` is final. */
function isAssociated(document: TextDocument): boolean {
  const associations = Object.entries(workspace.getConfiguration("files", document.uri).get("associations") ?? {});
  const matches = (glob: string) => languages.match({ pattern: glob.includes("/") ? glob : `**/${glob}` }, document);
  return associations.some(([glob, language]) => language === document.languageId && matches(glob) > 0);
}

export function chooseTemplateKinds(): Disposable {
  // A change of language closes a document and opens the same object again. Whatever the user then picks stays.
  const chosen = new WeakMap<TextDocument, string>();
  const choose = (document: TextDocument) => {
    const language = languageFor(document);
    chosen.set(document, language);
    if (language !== document.languageId) void languages.setTextDocumentLanguage(document, language);
  };
  const opened = (document: TextDocument) => {
    const isOpenToChoice = document.languageId === HTML_TEMPLATE && !document.isUntitled && !isAssociated(document);
    if (!chosen.has(document)) {
      chosen.set(document, "");
      if (isOpenToChoice) choose(document);
    }
    // VS Code's HTML support serves the languages that ask for it, but wakes only for its own.
    if (document.languageId === HTML_TEMPLATE && chosen.get(document) !== TEXT_TEMPLATE) {
      const html = extensions.getExtension("vscode.html-language-features");
      // VS Code itself tells the user if that fails.
      html?.activate().then(undefined, () => undefined);
    }
  };
  workspace.textDocuments.forEach(opened);
  return Disposable.from(
    workspace.onDidOpenTextDocument(opened),
    workspace.onDidChangeConfiguration((change) => {
      if (!change.affectsConfiguration(SETTING)) return;
      workspace.textDocuments.filter((document) => chosen.get(document) === document.languageId).forEach(choose);
    }),
  );
}
