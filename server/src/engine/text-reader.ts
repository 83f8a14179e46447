import { Knot } from "../text/rope.js";
import type { Rope, ScanNote } from "../text/rope.js";
import { Window } from "../text/window.js";
import { BEYOND_ASCII, END_OF_TEXT } from "./analysis/char-set.js";
import type { CharSet } from "./analysis/char-set.js";
import { Frame, MAX_UNITS, UNITS, fill } from "./units.js";

/** A scan of this length leaves notes on the rope. Shorter ones cost less than a note does. */
const LONG_SCAN = 1024;

/** Up to this distance, a loop finds a character sooner than a call of `indexOf` does. */
const NEARBY = 64;

/** In a very long chunk, the frame starts this far back, so that a little backtracking stays inside it. */
const MARGIN = 128;

let generations = 0;

/**
 * Reads text for the parser and keeps account of how far it looked.
 *
 * A long scan notes on the rope's nodes that it passed them without stopping. Later versions of the text share those
 * nodes, so a keystroke in a line of many megabytes rescans only its own chunk.
 */
export class TextReader extends Window {
  readonly frame: Frame = new Frame();
  /** The furthest offset that the parser reached and then went back from. */
  far = 0;
  /** How many characters were taken over from an earlier parse. */
  spared = 0;
  #sparedUpTo = 0;
  readonly #generation = ++generations;
  /** The last long search, which a file full of unclosed tags repeats from ever later places. */
  #lastSearch = { key: "", from: 0, to: -1 };

  lookedAt(offset: number): void {
    if (offset > this.far) this.far = offset;
  }

  spare(from: number, to: number): void {
    this.spared += Math.max(0, to - Math.max(from, this.#sparedUpTo));
    this.#sparedUpTo = Math.max(to, this.#sparedUpTo);
  }

  /** Text that a grammar takes as a value counts as read anew, even if a scan could pass over it. */
  override slice(from: number, to: number): string {
    if (to - from >= LONG_SCAN && from < this.#sparedUpTo) this.spared = Math.max(0, this.spared - (to - from));
    return super.slice(from, to);
  }

  /** The entry of a `CharTable` for the unit at `offset`, which the frame then holds. */
  peek(offset: number): number {
    if (this.unitAt(offset) < 0) return END_OF_TEXT;
    const { chunk, start, frame } = this;
    const from = chunk.length <= MAX_UNITS ? 0 : Math.max(0, offset - start - MARGIN);
    fill(frame, chunk.length <= MAX_UNITS ? chunk : chunk.slice(from, from + MAX_UNITS), start + from);
    return UNITS[offset - frame.start];
  }

  startsWith(expected: string, offset: number): boolean {
    const { start, size } = this.frame;
    const index = offset - start;
    if (index >= 0 && index + expected.length <= size) {
      for (let length = 0; length < expected.length; length++) {
        const unit = UNITS[index + length];
        if (unit === BEYOND_ASCII) return this.#startsWith(expected, offset);
        if (unit === expected.charCodeAt(length)) continue;
        if (offset + length > this.far) this.far = offset + length;
        return false;
      }
      return true;
    }
    return this.#startsWith(expected, offset);
  }

  #startsWith(expected: string, offset: number): boolean {
    const common = this.commonLength(expected, offset);
    if (common === expected.length) return true;
    this.lookedAt(offset + common);
    return false;
  }

  /** The end of the characters of `set` that start at `from`, and are known to reach `offset`. */
  skipWhile(set: CharSet, from: number, offset: number): number {
    const { table } = set;
    while (this.unitAt(offset) >= 0) {
      const { chunk, start } = this;
      let index = offset - start;
      for (; index < chunk.length; index++) {
        const unit = chunk.charCodeAt(index);
        if (unit < 128) {
          if (table[unit] === 0) break;
        } else if (!set.acceptsAllBeyondAscii) {
          const codePoint = chunk.codePointAt(index) ?? unit;
          if (!set.accepts(codePoint)) break;
          if (codePoint > 0xffff) index++;
        }
      }
      offset = start + index;
      if (index < chunk.length) break;
      for (let end; (end = this.#leap(set, offset)) > offset;) offset = end;
    }
    if (offset - from >= LONG_SCAN) this.#note(set, this.text.rope, 0, from, offset);
    return offset;
  }

  /** The first offset from `from` on where one of `stops` stands, or the end of the text. */
  skipUntil(stops: readonly string[], from: number): number {
    for (let index = 0; index < stops.length; index++) if (stops[index].length === 0) return from;
    const near = this.#searchChunk(stops, from);
    if (near < this.start + this.chunk.length && near >= this.start && this.#stopsAt(stops, near)) return near;
    return this.#searchOn(stops, from, near);
  }

  /** `skipUntil` for up to two stops. Most searches end nearby, and this part needs no list. */
  skipUntilEither(from: number, first: string, second: string = first): number {
    const { start, size } = this.frame;
    if (first.length > 0 && second.length > 0 && from >= start) {
      const a = first.charCodeAt(0);
      const b = second.charCodeAt(0);
      const end = a < BEYOND_ASCII && b < BEYOND_ASCII ? Math.min(from - start + NEARBY, size) : 0;
      for (let index = from - start; index < end; index++) {
        const unit = UNITS[index];
        if (unit !== a && unit !== b) continue;
        const at = start + index;
        if (!(unit === a && this.startsWith(first, at)) && !(unit === b && this.startsWith(second, at))) continue;
        this.lookedAt(at + Math.max(first.length, second.length) - 1);
        return at;
      }
    }
    return this.skipUntil(first === second ? [first] : [first, second], from);
  }

  #stopsAt(stops: readonly string[], offset: number): boolean {
    for (let index = 0; index < stops.length; index++)
      if (this.startsWith(stops[index], offset)) return this.#found(stops, offset);
    return false;
  }

  /** A stop was matched, and will not be consumed: that was a look ahead. */
  #found(stops: readonly string[], offset: number): true {
    for (let index = 0; index < stops.length; index++) this.lookedAt(offset + stops[index].length - 1);
    return true;
  }

  /** The next place in the chunk at `from` where a stop's first character stands, or the end of that chunk. */
  #searchChunk(stops: readonly string[], from: number): number {
    if (this.unitAt(from) < 0) return from;
    const { chunk, start } = this;
    if (stops.length === 1) {
      const index = chunk.indexOf(stops[0][0], from - start);
      return start + (index < 0 ? chunk.length : index);
    }
    // One bit for each first character, by its low five bits, rules most characters out at once.
    let mask = 0;
    for (let stop = 0; stop < stops.length; stop++) mask |= 1 << stops[stop].charCodeAt(0);
    for (let index = from - start; index < chunk.length; index++) {
      const unit = chunk.charCodeAt(index);
      if ((mask & (1 << unit)) === 0) continue;
      for (let stop = 0; stop < stops.length; stop++) if (stops[stop].charCodeAt(0) === unit) return start + index;
    }
    return start + chunk.length;
  }

  #searchOn(stops: readonly string[], from: number, offset: number): number {
    let key: string | undefined;
    const longest = Math.max(0, ...stops.map((stop) => stop.length));
    while (this.unitAt(offset) >= 0) {
      const atChunkStart = offset === this.start;
      if (this.#stopsAt(stops, offset)) break;
      let next = offset + 1;
      if (atChunkStart) {
        key ??= JSON.stringify(stops);
        const last = this.#lastSearch;
        if (key === last.key && offset >= last.from && offset < last.to) next = last.to;
        // A stop may start near the end of a noted node and reach into text that has changed.
        else next = Math.max(next, this.#leap(key, offset) - longest + 1);
      }
      offset = this.#searchChunk(stops, next);
    }
    if (
      key !== undefined &&
      offset - from >= LONG_SCAN &&
      !(key === this.#lastSearch.key && offset === this.#lastSearch.to)
    ) {
      this.#note(key, this.text.rope, 0, from, offset);
      this.#lastSearch = { key, from, to: offset };
    }
    return offset;
  }

  /** The end of the largest rope node that starts at `offset` and that `scan` is known to pass, or else `offset`. */
  #leap(scan: unknown, offset: number): number {
    let rope = this.text.rope;
    let start = 0;
    while (offset < this.text.length) {
      const note = start === offset ? noteOn(rope, scan) : undefined;
      if (note) {
        if (note.generation !== this.#generation) this.spare(offset, offset + rope.length);
        return offset + rope.length;
      }
      if (!(rope instanceof Knot)) break;
      let index = 0;
      while (start + rope.children[index].length <= offset) start += rope.children[index++].length;
      rope = rope.children[index];
    }
    return offset;
  }

  #note(scan: unknown, rope: Rope, start: number, from: number, to: number): void {
    if (start >= to || start + rope.length <= from || noteOn(rope, scan)) return;
    if (start >= from && start + rope.length <= to)
      rope.notes = { scan, generation: this.#generation, next: rope.notes };
    if (!(rope instanceof Knot)) return;
    for (const child of rope.children) {
      this.#note(scan, child, start, from, to);
      start += child.length;
    }
  }
}

function noteOn(rope: Rope, scan: unknown): ScanNote | undefined {
  let note = rope.notes;
  while (note && note.scan !== scan) note = note.next;
  return note;
}
