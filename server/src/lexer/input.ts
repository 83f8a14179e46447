import { widthOf } from "./char-set.js";

/** Text, whose offsets count UTF-16 units, or UTF-8, whose offsets count bytes. */
export type ScanInput = string | Uint8Array;

/** One view of both kinds of input. */
export interface Characters {
  readonly length: number;
  /** Undefined at the end, and at bytes that are not UTF-8. */
  codePointAt(offset: number): number | undefined;
  widthOf(codePoint: number): number;
  slice(from: number, to: number): string;
}

export function charactersOf(input: ScanInput): Characters {
  return typeof input === "string" ? new Utf16(input) : new Utf8(input);
}

class Utf16 implements Characters {
  readonly length: number;

  constructor(private readonly text: string) {
    this.length = text.length;
  }

  codePointAt(offset: number): number | undefined {
    return this.text.codePointAt(offset);
  }

  widthOf(codePoint: number): number {
    return widthOf(codePoint);
  }

  slice(from: number, to: number): string {
    return this.text.slice(from, to);
  }
}

class Utf8 implements Characters {
  readonly length: number;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly bytes: Uint8Array) {
    this.length = bytes.length;
  }

  codePointAt(offset: number): number | undefined {
    if (offset >= this.length) return undefined;
    const lead = this.bytes[offset];
    if (lead < 0x80) return lead;
    const width = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead > 0xf4 || offset + width > this.length) return undefined;
    let codePoint = lead & (0x7f >> width);
    for (let index = 1; index < width; index++) {
      const byte = this.bytes[offset + index];
      if ((byte & 0xc0) !== 0x80) return undefined;
      codePoint = (codePoint << 6) | (byte & 0x3f);
    }
    const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
    return isScalar && this.widthOf(codePoint) === width ? codePoint : undefined;
  }

  widthOf(codePoint: number): number {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  slice(from: number, to: number): string {
    return this.decoder.decode(this.bytes.subarray(from, to));
  }
}
