import { satisfy, string, stringIgnoringCase } from "../../grammar/characters.js";
import { attempt, choice, notFollowedBy } from "../../grammar/choice.js";
import { literally } from "../../grammar/op.js";
import { GrammarError, Parser } from "../../grammar/parser.js";
import { skipMany } from "../../grammar/repetition.js";
import { matched, skip } from "../../grammar/sequence.js";
import { quote } from "../../text/characters.js";
import { type CharTest, type NameDescription, predicateOf } from "./description.js";
import { HIDDEN, type LexerErrors, type TokenError, worded, wordingFor } from "./errors.js";

/** Each of these consumes its token, and nothing on failure. */
export interface Names {
  /** Consumes a name that is no hard keyword, or nothing. `start` narrows its first character. */
  identifier(options?: { readonly start?: CharTest }): Parser<string>;
  /** Consumes an operator that is no hard one, or nothing. `start` and `end` narrow its first and last character. */
  operator(options?: { readonly start?: CharTest; readonly end?: CharTest }): Parser<string>;
  /** Consumes this word if no identifier letter follows, or nothing. A word not among `keywords` is a soft keyword. */
  keyword<Word extends string>(word: Word): Parser<Word>;
  /** Consumes this text if it is not the start of a longer operator, or nothing. A hard keyword is read as one. */
  symbol<Text extends string>(text: Text): Parser<Text>;
}

export function buildNames(description: NameDescription, errors: LexerErrors): Names {
  const { keywordsIgnoreCase, operators = [] } = description;
  const isIdentifierStart = predicateOf(description.identifierStart ?? /[\p{ID_Start}_]/u);
  const identifierLetter = satisfy(predicateOf(description.identifierLetter ?? /\p{ID_Continue}/u));
  const isOperatorStart = predicateOf(description.operatorStart ?? description.operatorLetter ?? "");
  const isOperatorLetter = predicateOf(description.operatorLetter ?? "");
  const fold = (word: string) =>
    keywordsIgnoreCase ? Array.from(word, (char) => char.toUpperCase().toLowerCase()).join("") : word;
  const keywords = new Set(description.keywords?.map(fold));
  const {
    unexpectedKeyword = (word) => `keyword ${word}`,
    unexpectedOperator = (text) => `reserved operator ${text}`,
    illFormedIdentifier = (name) => `${quote(name)} is not the kind of name that belongs here`,
    illFormedOperator = (name) => `${quote(name)} is not the kind of operator that belongs here`,
  } = errors;

  const names: Names = {
    identifier({ start } = {}) {
      const letters = skipMany(worded(identifierLetter, errors.identifierEnd, HIDDEN));
      const name = matched(skip(satisfy(isIdentifierStart), letters)).unexpectedWhen((word) =>
        keywords.has(fold(word)) ? unexpectedKeyword(word) : undefined,
      );
      return worded(attempt(narrowed(name, start, undefined, illFormedIdentifier)), errors.identifier, "identifier");
    },

    operator({ start, end } = {}) {
      if ((description.operatorStart ?? description.operatorLetter) === undefined) {
        throw new GrammarError("User-defined operators need names.operatorLetter in the lexer's description.");
      }
      const letters = skipMany(worded(satisfy(isOperatorLetter), errors.operatorEnd, HIDDEN));
      const name = matched(skip(satisfy(isOperatorStart), letters)).unexpectedWhen((text) =>
        operators.includes(text) ? unexpectedOperator(text) : undefined,
      );
      return worded(attempt(narrowed(name, start, end, illFormedOperator)), errors.operator, "operator");
    },

    keyword(word) {
      const spelling = keywordsIgnoreCase ? stringIgnoringCase(word).as(word) : string(word);
      return fixedToken(
        word,
        spelling,
        identifierLetter,
        wordingFor(errors.keyword, word),
        wordingFor(errors.keywordEnd, word),
      );
    },

    symbol(text) {
      if (keywords.has(fold(text))) return names.keyword(text);
      const longer = operators.filter((other) => other !== text && other.startsWith(text));
      const continuations = longer.map((other): Parser<string> => string(other.slice(text.length)));
      if ([...text].every((char, index) => (index === 0 ? isOperatorStart(char) : isOperatorLetter(char)))) {
        continuations.push(satisfy(isOperatorLetter));
      }
      return fixedToken(
        text,
        string(text),
        choice(...continuations),
        wordingFor(errors.symbol, text),
        wordingFor(errors.symbolEnd, text),
      );
    },
  };
  return names;
}

function narrowed(
  name: Parser<string>,
  start: CharTest | undefined,
  end: CharTest | undefined,
  reasonFor: (name: string) => string,
): Parser<string> {
  if (start === undefined && end === undefined) return name;
  const [startFits, endFits] = [start, end].map((test) => predicateOf(test ?? (() => true)));
  return name.filterOut((text) => {
    const chars = [...text];
    return startFits(chars[0]) && endFits(chars[chars.length - 1]) ? undefined : reasonFor(text);
  });
}

function fixedToken<T>(
  text: string,
  spelling: Parser<T>,
  continuation: Parser<unknown>,
  wording: TokenError | undefined,
  endWording: TokenError | undefined,
): Parser<T> {
  if (text === "") throw new GrammarError("A keyword or a symbol cannot be empty.");
  const whole = spelling.skip(worded(notFollowedBy(continuation), endWording));
  const token = attempt(whole, { errorAt: endWording === undefined ? "start" : "failure" });
  // As `label`, but errors quote it as they do any literal text.
  return worded(new Parser<T>({ kind: "annotate", inner: token.op, expected: [literally(text)] }), wording);
}
