// How systemd cuts a value into words, and replaces the specifiers in them.
import { anyChar, char, choice, judged, lazy, matched, noneOf, optional } from "../../../authoring.js";
import { skip, skipMany, skipMany1 } from "../../../authoring.js";
import type { Mistake, Parser, ValueType } from "../../../authoring.js";
import { refusal, typeOf } from "./parts.js";
import { specifier, withoutSpecifiers } from "./specifiers.js";

/** Text with specifiers in it, up to one of `stops`. Quotes and backslashes mean nothing. */
export function textUntil(stops = ""): Parser<string> {
  return matched(skipMany1(choice(skipMany1(noneOf(`%${stops}`)), specifier)));
}

const escape = skip(char("\\").hide(), optional(choice(specifier, anyChar.hide())));

function quoted(mark: string): Parser<unknown> {
  const inside = skipMany(choice(skipMany1(noneOf(`%\\${mark}`)), specifier, escape));
  return skip(char(mark).hide(), inside, optional(char(mark).hide()));
}

/** One word as it is written, up to a blank or one of `stops`. Its last quote may be open. */
export function looseWord(stops = ""): Parser<string> {
  const bare = skipMany1(noneOf(` \t%\\"'${stops}`));
  return matched(skipMany1(choice(bare, specifier, escape, quoted('"'), quoted("'"))));
}

const QUOTED_PARTS = /\\.|"((?:\\.|[^"\\])*)("?)|'((?:\\.|[^'\\])*)('?)/g;

export function judgeQuotes(written: string): Mistake | undefined {
  if (!/["']/.test(written)) return undefined;
  const open = [...written.matchAll(QUOTED_PARTS)].find((part) => part[2] === "" || part[4] === "");
  if (!open) return undefined;
  const closed = { insert: open[0] + open[0][0], title: "Close the quote at the end of the value", lossy: true };
  const on = { from: open.index, to: open.index + open[0].length };
  return { ...refusal("This quote is not closed before the value ends.", closed), on };
}

/** One word as it is written, up to a blank or one of `stops`. Quotes and backslashes keep those in it. */
export function quotedWord(stops = ""): Parser<string> {
  return judged(looseWord(stops), judgeQuotes);
}

/** A word less its quotes. Backslashes stay. */
export function unquoted(written: string): string {
  if (!/["']/.test(written)) return written;
  return written.replace(QUOTED_PARTS, (found, double, _, single) => double ?? single ?? found);
}

/** What stands outside the quotes and escapes of a word, with a quote mark in the place of each. */
export function barePartOf(written: string): string {
  return written.replace(QUOTED_PARTS, '"');
}

/** What a word means, with `UNKNOWN` for each specifier. */
export function meaningOf(written: string): string {
  return withoutSpecifiers(unquoted(written));
}

/** Any text, in which systemd replaces specifiers. */
export const textWithSpecifiers: ValueType = typeOf("text", () => textUntil(), { mayBeEmpty: true, form: "text" });

/** Any words, whose quotes must close. */
export const anyWord: Parser<string> = lazy(() => quotedWord());
