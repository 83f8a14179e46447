import type { LexerErrors } from "./errors.js";

/** A class of characters: a string that lists them, a RegExp that matches each, or a predicate. */
export type CharTest = string | RegExp | ((char: string) => boolean);

export type Base = 2 | 8 | 10 | 16;

/** The tokens of a language. Every field is optional. */
export interface LexerDescription {
  readonly names?: NameDescription;
  readonly numbers?: NumberDescription;
  readonly text?: TextDescription;
  readonly space?: SpaceDescription;
  readonly errors?: LexerErrors;
}

export interface NameDescription {
  /** Defaults to Unicode's ID_Start and `_`. */
  readonly identifierStart?: CharTest;
  /** Defaults to Unicode's ID_Continue. */
  readonly identifierLetter?: CharTest;
  /** Hard keywords: never identifiers. */
  readonly keywords?: readonly string[];
  readonly keywordsIgnoreCase?: boolean;
  /** Defaults to `operatorLetter`. */
  readonly operatorStart?: CharTest;
  /** The characters of user-defined operators. Defaults to none. */
  readonly operatorLetter?: CharTest;
  /** Hard operators: never user-defined ones, and never split into shorter symbols. */
  readonly operators?: readonly string[];
}

export type PlusSign = "optional" | "required" | "illegal";

export interface ExponentDescription {
  /** Each character is one way to start an exponent. */
  readonly markers: string;
  /** What is raised to the exponent, which is itself always written in decimal. */
  readonly base: Base;
  readonly required?: boolean;
  /** Defaults to `optional`. */
  readonly plusSign?: PlusSign;
  /** Defaults to true. */
  readonly leadingZeros?: boolean;
}

export interface NumberDescription {
  /** Default to `0x`, `0o` and `0b`, in either case. An empty list turns a base off. */
  readonly prefixes?: { readonly [B in Exclude<Base, 10>]?: readonly string[] };
  /** May stand between digits, as `_` in `1_000`. */
  readonly breakChar?: string;
  /** Allows `0x_FF`. */
  readonly breakAfterPrefix?: boolean;
  /** Allows `007`. Defaults to true. */
  readonly leadingZeros?: boolean;
  /** Allows `.5`. */
  readonly leadingDot?: boolean;
  /** Allows `5.`. */
  readonly trailingDot?: boolean;
  /** For signed numbers. Defaults to `optional`. */
  readonly plusSign?: PlusSign;
  /** The bases in which a number may be a float. Defaults to `[10]`. */
  readonly floatBases?: readonly Base[];
  /** Defaults to an optional `e` in decimal, and to a required `p`, a power of two, in the other bases. */
  readonly exponents?: { readonly [B in Base]?: ExponentDescription | "none" };
}

export interface NumericEscape {
  /** What follows the escape character: `x` in `\x41`. May be empty. */
  readonly prefix: string;
  readonly base: Base;
  /** One exact count, several, or a limit. Defaults to any number. */
  readonly digits?: number | readonly number[] | { readonly atMost: number };
  /** `}` in `\u{41}`. */
  readonly suffix?: string;
  /** The highest code point. Defaults to 0x10FFFF. */
  readonly max?: number;
}

export interface EscapeDescription {
  /** Defaults to a backslash. */
  readonly begin?: string;
  /** The characters that stand for themselves. Defaults to `begin` and the quotes. */
  readonly literals?: string;
  /** Defaults to `n`, `r`, `t`, `b`, `f`, `v` and `0`. The longest name wins. */
  readonly named?: Readonly<Record<string, string>>;
  /** Defaults to `\x41`, `\u0041` and `\u{41}`. */
  readonly numeric?: readonly NumericEscape[];
  /** In a string, stands for nothing: `&` in Haskell's `\&`. */
  readonly empty?: string;
  /** In a string, blanks between two escape characters stand for nothing. */
  readonly gaps?: boolean;
}

/** One text for both ends, or the opening and the closing one. */
export type Quotes = string | readonly [open: string, close: string];

export interface TextDescription {
  /** Defaults to `'`. */
  readonly characterQuotes?: readonly Quotes[];
  /** Defaults to `"`. */
  readonly stringQuotes?: readonly Quotes[];
  /** Defaults to `"""`. */
  readonly multilineQuotes?: readonly Quotes[];
  /** What may be written in a literal as itself. Defaults to a tab and all that is not a control character. */
  readonly graphic?: CharTest;
  readonly escapes?: EscapeDescription;
}

export interface BlockComment {
  readonly start: string;
  readonly end: string;
  readonly nested?: boolean;
}

export interface SpaceDescription {
  /** Defaults to Unicode's blanks, line ends included. */
  readonly blank?: CharTest;
  /** What starts one. It stops short of its line end, which is skipped only if it is a blank. */
  readonly lineComments?: readonly string[];
  /** Refuses a line comment that the input ends in. */
  readonly lineCommentNeedsNewline?: boolean;
  readonly blockComments?: readonly BlockComment[];
}

export function predicateOf(test: CharTest): (char: string) => boolean {
  if (typeof test === "function") return test;
  if (typeof test === "string") {
    const members = new Set(test);
    return (char) => members.has(char);
  }
  // These two flags would make the answer depend on the call before.
  const stateless = new RegExp(test.source, test.flags.replace(/[gy]/g, ""));
  return (char) => stateless.test(char);
}
