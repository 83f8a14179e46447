import { groupEvenly } from "./arrays.js";

/**
 * An edit copies one chunk, and the parser descends the rope once for each: this keeps both small. A keystroke in
 * a very long line rescans three: its own, the first and the last.
 */
export const CHUNK_SIZE = 1024;
const FAN_OUT = 16;

/** A finding of the parser that holds for a rope node in every version of the text that shares it. */
export interface ScanNote {
  readonly scan: unknown;
  readonly generation: number;
  readonly next: ScanNote | undefined;
}

/** A piece of the text. It never ends inside a CRLF or a surrogate pair. */
export class Chunk {
  readonly length: number;
  notes: ScanNote | undefined = undefined;
  #breaks = -1;
  #lineStarts: number[] | undefined = undefined;

  constructor(readonly text: string) {
    this.length = text.length;
  }

  get breaks(): number {
    if (this.#breaks < 0) this.#breaks = countBreaks(this.text);
    return this.#breaks;
  }

  /** The offset after each line end. Kept only for the chunks that are asked about. */
  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= findLineStarts(this.text));
  }
}

export class Knot {
  readonly length: number = 0;
  notes: ScanNote | undefined = undefined;
  #breaks = -1;

  constructor(readonly children: readonly Rope[]) {
    for (let index = 0; index < children.length; index++) this.length += children[index].length;
  }

  /** Counted when first asked for: a text that has no problem may never need its lines. */
  get breaks(): number {
    if (this.#breaks < 0) this.#breaks = this.children.reduce((sum, child) => sum + child.breaks, 0);
    return this.#breaks;
  }
}

export type Rope = Chunk | Knot;

function countBreaks(text: string): number {
  if (text.includes("\r")) return findLineStarts(text).length;
  let count = 0;
  for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", feed + 1)) count++;
  return count;
}

function findLineStarts(text: string): number[] {
  const starts: number[] = [];
  let feed = text.indexOf("\n");
  let carriage = text.indexOf("\r");
  while (feed >= 0 || carriage >= 0) {
    if (carriage >= 0 && (feed < 0 || carriage < feed)) {
      if (carriage + 1 !== feed) starts.push(carriage + 1);
      carriage = text.indexOf("\r", carriage + 1);
    } else {
      starts.push(feed + 1);
      feed = text.indexOf("\n", feed + 1);
    }
  }
  return starts;
}

/** Whether `offset` falls between the halves of a CRLF or a surrogate pair. */
function splitsPair(text: string, offset: number): boolean {
  const before = text.charCodeAt(offset - 1);
  const after = text.charCodeAt(offset);
  return (before === 13 && after === 10) || ((before & 0xfc00) === 0xd800 && (after & 0xfc00) === 0xdc00);
}

/** A slice would point into its parent, which is slower to read and keeps the whole parent alive. */
function copyOf(text: string, from: number, to: number): string {
  return [text[from], text.slice(from + 1, to)].join("");
}

export function cutIntoChunks(text: string, chunkSize: number): Chunk[] {
  const step = Math.ceil(text.length / Math.ceil(text.length / chunkSize));
  const chunks: Chunk[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = Math.min(from + step, text.length);
    if (to < text.length && splitsPair(text, to)) to++;
    chunks.push(new Chunk(to - from === text.length ? text : copyOf(text, from, to)));
  }
  return chunks;
}

function tie(ropes: readonly Rope[]): Rope[] {
  return groupEvenly(ropes, FAN_OUT).map((group) => new Knot(group));
}

/** One rope from several of the same height. */
export function joinRopes(ropes: readonly Rope[]): Rope {
  while (ropes.length > 1) ropes = tie(ropes);
  let root = ropes[0] ?? new Chunk("");
  while (root instanceof Knot && root.children.length === 1) root = root.children[0];
  return root;
}

/** Puts `chunks` in place of the whole chunks between `from` and `to`. The results are as high as `rope`. */
export function spliceRope(rope: Rope, from: number, to: number, chunks: readonly Chunk[]): readonly Rope[] {
  if (rope instanceof Chunk) return chunks;
  const children: Rope[] = [];
  let start = 0;
  for (const child of rope.children) {
    const end = start + child.length;
    if (end <= from || start >= to) children.push(child);
    else if (start <= from || end > to) {
      for (const part of spliceRope(child, from - start, to - start, start <= from ? chunks : [])) children.push(part);
    }
    start = end;
  }
  return tie(children);
}

export interface ChunkPlace {
  readonly chunk: Chunk;
  readonly start: number;
}

/** The chunk that holds the character at `offset`, or the last chunk. */
export function chunkAt(rope: Rope, offset: number): ChunkPlace {
  let start = 0;
  while (rope instanceof Knot) {
    const children: readonly Rope[] = rope.children;
    let index = 0;
    for (; index < children.length - 1 && start + children[index].length <= offset; index++)
      start += children[index].length;
    rope = children[index];
  }
  return { chunk: rope, start };
}

/** How many line ends come before the chunk that starts at `offset`. */
export function breaksBefore(rope: Rope, offset: number): number {
  let count = 0;
  while (rope instanceof Knot) {
    const children: readonly Rope[] = rope.children;
    let index = 0;
    for (; children[index].length <= offset; index++) {
      offset -= children[index].length;
      count += children[index].breaks;
    }
    rope = children[index];
  }
  return count;
}

/** The offset after the `count`th line end, counted from 1. */
export function offsetAfterBreak(rope: Rope, count: number): number {
  let start = 0;
  while (rope instanceof Knot) {
    const children: readonly Rope[] = rope.children;
    let index = 0;
    for (; children[index].breaks < count; index++) {
      start += children[index].length;
      count -= children[index].breaks;
    }
    rope = children[index];
  }
  return start + rope.lineStarts[count - 1];
}

export function sliceRope(rope: Rope, from: number, to: number): string {
  if (rope instanceof Chunk) return rope.text.slice(Math.max(from, 0), to);
  let text = "";
  let start = 0;
  for (const child of rope.children) {
    if (start >= to) break;
    if (start + child.length > from) text += sliceRope(child, from - start, to - start);
    start += child.length;
  }
  return text;
}
