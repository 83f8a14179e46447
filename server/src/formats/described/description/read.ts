// From the JSON of a description to its model.
import { PatternError, quote } from "../../../authoring.js";
import type { Pattern } from "../../../authoring.js";
import { Field } from "./field.js";
import type { DescriptionProblem } from "./field.js";
import { PROSE, isBraced, rulesIn } from "./model.js";
import type { Description, Rule } from "./model.js";
import { compileLinePattern } from "./read-pattern.js";
import { checkShadowed, inOrderOfTrial, usedRules } from "./reachable-rules.js";
import { readRule } from "./read-rule.js";
import { RULE_NAME, anyNumberOf, readSlots } from "./read-slots.js";
import { SYNTAX_FIELDS, readMarks, readSyntax } from "./read-syntax.js";

/** Characters of JSON, without its blanks and comments. */
export const MAX_DESCRIPTION_SIZE = 50_000;
/** Every line may be tried against every pattern, so this bounds the time that a line takes. */
export const MAX_PATTERNS = 250;
/** In all its patterns, with their repeats written out. It bounds the time that compiling them takes. */
export const MAX_PATTERN_PARTS = 20_000;

export const FORMAT_FIELDS: readonly string[] = [
  "files",
  "indent",
  "aligned",
  "comment",
  ...SYNTAX_FIELDS,
  "ignoreCase",
  "document",
  "rules",
];

function sizeOf(json: unknown): number {
  try {
    return JSON.stringify(json)?.length ?? 0;
  } catch {
    // Nested too deeply to write out.
    return Infinity;
  }
}

function patternsIn(rule: Field): number {
  const countIn = ({ value }: Field) => (typeof value === "object" && value ? Object.keys(value).length : 0);
  return Math.max(1, countIn(rule.get("match"))) + countIn(rule.get("highlights")) + Number(rule.get("end").isPresent);
}

function checkName(rule: Field): void {
  const refuse = (message: string) => rule.fault("bad-rule-name", message, { onKey: true });
  if (PROSE.some((name) => name === rule.key)) refuse(`${quote(rule.key)} is built in. Give this rule another name.`);
  if (!RULE_NAME.test(rule.key)) refuse('The name of a rule is made of letters, digits, "_", "-", "." and "$".');
}

/** A record starts with its first child, so that cannot be a record again. */
function checkRecords(rules: readonly Rule[], table: Field): void {
  const records = rules.filter(({ body }) => body === "record");
  for (const { name, children } of records) {
    const inner = records.find(({ number }) => rulesIn(children).includes(number));
    if (!inner) continue;
    const message = `A record cannot hold the record ${quote(inner.name)}: one blank line would end both.`;
    table.get(name).get("children").fault("conflicting-fields", message);
  }
}

function joinInlinePatterns(rules: readonly Rule[], field: Field): Pattern | undefined {
  const sources = rules
    .filter(({ inline }) => inline)
    .flatMap(({ match, end, ignoreCase }) =>
      [...match, ...(end ? [end] : [])].map(({ source }) => `(?${ignoreCase ? "i" : ""}:${source})`),
    );
  if (sources.length === 0) return undefined;
  const pattern = compileLinePattern(sources.join("|"), {
    ignoreCase: false,
    budget: { parts: Infinity },
    compiled: new Map(),
  });
  if (!(pattern instanceof PatternError)) return pattern;
  return field.fault("description-too-large", "Together, the inline patterns are too large.", { onKey: true });
}

/** Gives nothing if it adds an error to `problems`. */
export function readDescription(
  json: unknown,
  problems: DescriptionProblem[],
  isPreset = false,
): Description | undefined {
  const root = new Field(json ?? null, [], problems);
  const tooLarge = (limit: string) =>
    root.fault("description-too-large", `A description may have at most ${limit}.`, { onKey: true });
  if (sizeOf(json) > MAX_DESCRIPTION_SIZE) return tooLarge(`${MAX_DESCRIPTION_SIZE} characters`);
  if (!root.members(FORMAT_FIELDS)) return undefined;

  const table = root.get("rules");
  const fields = table.members() ?? [];
  if (fields.reduce((sum, rule) => sum + patternsIn(rule), 0) > MAX_PATTERNS)
    return tooLarge(`${MAX_PATTERNS} patterns`);
  if (!root.mentions("document", FORMAT_FIELDS) && !root.mentions("rules", FORMAT_FIELDS)) {
    root.fault("missing-field", 'A format needs "rules" and "document", or a "module".', { onKey: true });
  }
  fields.forEach(checkName);
  const names = [...PROSE, ...fields.map(({ key }) => key)];
  const comments = readMarks(root.get("comment"), 'the text that starts a comment, such as "#"');
  const marks = readSyntax(root);
  const ignoreCase = root.get("ignoreCase").boolean() ?? false;
  const budget = { parts: MAX_PATTERN_PARTS };
  const commentMarks = [...comments, ...(marks?.trailingComments ?? [])];
  const context = { names, comments: commentMarks, ignoreCase, budget, compiled: new Map(), isPreset };
  const defined = fields.flatMap((field) => readRule(field, context) ?? []);
  if (budget.parts < 0) return tooLarge(`${MAX_PATTERN_PARTS} parts in its patterns, with their repeats written out`);
  checkRecords(defined, table);
  // Without a table of rules every name would be unknown, which is not the mistake.
  const lacksTable = fields.length === 0 && problems.length > 0;
  const written = lacksTable ? [] : readSlots(root.get("document"), names);
  const files = root.get("files").items('a list of globs, such as ["*.todo"]');
  const settings = {
    files: files?.flatMap((glob) => glob.string() ?? []),
    indent: root.get("indent").oneOf(["tabs", "spaces", "any"], "a kind of indentation") ?? "any",
    aligned: root.get("aligned").boolean() ?? true,
  };
  const isBroken = () => problems.some(({ severity }) => severity === "error");
  if (isBroken()) return undefined;

  const rules = inOrderOfTrial(written ? usedRules(defined, written, table) : defined, written ?? []);
  const document = written ?? [anyNumberOf(...rules.map(({ number }) => number))];
  const syntax = marks && { ...marks, hasBraces: marks.hasBraces && rules.some(isBraced) };
  if (!isPreset) checkShadowed(rules, document, syntax?.hasBraces ?? false, table);
  const anyInline = joinInlinePatterns(rules, table);
  return isBroken() ? undefined : { ...settings, comments, syntax, document, rules, anyInline };
}
