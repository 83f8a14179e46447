import type { Awaitable, FileHost } from "../host.js";
import { FILE_TOO_LARGE, HEAD_SIZE, MAX_FILE_SIZE } from "../limits.js";
import { decode, isAllNull } from "./decode.js";

/** Enough for HEAD_SIZE characters in any encoding. */
const HEAD_BYTES = 4 * HEAD_SIZE;

/** All the bytes, or just the first ones of a file that is too large. */
interface Reading {
  readonly bytes: Uint8Array;
  readonly tooLarge: boolean;
}

/** The bytes of a file or a pipe, read when first needed and only once. Its methods throw if they cannot be had. */
export class Content {
  #reading: Promise<Reading> | undefined;

  constructor(
    private readonly read: (limit: number) => Awaitable<Uint8Array>,
    private readonly size: () => Awaitable<number> = () => 0,
  ) {}

  /** The start of the text, by which a format may disown it. */
  async head(): Promise<string> {
    const { bytes } = await (this.#reading ??= this.#read());
    let end = HEAD_BYTES;
    // Cutting a UTF-8 character in two would make it all pass for Windows-1252.
    while (end > HEAD_BYTES - 3 && (bytes[end] & 0xc0) === 0x80) end--;
    const { text, flaw } = decode(bytes.subarray(0, end));
    if (text !== undefined) return text.slice(0, HEAD_SIZE);
    // A disk image is no Quadlet file, and must not look like an empty one. What a crash left of one is small.
    return flaw.code === "binary-file" && !(bytes.length < HEAD_BYTES && isAllNull(bytes)) ? "\0" : "";
  }

  async bytes(): Promise<Uint8Array> {
    const { bytes, tooLarge } = await (this.#reading ??= this.#read());
    if (tooLarge) throw new Error(FILE_TOO_LARGE);
    return bytes;
  }

  async #read(): Promise<Reading> {
    if ((await this.size()) > MAX_FILE_SIZE) return { bytes: await this.read(HEAD_BYTES), tooLarge: true };
    const bytes = await this.read(MAX_FILE_SIZE + 1);
    return { bytes, tooLarge: bytes.length > MAX_FILE_SIZE };
  }
}

export function contentOf(host: FileHost, path: string): Content {
  return new Content(
    (limit) => host.read(path, limit),
    async () => (await host.stat(path))?.size ?? 0,
  );
}
