import { expect, it } from "vitest";
import { analyze, describeWithSystemd, diagnose, seeded, verify } from "./support.js";

const { below, pick } = seeded(12);
const maybe = (odds: number, make: () => string) => (below(odds) === 0 ? make() : "");

/** One time in five, a character is dropped, doubled or replaced. */
function slip(text: string): string {
  const at = below(text.length);
  if (below(5) > 0 || text.length < 2) return text;
  return text.slice(0, at) + pick(["", text[at] + text[at], ..."*-:.,/~ 09x+"]) + text.slice(at + 1);
}

function field(min: number, max: number): string {
  const number = () =>
    String(below(12) === 0 ? pick([min - 1, max + 1, 0, 99]) : min + below(max - min + 1)).padStart(below(3), "0");
  const values = () => number() + maybe(6, () => `..${number()}`) + maybe(6, () => `/${below(Math.min(max, 20))}`);
  return below(3) === 0 ? "*" : values() + maybe(6, () => `,${values()}`);
}

function event(): string {
  const day = () => pick("Mon Tue wed Thu FRI Sat Sun Monday friday Sunday Tues".split(" "));
  const days = () =>
    day() + maybe(3, () => pick(["..", "-"]) + day()) + maybe(3, () => `,${day()}`) + maybe(9, () => ",");
  const year = () => `${pick([field(2020, 2199), field(20, 99), "*"])}-`;
  const date = () => `${below(3) > 0 ? year() : ""}${field(1, 12)}${pick([..."----~"])}${field(1, 31)}`;
  const time = () => `${field(0, 23)}:${field(0, 59)}${maybe(2, () => `:${field(0, 59)}${maybe(8, () => ".25")}`)}`;
  const zone = () => pick(["UTC", "utc", "Europe/Oslo", "Asia/Tokyo", "America/New_York", "Mars/Base", "europe/oslo"]);
  const word = () =>
    pick(
      `minutely hourly daily Daily weekly monthly quarterly yearly annually semiannually nightly @${below(2e9)}`.split(
        " ",
      ),
    );
  const parts = below(10) === 0 ? [word()] : [maybe(3, days), maybe(2, date), below(5) > 0 ? time() : ""];
  return slip([...parts.filter(Boolean), maybe(10, zone)].join(" ").trim()).trim() || "daily";
}

function span(): string {
  const units =
    "us usec \u00b5s ms msec s sec second seconds m min minute minutes h hr hour hours d day days w week weeks M month months y year years";
  const unit = () => (below(10) === 0 ? pick("mins secs hrs S H ns mo".split(" ")) : pick(["", ...units.split(" ")]));
  const part = () =>
    pick([`${below(500)}`, `${below(60)}`, `${below(9)}.${below(99)}`, `.${below(9)}`]) + maybe(4, () => " ") + unit();
  return slip(below(40) === 0 ? "infinity" : part() + maybe(3, () => pick([" ", ""]) + part())).trim() || "0";
}

const codesFor = (key: string, value: string) =>
  diagnose("a.timer.d/a.conf", `[Timer]\n${key}=${value}\n`).map(({ code }) => code);
const weAccept = (key: string, value: string) => codesFor(key, value).length === 0;

/** systemd-analyze stops at the first bad argument, so the many are put to a timer, which has the same parsers. */
function refusedBySystemd(key: string, values: string[]): Set<number> {
  const [{ lines }] = verify([
    { type: "timer", text: `[Timer]\n${values.map((value) => `${key}=${value}\n`).join("")}` },
  ]);
  return new Set([...lines].filter(([, said]) => !said.includes("will never elapse")).map(([line]) => line - 1));
}

describeWithSystemd("calendar events and time spans, against systemd", () => {
  it.each([
    ["calendar", "OnCalendar", event],
    ["timespan", "OnBootSec", span],
  ])("agrees on 10,000 values for %s", (verb, key, generate) => {
    const values = Array.from({ length: 10_000 }, generate);
    const refused = refusedBySystemd(key, values);
    expect(refused.size).toBeGreaterThan(1000);
    expect(refused.size).toBeLessThan(7000);
    // An event that never comes is marked as well, though systemd loads it.
    const disputed = values
      .filter((value, index) => weAccept(key, value) === refused.has(index))
      .filter((value) => !codesFor(key, value).includes("no-effect"));
    // A city that is not nearly a known one may be a zone that is newer than our runtime.
    const isNewCity = (value: string) => weAccept(key, value) && / (?:Asia|Europe|America)\/\S*$/.test(value);
    expect(disputed.filter((value) => !isNewCity(value)).map((value) => `${weAccept(key, value)} ${value}`)).toEqual(
      [],
    );
    expect(disputed.length).toBeLessThan(10);
    if (process.env.SECTIONAL_DAMAGES) console.log({ verb, refused: refused.size, disputed });

    const accepted = values.filter((_, index) => !refused.has(index));
    const [good, bad] = [accepted.slice(0, 300), values.filter((_, index) => refused.has(index)).slice(0, 20)];
    expect(analyze([verb, "--", ...good]).stderr).not.toMatch(/Failed to parse/);
    expect(bad.filter((value) => analyze([verb, "--", value]).status === 0)).toEqual([]);
  });
});
