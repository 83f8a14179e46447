// Patterns are read in Unicode mode, for code points and \p. That mode refuses much that people write every day
// (`\-`, a lone `{`, `[\w-.]`), so those are respelt first. Mistakes whose place the parser would not give are found here.
import { PatternError } from "./error.js";

// The parser and the compiler recurse once a group.
const MAX_GROUP_DEPTH = 100;

const ESCAPE = /\\(?:[pPu]\{[^{}\\]*\}|k<[^<>\\]*>|[1-9]\d*|[^])/uy;
const COUNT = /\{\d+(?:,\d*)?\}/y;
const POSIX_CLASS = /\[:\^?(?:alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):\]/y;
const CHARACTER = /[^]/uy;
const SET_ESCAPE = /^\\[dDsSwWpP]/;

export interface StrictSource {
  readonly text: string;
  /** For each offset in `text`, and its end, the offset in the original. */
  readonly origins: readonly number[];
}

export function toStrictSource(source: string): StrictSource {
  const at = (shape: RegExp, offset: number): string | undefined => {
    shape.lastIndex = offset;
    return shape.exec(source)?.[0];
  };
  const origins: number[] = [];
  const openGroups: number[] = [];
  let openClass: number | undefined;
  let text = "";
  let previous = "";
  for (let offset = 0; offset < source.length; offset += previous.length) {
    const piece =
      at(ESCAPE, offset) ?? (openClass === undefined ? at(COUNT, offset) : undefined) ?? at(CHARACTER, offset)!;
    let spelling = piece;
    if (piece[0] === "\\") {
      spelling = strictEscape(piece, offset);
    } else if (openClass !== undefined) {
      const posix = at(POSIX_CLASS, offset);
      if (posix) {
        throw new PatternError(
          `${posix} is not supported; use a range, \\d, \\s, \\w or \\p{...}`,
          offset,
          posix.length,
        );
      }
      const besideSet = SET_ESCAPE.test(previous) || SET_ESCAPE.test(source.slice(offset + 1, offset + 3));
      if (piece === "-" && besideSet) spelling = "\\-";
      if (piece === "]") openClass = undefined;
    } else if (piece === "[") {
      openClass = offset;
    } else if (piece === "(") {
      if (source.startsWith("(?P<", offset)) throw new PatternError("Write a named group as (?<name>...)", offset, 4);
      if (openGroups.push(offset) > MAX_GROUP_DEPTH) {
        throw new PatternError(`Groups are nested more than ${MAX_GROUP_DEPTH} deep`, offset, 1);
      }
    } else if (piece === ")") {
      if (openGroups.pop() === undefined)
        throw new PatternError('This ")" closes no group; write \\) to match one', offset, 1);
    } else if (piece === "{" || piece === "}" || piece === "]") {
      spelling = `\\${piece}`;
    }
    for (let index = 0; index < spelling.length; index++) origins.push(offset + Math.min(index, piece.length - 1));
    text += spelling;
    previous = piece;
  }
  if (openClass !== undefined) throw new PatternError('This "[" is never closed; write \\[ to match one', openClass, 1);
  if (openGroups.length > 0)
    throw new PatternError('This "(" is never closed; write \\( to match one', openGroups.pop()!, 1);
  origins.push(source.length);
  return { text, origins };
}

function strictEscape(escape: string, offset: number): string {
  const refuse = (message: string): never => {
    throw new PatternError(message, offset, escape.length);
  };
  if (escape === "\\") return refuse("The pattern ends in a backslash; write \\\\ to match one");
  if (/^\\([1-9]|k<)/.test(escape))
    return refuse("Back-references are not supported: they cannot be matched in linear time");
  if (/^\\[0bBcdDfnpPrsStuvwWx]/.test(escape)) return escape;
  // \A, \h and \z mean something in other dialects, so reading them as letters would hide a mistake.
  if (/^\\[a-zA-Z]/.test(escape)) return refuse(`${escape} is not an escape in JavaScript's regular expressions`);
  return `\\u{${escape.codePointAt(1)!.toString(16)}}`;
}
