// Comments and indentation for a document whose language knows nothing of its format, such as plain text.
// VS Code keeps such rules by language, so they are lent to the language while the document is the active one.
// Giving the document a language of ours instead would take away all that its own has.
import { Disposable, IndentAction, languages } from "vscode";
import type { LanguageConfiguration } from "vscode";
import type { FormatStatus, Typing } from "../../server/src/lsp/extension-protocol.js";
import type { Statuses } from "./statuses.js";

function configurationOf({ comment, indentAfter, outdent }: Typing): LanguageConfiguration {
  const [opener, closer] = [indentAfter, outdent].map((source) => source && new RegExp(source, "u"));
  const betweenPair =
    opener && closer
      ? [{ beforeText: opener, afterText: closer, action: { indentAction: IndentAction.IndentOutdent } }]
      : [];
  return {
    comments:
      comment && (comment.end ? { blockComment: [comment.start, comment.end] } : { lineComment: comment.start }),
    onEnterRules: opener
      ? [...betweenPair, { beforeText: opener, action: { indentAction: IndentAction.Indent } }]
      : undefined,
    // With these the editor works out a line's depth from the lines above, which is safe only where blocks are closed.
    indentationRules: opener && closer ? { increaseIndentPattern: opener, decreaseIndentPattern: closer } : undefined,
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
