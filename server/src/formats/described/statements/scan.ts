// Finds the end of the statement that a piece of text starts with.
import type { Span } from "../../../authoring.js";
import type { Syntax } from "../description/model.js";
import { MAX_BRACED_WORD, MAX_LIST, bracedWordEnd, bracketsEnd, stringEnd } from "./enclosures.js";
import { widthOf } from "./statement.js";
import type { Ending, LineBreak, Seam, Statement } from "./statement.js";

export interface Scanning extends Syntax {
  /** The marks of comments that take a whole line. */
  readonly comments: readonly string[];
}

const PLAIN = /[A-Za-z0-9]+/y;
/** No mark is longer in practice. A statement that ends nearer than this to the end of a piece is read again. */
const MARGIN = 8;

const isBlank = (character: string) => character === " " || character === "\t";
const isLineEnd = (character: string | undefined) => character === "\n" || character === "\r";

class Scan {
  #at = 0;
  /** The furthest offset that mattered. */
  #reach = 0;
  #text = "";
  /** What is written between these two is still to be added to the text. */
  #from = 0;
  #end = 0;
  /** What was left out since `#end`, and the end of a continuation mark in it. */
  #gap: { lineStart?: number; hasBlank: boolean; isAfterComment?: boolean } | undefined;
  #markEnd = 0;
  #listEnd = 0;
  #isContinued = false;
  #openQuote: Statement["openQuote"];
  readonly #seams: Seam[] = [];
  readonly #comments: Span[] = [];
  readonly #breaks: LineBreak[] = [];

  constructor(
    private readonly source: string,
    private readonly syntax: Scanning,
    private readonly spansLines: boolean,
  ) {}

  get isNearEnd(): boolean {
    return Math.max(this.#reach, this.#at) + MARGIN > this.source.length;
  }

  run(): Statement {
    const { source, syntax } = this;
    if (syntax.hasBraces && source[0] === "}") return this.#closingBrace();
    while (this.#at < source.length) {
      const character = source[this.#at];
      const terminator = this.#terminator();
      if (terminator) return this.#finish("terminator", this.#at + terminator.length);
      if (isBlank(character)) this.#blank();
      else if (isLineEnd(character)) {
        if (!this.#passLineEnd()) break;
      } else if (this.#at > 0 && this.#commentStarts()) {
        if (!this.#passComment()) break;
      } else if (syntax.hasBraces && character === "}" && this.#at >= this.#listEnd) break;
      else if (character !== "{" || !(syntax.hasBraces || syntax.spansLines)) this.#word();
      else if (!this.#passBraces()) {
        this.#take(this.#at + 1);
        if (syntax.hasBraces) return this.#finish("brace");
      }
    }
    return this.#finish("nothing", Math.max(this.#end, this.#markEnd));
  }

  // "}" or "};"
  #closingBrace(): Statement {
    this.#take(1);
    while (isBlank(this.source[this.#at])) this.#at++;
    const terminator = this.#terminator();
    return terminator ? this.#finish("terminator", this.#at + terminator.length) : this.#finish("nothing");
  }

  #markHere(marks: readonly string[]): string | undefined {
    for (const mark of marks) if (this.source.startsWith(mark, this.#at)) return mark;
    return undefined;
  }

  #terminator(): string | undefined {
    const mark = this.#at < this.#listEnd ? undefined : this.#markHere(this.syntax.terminators);
    // As in "3.14".
    return mark === "." && /\S/.test(this.source[this.#at + 1] ?? "") ? undefined : mark;
  }

  #blank(): void {
    if (this.#gap) this.#gap.hasBlank = true;
    this.#at++;
  }

  #leaveOut(hasBlank: boolean) {
    const gap = (this.#gap ??= { hasBlank: this.#at > this.#end });
    gap.hasBlank ||= hasBlank;
    return gap;
  }

  #passLineEnd(): boolean {
    if (this.#openQuote || !(this.spansLines || this.#isContinued)) return false;
    const gap = this.#leaveOut(!this.#isContinued);
    gap.lineStart = this.#at += this.source.startsWith("\r\n", this.#at) ? 2 : 1;
    this.#isContinued = false;
    return true;
  }

  #startsLine(): boolean {
    const start = this.#gap?.lineStart;
    return start !== undefined && start >= (this.#comments.at(-1)?.to ?? 0);
  }

  #commentStarts(): boolean {
    const { blockComment, trailingComments, comments } = this.syntax;
    if (this.#at === this.#end) return false;
    if (blockComment && this.source.startsWith(blockComment[0], this.#at)) return true;
    return !!(this.#markHere(trailingComments) ?? (this.#startsLine() && this.#markHere(comments)));
  }

  /** False if the statement ends before the comment. */
  #passComment(): boolean {
    const { source, syntax } = this;
    const [from, startsLine] = [this.#at, this.#startsLine()];
    let to = this.#lineEndFrom(from);
    if (syntax.blockComment && source.startsWith(syntax.blockComment[0], from)) {
      const close = source.indexOf(syntax.blockComment[1], from + syntax.blockComment[0].length);
      if (!this.spansLines && close > to) return false;
      if (close < 0) return ((this.#reach = this.spansLines ? Infinity : to), false);
      to = close + syntax.blockComment[1].length;
    } else if (!this.spansLines && !startsLine && !this.#isContinued) return false;
    this.#leaveOut(true).isAfterComment ||= startsLine;
    this.#isContinued ||= startsLine;
    this.#comments.push({ from, to: (this.#at = to) });
    return true;
  }

  #lineEndFrom(offset: number): number {
    while (offset < this.source.length && !isLineEnd(this.source[offset])) offset++;
    return offset;
  }

  /** Takes braces that belong to a word. Gives whether they are text, as they also are around a list with commas. */
  #passBraces(): boolean {
    const { source } = this;
    if (/\S/.test(source[this.#at + 1] ?? "")) this.#reach = Math.max(this.#reach, this.#at + MAX_BRACED_WORD);
    const end = bracedWordEnd(source, this.#at);
    if (end) this.#take(end);
    else if (this.#at < this.#listEnd || (/\S/.test(source[this.#at + 1] ?? "") && this.#opensList()))
      this.#take(this.#at + 1);
    else return false;
    return true;
  }

  /** Where a comma ends a statement, one between brackets does not. */
  #opensList(): boolean {
    if (this.#at < this.#listEnd || !this.syntax.terminators.includes(",")) return false;
    const end = bracketsEnd(this.source, this.#at);
    this.#reach = Math.max(this.#reach, end ?? this.#at + MAX_LIST);
    this.#listEnd = end ?? 0;
    return end !== undefined;
  }

  #word(): void {
    const { source, syntax } = this;
    const { continuation, escape } = syntax;
    const at = this.#at;
    // Inside a run of letters and digits, no mark counts.
    PLAIN.lastIndex = at;
    if (PLAIN.test(source)) return this.#take(PLAIN.lastIndex);
    if (at > 0 && continuation && source.startsWith(continuation, at) && this.#endsLine(at + continuation.length)) {
      this.#leaveOut(false);
      this.#markEnd = this.#at += continuation.length;
      this.#isContinued = true;
      return;
    }
    if (source[at] === "(" || source[at] === "[") this.#opensList();
    const escapes = escape && source.startsWith(escape, at) && !isLineEnd(source[at + escape.length]);
    const quote = escapes ? undefined : this.#markHere(syntax.quotes);
    this.#take(escapes ? Math.min(source.length, at + escape.length + 1) : quote ? this.#stringEnd(quote) : at + 1);
  }

  #endsLine(from: number): boolean {
    let offset = from;
    while (isBlank(this.source[offset])) offset++;
    this.#reach = Math.max(this.#reach, offset);
    if (offset === this.source.length || isLineEnd(this.source[offset])) return true;
    return offset > from && this.syntax.trailingComments.some((mark) => this.source.startsWith(mark, offset));
  }

  /** The end of the string that starts here, or of the quote alone if it opens none. */
  #stringEnd(mark: string): number {
    const start = this.#at + mark.length;
    if (this.#openQuote) return start;
    const { end, reach, isOpen } = stringEnd(this.source, this.#at, mark, this.syntax);
    this.#reach = Math.max(this.#reach, reach);
    if (isOpen) this.#openQuote = { at: this.#at, mark };
    return end ?? start;
  }

  /** Adds what stands from here up to `to` to the text. */
  #take(to: number): void {
    const gap = this.#gap;
    if (gap) {
      this.#text += this.source.slice(this.#from, this.#end);
      if (gap.lineStart !== undefined) {
        const width = widthOf(this.source.slice(gap.lineStart, this.#at));
        this.#breaks.push({ length: this.#text.length, end: this.#end, width, isAfterComment: !!gap.isAfterComment });
      }
      if (gap.hasBlank) this.#text += " ";
      this.#seams.push({ at: this.#text.length, from: (this.#from = this.#at) });
    }
    this.#gap = undefined;
    this.#isContinued = false;
    this.#at = this.#end = to;
  }

  #finish(ending: Ending, to = this.#end): Statement {
    const openQuote = this.#openQuote;
    const text = (this.#text + this.source.slice(this.#from, this.#end)).trimEnd();
    return {
      raw: this.source.slice(0, to),
      text: openQuote ? text.replace(ending === "brace" ? /\s?\{$/ : /$/, (end) => openQuote.mark + end) : text,
      seams: this.#seams,
      comments: this.#comments.filter((comment) => comment.to <= to),
      ending,
      breaks: this.#breaks,
      openQuote,
    };
  }
}

/** `source` starts with no blank. `isNearEnd`: the statement might be another if more text followed. */
export function scan(source: string, syntax: Scanning, spansLines: boolean): [Statement, isNearEnd: boolean] {
  const scanning = new Scan(source, syntax, spansLines);
  return [scanning.run(), scanning.isNearEnd];
}
