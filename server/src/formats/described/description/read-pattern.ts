import { PatternError, compilePattern, quote } from "../../../authoring.js";
import type { Field } from "./field.js";
import { startsWith } from "./model.js";
import type { LinePattern } from "./model.js";

/** Where a pattern is tried: on a line that is not blank, on a later line of a list or a closer, or anywhere in a line. */
export type Usage = "line" | "later line" | "closer" | "inline";

interface Compiling {
  readonly ignoreCase: boolean;
  /** How many parts the description's other patterns may still have. Below 0, they are not compiled. */
  readonly budget: { parts: number };
  /** Rules often share a pattern, such as their closer. */
  readonly compiled: Map<string, LinePattern>;
}

export interface PatternContext extends Compiling {
  readonly comments: readonly string[];
  readonly isPreset: boolean;
}

const PARTS_PER_PROPERTY = 50;

function compile(source: string, ignoreCase: boolean): LinePattern {
  const pattern = compilePattern(source, { ignoreCase, dotAll: true });
  const keywords = new Set(pattern.prefixes().map((prefix) => prefix.split(/\s/, 1)[0]));
  return Object.assign(pattern, { keywords: keywords.has("") ? [] : [...keywords] });
}

export function compileLinePattern(
  source: string,
  { ignoreCase, budget, compiled }: Compiling,
): LinePattern | PatternError | undefined {
  // The characters of a Unicode property take long to sort out.
  budget.parts -= PARTS_PER_PROPERTY * (source.match(/\\p\{/gi)?.length ?? 0);
  if (budget.parts < 0) return undefined;
  try {
    const key = `${ignoreCase}:${source}`;
    const pattern = compiled.get(key) ?? compile(source, ignoreCase);
    compiled.set(key, pattern);
    budget.parts -= pattern.size;
    return budget.parts < 0 ? undefined : pattern;
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}

export function matchesOnlyBlank(pattern: LinePattern): boolean {
  return pattern.matchesEmpty && !canStartWithText(pattern);
}

function canStartWithText({ canStartWith }: LinePattern): boolean {
  for (let code = 33; code <= 0xffff; code++) {
    if (canStartWith(code) && /\S/.test(String.fromCharCode(code))) return true;
  }
  return false;
}

function startsOnlyWithBlanks(pattern: LinePattern): boolean {
  return (pattern.canStartWith(32) || pattern.canStartWith(9)) && !canStartWithText(pattern);
}

function whyNeverMatches(pattern: LinePattern, usage: Usage, comments: readonly string[]): string | undefined {
  if (pattern.matchesNothing) return "No text can match this pattern.";
  if (usage === "inline") return undefined;
  if (pattern.source === "" && usage === "line") return "This pattern is empty, and blank lines are skipped.";
  if (startsOnlyWithBlanks(pattern) && !pattern.matchesEmpty) {
    return "This pattern starts with a blank, but a line is matched without its indentation.";
  }
  // A pattern such as `#include .+` takes its lines from the comments. One that would take them all is a mistake.
  const takesComments = (mark: string) => startsWith(pattern, mark) && pattern.matchWhole(`${mark} word`);
  const comment = usage !== "later line" && comments.find(takesComments);
  if (!comment) return undefined;
  return `This pattern never matches, because a line that starts with ${quote(comment)} is a comment.`;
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
  if (context.isPreset) return pattern;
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
