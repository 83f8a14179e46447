// Unicode's tables are read out of the runtime's own RegExp, so that none is shipped and none goes stale.
import { type CharSet, charRange, charsOf, CODE_POINT_LIMIT, rangesOf, unionOf, widthOf } from "./char-set.js";

export const DIGITS: CharSet = charRange(0x30, 0x39);
export const WORD_CHARS: CharSet = unionOf([DIGITS, charRange(0x41, 0x5a), charRange(0x61, 0x7a), charsOf("_")]);
export const LINE_ENDS: CharSet = charsOf("\n\r\u2028\u2029");
export const SPACES: CharSet = unionOf([
  LINE_ENDS,
  charRange(0x2000, 0x200a),
  charsOf("\t\v\f \u00a0\u1680\u202f\u205f\u3000\ufeff"),
]);

// A block never holds both kinds of surrogate, which would pair up, nor characters of two widths.
const BLOCK = 0x400;
// Only the first two planes have letters with case.
const CASED_LIMIT = 0x20000;

/** These planes hold private use or nothing, so whole blocks are alike, but for the last two code points of each plane. */
function isUniform(base: number): boolean {
  return base >= 0x40000 && base >> 16 !== 14 && (base + BLOCK) % 0x10000 !== 0;
}

function charsMatching(characterClass: string, limit: number): CharSet {
  const runs = new RegExp(`${characterClass}+`, "gu");
  const found: CharSet[] = [];
  const block = new Array<number>(BLOCK);
  for (let base = 0; base < limit; base += BLOCK) {
    if (isUniform(base)) {
      if (String.fromCodePoint(base).match(runs)) found.push([base, base + BLOCK]);
      continue;
    }
    for (let index = 0; index < BLOCK; index++) block[index] = base + index;
    const width = widthOf(base);
    for (const run of String.fromCodePoint(...block).matchAll(runs)) {
      found.push([base + run.index / width, base + (run.index + run[0].length) / width]);
    }
  }
  return unionOf(found);
}

const properties = new Map<string, CharSet>();

/** The set that `\p{name}` stands for, or undefined if this runtime knows no such property. */
export function unicodeProperty(name: string): CharSet | undefined {
  if (!/^\w+(=\w+)?$/.test(name)) return undefined;
  try {
    if (!properties.has(name)) properties.set(name, charsMatching(`\\p{${name}}`, CODE_POINT_LIMIT));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return properties.get(name);
}

let casedLetters: string | undefined;

/** All that folds to an ASCII letter, the long s and the Kelvin sign included. It spares a search of Unicode. */
const ASCII_CASED = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\u017f\u212a";

function allCasedLetters(): string {
  return (casedLetters ??= rangesOf(charsMatching("[\\p{CWCM}\\p{CWCF}]", CASED_LIMIT))
    .flatMap(([from, to]) => Array.from({ length: to - from }, (_, index) => String.fromCodePoint(from + index)))
    .join(""));
}

/** The set, and every character that equals one of its members under simple case folding. */
export function inAnyCase(set: CharSet): CharSet {
  const letters = rangesOf(set).every(([, to]) => to <= 0x80) ? ASCII_CASED : allCasedLetters();
  const members = rangesOf(set).map(([from, to]) => `\\u{${from.toString(16)}}-\\u{${(to - 1).toString(16)}}`);
  const variants = letters.match(new RegExp(`[${members.join("")}]`, "giu")) ?? [];
  return unionOf([set, charsOf(variants.join(""))]);
}
