// The encodings that files are read in, each in both directions.
import { decode as decodeWindows1252 } from "windows-1252";

export type EncodingName = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

export interface Encoding {
  readonly name: EncodingName;
  decode(bytes: Uint8Array): string;
  /** A character that the encoding lacks comes out as another. */
  encode(text: string): Uint8Array;
}

// A mark is taken off before, and a second one is text.
const KEEP_MARK = { ignoreBOM: true };
const STRICT_UTF8 = new TextDecoder("utf-8", { ...KEEP_MARK, fatal: true });

function swapped(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.length).map((_, index) => bytes[index ^ 1]);
}

export const UTF8: Encoding = {
  name: "UTF-8",
  decode: (bytes) => new TextDecoder("utf-8", KEEP_MARK).decode(bytes),
  encode: (text) => new TextEncoder().encode(text),
};

export const UTF16LE: Encoding = {
  name: "UTF-16LE",
  decode: (bytes) => new TextDecoder("utf-16le", KEEP_MARK).decode(bytes),
  encode: (text) => new Uint8Array(2 * text.length).map((_, at) => text.charCodeAt(at >> 1) >> (8 * (at & 1))),
};

export const UTF16BE: Encoding = {
  name: "UTF-16BE",
  decode: (bytes) => UTF16LE.decode(swapped(bytes)),
  encode: (text) => swapped(UTF16LE.encode(text)),
};

/** Node 20's TextDecoder takes Windows-1252 for Latin-1, and the package is slow, so it gives only the table. */
function windowsTable(): string {
  return decodeWindows1252(String.fromCharCode(...Array(256).keys()));
}

export const WINDOWS_1252: Encoding = {
  name: "Windows-1252",
  decode(bytes) {
    const table = windowsTable();
    const units = new DataView(new ArrayBuffer(2 * bytes.length));
    for (let at = 0; at < bytes.length; at++) units.setUint16(2 * at, table.charCodeAt(bytes[at]), true);
    return UTF16LE.decode(new Uint8Array(units.buffer));
  },
  encode(text) {
    const table = windowsTable();
    return new Uint8Array(text.length).map((_, at) => table.indexOf(text[at]));
  },
};

/** The text, if every byte is UTF-8. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}
