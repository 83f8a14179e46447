// Makes a type from its code in the table, such as `bool|'ipv4|~both?`. A code has alternatives with "|" between them: a
// shape, a range `1..255`, a word after "'", or after "~" a word that is never suggested and after "!" an obsolete one.
// Then comes "*" for a list, "," if commas may part its items too, and "?" if the value may be empty.
import {
  choice,
  judged,
  listOf,
  listOfAlternatives,
  nearMissOf,
  nearestName,
  quote,
  word,
} from "../../../authoring.js";
import type { Mistake, Parser, ValueType, Word } from "../../../authoring.js";
import { refusal, token, typeOf } from "../values/parts.js";
import { remainder, text } from "../values/scalars.js";
import { nanosecondSpan, timeSpan } from "../values/time-span.js";
import { SHAPES, rangeShape } from "./shapes.js";
import type { Shape } from "./shapes.js";

const hidden = (names: string): Word[] => names.split(" ").map((name) => ({ name, hidden: true }));

const TRUTHS: Readonly<Record<string, readonly Word[]>> = {
  bool: [
    ...["yes", "no", "true", "false"].map((name, at) => ({ name, rank: 4 - at })),
    ...hidden("on off 1 0 y n t f"),
  ],
  false: [{ name: "no" }, ...hidden("false off 0 n f")],
};

const SPANS: Readonly<Record<string, ValueType>> = { time: timeSpan, nanoseconds: nanosecondSpan };

/** `!v4>ipv4` has a replacement. */
function wordOf(code: string): Word {
  const [name, replacement] = code.slice(1).split(">");
  return code[0] === "!" ? { name, obsolete: { replacement } } : { name, hidden: code[0] === "~" };
}

function shapeOf(code: string): Shape[] {
  const [min, max] = code.split("..");
  if (max !== undefined) return [rangeShape(min === "" ? -Infinity : Number(min), max === "" ? Infinity : Number(max))];
  return Object.hasOwn(SHAPES, code) ? [SHAPES[code]] : [];
}

interface Alternatives {
  readonly name: string;
  readonly words: readonly Word[];
  readonly shapes: readonly Shape[];
  readonly isList: boolean;
}

/** What is wrong with an item that is none of the words. */
function judge({ name, words, shapes, isList }: Alternatives, written: string): Mistake | undefined {
  const fits = (item: string) => shapes.some((shape) => shape.test(item)) || words.some((word) => word.name === item);
  const [, , unquoted] = /^(["'])(.+)\1$/.exec(written) ?? [];
  if (fits(written)) return shapes.find((shape) => shape.test(written))?.explain?.(written);
  if (unquoted && fits(unquoted)) return refusal("Quotes are read as part of this value. Remove them.", unquoted);
  const items = written.split(/[,;\s]+/).filter(Boolean);
  if (items.length > 0 && items.every(fits)) {
    if (isList) return refusal("Only blanks separate the items of this list.", items.join(" "));
    if (items.length > 1) return refusal("This key takes one value on a line.");
    return refusal(`A value does not end with ${quote(written.slice(-1))}.`, items[0]);
  }
  const explained = shapes.map((shape) => shape.explain?.(written)).find(Boolean);
  if (explained) return explained;
  const names = words.filter((word) => !word.hidden && !word.obsolete).map((word) => word.name);
  const meant = /\d/.test(written[0]) ? undefined : nearestName(written, names);
  if (meant === undefined) return refusal(`${quote(written)} is not ${name}.`);
  const message = `${quote(written)} is not ${name}. Did you mean ${quote(meant)}?`;
  return refusal(message, { insert: meant, lossy: nearMissOf(written, names) !== meant });
}

function nameOf(parts: readonly string[], words: readonly Word[], shapes: readonly Shape[]): string {
  const shown = words.filter((word) => !word.hidden && !word.obsolete).map((word) => quote(word.name));
  return listOfAlternatives([
    ...(parts.includes("bool") ? ["a boolean"] : []),
    ...parts.flatMap((part) => SPANS[part]?.name ?? []),
    ...shapes.map((shape) => shape.name),
    ...(parts.includes("false") ? ['"no"'] : []),
    ...(shown.length > 3 ? ["one of a few words"] : shown),
  ]);
}

function make(code: string): ValueType {
  const [, body, list, commas, empty] = /^(.*?)(\*)?(,)?(\?)?$/.exec(code)!;
  const parts = body
    .replace("ip4|ip6|mac", "hardware")
    .replace(/(ip|net)4\|\1[6]/, "$1")
    .split("|");
  const listed = parts.filter((part) => /^['~!]/.test(part)).map(wordOf);
  const truths = parts.flatMap((part) => TRUTHS[part] ?? []);
  const shapes = parts.flatMap(shapeOf);
  const span = parts.map((part) => SPANS[part]).find(Boolean);
  const name = nameOf(parts, listed, shapes);
  const alternatives = { name, words: [...listed, ...truths], shapes, isList: list !== undefined };
  const grammar = (): Parser<unknown> => {
    const piece = list ? token(commas) : remainder;
    const item = choice<Parser<unknown>[]>(
      ...(listed.length > 0 ? [word(listed, { token: piece })] : []),
      ...(truths.length > 0 ? [word(truths, { token: piece, ignoreCase: true })] : []),
      ...(span ? [span.grammar] : []),
      ...(shapes.length > 0 && !span ? [judged(piece.label(name), (written) => judge(alternatives, written))] : []),
    );
    return list ? listOf(item, ` \t${commas ?? ""}`) : item;
  };
  const isWords = shapes.length === 0 && truths.length === 0 && !span;
  const more = { mayBeEmpty: empty !== undefined, example: span?.example ?? shapes[0]?.example };
  if (!list) return typeOf(isWords ? "one of a few words" : name, grammar, more);
  return typeOf(isWords ? "a list of words" : `a list, each item ${name}`, grammar, {
    ...more,
    onBadValue: "It is left out.",
  });
}

const made = new Map<string, ValueType>();

/** An empty code is any text. */
export function typeFor(code: string): ValueType {
  return code === "" ? text : (made.get(code) ?? made.set(code, make(code)).get(code)!);
}
