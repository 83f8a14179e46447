import type { Parser } from "../../grammar/parser.js";
import type { Base } from "./description.js";

/** How errors speak of a token or of a part of one. A string is a label. */
export type TokenError =
  | string
  | { readonly label?: string | readonly [string, ...string[]]; readonly reason?: string; readonly hidden?: never }
  | { readonly hidden: true };

/** One wording for all tokens of a kind, or one for each. Undefined keeps the default. */
export type TokenErrorFor<Token> = TokenError | ((token: Token) => TokenError | undefined);

export type IntegerBits = 8 | 16 | 32 | 64 | "unbounded";

/** What a number parser was asked for. */
export interface NumberKind {
  readonly base?: Base;
  readonly bits?: IntegerBits;
}

export type CharacterRange = "ascii" | "latin1" | "unicode";

export interface StringKind {
  /** Of the value, escapes included. Defaults to `unicode`. */
  readonly range?: CharacterRange;
  /** The escape character is an ordinary one. */
  readonly raw?: boolean;
  /** Uses `multilineQuotes`, and allows line ends. */
  readonly multiline?: boolean;
}

/** A string is a reason. */
export type BadCharacter = string | { readonly unexpected: string; readonly reason?: string };

/** The wording of a lexer's errors. A field that ends in `End` is for what may continue or close the token. */
export interface LexerErrors {
  readonly identifier?: TokenError;
  readonly identifierEnd?: TokenError;
  readonly operator?: TokenError;
  readonly operatorEnd?: TokenError;
  readonly keyword?: TokenErrorFor<string>;
  /** With this, the error for `iffy` in place of `if` is after `if`, not before it. */
  readonly keywordEnd?: TokenErrorFor<string>;
  readonly symbol?: TokenErrorFor<string>;
  /** As `keywordEnd`, for `<=` in place of `<`. */
  readonly symbolEnd?: TokenErrorFor<string>;

  readonly natural?: TokenErrorFor<NumberKind>;
  readonly integer?: TokenErrorFor<NumberKind>;
  readonly float?: TokenErrorFor<NumberKind>;
  readonly number?: TokenErrorFor<NumberKind>;
  /** Further digits of a whole number, or of a float's whole part. */
  readonly integerEnd?: TokenErrorFor<Base>;
  /** The digits of a fraction. */
  readonly floatEnd?: TokenErrorFor<Base>;
  readonly breakChar?: TokenError;
  readonly dot?: TokenError;
  readonly exponent?: TokenError;
  readonly exponentEnd?: TokenError;

  readonly character?: TokenErrorFor<CharacterRange>;
  readonly characterEnd?: TokenErrorFor<CharacterRange>;
  readonly string?: TokenErrorFor<StringKind>;
  readonly stringEnd?: TokenErrorFor<StringKind>;
  /** A character written as itself in a literal. */
  readonly graphic?: TokenError;
  readonly escape?: TokenError;
  /** What follows the escape character. */
  readonly escapeEnd?: TokenError;
  readonly numericEscape?: TokenErrorFor<Base>;
  /** The digits of a numeric escape. */
  readonly numericEscapeEnd?: TokenErrorFor<Base>;
  readonly emptyEscape?: TokenError;
  readonly gap?: TokenError;
  readonly gapEnd?: TokenError;

  readonly lineComment?: TokenError;
  readonly lineCommentEnd?: TokenError;
  readonly blockComment?: TokenError;
  readonly blockCommentEnd?: TokenError;

  /** What to call a hard keyword that stands where an identifier should. */
  readonly unexpectedKeyword?: (keyword: string) => string;
  /** What to call a hard operator that stands where a user-defined one should. */
  readonly unexpectedOperator?: (operator: string) => string;
  /** The reason for a name that fails the `start` test. */
  readonly illFormedIdentifier?: (name: string) => string;
  /** The reason for an operator that fails the `start` or `end` test. */
  readonly illFormedOperator?: (name: string) => string;
  readonly integerOutOfRange?: (number: { value: bigint; min: bigint; max: bigint; base: Base }) => string;
  /** For a float that would round to infinity, or to zero when it is not. */
  readonly floatOutOfRange?: (number: { bits: 32 | 64; too: "large" | "small" }) => string;
  readonly leadingZero?: string;
  readonly characterOutOfRange?: (character: string, range: CharacterRange) => string;
  readonly escapeDigitCount?: (escape: { found: number; allowed: readonly number[]; base: Base }) => string;
  readonly escapeOutOfRange?: (escape: { digits: string; max: number; base: Base }) => string;
  /** By character: what to say when one that is not allowed there is found in a literal. */
  readonly badCharacters?: Readonly<Record<string, BadCharacter>>;
}

export const HIDDEN: TokenError = { hidden: true };

export function wordingFor<Token>(configured: TokenErrorFor<Token> | undefined, token: Token): TokenError | undefined {
  return typeof configured === "function" ? configured(token) : configured;
}

/** Applies the configured wording. A reason alone keeps the default label. */
export function worded<T>(parser: Parser<T>, configured: TokenError | undefined, byDefault?: TokenError): Parser<T> {
  if (configured === undefined) return byDefault === undefined ? parser : worded(parser, byDefault);
  if (typeof configured === "string") return parser.label(configured);
  if (configured.hidden) return parser.hide();
  const { label, reason } = configured;
  if (label === undefined) parser = worded(parser, byDefault);
  else parser = typeof label === "string" ? parser.label(label) : parser.label(...label);
  return reason === undefined ? parser : parser.explain(reason);
}
