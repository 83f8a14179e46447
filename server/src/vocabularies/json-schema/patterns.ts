// A schema's regular expressions, matched in linear time.
import { parseRegExpLiteral } from "@eslint-community/regexpp";
import { PatternError, compilePattern } from "../../authoring.js";
import type { Pattern } from "../../authoring.js";

/** Few of a pattern's parts are alive at any one character, and most steps of the automaton are remembered. */
const PARTS_IN_A_STEP = 16;

interface Condition {
  readonly pattern: Pattern;
  readonly negate: boolean;
}

/** It is never run: JavaScript only says whether the source is well-formed, in either of its dialects. */
function asRegExp(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch {
    return new RegExp(source);
  }
}

/** `^(?!a)(?=b)c` is three patterns, and that is how nearly all schemas use lookahead. */
function splitAtLookaheads(expression: RegExp): { source: string; negate: boolean }[] {
  const { alternatives, raw } = parseRegExpLiteral(expression).pattern;
  const [first, ...elements] = alternatives[0].elements;
  if (alternatives.length > 1 || first?.raw !== "^") return [{ source: raw, negate: false }];
  const parts = [];
  let next = elements[0];
  for (; next?.type === "Assertion" && next.kind === "lookahead"; next = elements[parts.length]) {
    parts.push({ source: `^(?:${next.alternatives.map(({ raw }) => raw).join("|")})`, negate: next.negate });
  }
  const rest = elements.slice(parts.length).map(({ raw }) => raw);
  return [...parts, { source: `^${rest.join("")}`, negate: false }];
}

export class SchemaPattern {
  readonly #expression: RegExp;
  /** `null` if it needs backtracking. */
  #conditions: readonly Condition[] | null | undefined;

  /** Throws a `SyntaxError` if it is no regular expression. */
  constructor(readonly source: string) {
    this.#expression = asRegExp(source);
  }

  /** Gives `undefined` if only backtracking could tell. `spend` is told of the work before it is done. */
  test(text: string, spend: (steps: number) => void): boolean | undefined {
    if (this.#conditions === undefined) this.#conditions = this.#compile();
    return this.#conditions?.every(({ pattern, negate }) => {
      spend(((text.length + PARTS_IN_A_STEP) * pattern.size) / PARTS_IN_A_STEP);
      return (pattern.search(text, 0) === undefined) === negate;
    });
  }

  #compile(): Condition[] | null {
    try {
      return splitAtLookaheads(this.#expression).map(({ source, negate }) => ({
        pattern: compilePattern(source),
        negate,
      }));
    } catch (error) {
      // The last is a stack that thousands of nested groups have filled.
      if (error instanceof PatternError || error instanceof SyntaxError || error instanceof RangeError) return null;
      throw error;
    }
  }
}
