// Places as clients send them, which may be out of bounds, reversed or not even numbers.
import { TextEdit } from "vscode-languageserver";
import type { Position, Range, TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Change, Span, Text } from "../../text/text.js";

export function offsetIn(text: Text, position: Position | undefined): number {
  const whole = (value: unknown) => Math.floor(Number(value)) || 0;
  return text.offsetAt({ line: whole(position?.line), character: whole(position?.character) });
}

export function spanIn(text: Text, range: Range | undefined): Span {
  const [start, end] = [offsetIn(text, range?.start), offsetIn(text, range?.end)];
  return { from: Math.min(start, end), to: Math.max(start, end) };
}

export function editsOf(
  { uri, version, text }: { readonly uri: string; readonly version: number | null; readonly text: Text },
  changes: readonly Change[],
): TextDocumentEdit {
  const edits = changes.map((change) => TextEdit.replace(text.rangeOf(change), change.insert));
  return { textDocument: { uri, version }, edits };
}

export function workspaceEditOf(documents: TextDocumentEdit[], versioned: boolean): WorkspaceEdit {
  if (versioned) return { documentChanges: documents };
  return {
    changes: Object.fromEntries(documents.map(({ textDocument, edits }) => [textDocument.uri, edits as TextEdit[]])),
  };
}
