import type { Term } from "../../grammar/vocabulary.js";
import { indentationOf } from "../../text/lines.js";
import type { Change, Line, Text } from "../../text/text.js";
import { roleOfEntry } from "../../tree/entries.js";
import type { SyntaxNode } from "../../tree/node.js";
import type { Fix } from "../../tree/problem.js";
import { walk } from "../../tree/walk.js";
import { unlessUnsure } from "./judged-entry.js";
import type { JudgedEntry } from "./judged-entry.js";

function lastLineOf({ source: { text }, from, to }: SyntaxNode): Line {
  return text.lineAt(Math.max(from, to - 1));
}

function lastEntryIn(section: SyntaxNode): SyntaxNode | undefined {
  let last: SyntaxNode | undefined;
  walk(section, { backwards: true, enter: (node) => (node.role?.entry ? ((last = node), "stop") : undefined) });
  return last;
}

/** Inserts whole lines below one, which may be the last and lack its line end. */
function below(text: Text, line: Line, lines: string): Change {
  const isLast = line.number + 1 === text.lineCount;
  const at = isLast ? line.to : text.line(line.number + 1).from;
  return { from: at, to: at, insert: isLast && line.to > line.from ? `\n${lines}` : `${lines}\n` };
}

/** An entry's lines and the change that removes them, unless it shares its first line. */
function cut(node: SyntaxNode): { lines: string; removal: Change; isLast: boolean } | undefined {
  const { text } = node.source;
  const [first, last] = [text.lineAt(node.from), lastLineOf(node)];
  if (node.from > first.from + indentationOf(text, first).length) return undefined;
  const isLast = last.number + 1 === text.lineCount;
  const removal = { from: first.from, to: isLast ? last.to : text.line(last.number + 1).from, insert: "" };
  return { lines: text.slice(first.from, last.to), removal, isLast };
}

/** An older release may still read the key, so this is never preferred. */
export function removalOf({ node }: JudgedEntry): Fix[] {
  const removal = cut(node)?.removal;
  return removal ? [{ title: "Remove the key", changes: [removal], lossy: true }] : [];
}

/** Moves a key's lines to the end of a sibling of its section, which is added if the file has none. */
export function moveTo(entry: JudgedEntry, home: Term, label: string, isOneOfSeveral: boolean): Fix[] {
  const { node, holder } = entry;
  const { text } = node.source;
  const taken = cut(node);
  if (!holder?.holder || !taken) return [];
  const { lines, removal, isLast } = taken;

  const file = holder.holder;
  const section = unlessUnsure(() => file.last(home.name), undefined) as JudgedEntry | undefined;
  const header = roleOfEntry(holder.node).write?.(home.name);
  let arrival: Change;
  if (section) {
    const lastEntry = lastEntryIn(section.node);
    arrival = below(text, lastEntry ? lastLineOf(lastEntry) : text.lineAt(section.written?.from ?? 0), lines);
  } else if (header === undefined) return [];
  else {
    // A new section goes where the vocabulary lists it: above this one, or else at the end.
    const terms = holder.outer.set?.terms ?? [];
    const at = Math.max(holder.node.from, text.slice(0, 1) === "\ufeff" ? 1 : 0);
    const goesAbove = terms.indexOf(home) < terms.indexOf(holder.scope?.term as Term);
    const gap = isLast || text.lineAt(text.length).from === text.length ? "\n" : "\n\n";
    arrival = goesAbove
      ? { from: at, to: at, insert: `${header}\n${lines}\n\n` }
      : { from: text.length, to: text.length, insert: `${gap}${header}\n${lines}\n` };
  }
  const overrides = unlessUnsure(() => file.has(home.name, entry.name), false);
  return [{ title: `Move it to ${label}`, changes: [removal, arrival], lossy: isOneOfSeveral || overrides }];
}
