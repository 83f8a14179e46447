import type { Expectation } from "../../grammar/op.js";
import { listOfAlternatives } from "../../text/characters.js";
import type { Severity } from "../../tree/problem.js";
import type { Failure } from "./failure.js";
import type { Machine } from "../machine.js";
import { placeIn } from "../token-input.js";
import type { InputPosition } from "../token-input.js";
import { expectedIn, phrase, unexpectedIn } from "./wording.js";
import type { TokenExtractor } from "./wording.js";

/** What `report` said of a problem. An error that the parser met by itself has none of these. */
export interface Reported {
  readonly code?: string;
  readonly severity?: Severity;
  /** The offset at which the reported text ends. */
  readonly end?: number;
}

/** Everything known about an error, for an error builder to word. */
export interface ErrorDetails extends InputPosition, Reported {
  readonly unexpected: Expectation | undefined;
  readonly expected: readonly Expectation[];
  readonly reasons: readonly string[];
  /** The text of the line, unless tokens were parsed without their source. */
  readonly sourceLine: string | undefined;
}

export interface ParseError extends InputPosition, Reported {
  /** What stands there, unless the reasons say it all. Blanks and unprintable characters are given by name. */
  readonly unexpected: string | undefined;
  readonly expected: readonly string[];
  readonly reasons: readonly string[];
  /** All of this for a reader, with the line and a caret. */
  readonly message: string;
}

/** How much of a long line is shown on each side of the caret. */
const CONTEXT = 60;

function excerpt(sourceLine: string, column: number, width: number): string[] {
  // A column counts code points, so it lies within twice as many units.
  const characters = Array.from(sourceLine.slice(0, 2 * (column + CONTEXT)));
  const before = characters.slice(Math.max(0, column - 1 - CONTEXT), column - 1);
  const after = characters.slice(column - 1, column - 1 + CONTEXT);
  const shown = [...before, ...after].join("").replace(/[^\P{Cc}\t]/gu, "\ufffd");
  const padding = before.map((character) => (character === "\t" ? "\t" : " ")).join("");
  return [`> ${shown}`, `  ${padding}${"^".repeat(Math.max(1, Math.min(width, after.length)))}`];
}

/** The default error builder. */
export function buildParseError(details: ErrorDetails): ParseError {
  const { offset, line, column, unexpected, expected, reasons, sourceLine, code, severity, end } = details;
  const lines = [
    ...(unexpected ? [`unexpected ${phrase(unexpected)}`] : []),
    ...(expected.length > 0 ? [`expected ${listOfAlternatives(expected.map(phrase))}`] : []),
    ...reasons,
    ...(sourceLine === undefined
      ? []
      : excerpt(sourceLine, column, unexpected?.literal ? [...unexpected.text].length : 1)),
  ];
  const message = [`line ${line}, column ${column}:`, ...lines].join("\n  ");
  const texts = expected.map(({ text }) => text);
  return {
    offset,
    line,
    column,
    unexpected: unexpected?.text,
    expected: texts,
    reasons,
    message,
    ...(code !== undefined && { code, severity, end }),
  };
}

const BYTE_ORDER_MARK =
  "The input starts with a byte-order mark. Only parseDocument skips one: remove it, or let the grammar read it.";

export function detailsOf(m: Machine, failure: Failure, extract: TokenExtractor): ErrorDetails {
  const source = m.tokens ? m.tokens.source : m.text;
  const place = m.tokens?.placeOf(failure.offset) ?? placeIn(m.text, failure.offset);
  const line = source?.lineAt(place.offset);
  return {
    ...place,
    unexpected: unexpectedIn(m, failure, (offset) => extract(m.slice(offset, m.end), failure.width)),
    expected: expectedIn(failure),
    reasons: [
      ...new Set(failure.reasons),
      ...(failure.offset === 0 && m.unitAt(0) === 0xfeff ? [BYTE_ORDER_MARK] : []),
    ],
    sourceLine: line && source?.slice(line.from, line.to),
  };
}
