// A statement: what a pattern is matched against, and where that is written.
import type { Span } from "../../../authoring.js";

/** From the index `at` on, the text is that which is written from `from` on. */
export interface Seam {
  readonly at: number;
  readonly from: number;
}

/** Offsets count from its start. */
export interface Written {
  /** As it stands in the document. Of a very long one, only the start. */
  readonly raw: string;
  /** On one line, without its comments, continuation marks and terminator. */
  readonly text: string;
  readonly seams?: readonly Seam[];
  readonly comments?: readonly Span[];
}

/** A line end inside a statement. */
export interface LineBreak {
  /** How long the text is before it, and where that ends as written. */
  readonly length: number;
  readonly end: number;
  /** The width of the next line's indentation. */
  readonly width: number;
  readonly isAfterComment: boolean;
}

/** `nothing` is the end of its line or of the file, or a `}`. A `long` statement goes on past what was read. */
export type Ending = "terminator" | "brace" | "nothing" | "long";

export interface Statement extends Written {
  readonly ending: Ending;
  readonly breaks: readonly LineBreak[];
  /** A quote that nothing closes. The text has its partner all the same. */
  readonly openQuote?: { readonly at: number; readonly mark: string };
}

/** Where the unit at `index` of the text is written. */
export function writtenAt({ raw, seams }: Written, index: number): number {
  const seam = seams?.findLast(({ at }) => at <= index);
  return Math.min(raw.length, seam ? seam.from + index - seam.at : index);
}

export function writtenSpan(written: Written, { from, to }: Span): Span {
  const start = writtenAt(written, from);
  return { from: start, to: to > from ? Math.min(written.raw.length, writtenAt(written, to - 1) + 1) : start };
}

/** The statement up to one of its line ends. */
export function cutAt(statement: Statement, at: LineBreak): Statement {
  return {
    raw: statement.raw.slice(0, at.end),
    text: statement.text.slice(0, at.length),
    seams: statement.seams?.filter((seam) => seam.at < at.length),
    comments: statement.comments?.filter(({ to }) => to <= at.end),
    ending: "nothing",
    breaks: statement.breaks.slice(0, statement.breaks.indexOf(at)),
  };
}

const TAB_WIDTH = 4;

export function widthOf(indent: string): number {
  let width = 0;
  for (let index = 0; index < indent.length; index++) {
    width += indent[index] === "\t" ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  }
  return width;
}
