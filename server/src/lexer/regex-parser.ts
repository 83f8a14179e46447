import { scanner } from "../grammar/characters.js";
import type { ScannerInput } from "../grammar/op.js";
import type { Parser } from "../grammar/parser.js";
import { widthOf } from "./char-set.js";
import { Automaton } from "./pattern/automaton.js";
import { Matcher, type PatternMatch } from "./pattern/matcher.js";
import { EDGE, Program } from "./pattern/program.js";
import { parseRegExp } from "./pattern/syntax.js";
import { toRegex } from "./regex/convert.js";
import { dfaOf, NO_RULE } from "./regex/dfa.js";
import type { Regex } from "./regex/expression.js";

export interface RegexMatch {
  readonly text: string;
  /** The text of each named group; undefined for one that took no part. */
  readonly groups: Readonly<Record<string, string | undefined>>;
}

/**
 * Consumes the match and gives its text; consumes nothing on failure. A RegExp matches as it does in JavaScript, and a
 * `Regex` matches as much as it can, both in linear time. To `^` and `\b`, the text starts where the parser does.
 */
export function regex(expression: RegExp | Regex): Parser<string> {
  if (expression instanceof RegExp) return patternParser(expression, (match, input) => input.slice(0, match.to));
  const dfa = dfaOf(toRegex(expression));
  return scanner((input) => {
    const { rule, to } = dfa.longest(new Reader(input), 0);
    return rule === NO_RULE ? undefined : { length: to, value: input.slice(0, to) };
  });
}

/** `regex` with the text of the named groups. Consumes the match, or nothing on failure. */
export function regexGroups(expression: RegExp): Parser<RegexMatch> {
  return patternParser(expression, (match, input) => {
    const groups = Object.entries(match.groups).map(([name, span]) => [name, span && input.slice(span.from, span.to)]);
    return { text: input.slice(0, match.to), groups: Object.fromEntries(groups) };
  });
}

function patternParser<T>(expression: RegExp, valueOf: (match: PatternMatch, input: ScannerInput) => T): Parser<T> {
  const program = new Program(parseRegExp(expression));
  const matcher = new Matcher(new Automaton(program, program.anchored, false));
  return scanner((input) => {
    const match = matcher.run(new Reader(input), 0, EDGE);
    return match && { length: match.to, value: valueOf(match, input) };
  }).label(String(expression));
}

class Reader {
  constructor(private readonly input: ScannerInput) {}

  codePointAt(offset: number): number | undefined {
    const codePoint = this.input.codePointAt(offset);
    return codePoint < 0 ? undefined : codePoint;
  }

  widthOf(codePoint: number): number {
    return widthOf(codePoint);
  }
}
