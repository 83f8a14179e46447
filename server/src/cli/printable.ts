// Users' text, made harmless for a terminal or a log.

/**
 * What moves the cursor, ends a line or reorders the text around it, and halves of characters. They are spelt out,
 * since Unicode's tables are slow to load.
 */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x1f\x7f-\x9f\ud800-\udfff\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const CONTROL_PICTURES = 0x2400;

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, "0");
}

/** The text on one line, with each control character in a visible form. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character < " "
      ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0))
      : `<U+${hex(character).toUpperCase()}>`,
  );
}

/** JSON on one line. `JSON.stringify` alone lets some control characters through. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (character) => `\\u${hex(character)}`);
}

/** `1 file`, `1,200 files`. */
export function counted(count: number, noun: string): string {
  // Intl would add a third to the command's start-up.
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
