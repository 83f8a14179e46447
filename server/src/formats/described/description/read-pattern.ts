import { PatternError, compilePattern, parsePattern, quote, sizeOf } from "../../../authoring.js";
import type { Field } from "./field.js";
import type { LinePattern } from "./model.js";
import { keywordOf } from "../problems/sample-text.js";

/** Where a pattern is tried: on a line that is not blank, on a later line of a list, or anywhere in a line. */
export type Usage = "line" | "later line" | "inline";

export interface PatternContext {
  readonly ignoreCase: boolean;
  readonly comments: readonly string[];
  /** How many parts the description's other patterns may still have. Below 0, they are not compiled. */
  readonly budget: { parts: number };
}

const PARTS_PER_PROPERTY = 50;

export function compileLinePattern(
  source: string,
  { ignoreCase, budget }: PatternContext,
): LinePattern | PatternError | undefined {
  if (budget.parts < 0) return undefined;
  const options = { ignoreCase, dotAll: true };
  try {
    const term = parsePattern(source, options);
    // The characters of a Unicode property take long to sort out.
    budget.parts -= sizeOf(term) + PARTS_PER_PROPERTY * (source.match(/\\p\{/gi)?.length ?? 0);
    if (budget.parts < 0) return undefined;
    return { ...compilePattern(source, options), term, keyword: keywordOf(term) };
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}

function startsOnlyWithBlanks({ canStartWith }: LinePattern): boolean {
  if (!canStartWith(32) && !canStartWith(9)) return false;
  for (let code = 33; code <= 0xffff; code++) {
    if (canStartWith(code) && /\S/.test(String.fromCharCode(code))) return false;
  }
  return true;
}

function whyNeverMatches(pattern: LinePattern, usage: Usage, comments: readonly string[]): string | undefined {
  if (pattern.matchesNothing) return "No text can match this pattern.";
  if (usage === "inline") return undefined;
  if (pattern.source === "" && usage === "line") return "This pattern is empty, and blank lines are skipped.";
  if (startsOnlyWithBlanks(pattern) && !pattern.matchesEmpty) {
    return "This pattern starts with a blank, but a line is matched without its indentation.";
  }
  const comment = usage === "line" ? comments.find((start) => pattern.keyword.startsWith(start)) : undefined;
  return comment && `This pattern never matches, because a line that starts with ${quote(comment)} is a comment.`;
}

export function readPattern(field: Field, usage: Usage, context: PatternContext): LinePattern | undefined {
  const source = field.string();
  if (source === undefined) return undefined;
  const pattern = compileLinePattern(source, context);
  if (pattern === undefined) return undefined;
  if (pattern instanceof PatternError) {
    const { message, offset, length } = pattern;
    return field.fault("bad-pattern", message.replace(/\.?$/, "."), { within: { offset, length } });
  }
  const reason = whyNeverMatches(pattern, usage, context.comments);
  if (reason) return field.fault("never-matches", reason);
  if (usage === "inline" && pattern.matchesEmpty) {
    return field.fault("matches-empty", "This pattern can match no characters, so it would match everywhere.");
  }
  if (usage === "line" && pattern.matchWhole("")) {
    const message = 'This pattern matches the empty line, but blank lines are skipped. Did you mean "+" for "*"?';
    field.fault("matches-empty", message, { severity: "warning" });
  }
  return pattern;
}
