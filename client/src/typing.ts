// Comments and indentation for a document whose language knows nothing of its format, such as plain text.
// VS Code keeps such rules by language, so they are lent to the language while the document is the active one.
// Giving the document a language of ours instead would take away all that its own has.
import { Disposable, IndentAction, languages } from "vscode";
import type { LanguageConfiguration } from "vscode";
import type { FormatStatus, Typing } from "../../server/src/lsp/extension-protocol.js";
import type { Statuses } from "./statuses.js";

const NEVER = /(?!)/;

function configurationOf({ comment, indentAfter, outdent, ignoreCase }: Typing): LanguageConfiguration {
  const regExp = (source: string) => new RegExp(source, ignoreCase ? "iu" : "u");
  return {
    comments:
      comment && (comment.end ? { blockComment: [comment.start, comment.end] } : { lineComment: comment.start }),
    onEnterRules: indentAfter
      ? [{ beforeText: regExp(indentAfter), action: { indentAction: IndentAction.Indent } }]
      : undefined,
    // With these rules the editor works out every line's depth from the line above, which only closers make safe.
    indentationRules: outdent
      ? { increaseIndentPattern: indentAfter ? regExp(indentAfter) : NEVER, decreaseIndentPattern: regExp(outdent) }
      : undefined,
  };
}

function typingToLend({ format, typing }: FormatStatus, language: string): Typing | undefined {
  // The lenient INI format takes either comment mark, so the language's own stands.
  if (format === "ini" && language !== "plaintext") return undefined;
  const lacksComments = typing?.comment && !language.startsWith(`${format}`);
  return lacksComments || typing?.indentAfter ? typing : undefined;
}

export function lendTypingRules(statuses: Statuses): Disposable {
  let lent: { readonly key: string; readonly rules: Disposable } | undefined;
  const listener = statuses.onDidChange(() => {
    const { document, status } = statuses.active ?? {};
    const language = document?.languageId ?? "";
    const typing = status && typingToLend(status, language);
    const key = JSON.stringify([language, typing]);
    if (key === lent?.key) return;
    lent?.rules.dispose();
    lent = typing && { key, rules: languages.setLanguageConfiguration(language, configurationOf(typing)) };
  });
  return Disposable.from(listener, new Disposable(() => lent?.rules.dispose()));
}
