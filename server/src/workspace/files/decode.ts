// From a file's bytes to its text.
import type { Span } from "../../text/text.js";
import { strictUtf8, UTF16BE, UTF16LE, UTF8, WINDOWS_1252 } from "./encodings.js";
import type { Encoding } from "./encodings.js";

/** What is wrong with the bytes, at its place in the text. */
export interface Flaw extends Span {
  readonly code: "bad-encoding" | "binary-file" | "refused-encoding";
  readonly message: string;
}

/** The text has no byte-order mark, as in an editor. Bytes that hold no text give just a flaw. */
export type Decoded =
  { readonly text: string; readonly flaw?: Flaw } | { readonly text?: undefined; readonly flaw: Flaw };

/** How a text is kept in a file. */
export interface Storage {
  readonly encoding: Encoding;
  /** The length of its byte-order mark, or 0. */
  readonly mark: number;
}

/** How much of a file's start is judged, as git does to tell text from binary. */
const SAMPLE_SIZE = 8000;

const UTF8_MARK = [0xef, 0xbb, 0xbf];
const REPLACEMENT_CHARACTER = [0xef, 0xbf, 0xbd];

export const NOT_TEXT: Flaw = { from: 0, to: 0, code: "binary-file", message: "This is a binary file, not text." };
const BINARY: Decoded = { flaw: NOT_TEXT };
const UTF32: Decoded = { flaw: badEncoding(0, 0, "This file is saved as UTF-32. Save it as UTF-8.") };

function badEncoding(from: number, to: number, message: string): Flaw {
  return { from, to, code: "bad-encoding", message };
}

function holds(bytes: Uint8Array, expected: readonly number[], at = 0): boolean {
  return expected.every((byte, index) => bytes[at + index] === byte);
}

/** As a crash leaves a file that was being written. */
export function isAllNull(bytes: Uint8Array): boolean {
  return bytes.length > 0 && bytes.every((byte) => byte === 0);
}

/** One stray null does not make a text binary, and neither do the escapes of a coloured banner. */
function looksBinary(text: string, wellEncoded: boolean): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const nulls = sample.split("\0").length - 1;
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\0-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  if (wellEncoded) return nulls > 1 || (nulls === 1 && controls > 2);
  return nulls > 0 || controls > 2 + sample.length / 32;
}

/** Without a mark, UTF-16 shows in its ASCII characters: each has a null byte, always on the same side. */
function guessUtf16(bytes: Uint8Array): Encoding | undefined {
  const size = Math.min(bytes.length, SAMPLE_SIZE);
  if (!bytes.subarray(0, size).includes(0)) return undefined;
  const nulls = [0, 0];
  for (let index = 0; index < size; index++) if (bytes[index] === 0) nulls[index % 2]++;
  const [fewer, more] = [Math.min(...nulls), Math.max(...nulls)];
  if (more < Math.max(2, size / 10) || fewer > more / 4) return undefined;
  return more === nulls[1] ? UTF16LE : UTF16BE;
}

function fromUtf16(bytes: Uint8Array, encoding: Encoding): Decoded {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = encoding.decode(whole);
  if (looksBinary(text, true)) return BINARY;
  if (whole.length === bytes.length) return { text };
  const message =
    "This UTF-16 file ends in the middle of a character. It was cut short, or added to in another encoding.";
  return { text, flaw: badEncoding(text.length, text.length, message) };
}

/** The index of the first byte that is not UTF-8. There must be one. */
function firstBadByte(bytes: Uint8Array): number {
  const text = UTF8.decode(bytes);
  for (let from = 0, index = 0; ; index += REPLACEMENT_CHARACTER.length) {
    const replaced = text.indexOf("\ufffd", from);
    index += UTF8.encode(text.slice(from, replaced)).length;
    if (!holds(bytes, REPLACEMENT_CHARACTER, index)) return index;
    from = replaced + 1;
  }
}

/** The rest is read as Windows-1252 all the same, so that its other mistakes are found too. */
function fromBrokenUtf8(bytes: Uint8Array): Decoded {
  const index = firstBadByte(bytes);
  const before = UTF8.decode(bytes.subarray(0, index));
  const byte = bytes[index].toString(16).toUpperCase();
  const message = `The byte 0x${byte} is not UTF-8, which this format requires. Save the file as UTF-8.`;
  const flaw = badEncoding(before.length, before.length + 1, message);
  return { text: before + WINDOWS_1252.decode(bytes.subarray(index)), flaw };
}

/** What a file's start tells. Where that says UTF-8, the rest may still prove to be Windows-1252. */
function apparentStorage(bytes: Uint8Array): Storage {
  if (holds(bytes, [0xff, 0xfe])) return { encoding: UTF16LE, mark: 2 };
  if (holds(bytes, [0xfe, 0xff])) return { encoding: UTF16BE, mark: 2 };
  const encoding = guessUtf16(bytes);
  return encoding ? { encoding, mark: 0 } : { encoding: UTF8, mark: holds(bytes, UTF8_MARK) ? UTF8_MARK.length : 0 };
}

/** How `decode` reads these bytes, if it finds no flaw. */
export function storageOf(bytes: Uint8Array): Storage {
  const storage = apparentStorage(bytes);
  return storage.encoding === UTF8 && strictUtf8(bytes) === undefined
    ? { ...storage, encoding: WINDOWS_1252 }
    : storage;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and any other text as Windows-1252. */
export function decode(bytes: Uint8Array, { requiresUtf8 = false }: { readonly requiresUtf8?: boolean } = {}): Decoded {
  if (holds(bytes, [0xff, 0xfe, 0, 0]) || holds(bytes, [0, 0, 0xfe, 0xff])) return UTF32;
  const { encoding, mark } = apparentStorage(bytes);
  const body = bytes.subarray(mark);
  if (encoding !== UTF8) return fromUtf16(body, encoding);

  const text = strictUtf8(body);
  if (looksBinary(text ?? UTF8.decode(body.subarray(0, SAMPLE_SIZE)), text !== undefined)) return BINARY;
  if (text !== undefined) return { text };
  return requiresUtf8 ? fromBrokenUtf8(body) : { text: WINDOWS_1252.decode(body) };
}
