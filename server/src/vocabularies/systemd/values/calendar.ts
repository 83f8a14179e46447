// Calendar events, such as `Mon..Fri *-*-* 08:30 Europe/Oslo`: weekdays, a date, a time and a zone, each optional.
import { after, char, choice, combine, conditional, eof, judged, lookAhead, matched } from "../../../authoring.js";
import { notFollowedBy, oneOf, optional, quote, rest, satisfy, sepBy1, sepEndBy1 } from "../../../authoring.js";
import { skip, skipMany1, string, word } from "../../../authoring.js";
import type { Mistake, Parser, ValueType, Word } from "../../../authoring.js";
import { digits, ifAhead, refusal, token, typeOf } from "./parts.js";
import { judgeTimeZone } from "./time-zone.js";
import { textUntil } from "./words.js";

const SHORTHANDS: readonly Word[] = [
  { name: "daily", rank: 9, summary: "Every day at midnight." },
  { name: "weekly", rank: 8, summary: "Every Monday at midnight." },
  { name: "hourly", rank: 7, summary: "At the start of every hour." },
  { name: "monthly", rank: 6, summary: "At midnight on the first of every month." },
  { name: "minutely", rank: 5, summary: "At the start of every minute." },
  { name: "quarterly", rank: 4, summary: "At midnight on the first of January, April, July and October." },
  { name: "semiannually", rank: 3, summary: "At midnight on the first of January and July." },
  { name: "yearly", rank: 2, summary: "At midnight on the first of January." },
  ...["annually", "anually", "biannually", "bi-annually", "semi-annually"].map((name) => ({ name, hidden: true })),
];

const DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Its values count back from the end of the month. */
  readonly fromEnd?: boolean;
}

const YEAR: Field = { name: "A year", min: 1970, max: 2199 };
const MONTH: Field = { name: "A month", min: 1, max: 12 };
const DAY: Field = { name: "A day", min: 1, max: 31 };
const LAST_DAY: Field = { name: 'A day after "~"', min: 1, max: 28, fromEnd: true };
const HOUR: Field = { name: "An hour", min: 0, max: 23 };
const MINUTE: Field = { name: "A minute", min: 0, max: 59 };
const SECOND: Field = { name: "A second", min: 0, max: 59.999_999 };

/** `start..stop/step`. */
type Values = readonly [start: number, stop: number | undefined, step: number | undefined];

function judgeValues(field: Field, [first, last, givenStep]: Values): Mistake | undefined {
  const inFull = (value: number) => (field !== YEAR || value >= 100 ? value : value + (value < 70 ? 2000 : 1900));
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

function valuesOf(field: Field): Parser<unknown> {
  const fraction = after(skip(char("."), notFollowedBy(char("."))), digits).hide();
  const number = (field === SECOND ? matched(skip(digits, optional(fraction))) : digits).map(Number);
  const step = char("/").hide().andThen(number);
  const values = combine([number, optional(string("..").hide().andThen(number)), optional(step)], (...all) => all);
  const every = judged(char("*").hide().andThen(optional(step)), (size) => {
    if (size === undefined) return undefined;
    const meant = `${field.min}/${size}`;
    return refusal(`A step starts from a number, not from "*" as in cron. Write ${quote(meant)}.`, meant);
  });
  return choice(
    every,
    sepBy1(
      judged(values, (found) => judgeValues(field, found)),
      char(",").hide(),
    ),
  );
}

function weekdays(): Parser<unknown> {
  const names = DAYS.flatMap((name) => [{ name: name.slice(0, 3) }, { name, hidden: true }]);
  const letters = matched(skipMany1(satisfy((character) => /[a-z]/i.test(character))));
  const day = word(names, { ignoreCase: true, token: letters }).map((name) =>
    DAYS.findIndex((d) => d.startsWith(name)),
  );
  const range = combine(
    [day, optional(choice(string(".."), char("-")).hide().andThen(day))],
    (from, to) => from > (to ?? from),
  );
  const judge = (isBackwards: boolean) =>
    isBackwards
      ? refusal('A week runs from Monday to Sunday. To pass its end, write a list, as in "Sat,Sun,Mon".')
      : undefined;
  return sepEndBy1(judged(range, judge), char(",").hide());
}

const refusing = (test: RegExp, mistake: (text: string) => Mistake) => ifAhead(test, judged(rest, mistake));

/** What people write in place of an event. */
function otherNotations(): Parser<unknown> {
  return choice(
    refusing(/^(?:[\d*][\d*,/-]* +){4}[\w*,/-]+$/, () =>
      refusal('This is the notation of cron. An event has the form "Mon *-*-* 03:00": weekday, date and time.'),
    ),
    refusing(/^@(?:hourly|daily|weekly|monthly|yearly|annually)$/, (text) =>
      refusal(`Only cron has "@" before this word. Write ${quote(text.slice(1))}.`, text.slice(1)),
    ),
    refusing(/^(?:every +)?\d+ *(?:s|sec|m|min|minutes?|h|hours?|d|days?)$/, () =>
      refusal(
        'This is a time span. Give it to OnUnitActiveSec=, or write an event, such as "*:0/15" for each quarter of an hour.',
      ),
    ),
    refusing(/^(?:hourly|daily|weekly|monthly|yearly) +(?:at +)?[\d*]/i, () =>
      refusal('This word takes no time after it. Write the event in full, as in "*-*-* 03:00" or "Mon 03:00".'),
    ),
  );
}

function event(): Parser<unknown> {
  const spaces = skipMany1(char(" ")).hide();
  const day = choice(char("-").andThen(valuesOf(DAY)), char("~").hide().andThen(valuesOf(LAST_DAY)));
  const hasYear = lookAhead(token()).map((text) => /[-~].*[-~]/.test(text));
  const monthAndDay = skip(valuesOf(MONTH), day);
  const date = ifAhead(
    /^[\d*][^ :]*[-~]/,
    conditional(hasYear, skip(valuesOf(YEAR), char("-"), monthAndDay), monthAndDay),
  );
  const time = skip(valuesOf(HOUR), char(":"), valuesOf(MINUTE), optional(char(":").hide().andThen(valuesOf(SECOND))));
  const timestamp = judged(char("@").hide().andThen(digits), (seconds) =>
    Number(seconds) < Date.UTC(YEAR.max + 1) / 1000 ? undefined : refusal(`This is after the year ${YEAR.max}.`),
  );
  const moment = choice(timestamp, skip(date, optional(after(spaces, time))), time);
  const shorthand = word(SHORTHANDS, { ignoreCase: true, token: token() });
  const zone = after(skip(spaces, notFollowedBy(oneOf("*0123456789"))), judged(token(), judgeTimeZone));
  const written = choice(shorthand, skip(weekdays(), optional(after(spaces, moment))), moment);
  return choice(ifAhead(/%/, textUntil()), otherNotations(), skip(written, optional(zone), eof));
}

export const calendarEvent: ValueType = typeOf("a calendar event", event, {
  example: "Mon..Fri *-*-* 08:30",
  mayBeEmpty: true,
});
