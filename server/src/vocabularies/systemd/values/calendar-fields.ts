// The numeric fields of a calendar event: `*`, or a list of values, ranges and steps.
import { after, char, choice, combine, judged, matched, notFollowedBy, optional } from "../../../authoring.js";
import { quote, sepBy1, skip, string } from "../../../authoring.js";
import type { Mistake, Parser } from "../../../authoring.js";
import { digits, refusal } from "./parts.js";

interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Its values count back from the end of the month. */
  readonly fromEnd?: boolean;
}

export const YEAR: Field = { name: "A year", min: 1970, max: 2199 };
export const MONTH: Field = { name: "A month", min: 1, max: 12 };
export const DAY: Field = { name: "A day", min: 1, max: 31 };
export const LAST_DAY: Field = { name: 'A day after "~"', min: 1, max: 28, fromEnd: true };
export const HOUR: Field = { name: "An hour", min: 0, max: 23 };
export const MINUTE: Field = { name: "A minute", min: 0, max: 59 };
export const SECOND: Field = { name: "A second", min: 0, max: 59.999_999 };

export const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 70 ? 2000 : 1900));

/** `start..stop/step`. */
type Values = readonly [start: number, stop: number | undefined, step: number | undefined];

function judgeValues(field: Field, [first, last, givenStep]: Values): Mistake | undefined {
  const inFull = (value: number) => (field === YEAR ? fullYear(value) : value);
  const [start, step] = [inFull(first), givenStep ?? 1];
  const outOfRange = () => refusal(`${field.name} must be from ${field.min} to ${Math.floor(field.max)}.`);
  if (start < field.min || start > field.max) return outOfRange();
  if (step === 0) return refusal('The step after "/" cannot be 0.');
  if (last === undefined) {
    const next = field.fromEnd ? start - step : start + step;
    if (givenStep === undefined || (next >= field.min && next <= field.max)) return undefined;
    return refusal(`This step never repeats. ${outOfRange().message}`);
  }
  const stop = inFull(last);
  if (stop < start) return refusal("A range must run upwards. To pass the end, write two with a comma between them.");
  if (field === SECOND && givenStep === undefined && start + 1 > stop) {
    return refusal("A range of seconds must be at least one second long.");
  }
  // Only the last value that the steps reach must be in range.
  return stop - ((stop - start) % step) > field.max ? outOfRange() : undefined;
}

/** systemd takes three days off the limit for each item of such a list, in rising order. */
function judgeLastDays(list: readonly Values[]): Mistake | undefined {
  const sorted = [...new Map(list.map((values) => [values.join(), values])).values()].sort((a, b) => a[0] - b[0]);
  const fits = sorted.every(
    (values, index) =>
      judgeValues(LAST_DAY, values) || !judgeValues({ ...LAST_DAY, max: LAST_DAY.max - 3 * index }, values),
  );
  return fits
    ? undefined
    : refusal('In a list after "~", systemd cannot count this far back. Give each day a line of its own.');
}

export function valuesOf(field: Field): Parser<unknown> {
  const fraction = after(skip(char("."), notFollowedBy(char("."))), digits).hide();
  const number = (field === SECOND ? matched(skip(digits, optional(fraction))) : digits).map(Number);
  const step = char("/").hide().andThen(number);
  const values = combine([number, optional(string("..").hide().andThen(number)), optional(step)], (...all) => all);
  const every = judged(char("*").hide().andThen(optional(step)), (size) => {
    if (size === undefined) return undefined;
    const meant = `${field.min}/${size}`;
    return refusal(`A step starts from a number, not from "*" as in cron. Write ${quote(meant)}.`, meant);
  });
  const list = sepBy1(
    judged(values, (found) => judgeValues(field, found)),
    char(",").hide(),
  );
  return choice(every, field.fromEnd ? judged(list, judgeLastDays) : list);
}
