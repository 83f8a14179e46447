// `sectional/authoring`: all that a format or a vocabulary may import. Every name here is promised to later releases.
export * from "./grammar/combinators.js";
export { guesses, insertion, lastLineUnder, removal, replacement, standsAlone } from "./grammar/fix-parts.js";
export { foreignBlank, mixedIndentation, unexpectedIndent, unmatchedDedent } from "./grammar/indentation-problems.js";
export type { IndentPolicy } from "./grammar/indentation-problems.js";
export { integer, judged, listOf, oneWordOf, suggesting, word } from "./grammar/value-types.js";
export type {
  Check,
  Entry,
  Mistake,
  Program,
  Replacement,
  Snippet,
  Term,
  TermSet,
  ValueType,
  Vocabulary,
  Word,
} from "./grammar/vocabulary.js";

export { parse } from "./engine/parse.js";
export * from "./lexer/pattern/exports.js";

export { abbreviate, listOfAlternatives, nameOfCharacter, plainFormOf, quote } from "./text/characters.js";
export { filledLinesFrom, indentationOf } from "./text/lines.js";
export { editDistance, hintFor, nearMissOf, nearestName } from "./text/nearest-name.js";
export type { Change, Line, Span, Text } from "./text/text.js";
export type { Name, SyntaxNode } from "./tree/node.js";
export { joinPieces } from "./tree/entries.js";
export type { Piece } from "./tree/entries.js";
export { isError } from "./tree/problem.js";
export type { Fix, Problem, Refinement, Severity, Site } from "./tree/problem.js";
export { SYMBOL_KINDS, TOKEN_TYPES } from "./tree/roles.js";
export type { Decoded, EntryKind, EntryRole, NodeRole, SymbolKind, TokenType, Uniqueness } from "./tree/roles.js";
