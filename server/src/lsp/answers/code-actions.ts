// Quick fixes, and all the safe ones at once.
import { CodeActionKind } from "vscode-languageserver";
import type { CodeAction, CodeActionParams, Command } from "vscode-languageserver";
import { fixesAt } from "../../features/fixes.js";
import type { QuickFix } from "../../features/fixes.js";
import type { Change, Span } from "../../text/text.js";
import { editsOf, spanIn, workspaceEditOf } from "../documents/positions.js";
import { diagnosticFor } from "../documents/publisher.js";
import { commandName } from "./commands.js";
import type { Subject } from "./requests.js";

export const FIX_ALL: string = CodeActionKind.SourceFixAll;

/** About 300 fixes in one file, since the editor holds a save back while it waits. */
const FIX_ALL_EFFORT = 50_000;

function editFor({ session, open }: Subject, changes: readonly Change[]) {
  return workspaceEditOf([editsOf(open, changes)], session.abilities.versionedEdits);
}

/** Several diagnostics may have one fix, which is listed once. Different fixes of one title say where they apply. */
function quickFixes(subject: Subject, span: Span): CodeAction[] {
  const { session, open, parsed } = subject;
  const byEdit = new Map<string, QuickFix[]>();
  for (const fix of fixesAt(parsed, span, session.diagnosticOptions(open))) {
    const key = JSON.stringify(fix.changes.map(({ from, to, insert }) => [from, to, insert]));
    byEdit.set(key, [...(byEdit.get(key) ?? []), fix]);
  }
  const groups = [...byEdit.values()];
  return groups.map((same) => {
    const [{ title, changes, diagnostic }] = same;
    const { line, character } = diagnostic.range.start;
    const namesakes = groups.filter((other) => other !== same && other[0].title === title);
    const column = namesakes.some(([other]) => other.diagnostic.range.start.line === line)
      ? `, column ${character + 1}`
      : "";
    return {
      title: namesakes.length > 0 ? `${title} (line ${line + 1}${column})` : title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [...new Set(same.map((fix) => fix.diagnostic))].map((each) =>
        diagnosticFor(session, open.uri, each),
      ),
      isPreferred: same.some(({ preferred }) => preferred),
      edit: editFor(subject, changes),
    };
  });
}

async function allFixes(subject: Subject, kind: string): Promise<CodeAction[]> {
  const { fixAll } = await import("../../workspace/fix-all.js");
  const { changes } = fixAll(subject.parsed, subject.open.choice?.checks ?? {}, { effort: FIX_ALL_EFFORT });
  return changes.length > 0 ? [{ title: "Apply all safe fixes", kind, edit: editFor(subject, changes) }] : [];
}

export async function codeActions(subject: Subject, params: CodeActionParams): Promise<(CodeAction | Command)[]> {
  const { session, open, parsed } = subject;
  const { actionLiterals, appliesEdits } = session.abilities;
  if (session.isOff("diagnostics", open) || !(actionLiterals || appliesEdits)) return [];
  const only = params.context?.only;
  const isAsked = (kind: string) => only?.some((asked) => asked === "" || `${kind}.`.startsWith(`${asked}.`));
  const fixAllKind = `${FIX_ALL}.${session.options.name}`;
  const actions = [
    ...((isAsked(CodeActionKind.QuickFix) ?? true) ? quickFixes(subject, spanIn(parsed.text, params.range)) : []),
    // An editor asks for actions at each move of the cursor, and this one costs a parse for each fix.
    ...(isAsked(fixAllKind) ? await allFixes(subject, fixAllKind) : []),
  ];
  if (actionLiterals) return actions;
  return actions.map(({ title, edit }) => ({ title, command: commandName(session, "applyFix"), arguments: [edit] }));
}
