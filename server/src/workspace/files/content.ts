import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decode } from "./decode.js";
import { FILE_TOO_LARGE, HEAD_SIZE, MAX_FILE_SIZE } from "../limits.js";
import { whenReady } from "./when-ready.js";

/** Enough for HEAD_SIZE characters in any encoding. */
const HEAD_BYTES = 4 * HEAD_SIZE;
const PIPE_SIZE = 64 * 1024;

/** All the bytes, or just the first ones of a file that is too large. */
interface Reading {
  readonly bytes: Buffer;
  readonly tooLarge: boolean;
}

function readAll(descriptor: number): Reading {
  // A pipe has the size 0, and may never end.
  const { size } = fstatSync(descriptor);
  const wanted = size > MAX_FILE_SIZE ? HEAD_BYTES : MAX_FILE_SIZE + 1;
  let buffer = Buffer.allocUnsafe(Math.min(wanted, size > 0 ? size + 1 : PIPE_SIZE));
  let length = 0;
  while (length < wanted) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(wanted, 2 * length));
    const count = whenReady(() => readSome(descriptor, buffer.subarray(length)));
    if (count === 0) break;
    length += count;
  }
  return { bytes: buffer.subarray(0, length), tooLarge: length === wanted };
}

function readSome(descriptor: number, into: Buffer): number {
  try {
    return readSync(descriptor, into);
  } catch (error) {
    // This is how a pipe ends on Windows.
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
    throw error;
  }
}

function read(source: string | number): Reading {
  if (typeof source === "number") return readAll(source);
  const descriptor = openSync(source, "r");
  try {
    return readAll(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes of a file or a pipe, read when first needed and only once. Its methods throw if they cannot be had. */
export class Content {
  #reading: Reading | undefined;

  /** Takes a path or an open file descriptor. */
  constructor(private readonly source: string | number) {}

  /** The start of the text, by which a format may disown it. */
  head(): string {
    const { bytes } = (this.#reading ??= read(this.source));
    let end = HEAD_BYTES;
    // Cutting a UTF-8 character in two would make it all pass for Windows-1252.
    while (end > HEAD_BYTES - 3 && (bytes[end] & 0xc0) === 0x80) end--;
    return decode(bytes.subarray(0, end)).text?.slice(0, HEAD_SIZE) ?? "";
  }

  bytes(): Buffer {
    const { bytes, tooLarge } = (this.#reading ??= read(this.source));
    if (tooLarge) throw new Error(FILE_TOO_LARGE);
    return bytes;
  }
}
