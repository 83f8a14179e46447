// Values that Quadlet cuts into words, as systemd does a command line.
import { judged, listOf, quote } from "../../../authoring.js";
import type { Mistake, ValueType } from "../../../authoring.js";
import { judgeEscapes } from "../values/environment.js";
import { typeOf } from "../values/parts.js";
import { anyWord } from "../values/words.js";

/** A name alone is allowed, so the rest of a value with blanks silently becomes one. */
function judgeStrayWords(words: readonly string[]): Mistake | undefined {
  const stray = words.find(
    (word, at) => at > 0 && /^[^"']*=[^"']*$/.test(words[at - 1]) && !/=|^[A-Z_][A-Z\d_]*\*?$/.test(word),
  );
  if (stray === undefined) return undefined;
  const message = `A blank ends the value, so ${quote(stray)} is read as a name of its own. Put quotes around the whole, as in "NAME=two words".`;
  const isOne = !/["'\\]/.test(words.join()) && words.slice(1).every((word) => !word.includes("="));
  return { code: "bad-value", message, replacements: isOne ? [{ insert: `"${words.join(" ")}"`, lossy: true }] : [] };
}

const LIST = { mayBeEmpty: true, onBadValue: "" };

export const assignments: ValueType = typeOf(
  "a list of NAME=value",
  () => judged(listOf(judged(anyWord, judgeEscapes)), judgeStrayWords),
  {
    ...LIST,
    example: 'LANG=C "GREETING=good day"',
  },
);

export const commandArguments: ValueType = typeOf("a list of arguments", () => listOf(anyWord), LIST);
