// From a file's bytes to its text.
import { isUtf8 } from "node:buffer";
import { decode as decodeWindows1252 } from "windows-1252";
import type { Span } from "../../text/text.js";

/** What is wrong with the bytes, at its place in the text. */
export interface Flaw extends Span {
  readonly code: "bad-encoding" | "binary-file";
  readonly message: string;
}

/** The text has no byte-order mark, as in an editor. Bytes that hold no text give just a flaw. */
export type Decoded =
  { readonly text: string; readonly flaw?: Flaw } | { readonly text?: undefined; readonly flaw: Flaw };

type ByteOrder = "little" | "big";

/** How much of a file's start is judged, as git does to tell text from binary. */
const SAMPLE_SIZE = 8000;

const UTF8_MARK = [0xef, 0xbb, 0xbf];
const REPLACEMENT_CHARACTER = [0xef, 0xbf, 0xbd];

const BINARY: Decoded = { flaw: { from: 0, to: 0, code: "binary-file", message: "This is a binary file, not text." } };
const UTF32: Decoded = { flaw: badEncoding(0, 0, "This file is saved as UTF-32. Save it as UTF-8.") };

function badEncoding(from: number, to: number, message: string): Flaw {
  return { from, to, code: "bad-encoding", message };
}

function holds(bytes: Buffer, expected: readonly number[], at = 0): boolean {
  return expected.every((byte, index) => bytes[at + index] === byte);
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
function guessByteOrder(bytes: Buffer): ByteOrder | undefined {
  const size = Math.min(bytes.length, SAMPLE_SIZE);
  const nulls = [0, 0];
  for (let index = 0; index < size; index++) if (bytes[index] === 0) nulls[index % 2]++;
  const [fewer, more] = [Math.min(...nulls), Math.max(...nulls)];
  if (more < Math.max(2, size / 10) || fewer > more / 4) return undefined;
  return more === nulls[1] ? "little" : "big";
}

function fromUtf16(bytes: Buffer, order: ByteOrder): Decoded {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (order === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
  if (looksBinary(text, true)) return BINARY;
  if (whole.length === bytes.length) return { text };
  const message =
    "This UTF-16 file ends in the middle of a character. It was cut short, or added to in another encoding.";
  return { text, flaw: badEncoding(text.length, text.length, message) };
}

/** Node 20's TextDecoder takes this for Latin-1, and the package is slow, so it gives only the table. */
function fromWindows1252(bytes: Buffer): string {
  const table = decodeWindows1252(String.fromCharCode(...Array(256).keys()));
  const units = Buffer.allocUnsafe(2 * bytes.length);
  for (let index = 0; index < bytes.length; index++) units.writeUInt16LE(table.charCodeAt(bytes[index]), 2 * index);
  return units.toString("utf16le");
}

/** The index of the first byte that is not UTF-8. There must be one. */
function firstBadByte(bytes: Buffer): number {
  const text = bytes.toString("utf8");
  for (let from = 0, index = 0; ; index += REPLACEMENT_CHARACTER.length) {
    const replaced = text.indexOf("\ufffd", from);
    index += Buffer.byteLength(text.slice(from, replaced));
    if (!holds(bytes, REPLACEMENT_CHARACTER, index)) return index;
    from = replaced + 1;
  }
}

/** The rest is read as Windows-1252 all the same, so that its other mistakes are found too. */
function fromBrokenUtf8(bytes: Buffer): Decoded {
  const index = firstBadByte(bytes);
  const before = bytes.toString("utf8", 0, index);
  const byte = bytes[index].toString(16).toUpperCase();
  const message = `The byte 0x${byte} is not UTF-8, which this format requires. Save the file as UTF-8.`;
  const flaw = badEncoding(before.length, before.length + 1, message);
  return { text: before + fromWindows1252(bytes.subarray(index)), flaw };
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and any other text as Windows-1252. */
export function decode(bytes: Buffer, { requiresUtf8 = false }: { readonly requiresUtf8?: boolean } = {}): Decoded {
  if (holds(bytes, [0xff, 0xfe, 0, 0]) || holds(bytes, [0, 0, 0xfe, 0xff])) return UTF32;
  if (holds(bytes, [0xff, 0xfe])) return fromUtf16(bytes.subarray(2), "little");
  if (holds(bytes, [0xfe, 0xff])) return fromUtf16(bytes.subarray(2), "big");
  const order = guessByteOrder(bytes);
  if (order) return fromUtf16(bytes, order);

  const body = holds(bytes, UTF8_MARK) ? bytes.subarray(UTF8_MARK.length) : bytes;
  const wellEncoded = isUtf8(body);
  if (looksBinary(body.toString("latin1", 0, SAMPLE_SIZE), wellEncoded)) return BINARY;
  if (wellEncoded) return { text: body.toString("utf8") };
  return requiresUtf8 ? fromBrokenUtf8(body) : { text: fromWindows1252(body) };
}
