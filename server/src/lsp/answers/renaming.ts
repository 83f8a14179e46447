// Changing both names of a pair of tags.
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type {
  LinkedEditingRanges,
  Range,
  RenameParams,
  TextDocumentPositionParams,
  WorkspaceEdit,
} from "vscode-languageserver";
import { holds, linkedNames, namesOf, pairAt, renamePair } from "../../features/pairs.js";
import { editsOf, offsetIn, workspaceEditOf } from "../documents/positions.js";
import type { Subject } from "./requests.js";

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
  return workspaceEditOf([editsOf(open, changes)], session.abilities.versionedEdits);
}
