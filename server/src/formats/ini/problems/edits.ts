// Reading the lines around a problem, and the edits that several quick fixes share.
import { filledLinesFrom, guesses, replacement } from "../../../authoring.js";
import type { Fix, Site, Span, Text } from "../../../authoring.js";

/** Enough of a line to word a message or a fix by. */
const HEAD = 2000;

/** A line from its first to its last character that is not blank. */
export interface Content extends Span {
  /** Where the line starts, after any byte-order mark. */
  readonly start: number;
  readonly indent: string;
  /** At most the first few thousand characters. */
  readonly text: string;
}

export function contentAt(text: Text, offset: number): Content {
  const line = text.lineAt(offset);
  const start = line.from === 0 && text.slice(0, 1) === "\ufeff" ? 1 : line.from;
  const head = text.slice(start, Math.min(line.to, start + HEAD));
  const indent = /^[ \t]*/.exec(head)?.[0] ?? "";
  const from = start + indent.length;
  const to = trimmed(text, { from, to: line.to }).to;
  return { start, indent, from, to, text: head.slice(indent.length, to - start) };
}

/** A span less the spaces and tabs at its end. */
export function trimmed(text: Text, { from, to }: Span): Span {
  const tail = text.slice(Math.max(from, to - HEAD), to);
  let length = tail.length;
  while (length > 0 && " \t".includes(tail[length - 1])) length--;
  return { from, to: to - (tail.length - length) };
}

/** From a site's start to the end of that line's content. */
export function restOfLineAt({ text, from }: Site): Span {
  return trimmed(text, { from, to: text.lineAt(from).to });
}

/** The nearest line above or below that is neither blank nor a comment. */
export function neighbour({ text, from }: Site, direction: 1 | -1): Content | undefined {
  for (const line of filledLinesFrom(text, text.lineAt(from), direction)) {
    const content = contentAt(text, line.from);
    if (!/^[#;]/.test(content.text)) return content;
  }
  return undefined;
}

/** The start of the line directly above or below, with its indent. */
export function lineBeside({ text, from }: Site, direction: 1 | -1): string {
  const number = text.lineAt(from).number + direction;
  const line = number >= 0 && number < text.lineCount ? contentAt(text, text.line(number).from) : undefined;
  return line ? line.indent + line.text : "";
}

/** Removes the whole lines that a span touches. A span that ends at the start of a line does not touch it. */
export function lineRemoval(title: string, text: Text, { from, to }: Span): Fix {
  const last = text.lineAt(Math.max(from, to - 1)).number;
  const end = last + 1 < text.lineCount ? text.line(last + 1).from : text.length;
  return replacement(title, { from: contentAt(text, from).start, to: end }, "");
}

/** Moves what stands from the site's start to the end of its line onto a new line above. */
export function moveNoteUp(site: Site): Fix {
  const { text, from } = site;
  const { start, indent } = contentAt(text, from);
  const note = restOfLineAt(site);
  const written = text.slice(note.from, note.to);
  return {
    title: "Move the note onto its own line",
    changes: [
      { from: start, to: start, insert: `${indent}${written}\n` },
      { from: trimmed(text, { from: start, to: from }).to, to: text.lineAt(from).to, insert: "" },
    ],
  };
}

/** This hides the line, unless it was meant as a comment and has another language's mark. */
export function commentOut({ text, from }: Site): Fix {
  const content = contentAt(text, from);
  const foreignMark = /^(?:;+|\/\/|rem\b) ?/i.exec(content.text)?.[0] ?? "";
  const mark = { from: content.from, to: content.from + foreignMark.length };
  return { ...replacement("Turn the line into a comment", mark, "# "), lossy: foreignMark === "" };
}

/** Indents a line as the value above it is, if a key stands above it. */
export function indentIntoValue(site: Site): Fix[] {
  const own = contentAt(site.text, site.from);
  const above = site.text.lineAt(site.from).number > 0 ? neighbour(site, -1) : undefined;
  const entry = above && site.node.closest("Document")?.nodeAt(above.from).closest("Entry");
  if (!entry) return [];
  const keyIndent = contentAt(site.text, entry.from).indent;
  const models = [above, neighbour(site, 1)].map((line) => line?.indent ?? "");
  const indent = models.find(({ length }) => length > keyIndent.length) ?? keyIndent + indentUnit(site.text);
  return [replacement("Indent it to continue the value above", { from: own.start, to: own.from }, indent)];
}

/** The first indentation in the file, or four spaces. */
function indentUnit(text: Text): string {
  return /[\r\n]([ \t]+)\S/.exec(text.slice(0, 10 * HEAD))?.[1] ?? "    ";
}

/** Ends the line above with a backslash, if it is a line of an entry. */
export function continueLineAbove(site: Site): Fix[] {
  const { number } = site.text.lineAt(site.from);
  if (number === 0) return [];
  const above = contentAt(site.text, site.text.line(number - 1).from);
  if (!/^[^#;[]/.test(above.text)) return [];
  const end = { from: above.to, to: site.text.line(number - 1).to };
  const own = contentAt(site.text, site.from);
  const isRemnant = own.indent.length > above.indent.length || /^(?:[-$"'|&]|\/\w)/.test(own.text);
  return guesses([replacement("Continue the line above with a backslash", end, " \\")], !isRemnant);
}
