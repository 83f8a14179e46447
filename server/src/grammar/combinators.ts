// The combinators, which `sectional` and `sectional/authoring` both export.
export {
  anyChar,
  char,
  committedString,
  endOfLine,
  eof,
  newline,
  noneOf,
  oneOf,
  precededBy,
  rest,
  restOfLine,
  satisfy,
  scanner,
  startOfLine,
  string,
  stringIgnoringCase,
  takeN,
  takeUntil,
  takeWhile,
  takeWhile1,
  textBefore,
} from "./characters.js";
export {
  after,
  attempt,
  branch,
  choice,
  conditional,
  cut,
  dispatch,
  either,
  empty,
  fail,
  longest,
  lookAhead,
  notFollowedBy,
  optional,
  select,
  unexpected,
} from "./choice.js";
export type { Either } from "./choice.js";
export { into } from "./collectors.js";
export type { Collector } from "./collectors.js";
export { marks, node, recover, report, required } from "./documents.js";
export { defineFormat, withVocabulary } from "./format.js";
export type { FileContext, Format } from "./format.js";
export { indentation } from "./indentation.js";
export type { Indentation, IndentationOptions } from "./indentation.js";
export type { Expectation, FailureKind, Mark, ScannerInput } from "./op.js";
export { chainLeft, chainRight, precedence } from "./operators.js";
export type { OperatorLevel } from "./operators.js";
export { GrammarError } from "./parser.js";
export type { FilterOptions, Parser, ValueOf } from "./parser.js";
export { register, scope } from "./registers.js";
export type { Register, Scope } from "./registers.js";
export {
  count,
  endBy,
  endBy1,
  many,
  many1,
  many1Till,
  manyTill,
  repeat,
  sepBy,
  sepBy1,
  sepEndBy,
  sepEndBy1,
  skipMany,
  skipMany1,
} from "./repetition.js";
export type { RepeatOptions } from "./repetition.js";
export {
  between,
  column,
  combine,
  join,
  lazy,
  line,
  located,
  matched,
  offset,
  position,
  pure,
  seq,
  sequence,
  skip,
  traverse,
} from "./sequence.js";
export type { Located } from "./sequence.js";
export { anyToken, exactToken, token } from "./tokens.js";
