// Sections, keys and values, in the protocol's shapes.
import { CompletionItemKind, InsertTextFormat, TextEdit } from "vscode-languageserver";
import type { CompletionItem } from "vscode-languageserver";
import { completionsAt } from "../../features/completion.js";
import type { Completion } from "../../features/completion.js";
import type { Text } from "../../text/text.js";
import { explained } from "./markup.js";
import { BestMatches } from "./matching.js";
import type { Subject } from "./requests.js";

const MAX_ITEMS = 1000;

const KINDS = {
  section: CompletionItemKind.Module,
  key: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  snippet: CompletionItemKind.Snippet,
} as const;

const SUGGEST_AGAIN = { title: "Suggest a value", command: "editor.action.triggerSuggest" };

/** Enter accepts the first item of a list that opened by itself, so one opens only where it is surely wanted. */
function isWantedAfter(trigger: string, { kind, from, insert }: Completion, text: Text, offset: number): boolean {
  if (trigger === "[") return kind === "section";
  if (kind !== "value") return false;
  if (trigger === "%") return from < offset;
  const line = text.slice(Math.max(text.lineAt(offset).from, offset - 200), offset);
  return "= ".includes(trigger) && /^\s*[^\s=]+\s*=? ?$/.test(line) && /^\w/.test(insert);
}

export function vocabularyCompletions(subject: Subject, offset: number, trigger: string | undefined): CompletionItem[] {
  const { session, open, parsed } = subject;
  const { text } = parsed;
  const { snippets, markdownCompletion } = session.abilities;
  let found = completionsAt(parsed, offset, open.choice?.checks)
    .filter((each) => trigger === undefined || isWantedAfter(trigger, each, text, offset))
    .filter(({ kind }) => snippets || kind !== "snippet");
  if (found.length > MAX_ITEMS) {
    const best = new BestMatches<Completion>(text.slice(found[0].from, offset), MAX_ITEMS);
    for (const each of found) best.offer(each.label, () => each);
    found = best.items;
  }
  return found.map((completion, index) => {
    const { label, kind, insert } = completion;
    const explanation = completion.explain();
    const documentation = explained(explanation, markdownCompletion);
    const leadsToWords = kind === "key" && explanation.words !== undefined && insert !== label;
    return {
      label,
      kind: KINDS[kind],
      detail: explanation.takes,
      documentation: documentation.value === "" ? undefined : markdownCompletion ? documentation : documentation.value,
      sortText: String(index).padStart(4, "0"),
      insertTextFormat: kind === "snippet" ? InsertTextFormat.Snippet : undefined,
      textEdit: TextEdit.replace(text.rangeOf(completion), insert),
      command: session.isExtension && leadsToWords ? SUGGEST_AGAIN : undefined,
    };
  });
}
