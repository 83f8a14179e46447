import { chunkAt } from "./rope.js";
import type { Text } from "./text.js";

/** What reading outside the text gives. */
const END = -1;

/** Reads a text through one cached chunk, so that nearby reads cost as little as on a flat string. */
export class Window {
  chunk = "";
  /** The offset of `chunk` in the text. */
  start = 0;

  constructor(readonly text: Text) {
    this.load(0);
  }

  /** Moves the window to `offset` and gives the UTF-16 unit there. */
  load(offset: number): number {
    if (offset < 0 || offset >= this.text.length) return END;
    const { chunk, start } = chunkAt(this.text.rope, offset);
    this.chunk = chunk.text;
    this.start = start;
    return chunk.text.charCodeAt(offset - start);
  }

  unitAt(offset: number): number {
    const index = offset - this.start;
    return index >= 0 && index < this.chunk.length ? this.chunk.charCodeAt(index) : this.load(offset);
  }

  codePointAt(offset: number): number {
    const unit = this.unitAt(offset);
    return (unit & 0xfc00) === 0xd800 ? (this.chunk.codePointAt(offset - this.start) ?? unit) : unit;
  }

  slice(from: number, to: number): string {
    this.unitAt(from);
    if (from < this.start || to > this.start + this.chunk.length) return this.text.slice(from, to);
    return this.chunk.slice(from - this.start, to - this.start);
  }

  /** How many leading units of `expected` stand at `offset`. */
  commonLength(expected: string, offset: number): number {
    let length = 0;
    while (length < expected.length && this.unitAt(offset + length) === expected.charCodeAt(length)) length++;
    return length;
  }
}
