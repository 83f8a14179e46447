import { eastAsianWidth } from "get-east-asian-width";
import type { Span, Text } from "../text/text.js";
import { printable } from "./printable.js";

/** The most characters shown of a line, and how many of those may come before the place of interest. */
const MAX_LENGTH = 120;
const LEAD = 40;
const TAB = "    ";

/** One line of a text, ready to print, and the terminal columns that a span takes up in it. */
export interface Excerpt {
  readonly line: string;
  readonly indent: number;
  readonly width: number;
}

function show(text: string): string {
  return printable(text.replaceAll("\t", TAB));
}

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) as number);
  }
  return width;
}

/** The line on which a span starts, or the part of a long line around that start. */
export function excerptOf(text: Text, span: Span): Excerpt {
  const line = text.lineAt(span.from);
  const between = (offset: number) => (/[\udc00-\udfff]/.test(text.slice(offset, offset + 1)) ? offset - 1 : offset);
  const start = Math.min(span.from, line.to);
  const from = between(Math.max(line.from, Math.min(start - LEAD, line.to - MAX_LENGTH)));
  const to = between(Math.min(line.to, from + MAX_LENGTH));
  const end = Math.max(start, Math.min(span.to, to));

  const before = (from > line.from ? "…" : "") + show(text.slice(from, start));
  const marked = show(text.slice(start, end));
  const after = show(text.slice(end, to)) + (to < line.to ? "…" : "");
  return { line: before + marked + after, indent: widthOf(before), width: Math.max(1, widthOf(marked)) };
}
