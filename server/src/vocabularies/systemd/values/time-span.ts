// Time spans, such as `1h 30min`.
import { choice, judged, many1, matched, nearMissOf, oneOf, optional, quote } from "../../../authoring.js";
import { combine, satisfy, skipMany1, suggesting, word } from "../../../authoring.js";
import type { Mistake, Parser, ValueType } from "../../../authoring.js";
import { blanks, refusal, token, typeOf } from "./parts.js";

const DAY = 86_400;

/** Seconds, and the names of that unit. The first name is the one to suggest. */
const UNITS: readonly [number, string][] = [
  [1, "s sec second seconds"],
  [60, "min m minute minutes"],
  [3600, "h hr hour hours"],
  [DAY, "d day days"],
  [1e-3, "ms msec"],
  [7 * DAY, "w week weeks"],
  [2_629_800, "month M months"],
  [31_557_600, "y year years"],
  [1e-6, "us usec \u00b5s \u03bcs"],
];

type Units = readonly (readonly [number, string])[];

const MAX_SECONDS = 2 ** 64 / 1e6;

function unknownUnit(unit: string, seconds: ReadonlyMap<string, number>): Mistake {
  const said = `${quote(unit)} is not a unit of time.`;
  const lower = unit.toLowerCase();
  // "Ms" and "ns" are one slip from units of very different lengths.
  const sure = [lower, lower.length > 2 ? lower.replace(/s$/, "") : ""].find((name) => seconds.has(name));
  const meant =
    sure ??
    nearMissOf(
      unit,
      [...seconds.keys()].filter((name) => name.length > 2),
    );
  if (meant === undefined) return refusal(`${said} Use ms, s, min, h, d, w, month or y.`);
  return refusal(`${said} Did you mean ${quote(meant)}?`, meant);
}

function spanOf(units: Units, maxSeconds: number): Parser<unknown> {
  const seconds = new Map(units.flatMap(([length, names]) => names.split(" ").map((name) => [name, length] as const)));
  const amount = judged(matched(skipMany1(oneOf("0123456789.+-"))).label("a number"), (text) => {
    if (/^(?:\+?\d+(?:\.\d+)?|\.\d+)$/.test(text)) return undefined;
    return refusal(/^-\d/.test(text) ? "A time span cannot be negative." : `${quote(text)} is not a number.`);
  });
  const letters = matched(skipMany1(satisfy((character) => /[a-z\u00b5\u03bc]/i.test(character))));
  const unit = suggesting(
    units.map(([, names], index) => ({ name: names.split(" ")[0], rank: units.length - index })),
    judged(letters, (name) => (seconds.has(name) ? undefined : unknownUnit(name, seconds))),
  );
  const part = combine([amount, blanks, optional(unit, "s"), blanks], (count, _, name) => {
    return Number(count) * (seconds.get(name) ?? 0);
  });
  const sum = judged(many1(part), (parts) =>
    parts.reduce((a, b) => a + b) >= maxSeconds ? refusal("This time span is too long.") : undefined,
  );
  return choice(word(["infinity"], { token: token() }), sum);
}

/** A number with no unit counts seconds. */
export const timeSpan: ValueType = typeOf("a time span", () => spanOf(UNITS, MAX_SECONDS), { example: "1min 30s" });

export const nanosecondSpan: ValueType = typeOf(
  "a time span",
  () => spanOf([...UNITS, [1e-9, "ns nsec"]], MAX_SECONDS),
  { example: "50us" },
);
