import { nameOfCharacter, plainFormOf, quote } from "../text/characters.js";
import type { Change, Span, Text } from "../text/text.js";
import type { Problem } from "../tree/problem.js";

/** How far from the start of a problem its line is searched. */
const REACH = 500;

/** The characters on a problem's line that pass for one that it lacks, each as the change that would replace it. */
export function lookalikesOf(problem: Problem, text: Text, span: Span): Change[] {
  const wanted = problem.lookalikes;
  if (wanted === undefined) return [];
  const line = text.lineAt(span.from);
  // A byte-order mark that starts the text is where it belongs.
  const start = Math.max(line.from, span.from - REACH, text.slice(0, 1) === "\ufeff" ? 1 : 0);
  const changes: Change[] = [];
  for (const match of text.slice(start, Math.min(line.to, span.from + REACH)).matchAll(/[\u0080-\uffff]/g)) {
    const insert = plainFormOf(match[0]);
    if (insert !== undefined && wanted.includes(insert))
      changes.push({ from: start + match.index, to: start + match.index + 1, insert });
  }
  return changes;
}

export function nameOfLookalike(text: Text, change: Change): string {
  return nameOfCharacter(text.slice(change.from, change.to)) as string;
}

/** A sentence that names a look-alike. */
export function describeLookalike(text: Text, change: Change): string {
  const name = nameOfLookalike(text, change);
  const instead =
    change.insert === ""
      ? "which cannot be seen"
      : `not a plain ${change.insert === " " ? "space" : change.insert === '"' ? "quote" : quote(change.insert)}`;
  return `Column ${text.positionAt(change.from).character + 1} holds ${/^[aeiou]/.test(name) ? "an" : "a"} ${name}, ${instead}.`;
}
