// The answers that change the text: quick fixes, completion and renaming.
import { CodeActionKind, CompletionItemKind, LSPErrorCodes, ResponseError, TextEdit } from "vscode-languageserver";
import type {
  CodeAction,
  CodeActionParams,
  Command,
  CompletionList,
  LinkedEditingRanges,
  Range,
  RenameParams,
  TextDocumentPositionParams,
  WorkspaceEdit,
} from "vscode-languageserver";
import { closingAt } from "../features/completion.js";
import { fixesAt } from "../features/fixes.js";
import { holds, linkedNames, namesOf, pairAt, renamePair } from "../features/pairs.js";
import type { Subject } from "./document-requests.js";
import { editOf, offsetIn, spanIn } from "./positions.js";
import { diagnosticFor } from "./publisher.js";

/** A client that knows only commands runs this one with a fix's edit, and is then asked to apply it. */
export const APPLY_FIX = "sectional.applyFix";

export function codeActions({ session, open, parsed }: Subject, params: CodeActionParams): (CodeAction | Command)[] {
  const only = params.context?.only;
  const isWanted = !only || only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty);
  if (!isWanted || session.isOff("diagnostics", open)) return [];
  const { actionLiterals, versionedEdits } = session.abilities;
  const fixes = fixesAt(parsed, spanIn(parsed.text, params.range), session.diagnosticOptions(open));
  return fixes.map(({ title, changes, diagnostic, preferred }) => {
    const edit = editOf(open, changes, versionedEdits);
    if (!actionLiterals) return { title, command: APPLY_FIX, arguments: [edit] };
    const diagnostics = [diagnosticFor(session, open.uri, diagnostic)];
    return { title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: preferred, edit };
  });
}

export function completions({ parsed }: Subject, { position }: TextDocumentPositionParams): CompletionList | null {
  const { tree, text } = parsed;
  const closing = closingAt(tree, offsetIn(text, position));
  if (!closing) return null;
  const item = {
    label: closing.insert,
    kind: CompletionItemKind.Keyword,
    detail: `closes line ${text.positionAt(closing.opening.from).line + 1}`,
    preselect: true,
    textEdit: TextEdit.replace(text.rangeOf(closing), closing.insert),
  };
  // What the item replaces changes as the editor closes brackets, so each key asks again.
  return { isIncomplete: true, items: [item] };
}

export function linkedEditing({ parsed }: Subject, params: TextDocumentPositionParams): LinkedEditingRanges | null {
  const names = linkedNames(parsed, offsetIn(parsed.text, params.position));
  // A name may hold anything, where the editor's own idea of a word would end the link at a dot or a dash.
  return names ? { ranges: names.map((name) => parsed.text.rangeOf(name)), wordPattern: "[^\\r\\n]*" } : null;
}

export function prepareRename({ parsed: { tree, text } }: Subject, params: TextDocumentPositionParams): Range | null {
  const offset = offsetIn(text, params.position);
  const pair = pairAt(tree, offset);
  const name = pair && namesOf(pair).find((name) => holds(name, offset));
  return name ? text.rangeOf(name) : null;
}

export function rename({ session, open, parsed }: Subject, { position, newName }: RenameParams): WorkspaceEdit | null {
  const pair = pairAt(parsed.tree, offsetIn(parsed.text, position));
  if (!pair || namesOf(pair).length === 0) return null;
  const changes = renamePair(parsed, pair, String(newName ?? ""));
  if ("refusal" in changes) throw new ResponseError(LSPErrorCodes.RequestFailed, changes.refusal);
  return editOf(open, changes, session.abilities.versionedEdits);
}
