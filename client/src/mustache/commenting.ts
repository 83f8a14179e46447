import { Range, window, workspace } from "vscode";
import type { Disposable, TextDocument, TextDocumentChangeEvent, TextEditor } from "vscode";
import { brokenUp, restored, toggled } from "./comments.js";
import type { Replacement, Span } from "./comments.js";
import { HTML_TEMPLATE, TEXT_TEMPLATE } from "./kinds.js";

let isEditing = false;

async function apply(editor: TextEditor, changes: readonly Replacement[]): Promise<void> {
  const { document } = editor;
  isEditing = true;
  try {
    await editor.edit((builder) => {
      for (const { from, to, insert } of changes) {
        if (from === to) builder.insert(document.positionAt(from), insert);
        else builder.delete(new Range(document.positionAt(from), document.positionAt(to)));
      }
    });
  } finally {
    isEditing = false;
  }
}

function linesOf(document: TextDocument, { start, end }: Range): Span {
  const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
  return {
    from: document.offsetAt(start.with({ character: 0 })),
    to: document.offsetAt(document.lineAt(last).range.end),
  };
}

/** What Ctrl+/ does in a template. */
export async function toggleComments(): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const text = editor.document.getText();
  const places = editor.selections.map((selection) => linesOf(editor.document, selection));
  const changes: Replacement[] = [];
  for (const lines of places.sort((a, b) => a.from - b.from)) {
    const own = toggled(text, lines);
    // Two cursors may be on one line, or in one comment.
    if (own[0]?.from > (changes.at(-1)?.to ?? -1)) changes.push(...own);
  }
  if (changes.length > 0) return apply(editor, changes);
  void window.showInformationMessage("A comment cannot hold this text, since the closing delimiter is one character.");
}

/** The editor's own commands put a pair of marks around a text, or take them away, in one change. */
function mendsFor({ document, contentChanges }: TextDocumentChangeEvent): Replacement[] {
  if (contentChanges.length % 2 === 1) return [];
  const changes = contentChanges.toSorted((a, b) => a.rangeOffset - b.rangeOffset);
  const mends: Replacement[] = [];
  for (let index = 0, shift = 0; index < changes.length; index += 2) {
    const [open, close] = [changes[index], changes[index + 1]];
    const from = open.rangeOffset + shift + open.text.length;
    shift += open.text.length - open.rangeLength;
    const inner = { from, to: close.rangeOffset + shift };
    shift += close.text.length - close.rangeLength;
    const adds = open.text.trim() === "{{!" && close.text.trim() === "}}";
    const removes =
      open.text + close.text === "" && [3, 4].includes(open.rangeLength) && [2, 3].includes(close.rangeLength);
    if (!adds && !removes) return [];
    mends.push(...(adds ? brokenUp : restored)(document.getText(), inner));
  }
  return mends;
}

/** The menu, the palette and a key binding of the user's run the editor's own comment commands, which know no tags. */
export function mendBuiltInComments(): Disposable {
  return workspace.onDidChangeTextDocument((change) => {
    const editor = window.activeTextEditor;
    if (isEditing || change.reason !== undefined || editor?.document !== change.document) return;
    if (![HTML_TEMPLATE, TEXT_TEMPLATE].includes(change.document.languageId)) return;
    const mends = mendsFor(change);
    if (mends.length > 0) void apply(editor, mends);
  });
}
