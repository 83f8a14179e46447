// The library's public surface. Every name here is promised to later releases.
export * from "./grammar/combinators.js";

export { extractors } from "./engine/errors/extractors.js";
export { buildParseError } from "./engine/errors/parse-error.js";
export type { ErrorDetails, ParseError } from "./engine/errors/parse-error.js";
export { parse, parseRecovering, parseTokens } from "./engine/parse.js";
export type { ParseOptions, ParseResult, RecoveredResult } from "./engine/parse.js";
export { findAll, findFirst, replace, split } from "./engine/find-and-replace.js";
export type { Token } from "./engine/token-input.js";
export type { TokenExtractor } from "./engine/errors/wording.js";

export type { Diagnostic, DiagnosticOptions } from "./features/diagnostics.js";
export { parseDocument } from "./features/document.js";
export type { Document } from "./features/document.js";
export type { Fold } from "./features/folds.js";
export type { OutlineSymbol } from "./features/outline.js";
export type { Value } from "./checks/data.js";
export type { VerifiedFix } from "./features/fixes.js";
export type { ColouredToken } from "./features/tokens.js";
export { formats } from "./registry.js";

export type { Change, Line, Position, Range, Span, Text } from "./text/text.js";
export type { Name, NodeData, SyntaxNode } from "./tree/node.js";
export type { Fix, Problem, Refinement, Related, Severity, Site } from "./tree/problem.js";
export type {
  Decoded,
  EntryKind,
  EntryRole,
  NodeRole,
  Pairing,
  SymbolKind,
  TokenType,
  Uniqueness,
} from "./tree/roles.js";
