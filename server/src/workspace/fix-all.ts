// Every fix that may be applied unseen, for `check --fix` and for an editor's fix on save.
import type { Diagnostic, DiagnosticOptions } from "../features/diagnostics.js";
import type { Document } from "../features/document.js";
import { applyTogether, fixesAt } from "../features/fixes.js";
import type { Change } from "../text/text.js";

export interface FixAllOptions {
  /** Where a diagnostic has no preferred fix, takes the first that mends it and causes no other. */
  readonly unsafe?: boolean;
  /** Gives up after looking at so many diagnostics. Each fix is tried against all the others. */
  readonly effort?: number;
}

export interface Fixed {
  readonly document: Document;
  /** In order, and all against the text as it was. */
  readonly changes: readonly Change[];
  readonly count: number;
  /** No fix is left. */
  readonly finished: boolean;
}

/** Adds a change of the text that `changes` give, and keeps them against the text before them. */
function compose(changes: Change[], { from, to, insert }: Change): void {
  const growthOf = (change: Change) => change.insert.length - (change.to - change.from);
  let [first, shift] = [0, 0];
  while (first < changes.length && changes[first].to + shift + growthOf(changes[first]) < from) {
    shift += growthOf(changes[first++]);
  }
  const merged = { from: from - shift, to: 0, insert };
  let end = first;
  for (; end < changes.length && changes[end].from + shift <= to; shift += growthOf(changes[end++])) {
    const touched = changes[end];
    const start = touched.from + shift;
    if (start < from) merged.from = touched.from;
    merged.insert = touched.insert.slice(0, Math.max(0, from - start)) + merged.insert;
    merged.insert += touched.insert.slice(to - start);
    merged.to = touched.to;
  }
  changes.splice(first, end - first, { ...merged, to: Math.max(merged.to, to - shift) });
}

/** One fix at a time, since each may change what the next should be. */
export function fixAll(
  original: Document,
  options: DiagnosticOptions,
  { effort = 2_000_000 }: FixAllOptions = {},
): Fixed {
  const checks = { ...options, limit: undefined };
  const changes: Change[] = [];
  let [document, count] = [original, 0];
  const fixFor = (target: Diagnostic) => fixesAt(document, target, checks).find(({ preferred }) => preferred);
  for (let before = -1; count > before;) {
    before = count;
    let diagnostics = document.diagnostics(checks);
    for (let index = 0; index < diagnostics.length;) {
      if ((effort -= diagnostics.length) < 0) return { document, changes, count, finished: false };
      const fix = fixFor(diagnostics[index++]);
      if (!fix) continue;
      for (const change of fix.changes.toReversed()) compose(changes, change);
      document = applyTogether(document, fix.changes);
      diagnostics = document.diagnostics(checks);
      count++;
      index--;
    }
  }
  return { document, changes, count, finished: true };
}
