// From the JSON of a description to its model.
import { PatternError, quote } from "../../../authoring.js";
import type { Pattern } from "../../../authoring.js";
import { Field } from "./field.js";
import type { DescriptionProblem } from "./field.js";
import { PROSE } from "./model.js";
import type { Description, Rule, Slot } from "./model.js";
import { compileLinePattern } from "./read-pattern.js";
import { readRule } from "./read-rule.js";
import { RULE_NAME, anyNumberOf, readSlots } from "./read-slots.js";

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

function readComments(field: Field): string[] {
  return (field.oneOrMore('the text that starts a comment, such as "#", or a list of them') ?? []).flatMap((item) => {
    const start = item.string();
    if (start === undefined || /^\S[^\r\n]*$/.test(start)) return start ?? [];
    return item.wrongType("text on one line that does not start with a blank") ?? [];
  });
}

function checkName(rule: Field): void {
  const refuse = (message: string) => rule.fault("bad-rule-name", message, { onKey: true });
  if (PROSE.some((name) => name === rule.key)) refuse(`${quote(rule.key)} is built in. Give this rule another name.`);
  if (!RULE_NAME.test(rule.key)) refuse('The name of a rule is made of letters, digits, "_", "-", "." and "$".');
}

/** The rules that a document can reach. The others are reported. */
function usedRules(rules: readonly Rule[], document: readonly Slot[], field: Field): Rule[] {
  const numbersIn = (slots: readonly Slot[]) => slots.flatMap((slot) => slot.rules);
  const used = new Set(numbersIn(document));
  for (const number of used) {
    for (const child of numbersIn(rules.find((rule) => rule.number === number)?.children ?? [])) used.add(child);
  }
  for (const { name } of rules.filter(({ number }) => !used.has(number))) {
    const message = `The rule ${quote(name)} is never used. Name it in "document" or in the "children" of a rule in use.`;
    field.get(name).fault("unused-rule", message, { onKey: true, severity: "warning" });
  }
  return rules.filter(({ number }) => used.has(number));
}

/** Sections first and then as defined, except that `a|b` puts `a` before `b`. */
function inOrderOfTrial(rules: readonly Rule[], document: readonly Slot[]): Rule[] {
  const slots = [...document, ...rules.flatMap(({ children }) => children)];
  const byNumber = new Map(rules.map((rule) => [rule.number, rule]));
  const ordered: Rule[] = [];
  const add = (number: number) => {
    const rule = byNumber.get(number);
    if (!rule) return;
    byNumber.delete(number);
    for (const slot of slots) slot.rules.slice(0, Math.max(0, slot.rules.indexOf(number))).forEach(add);
    ordered.push(rule);
  };
  for (const rule of [...rules.filter(({ body }) => body === "section"), ...rules]) add(rule.number);
  return ordered;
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
    comments: [],
    budget: { parts: Infinity },
  });
  if (!(pattern instanceof PatternError)) return pattern;
  return field.fault("description-too-large", "Together, the inline patterns are too large.", { onKey: true });
}

/** Gives nothing if it adds an error to `problems`. */
export function readDescription(json: unknown, problems: DescriptionProblem[]): Description | undefined {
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
  const comments = readComments(root.get("comment"));
  const ignoreCase = root.get("ignoreCase").boolean() ?? false;
  const budget = { parts: MAX_PATTERN_PARTS };
  const defined = fields.flatMap((field) => readRule(field, { names, comments, ignoreCase, budget }) ?? []);
  if (budget.parts < 0) return tooLarge(`${MAX_PATTERN_PARTS} parts in its patterns, with their repeats written out`);
  // Without a table of rules every name would be unknown, which is not the mistake.
  const lacksTable = fields.length === 0 && problems.length > 0;
  const written = lacksTable ? [] : readSlots(root.get("document"), names);
  const document = written ?? [anyNumberOf(...defined.map(({ number }) => number))];
  const files = root.get("files").items('a list of globs, such as ["*.todo"]');
  const settings = {
    files: files?.flatMap((glob) => glob.string() ?? []),
    indent: root.get("indent").oneOf(["tabs", "spaces", "any"], "a kind of indentation") ?? "any",
    aligned: root.get("aligned").boolean() ?? true,
  };
  const isBroken = () => problems.some(({ severity }) => severity === "error");
  if (isBroken()) return undefined;

  const rules = inOrderOfTrial(usedRules(defined, document, table), written ?? []);
  const anyInline = joinInlinePatterns(rules, table);
  return isBroken() ? undefined : { ...settings, comments, document, rules, anyInline };
}
