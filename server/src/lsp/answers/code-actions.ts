// Quick fixes, and all the safe ones at once.
import { CodeActionKind, CodeActionTriggerKind } from "vscode-languageserver";
import type { CodeAction, CodeActionParams, Command } from "vscode-languageserver";
import { findProblems } from "../../features/diagnostics.js";
import type { DiagnosticOptions } from "../../features/diagnostics.js";
import { fixesAt } from "../../features/fixes.js";
import type { QuickFix } from "../../features/fixes.js";
import type { Change, Span } from "../../text/text.js";
import { editsOf, spanIn, workspaceEditOf } from "../documents/positions.js";
import { diagnosticFor } from "../documents/publisher.js";
import { withoutSlowReview } from "../documents/schema-review.js";
import { acceptingFixes } from "./accept-key.js";
import { commandName } from "./commands.js";
import type { Subject } from "./requests.js";

export const FIX_ALL: string = CodeActionKind.SourceFixAll;

/** About 1,000 fixes in one file, since the editor holds a save back while it waits. */
const FIX_ALL_EFFORT = 120_000;
const MAX_NAMES_ACCEPTED = 8;

function editFor({ session, open }: Subject, changes: readonly Change[]) {
  return workspaceEditOf([editsOf(open, changes)], session.abilities.versionedEdits);
}

/** Several diagnostics may have one fix, which is listed once. Different fixes of one title say where they apply. */
function textFixes(subject: Subject, span: Span, options: DiagnosticOptions): CodeAction[] {
  const { session, open, parsed } = subject;
  const byEdit = new Map<string, QuickFix[]>();
  for (const fix of fixesAt(parsed, span, options)) {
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

async function quickFixes(subject: Subject, { range, context }: CodeActionParams): Promise<CodeAction[]> {
  const { session, open, parsed } = subject;
  const span = spanIn(parsed.text, range);
  // Each fix that is tried costs a review, and an editor asks by itself after every keystroke.
  const needsSchema = context?.triggerKind !== CodeActionTriggerKind.Automatic && open.lastReview.touches(span);
  const all = session.diagnosticOptions(open);
  const options = needsSchema ? all : withoutSlowReview(parsed.text, all);
  const fixes = textFixes(subject, span, options);
  const unknown = findProblems(parsed.tree, options)
    .items.filter(({ accepts, diagnostic }) => accepts && diagnostic.from <= span.to && span.from <= diagnostic.to)
    .slice(0, MAX_NAMES_ACCEPTED);
  // It comes after the fixes that mend, and before those that silence.
  const silencing = fixes.findIndex(({ title }) => title.startsWith("Ignore "));
  return fixes.toSpliced(silencing < 0 ? fixes.length : silencing, 0, ...(await acceptingFixes(subject, unknown)));
}

async function allFixes(subject: Subject, kind: string): Promise<CodeAction[]> {
  const { open, parsed } = subject;
  const { fixAll } = await import("../../workspace/fix-all.js");
  const { changes } = fixAll(parsed, withoutSlowReview(parsed.text, open.choice?.checks ?? {}), {
    effort: FIX_ALL_EFFORT,
  });
  return changes.length > 0 ? [{ title: "Apply all safe fixes", kind, edit: editFor(subject, changes) }] : [];
}

export async function codeActions(subject: Subject, params: CodeActionParams): Promise<(CodeAction | Command)[]> {
  const { session, open } = subject;
  const { actionLiterals, appliesEdits } = session.abilities;
  if (session.isOff("diagnostics", open) || !(actionLiterals || appliesEdits)) return [];
  const only = params.context?.only;
  const isAsked = (kind: string) => only?.some((asked) => asked === "" || `${kind}.`.startsWith(`${asked}.`));
  const fixAllKind = `${FIX_ALL}.${session.options.name}`;
  const actions = [
    ...((isAsked(CodeActionKind.QuickFix) ?? true) ? await quickFixes(subject, params) : []),
    // An editor asks for actions at each move of the cursor, and this one costs a parse for each fix.
    ...(isAsked(fixAllKind) ? await allFixes(subject, fixAllKind) : []),
  ];
  if (actionLiterals) return actions;
  return actions.map(({ title, edit }) => ({ title, command: commandName(session, "applyFix"), arguments: [edit] }));
}
