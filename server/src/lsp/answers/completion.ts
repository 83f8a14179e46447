import { CompletionItemKind, CompletionTriggerKind, TextEdit } from "vscode-languageserver";
import type { CompletionItem, CompletionList, CompletionParams } from "vscode-languageserver";
import { closingAt } from "../../features/closing-tag.js";
import { MAX_CONFIG_SIZE } from "../../workspace/limits.js";
import type { OpenDocument } from "../documents/open-document.js";
import { offsetIn } from "../documents/positions.js";
import type { Session } from "../session.js";
import { linkCompletions } from "./link-completion.js";
import type { Subject } from "./requests.js";
import { vocabularyCompletions } from "./vocabulary-completion.js";

export const TRIGGERS: readonly string[] = ["/", ">", "<", " ", "=", "[", "%", '"', "|"];

function closingTag({ parsed: { tree, text } }: Subject, offset: number): CompletionItem[] {
  const closing = closingAt(tree, offset);
  if (!closing) return [];
  const item = {
    label: closing.insert,
    kind: CompletionItemKind.Keyword,
    detail: `closes line ${text.positionAt(closing.opening.from).line + 1}`,
    preselect: true,
    textEdit: TextEdit.replace(text.rangeOf(closing), closing.insert),
  };
  return [item];
}

export async function completions(
  subject: Subject,
  { position, context }: CompletionParams,
): Promise<CompletionList | null> {
  const offset = offsetIn(subject.parsed.text, position);
  const trigger =
    context?.triggerKind === CompletionTriggerKind.TriggerCharacter ? context.triggerCharacter : undefined;
  const items = (await linkCompletions(subject, offset)) ?? [
    ...((trigger ?? "/") === "/" ? closingTag(subject, offset) : []),
    ...vocabularyCompletions(subject, offset, trigger),
  ];
  // What an item replaces changes as the editor closes brackets, so each key asks again.
  return items.length > 0 ? { isIncomplete: true, items } : null;
}

/** The names of a description's rules. */
export async function completionsInConfig(
  { options }: Session,
  { text }: OpenDocument,
  { position }: CompletionParams,
): Promise<CompletionList | null> {
  const help = text.length > MAX_CONFIG_SIZE ? undefined : await options.configHelp?.();
  const items = help?.configCompletions(text.slice(0, text.length), offsetIn(text, position)).map((rule, index) => ({
    label: rule.label,
    detail: rule.detail,
    kind: CompletionItemKind.Reference,
    sortText: String(index).padStart(4, "0"),
    textEdit: TextEdit.replace(text.rangeOf(rule), rule.label),
  }));
  return items?.length ? { isIncomplete: false, items } : null;
}
