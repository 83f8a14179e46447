import { nearMissOf, quote } from "../../../authoring.js";
import type { Mistake } from "../../../authoring.js";
import { refusal } from "./parts.js";

/** `UTC`, and what the machine's own zone may be called, such as `CEST` or `+03`. */
const ABBREVIATION = /^(?:utc|[A-Z]{1,4}T|MSK|WIB|WITA|[+-]\d\d(?:\d\d)?)$/i;
const AREA =
  /^(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|posix|right)\/[A-Z]/;

let zones: string[] | undefined;

function isKnown(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

/** The runtime's list of zones may be older than the machine's, so a new city is wrong only if it is nearly a known one. */
export function judgeTimeZone(name: string): Mistake | undefined {
  if (/^[ap]m$/i.test(name)) return refusal("systemd has only the 24-hour clock.");
  if (/^(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]*day)?\b/i.test(name)) {
    return refusal("Weekdays come first in an event, with commas and no blanks between them.");
  }
  if (ABBREVIATION.test(name) && /^(?:utc|gmt|[^a-z]+)$/.test(name)) return undefined;
  const meant = nearMissOf(name, (zones ??= Intl.supportedValuesOf("timeZone")));
  if (meant === name) return undefined;
  if (meant?.toLowerCase() !== name.toLowerCase() && /^[A-Z]/.test(name) && isKnown(name)) return undefined;
  if (meant) return refusal(`${quote(name)} is not a time zone. Did you mean ${quote(meant)}?`, meant);
  return AREA.test(name) ? undefined : refusal(`${quote(name)} is not a time zone, such as "UTC" or "Europe/Oslo".`);
}
