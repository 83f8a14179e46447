// Runs a value's grammar, and words what it finds.
import { offersIn, runValue, whyRefused } from "../../engine/run-value.js";
import type { Offer } from "../../engine/run-value.js";
import { ONE_WORD } from "../../grammar/value-types.js";
import type { ValueProblem, WordExpectation } from "../../grammar/value-types.js";
import type { Mistake, ValueType } from "../../grammar/vocabulary.js";
import { abbreviate, listOfAlternatives, quote } from "../../text/characters.js";
import { Speller } from "../../text/nearest-name.js";
import type { Span } from "../../text/text.js";
import type { Flaw, JudgedEntry } from "./judged-entry.js";
import { didYouMean, flawsFor, lazyFlaw, mistakeOfAge, replacementsFor, sentences } from "./mistakes.js";
import type { Guess } from "./mistakes.js";
import { isSuggested } from "./scope.js";

/** More words than this are no help in a message. */
const MAX_LISTED = 12;
const NONE: readonly never[] = [];

const isBreak = (character: string | undefined) => character === undefined || /[\s,;]/.test(character);

/** The word at an offset, or else the next one, or else the last. */
function wordAround(value: string, offset: number): Span {
  let from = offset;
  if (/\s/.test(value[from] ?? "")) while (/\s/.test(value[from] ?? "")) from++;
  else if (from < value.length && isBreak(value[from])) return { from, to: from + 1 };
  if (from >= value.length) from = Math.max(0, value.trimEnd().length - 1);
  let to = Math.min(from + 1, value.length);
  while (!isBreak(value[from - 1])) from--;
  while (!isBreak(value[to])) to++;
  return { from, to };
}

/** A misspelt word at or before a failure: one whose correction takes the grammar further. */
function misspelling(type: ValueType, value: string, word: Span, offset: number): (Guess & Span) | undefined {
  const offers = offersIn(type.grammar, value, { from: word.from, to: Math.max(offset, word.from) });
  const found = [...new Set(offers.map(({ at }) => at))].flatMap((from) => {
    const words = offers.filter((offer: Offer) => offer.at === from && !offer.word.obsolete).map(({ word }) => word);
    const names = words.map(({ name }) => name);
    const speller = new Speller(words.filter(isSuggested).map(({ name }) => name));
    // A spelling that is never offered is still what a slip of it meant.
    const guessAt = (text: string): Guess => {
      const guess = speller.guess(text);
      const [spelling] = guess.names.length > 0 ? [] : new Speller(names).nearMisses(text);
      return spelling === undefined ? guess : { names: [spelling], isSure: false };
    };
    const alphabet = new Set(names.join(""));
    let end = from;
    while (end < word.to && (alphabet.has(value[end]) || /\p{L}/u.test(value[end]))) end++;
    return [...new Set([end, word.to])].map((to) => {
      const { names, isSure } = guessAt(value.slice(from, to));
      const helps = (name: string) => {
        const mended = value.slice(0, from) + name + value.slice(to);
        if (mended === value || !runValue(type.grammar, mended).isRefused) return mended !== value;
        return whyRefused(type.grammar, mended).offset > word.to + mended.length - value.length;
      };
      return { from, to, names: to > from ? names.filter(helps) : [], isSure };
    });
  });
  const guesses = found.filter(({ names }) => names.length > 0);
  return guesses.find(({ isSure }) => isSure) ?? guesses[0];
}

function refusal(entry: JudgedEntry, type: ValueType, value: string, consequence: string | undefined): Mistake {
  const { offset, reasons, expected } = whyRefused(type.grammar, value);
  const word = wordAround(value, offset);
  const guess = misspelling(type, value, word, offset);
  const on = value === "" ? "name" : guess ? { from: guess.from, to: guess.to } : word;
  const text = typeof on === "object" ? value.slice(on.from, on.to) : "";
  const key = abbreviate(entry.name) || "This item";

  const wanted: readonly WordExpectation[] = expected;
  const words = wanted.flatMap(({ word, isSuggestion }) =>
    word && !isSuggestion && isSuggested(word) ? word.name : [],
  );
  const listed = words.length > 0 && words.length <= MAX_LISTED && listOfAlternatives([...new Set(words)].map(quote));
  const choices = listed && wanted.every(({ word }) => word) && `Use ${listed}.`;
  const isWord = type.name === ONE_WORD || (type.name.endsWith(ONE_WORD) && text === value && (guess || choices));
  const name = listed && offset === 0 && !choices ? type.name.replace(ONE_WORD, () => listed) : type.name;
  const takes = `${name}${type.example === undefined || guess || choices ? "" : `, such as ${quote(type.example)}`}`;

  let cause: string;
  if (reasons.length > 0) cause = sentences(...new Set(reasons));
  else if (value === "") cause = type.name === ONE_WORD ? `${key} needs a value.` : `${key} needs ${takes}.`;
  else if (isWord) cause = `${key} does not take ${quote(text === value || guess ? text : value)}.`;
  else if (offset >= value.length && !guess) cause = `${quote(value)} is incomplete: ${key} takes ${takes}.`;
  else cause = `${quote(text)} is not valid in ${key}, which takes ${takes}.`;
  const message = sentences(cause, guess ? didYouMean(guess) : reasons.length === 0 && choices, consequence);
  return { message, on, replacements: guess && replacementsFor(guess) };
}

/** Quotes around a value, or blanks after it, where it would be right without them. */
function strayMarks({ grammar }: ValueType, value: string): Mistake | undefined {
  const [, , quoted] = /^(["'])([^"']+)\1$/.exec(value) ?? [];
  const meant = quoted ?? value.trimEnd();
  const outcome = meant === value || meant === "" ? undefined : runValue(grammar, meant);
  if (!outcome || outcome.isRefused || outcome.reported.length > 0) return undefined;
  const message = `${quoted ? "Quotes" : "Blanks at the end"} are read as part of this value. Remove them.`;
  return { message, on: { from: 0, to: value.length }, replacements: [meant] };
}

export function flawsOfValue(entry: JudgedEntry, type: ValueType): readonly Flaw[] {
  const value = entry.decoded?.value;
  if (value === undefined || (value === "" && type.mayBeEmpty)) return NONE;
  const { isRefused, reported } = runValue(type.grammar, value);
  if ((!isRefused && reported.length === 0) || entry.isOpaque) return NONE;

  const { severity = "warning", onBadValue: consequence = entry.outer.program.onBadValue } = type;
  const flaws = reported.flatMap(({ from, to, problem }): readonly Flaw[] => {
    const { word, mistake = { ...problem, fixes: undefined, severity: problem.severity ?? "error" } } =
      problem as ValueProblem;
    const found: Mistake | undefined = word ? mistakeOfAge(entry, word, quote(value.slice(from, to))) : mistake;
    if (!found) return NONE;
    const on =
      typeof found.on === "object"
        ? { from: from + found.on.from, to: from + found.on.to }
        : (found.on ?? { from, to });
    if (found.code !== undefined) return flawsFor(entry, { ...found, on });
    const message = sentences(found.message, consequence && !found.message.includes(consequence) && consequence);
    return flawsFor(entry, { severity, ...found, on, message });
  });
  const bad = flaws.find(({ problem }) => problem.code === "bad-value");
  // A grammar that speaks of the quotes itself knows better what its reader does with them.
  const knowsQuotes = reported.some(({ problem }) => /quote/i.test(problem.message));
  const stray = (isRefused || bad) && !knowsQuotes ? strayMarks(type, value) : undefined;
  if (stray) {
    const message = sentences(stray.message, consequence);
    return flawsFor(entry, { ...stray, severity: bad?.problem.severity ?? severity, message });
  }
  // A grammar that has named a mistake often stumbles over what follows it, so the first stands for all.
  const first = flaws.find(({ problem: { code } }) => code !== "obsolete" && code !== "too-new");
  if (first) return flaws.filter((flaw) => flaw === first || flaw.problem.code !== first.problem.code);
  if (!isRefused) return flaws;
  return [
    lazyFlaw(entry, { code: "bad-value", severity, on: "value" }, () => refusal(entry, type, value, consequence)),
  ];
}
