import { countUpTo } from "./arrays.js";
import {
  CHUNK_SIZE,
  breaksBefore,
  chunkAt,
  cutIntoChunks,
  joinRopes,
  offsetAfterBreak,
  sliceRope,
  spliceRope,
} from "./rope.js";
import type { Rope } from "./rope.js";

/** A stretch of text, in UTF-16 offsets. `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Replaces a span with `insert`. */
export interface Change extends Span {
  readonly insert: string;
}

/** A place as the Language Server Protocol gives it: both counted from 0, `character` in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** A line without its line end. `number` counts from 0. */
export interface Line extends Span {
  readonly number: number;
}

/** An immutable text whose edits and look-ups cost the same at any size. LF, CRLF and CR all end a line. */
export class Text {
  readonly length: number;
  /** @internal */
  readonly rope: Rope;
  readonly #chunkSize: number;

  private constructor(rope: Rope, chunkSize: number) {
    this.rope = rope;
    this.length = rope.length;
    this.#chunkSize = chunkSize;
  }

  /** @internal */
  static of(content: string, chunkSize: number = CHUNK_SIZE): Text {
    return new Text(joinRopes(cutIntoChunks(content, chunkSize)), chunkSize);
  }

  get lineCount(): number {
    return this.rope.breaks + 1;
  }

  /** @internal */
  replace({ from, to, insert }: Change): Text {
    if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= this.length)) {
      throw new RangeError(`Cannot replace ${from} to ${to} in a text of ${this.length} characters.`);
    }
    // Taking a neighbour on each side keeps a pair that the edit completes inside one chunk.
    const first = chunkAt(this.rope, from - 1);
    const last = chunkAt(this.rope, to);
    const content = first.chunk.text.slice(0, from - first.start) + insert + last.chunk.text.slice(to - last.start);
    const chunks = cutIntoChunks(content, this.#chunkSize);
    const ropes = spliceRope(this.rope, first.start, last.start + last.chunk.length, chunks);
    return new Text(joinRopes(ropes), this.#chunkSize);
  }

  slice(from: number, to: number): string {
    return from < to && to > 0 ? sliceRope(this.rope, from, to) : "";
  }

  /** The line of that number, or the nearest one. */
  line(number: number): Line {
    number = Math.max(0, Math.min(number, this.lineCount - 1));
    const from = number === 0 ? 0 : offsetAfterBreak(this.rope, number);
    if (number === this.lineCount - 1) return { number, from, to: this.length };
    const next = offsetAfterBreak(this.rope, number + 1);
    return { number, from, to: next - (this.slice(next - 2, next) === "\r\n" ? 2 : 1) };
  }

  lineAt(offset: number): Line {
    return this.line(this.positionAt(offset).line);
  }

  positionAt(offset: number): Position {
    offset = Math.max(0, Math.min(offset, this.length));
    const { chunk, start } = chunkAt(this.rope, offset);
    const inChunk = countUpTo(chunk.lineStarts, offset - start);
    const line = breaksBefore(this.rope, start) + inChunk;
    if (inChunk > 0) return { line, character: offset - start - chunk.lineStarts[inChunk - 1] };
    return { line, character: offset - (line === 0 ? 0 : offsetAfterBreak(this.rope, line)) };
  }

  rangeOf(span: Span): Range {
    return { start: this.positionAt(span.from), end: this.positionAt(span.to) };
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt(position: Position): number {
    if (position.line < 0) return 0;
    if (position.line >= this.lineCount) return this.length;
    const { from, to } = this.line(position.line);
    return Math.min(from + Math.max(0, position.character), to);
  }

  toString(): string {
    return this.slice(0, this.length);
  }
}
