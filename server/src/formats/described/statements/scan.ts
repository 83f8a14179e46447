// Finds the end of the statement that a piece of text starts with.
import type { Span } from "../../../authoring.js";
import type { Syntax } from "../description/model.js";
import { widthOf } from "./statement.js";
import type { Ending, LineBreak, Seam, Statement } from "./statement.js";

export interface Scanning extends Syntax {
  /** The marks of comments that take a whole line. */
  readonly comments: readonly string[];
}

/** Braces that belong to a word, and the holes of templates: `${a}`, `{2,3}`, `{{ a }}`, `{% a %}`. */
const BRACED_WORD = /(?<=\$)\{[^{}\s;]*\}|\{[\w.,$-]+\}|\{\{[^;\r\n]*?\}\}|\{%[^\r\n]*?%\}/y;
const MAX_BRACED_WORD = 250;
/** What comes before a quote that surely opens a string, and after one that surely closes it. */
const BEFORE_STRING = " \t\r\n=(,[";
export const AFTER_STRING = " \t\r\n;,.)]{}";
const PLAIN = /[A-Za-z0-9]+/y;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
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
      } else if (syntax.hasBraces && character === "}") break;
      else if (!syntax.hasBraces || character !== "{") this.#word();
      else if (!this.#takeBracedWord()) {
        this.#take(this.#at + 1);
        return this.#finish("brace");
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
    const mark = this.#markHere(this.syntax.terminators);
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

  #takeBracedWord(): boolean {
    const start = Math.max(0, this.#at - 1);
    const near = this.source.slice(start, this.#at + MAX_BRACED_WORD);
    if (/\S/.test(this.source[this.#at + 1] ?? "")) this.#reach = Math.max(this.#reach, this.#at + MAX_BRACED_WORD);
    BRACED_WORD.lastIndex = this.#at - start;
    const word = BRACED_WORD.exec(near)?.[0];
    if (word) this.#take(this.#at + word.length);
    return word !== undefined;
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
    const { source, syntax } = this;
    const [start, before] = [this.#at + mark.length, source[this.#at - 1] ?? " "];
    if (this.#openQuote || WORD_CHARACTER.test(before)) return start;
    const opensSurely = BEFORE_STRING.includes(before);
    let [at, isOneLine] = [start, true];
    for (; at < source.length && (isOneLine || opensSurely); at++) {
      if (syntax.escape && source.startsWith(syntax.escape, at)) at += syntax.escape.length;
      else if (!syntax.escape && source.startsWith(mark + mark, at)) at += 2 * mark.length - 1;
      else if (source.startsWith(mark, at)) break;
      else if (isLineEnd(source[at])) isOneLine = false;
    }
    this.#reach = Math.max(this.#reach, at);
    if (!isOneLine && !opensSurely) return start;
    const end = at + mark.length;
    // After a missing quote, the next one opens another string, and a word follows it.
    const isClosed = isOneLine || AFTER_STRING.includes(source[end] ?? " ") || source[end] === syntax.continuation;
    if (at < source.length && isClosed) return end;
    if (opensSurely) this.#openQuote = { at: this.#at, mark };
    return start;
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
