// The text around the parser's place, as bytes. Generated code reads these, since a load from a typed array is about
// twice as quick as `charCodeAt`, which must first find out how its string is stored.
import { BEYOND_ASCII } from "./analysis/char-set.js";

export const MAX_UNITS = 2048;

/** One byte for each UTF-16 unit: itself if it is ASCII, and else `BEYOND_ASCII`, which also follows the last one. */
export const UNITS: Uint8Array = new Uint8Array(MAX_UNITS + 1);

/** Which part of one reader's text the units hold. Its size is 0 while they hold another's. */
export class Frame {
  start = 0;
  size = 0;
}

/** Below this length, a loop is quicker than a call of the encoder. */
const SHORT = 48;

const encoder = new TextEncoder();
let owner = new Frame();

/** A function in a grammar may start another parse, so the units can change hands at any call. */
export function fill(frame: Frame, text: string, start: number): void {
  const { length } = text;
  owner.size = 0;
  owner = frame;
  const encoded = length > SHORT ? encoder.encodeInto(text, UNITS) : undefined;
  if (encoded?.read !== length || encoded.written !== length)
    for (let index = 0; index < length; index++) UNITS[index] = Math.min(text.charCodeAt(index), BEYOND_ASCII);
  UNITS[length] = BEYOND_ASCII;
  frame.start = start;
  frame.size = length;
}
