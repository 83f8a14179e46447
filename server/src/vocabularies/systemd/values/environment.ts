// Assignments to environment variables, and their names.
import { judged, listOf, located, lookAhead, quote, rest, seq } from "../../../authoring.js";
import type { Located, Mistake, ValueType } from "../../../authoring.js";
import { refusal, typeOf } from "./parts.js";
import { UNKNOWN } from "./specifiers.js";
import { anyWord, meaningOf } from "./words.js";

const ESCAPE = /\\(?:[abfnrtvs\\"']|x(?!00)[\da-fA-F]{2}|(?!000)[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|(.|$))/g;

/** The first backslash that starts none of C's escapes. */
export function judgeEscapes(written: string): Mistake | undefined {
  if (!written.includes("\\")) return undefined;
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
  return refusal(`${quote(written)} is not NAME=value, with no blank around the "=".`);
}

/** The words after an assignment that are none themselves were meant as the rest of its value. */
function judgeAssignments([text, words]: [string, Located<string>[]]): Mistake | undefined {
  const mistakes = words.map(({ value }) => judgeAssignment(value));
  const index = mistakes.findIndex(Boolean);
  if (index < 0) return undefined;
  const [word, mistake] = [words[index], mistakes[index]!];
  if (typeof mistake.on === "object") {
    return { ...mistake, on: { from: word.from + mistake.on.from, to: word.from + mistake.on.to } };
  }
  if (word.value === "export" && index < words.length - 1) {
    return { ...refusal('Only a shell needs "export".', ""), on: { from: word.from, to: words[index + 1].from } };
  }
  const next = mistakes.findIndex((other, at) => at > index && !other);
  const on = { from: words[Math.max(0, index - 1)].from, to: words[next < 0 ? words.length - 1 : next - 1].to };
  const whole = text.slice(on.from, on.to);
  if (index === 0 || /["']/.test(whole) || /^[\w.-]+=/.test(word.value.replace(/^-/, " ")))
    return { ...mistake, on: word };
  const message = `A blank ends a value, so systemd leaves out ${quote(text.slice(word.from, on.to))}. Put quotes around the whole assignment.`;
  return { code: "bad-value", message, on, replacements: [`"${whole}"`] };
}

export const assignments: ValueType = typeOf(
  "a list of NAME=value",
  () => judged(seq(lookAhead(rest), listOf(located(anyWord.label("NAME=value")))), judgeAssignments),
  { example: 'LANG=C "GREETING=good day"', mayBeEmpty: true, onBadValue: "systemd leaves it out." },
);
