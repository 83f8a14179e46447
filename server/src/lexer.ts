// The public surface of "sectional/lexer".
export { createLexer, type Lexer, type TokenParsers } from "./lexer/language/lexer.js";
export type { CharTest, LexerDescription } from "./lexer/language/description.js";
export type { LexerErrors, TokenError } from "./lexer/language/errors.js";
export type { NumberLiteral } from "./lexer/language/numbers.js";

export { re } from "./lexer/regex/re.js";
export type { Regex } from "./lexer/regex/expression.js";
export type { RegexLike } from "./lexer/regex/convert.js";
export { regex, regexGroups, type RegexMatch } from "./lexer/regex-parser.js";
export { PatternError } from "./lexer/pattern/error.js";

export type { ScanInput } from "./lexer/input.js";
export { maximalMunch, type TokenRule } from "./lexer/scan/maximal-munch.js";
export { type ModalDescription, modalScanner, type ModeRule, type Scan } from "./lexer/scan/modal.js";
export { munch, type Munched, type Muncher } from "./lexer/scan/munch.js";
export { type Locator, locator, type ScanOptions } from "./lexer/scan/locator.js";
export { ScanError, type Tokenizer } from "./lexer/scan/tokenizer.js";
