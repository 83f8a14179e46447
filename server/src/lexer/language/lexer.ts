import { eof } from "../../grammar/characters.js";
import type { Parser } from "../../grammar/parser.js";
import { between } from "../../grammar/sequence.js";
import type { CharTest, LexerDescription } from "./description.js";
import { buildLiterals, type Literals } from "./literals.js";
import { buildNames, type Names } from "./names.js";
import { buildNumbers, type Numbers } from "./numbers.js";
import { buildSpace, type Space } from "./space.js";

export interface TokenParsers extends Names, Numbers, Literals {}

/** Its own token parsers are lexemes: after the token, each also consumes blanks and comments. */
export interface Lexer extends TokenParsers, Space {
  /** The same tokens, with nothing consumed after them. */
  readonly bare: TokenParsers;
  /** Consumes what `parser` does and then, if it succeeded, blanks and comments. */
  lexeme<T>(parser: Parser<T>): Parser<T>;
  /** Consumes blanks and comments, then what `parser` does, and fails there unless that is all of the input. */
  fully<T>(parser: Parser<T>): Parser<T>;
  /**
   * `inner` between two symbols. `blank` replaces the blanks from after `open` up to `close`, for example to free
   * newlines inside parentheses. On failure it has consumed input if `open` was there.
   */
  enclosed<T>(open: string, inner: Parser<T>, close: string, options?: { readonly blank?: CharTest }): Parser<T>;
}

/** Builds the parsers for a language's tokens. They are ordinary parsers, with the same errors as any other. */
export function createLexer(description: LexerDescription = {}): Lexer {
  const { errors = {} } = description;
  const space = buildSpace(description.space ?? {}, errors);
  const bare: TokenParsers = {
    ...buildNames(description.names ?? {}, errors),
    ...buildNumbers(description.numbers ?? {}, errors),
    ...buildLiterals(description.text ?? {}, errors),
  };
  const lexeme = <T>(parser: Parser<T>): Parser<T> => parser.skip(space.whitespace);
  return {
    ...space,
    bare,
    lexeme,
    fully: (parser) => between(space.whitespace, parser, eof),
    enclosed(open, inner, close, { blank } = {}) {
      const body = lexeme(bare.symbol(open)).andThen(inner);
      return (blank === undefined ? body : space.withSpace(blank, body)).skip(lexeme(bare.symbol(close)));
    },
    identifier: (options) => lexeme(bare.identifier(options)),
    operator: (options) => lexeme(bare.operator(options)),
    keyword: (word) => lexeme(bare.keyword(word)),
    symbol: (text) => lexeme(bare.symbol(text)),
    natural: (options) => lexeme(bare.natural(options)),
    integer: (options) => lexeme(bare.integer(options)),
    float: (options) => lexeme(bare.float(options)),
    number: (options) => lexeme(bare.number(options)),
    character: (options) => lexeme(bare.character(options)),
    string: (options) => lexeme(bare.string(options)),
  };
}
