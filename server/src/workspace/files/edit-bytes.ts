import type { Change } from "../../text/text.js";
import { decode, storageOf } from "./decode.js";

/**
 * A file's bytes after ordered changes to `text`, which `decode` made of them. The bytes between the changes are
 * copied, never encoded anew. Throws if the result would not read back as the changed text.
 */
export function editBytes(bytes: Uint8Array, text: string, changes: readonly Change[]): Uint8Array {
  const { encoding, mark } = storageOf(bytes);
  const sizeOf = (from: number, to: number) => encoding.encode(text.slice(from, to)).length;
  const pieces = [bytes.subarray(0, mark)];
  let [read, offset, expected] = [mark, 0, ""];
  for (const { from, to, insert } of changes) {
    const kept = sizeOf(offset, from);
    pieces.push(bytes.subarray(read, read + kept), encoding.encode(insert));
    expected += text.slice(offset, from) + insert;
    [read, offset] = [read + kept + sizeOf(from, to), to];
  }
  pieces.push(bytes.subarray(read));

  const edited = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((at, piece) => (edited.set(piece, at), at + piece.length), 0);
  if (decode(edited).text !== expected + text.slice(offset)) {
    throw new Error(`the result cannot be saved in ${encoding.name}. Save the file as UTF-8 first`);
  }
  return edited;
}
