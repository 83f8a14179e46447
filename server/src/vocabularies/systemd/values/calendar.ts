// Calendar events, such as `Mon..Fri *-*-* 08:30 Europe/Oslo`: weekdays, a date, a time and a zone, each optional.
import { after, char, choice, combine, conditional, eof, judged, lookAhead, matched } from "../../../authoring.js";
import { notFollowedBy, oneOf, optional, quote, rest, satisfy, sepEndBy1 } from "../../../authoring.js";
import { seq, skip, skipMany, skipMany1, string, word } from "../../../authoring.js";
import type { Mistake, Parser, ValueType, Word } from "../../../authoring.js";
import { DAY, fullYear, HOUR, LAST_DAY, MINUTE, MONTH, SECOND, valuesOf, YEAR } from "./calendar-fields.js";
import { digits, ifAhead, refusal, token, typeOf } from "./parts.js";
import { HAS_SPECIFIER } from "./specifiers.js";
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

/** The first and the last day, counted from Monday. */
type DayRange = readonly [number, number];

function weekdays(): Parser<DayRange[]> {
  const names = DAYS.flatMap((name) => [{ name: name.slice(0, 3) }, { name, hidden: true }]);
  const letters = matched(skipMany1(satisfy((character) => /[a-z]/i.test(character))));
  const day = word(names, { ignoreCase: true, token: letters }).map((name) =>
    DAYS.findIndex((d) => d.startsWith(name)),
  );
  const range = combine([day, optional(choice(string(".."), char("-")).hide().andThen(day))], (from, to): DayRange => [
    from,
    to ?? from,
  ]);
  const judge = ([from, to]: DayRange) =>
    from > to
      ? refusal('A week runs from Monday to Sunday. To pass its end, write a list, as in "Sat,Sun,Mon".')
      : undefined;
  return sepEndBy1(judged(range, judge), char(",").hide());
}

function judgeWeekday([ranges, moment = ""]: [DayRange[], string | undefined]): Mistake | undefined {
  const [written, year, month, day] = /^(\d+)-(\d+)-(\d+)(?!\S)/.exec(moment) ?? [];
  const date = new Date(Date.UTC(fullYear(Number(year)), Number(month) - 1, Number(day)));
  const weekday = (date.getUTCDay() + 6) % 7;
  if (date.getUTCMonth() + 1 !== Number(month) || date.getUTCFullYear() > YEAR.max) return undefined;
  if (ranges.some(([from, to]) => from > to || (from <= weekday && weekday <= to))) return undefined;
  return { code: "no-effect", message: `${written} is a ${DAYS[weekday]}, so this event never comes.` };
}

function judgeDate(date: string): Mistake | undefined {
  const [, month, day] = /(?:^|-)(\d+)-(\d+)$/.exec(date)?.map(Number) ?? [];
  const days = new Date(Date.UTC(2000, month, 0)).getUTCDate();
  if (!(month <= 12 && day > days && day <= 31)) return undefined;
  const message = `This month has no day ${day}, so the event never comes. For its last day, write "~1" in place of "-${day}".`;
  return { code: "no-effect", message };
}

const refusing = (test: RegExp, mistake: (text: string) => Mistake) => ifAhead(test, judged(rest, mistake));

/** What people write in place of an event. */
function otherNotations(): Parser<unknown> {
  return choice(
    refusing(/^(?:[\d*][\d*,/-]* +){4}[\w*,/-]+$/, () =>
      refusal('This is the notation of cron. An event has the form "Mon *-*-* 03:00": weekday, date and time.'),
    ),
    refusing(/^\*\/\d+$/, () => refusal('An event needs hours and minutes, as in "*:0/5" for every five minutes.')),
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
  const space = char(" ").hide();
  const day = choice(char("-").andThen(valuesOf(DAY)), char("~").hide().andThen(valuesOf(LAST_DAY)));
  const hasYear = lookAhead(token()).map((text) => /[-~].*[-~]/.test(text));
  const monthAndDay = skip(valuesOf(MONTH), day);
  const date = ifAhead(
    /^[\d*][^ :]*[-~]/,
    judged(matched(conditional(hasYear, skip(valuesOf(YEAR), char("-"), monthAndDay), monthAndDay)), judgeDate),
  );
  const time = skip(valuesOf(HOUR), char(":"), valuesOf(MINUTE), optional(char(":").hide().andThen(valuesOf(SECOND))));
  const timestamp = judged(char("@").hide().andThen(digits), (seconds) =>
    Number(seconds) < Date.UTC(YEAR.max + 1) / 1000 ? undefined : refusal(`This is after the year ${YEAR.max}.`),
  );
  // One space stands before a zone, though more may follow weekdays or a date.
  const spare = skipMany(ifAhead(/^ {2}/, char(" ")));
  const moment = choice(timestamp, skip(date, spare, optional(after(space, time))), time);
  const shorthand = word(SHORTHANDS, { ignoreCase: true, token: token() });
  const zone = after(skip(space, notFollowedBy(oneOf(" *0123456789"))), judged(token(), judgeTimeZone));
  const written = choice(
    shorthand,
    judged(seq(weekdays().skip(spare), optional(after(space, matched(moment)))), judgeWeekday),
    moment,
  );
  return choice(ifAhead(HAS_SPECIFIER, textUntil()), otherNotations(), skip(written, optional(zone), eof));
}

export const calendarEvent: ValueType = typeOf("a calendar event", event, {
  example: "Mon..Fri *-*-* 08:30",
  mayBeEmpty: true,
});
