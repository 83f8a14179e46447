// The simpler values that Quadlet hands to Podman. Podman judges them only when the service starts.
import { choice, judged, listOf, nearMissOf, quote, suggesting, word } from "../../../authoring.js";
import type { Mistake, Replacement, ValueType, Word } from "../../../authoring.js";
import { CAPABILITIES } from "../table.js";
import { isAddress } from "../values/addresses.js";
import { ifAhead, refusal, token, typeOf } from "../values/parts.js";
import { remainder, wordsIn } from "../values/scalars.js";
import { textUntil } from "../values/words.js";

export type Judge = (text: string) => Mistake | undefined;

/** Quadlet takes double quotes off a key that holds one value, and leaves them on one that may be repeated. */
type Quotes = "removed" | "kept";

/** A type whose whole value `judge` looks at, unless systemd will put something in the place of a specifier. */
export function judgedType(
  name: string,
  example: string,
  quotes: Quotes,
  judge: Judge,
  words: string[] = [],
): ValueType {
  const judgeWritten: Judge = (written) => {
    const [, mark, inner] = /^(["'])([^"']*)\1$/.exec(written) ?? [];
    if (mark === '"' && quotes === "removed") {
      const mistake = inner === "" ? undefined : judgeWritten(inner);
      return mistake && { ...mistake, on: { from: 1, to: written.length - 1 } };
    }
    if (mark) return refusal("Quadlet passes these quotes on as part of the value. Remove them.", inner);
    return /%[a-z]/i.test(written) || words.includes(written) ? undefined : judge(written);
  };
  const grammar = () => suggesting(words, judged(textUntil().label(name), judgeWritten));
  return typeOf(name, grammar, { example, mayBeEmpty: true });
}

export function isNot(name: string, test: (text: string) => boolean): Judge {
  return (text) => (test(text) ? undefined : refusal(`${quote(text)} is not ${name}.`));
}

export function testedType(
  name: string,
  example: string,
  quotes: Quotes,
  test: (text: string) => boolean,
  words?: string[],
): ValueType {
  return judgedType(name, example, quotes, isNot(name, test), words);
}

/** For a word of a set that grows with each release: only a slip is a mistake. */
export function slipIn(written: string, known: readonly string[], from = 0): Mistake | undefined {
  const meant = known.includes(written) ? undefined : nearMissOf(written, known);
  if (meant === undefined) return undefined;
  const message = `Podman does not know ${quote(written)}. Did you mean ${quote(meant)}?`;
  return { ...refusal(message, meant), on: { from, to: from + written.length } };
}

/** Words with blanks between them. One after `~` is never suggested. */
function listed(names: string): Word[] {
  return names.split(" ").map((name) => ({ name: name.replace("~", ""), hidden: name.startsWith("~") }));
}

function wordType(name: string, words: readonly Word[], ignoreCase: boolean, more: Partial<ValueType> = {}): ValueType {
  const quoted = words.map(({ name }) => ({ name: `"${name}"`, hidden: true }));
  const grammar = () =>
    choice(word([...words, ...quoted], { token: remainder, ignoreCase }), ifAhead(/%/, textUntil()));
  return typeOf(name, grammar, { mayBeEmpty: true, ...more });
}

export function oneOf(names: string, { ignoreCase = false } = {}): ValueType {
  return wordType("one of a few words", listed(names), ignoreCase);
}

/** Unlike systemd, Quadlet has no "y" or "t", and never complains. */
const TRUTHS = "true false yes no ~on ~off ~1 ~0 ~n ~f";
const AS_FALSE = { onBadValue: "Quadlet reads it as false." };
export const boolean: ValueType = wordType("a boolean", listed(TRUTHS), true, AS_FALSE);
export const notify: ValueType = wordType('a boolean or "healthy"', listed(`healthy ${TRUTHS}`), true, AS_FALSE);

export const count: ValueType = testedType("a whole number", "3", "removed", (text) =>
  /^[+-]?(?:\d+|0x[\da-f]+)$/i.test(text),
);

const DURATION = /^[+-]?(?:0|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:ns|us|\u00b5s|\u03bcs|ms|s|m|h))+)$/;

/** Go's durations, which people write as systemd's time spans. */
function judgeDuration(text: string): Mistake | undefined {
  if (DURATION.test(text)) return undefined;
  const short = text.replace(/\s/g, "").replace(/(?<=\d)([smh])(?:ec(?:ond)?|in(?:ute)?|(?:ou)?r)s?/gi, "$1");
  const isBare = /^\d+$/.test(text);
  const meant: Replacement[] = isBare ? [{ insert: `${text}s`, lossy: true }] : DURATION.test(short) ? [short] : [];
  return refusal(
    `${quote(text)} is not a duration. Each number needs one of the units ms, s, m and h, with no blank.`,
    ...meant,
  );
}

export const duration: ValueType = judgedType("a duration", "1m30s", "removed", judgeDuration);
export const interval: ValueType = judgedType('a duration or "disable"', "30s", "removed", judgeDuration, ["disable"]);

export const size: ValueType = judgedType("a size", "512m", "removed", (text) => {
  if (/^\d+(?:\.\d+)? ?(?:[kmgtp](?:i?b)?|b)?$/i.test(text)) return undefined;
  const meant = /^[\d.]+[kmgt]i$/i.test(text) ? [`${text}B`] : [];
  return refusal(`${quote(text)} is not a size. Write a number, with k, m, g or GiB after it.`, ...meant);
});

/** Podman cuts some options at commas, and Quadlet cuts none of those at blanks. */
export function eachOf(judge: Judge): Judge {
  return (text) => {
    const words = text.split(/\s+/);
    if (words.length > 1 && !words.some((item) => judge(item.replace(/,$/, "")))) {
      return refusal("Blanks do not separate values here. Repeat the key, with one value on each line.");
    }
    const wrong = [...text.matchAll(/[^,]+/g)].find(([item]) => judge(item));
    if (!wrong) return undefined;
    const mistake = judge(wrong[0])!;
    const { from, to } = typeof mistake.on === "object" ? mistake.on : { from: 0, to: wrong[0].length };
    return { ...mistake, on: { from: wrong.index + from, to: wrong.index + to } };
  };
}

export const nameServer: ValueType = judgedType(
  "an IP address",
  "192.0.2.53",
  "kept",
  eachOf(isNot("an IP address", isAddress)),
  ["none"],
);

const isHost = (text: string) => {
  const address = text.slice(text.indexOf(":") + 1);
  return /^[^:\s]+:/.test(text) && (isAddress(address) || address === "host-gateway");
};
export const host: ValueType = judgedType(
  "NAME:ADDRESS",
  "db:192.0.2.7",
  "kept",
  eachOf(isNot("NAME:ADDRESS", isHost)),
);

export const objectName: ValueType = judgedType("a name", "web", "removed", (text) =>
  /^[a-z\d][\w.-]*$/i.test(text)
    ? undefined
    : refusal('A name starts with a letter or a digit, and has only those, "_", "." and "-".'),
);

export const capabilities: ValueType = typeOf(
  "a list of capabilities",
  () => {
    const full = wordsIn(CAPABILITIES);
    const short = full.map(({ name }) => ({ name: name.replace("CAP_", ""), rank: 1 }));
    return listOf(word([...full, ...short, "ALL"], { ignoreCase: true, token: token(",") }), " \t,");
  },
  { mayBeEmpty: true, example: "NET_ADMIN" },
);

const SIGNALS =
  "TERM INT HUP KILL QUIT USR1 USR2 WINCH PWR ABRT ALRM BUS CHLD CLD CONT FPE ILL IO IOT PIPE POLL PROF SEGV STKFLT STOP SYS TRAP TSTP TTIN TTOU URG VTALRM XCPU XFSZ".split(
    " ",
  );

export const signal: ValueType = judgedType(
  "a signal",
  "SIGTERM",
  "removed",
  (text) => {
    const name = text.toUpperCase().replace(/^-?(?:SIG)?/, "");
    if (SIGNALS.includes(name) || /^(?:\d+|RTM(?:IN|AX)(?:[+-]\d+)?)$/.test(name)) return undefined;
    return (
      slipIn(
        text,
        SIGNALS.map((known) => `SIG${known}`),
      ) ?? refusal(`${quote(text)} is not a signal.`)
    );
  },
  SIGNALS.slice(0, 9).map((name) => `SIG${name}`),
);
