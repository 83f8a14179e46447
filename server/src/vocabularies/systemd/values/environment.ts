// Assignments to environment variables, and their names.
import { judged, listOf, quote } from "../../../authoring.js";
import type { Mistake, ValueType } from "../../../authoring.js";
import { refusal, typeOf } from "./parts.js";
import { UNKNOWN } from "./specifiers.js";
import { anyWord, meaningOf } from "./words.js";

const ESCAPE = /\\(?:[abfnrtvs\\"']|x(?!00)[\da-fA-F]{2}|(?!000)[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|(.|$))/g;

/** The first backslash that starts none of C's escapes. */
export function judgeEscapes(written: string): Mistake | undefined {
  const found = [...written.matchAll(ESCAPE)].find((escape) => escape[1] !== undefined);
  if (!found) return undefined;
  const message = `${quote(found[0])} is not an escape that systemd knows. For a backslash, write two.`;
  const on = { from: found.index, to: found.index + found[0].length };
  return { ...refusal(message, { insert: `\\${found[0]}`, lossy: true }), on };
}

export function judgeVariableName(name: string): Mistake | undefined {
  if (/^[a-z_\0][\w\0]*$/i.test(name)) return undefined;
  const shown = quote(name.replaceAll(UNKNOWN, "%"));
  return refusal(`${shown} cannot name a variable. Use letters, digits and "_", and no digit first.`);
}

export function judgeAssignment(written: string): Mistake | undefined {
  const meaning = meaningOf(written);
  const equals = meaning.indexOf("=");
  if (equals >= 0) return judgeEscapes(written) ?? judgeVariableName(meaning.slice(0, equals));
  if (meaning.includes(UNKNOWN)) return undefined;
  return refusal(`${quote(written)} is not NAME=value. A value with blanks needs quotes, as in "NAME=two words".`);
}

export const assignments: ValueType = typeOf(
  "a list of NAME=value",
  () => listOf(judged(anyWord.label("NAME=value"), judgeAssignment)),
  { example: 'LANG=C "GREETING=good day"', mayBeEmpty: true, onBadValue: "systemd leaves it out." },
);
