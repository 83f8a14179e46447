// The library's public surface. Every name here is promised to later releases.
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
} from "./grammar/characters.js";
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
} from "./grammar/choice.js";
export type { Either } from "./grammar/choice.js";
export { into } from "./grammar/collectors.js";
export type { Collector } from "./grammar/collectors.js";
export { marks, node, recover, report, required } from "./grammar/documents.js";
export { defineFormat } from "./grammar/format.js";
export type { Format } from "./grammar/format.js";
export { indentation } from "./grammar/indentation.js";
export type { Indentation, IndentationOptions } from "./grammar/indentation.js";
export type { Expectation, FailureKind, Mark, ScannerInput } from "./grammar/op.js";
export { chainLeft, chainRight, precedence } from "./grammar/operators.js";
export type { OperatorLevel } from "./grammar/operators.js";
export { GrammarError } from "./grammar/parser.js";
export type { FilterOptions, Parser, ValueOf } from "./grammar/parser.js";
export { register, scope } from "./grammar/registers.js";
export type { Register, Scope } from "./grammar/registers.js";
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
} from "./grammar/repetition.js";
export type { RepeatOptions } from "./grammar/repetition.js";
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
} from "./grammar/sequence.js";
export type { Located } from "./grammar/sequence.js";
export { anyToken, exactToken, token } from "./grammar/tokens.js";

export { extractors } from "./engine/extractors.js";
export { buildParseError } from "./engine/parse-error.js";
export type { ErrorDetails, ParseError } from "./engine/parse-error.js";
export { parse, parseRecovering, parseTokens } from "./engine/parse.js";
export type { ParseOptions, ParseResult, RecoveredResult } from "./engine/parse.js";
export { findAll, findFirst, replace, split } from "./engine/search.js";
export type { Token } from "./engine/token-input.js";
export type { TokenExtractor } from "./engine/wording.js";

export type { Diagnostic, DiagnosticOptions } from "./features/diagnostics.js";
export { parseDocument } from "./features/document.js";
export type { Document } from "./features/document.js";
export type { Fold } from "./features/folds.js";
export type { OutlineSymbol } from "./features/outline.js";
export { formats } from "./formats/registry.js";

export type { Change, Line, Position, Range, Span, Text } from "./text/text.js";
export type { Name, NodeData, SyntaxNode } from "./tree/node.js";
export type { Fix, Problem, Refinement, Related, Severity, Site } from "./tree/problem.js";
export type { NodeRole, Pairing, SymbolKind, TokenType, Uniqueness } from "./tree/roles.js";
