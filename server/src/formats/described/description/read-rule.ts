import { hintFor, PatternError, SYMBOL_KINDS, TOKEN_TYPES, quote } from "../../../authoring.js";
import type { TokenType } from "../../../authoring.js";
import type { Field } from "./field.js";
import { BODIES, PLACEHOLDER, TEXT, hasGroup, hasLevels } from "./model.js";
import type { LinePattern, Rule, Slot } from "./model.js";
import { compileLinePattern, matchesOnlyBlank, readPattern } from "./read-pattern.js";
import type { PatternContext } from "./read-pattern.js";
import { anyNumberOf, readSlots } from "./read-slots.js";
import { readWords } from "./read-words.js";

// prettier-ignore
export const RULE_FIELDS: readonly string[] = [
  "match", "body", "end", "children", "inline", "unindented", "symbol", "onlyParents", "title", "detail", "words",
  "token", "tokens", "highlights", "unique", "ignoreCase", "label", "explain",
];

export interface RuleContext extends PatternContext {
  /** The rules' names, by number. */
  readonly names: readonly string[];
}

function readToken(field: Field): TokenType | null | undefined {
  return field.value === null ? null : field.oneOf(TOKEN_TYPES, "a token type");
}

function noSuchGroup(group: string, groups: readonly string[]): string {
  return `This rule's patterns have no group ${quote(group)}.${hintFor(group, groups)}`;
}

/** `groups` is absent if a pattern could not be read, so that its groups are not known. */
function byGroup<T>(field: Field, groups: readonly string[] | undefined, read: (field: Field) => T): Map<string, T> {
  const entries = (field.members() ?? []).map((member) => {
    if (groups?.includes(member.key) === false) {
      member.fault("unknown-group", noSuchGroup(member.key, groups), { onKey: true });
    }
    return [member.key, read(member)] as const;
  });
  return new Map(entries);
}

function readTemplate(field: Field, groups: readonly string[] | undefined): string | undefined {
  const template = field.string();
  for (const { 1: group, index } of template?.matchAll(PLACEHOLDER) ?? []) {
    if (groups?.includes(group) !== false) continue;
    field.fault("unknown-group", noSuchGroup(group, groups), { within: { offset: index + 1, length: group.length } });
  }
  return template;
}

function readHighlights(field: Field, context: PatternContext): Rule["highlights"] {
  return (field.members() ?? []).flatMap((member) => {
    const pattern = compileLinePattern(member.key, context);
    const token = readToken(member) ?? null;
    if (!(pattern instanceof PatternError)) return pattern ? [[pattern, token] as const] : [];
    member.fault("bad-pattern", pattern.message.replace(/\.?$/, "."), { onKey: true });
    return [];
  });
}

/** A section with levels holds the deeper ones of its kind, and one without never holds its own kind. */
function withNesting(slots: readonly Slot[], rule: Pick<Rule, "number" | "match" | "body">): readonly Slot[] {
  const { number } = rule;
  if (hasLevels(rule))
    return slots.some(({ rules }) => rules.includes(number)) ? slots : [...slots, anyNumberOf(number)];
  if (rule.body !== "section") return slots;
  return slots
    .map((slot) => ({ ...slot, rules: slot.rules.filter((other) => other !== number) }))
    .filter(({ rules }) => rules.length > 0);
}

function checkCombination(field: Field, rule: Rule, isMatchKnown: boolean): void {
  const { body, inline, match, end } = rule;
  const refuse = (key: string, message: string) => {
    if (field.get(key).isPresent) field.get(key).fault("conflicting-fields", message, { onKey: true });
  };
  const demand = (key: string, message: string) => {
    if (!field.mentions(key, RULE_FIELDS)) field.fault("missing-field", message, { onKey: true });
  };
  if (body !== "record") demand("match", `The rule ${quote(rule.name)} needs "match": the pattern of its line.`);
  if (body === "until") demand("end", 'A body of the kind "until" needs "end": the pattern of its closing line.');
  if (body !== undefined || !field.mentions("body", RULE_FIELDS)) {
    if (body !== "until") refuse("end", '"end" needs "body": "until".');
    if (body === undefined)
      refuse("children", '"children" needs a "body": "indented", "section", "until" or "record".');
  }
  if (body === "delimited") refuse("children", 'A "delimited" body is free text, and has no "children".');
  if (inline && body === "indented") refuse("inline", 'An inline rule cannot have an "indented" body.');
  if (inline && body === "record") refuse("inline", 'An inline rule cannot have a "record" body.');
  if (inline && match.length > 1) refuse("inline", "An inline rule has one pattern, not a list of lines.");
  for (const key of ["title", "detail"]) {
    if (!field.mentions("symbol", RULE_FIELDS)) refuse(key, `"${key}" is for the outline, so it needs a "symbol".`);
  }
  if (!isMatchKnown) return;
  if (body === "delimited" && !(match.length === 1 && hasGroup(rule, "delimiter"))) {
    field.get("match").fault("unknown-group", 'A "delimited" body needs one pattern with a group "delimiter".');
  }
  if (end?.groupNames.includes("name") && !hasGroup(rule, "name")) {
    field.get("end").fault("unknown-group", 'This has a group "name", but "match" has none to compare it with.');
  }
}

export function readRule(field: Field, outer: RuleContext): Rule | undefined {
  if (!field.members(RULE_FIELDS)) return undefined;
  const flag = (key: string) => field.get(key).boolean() ?? false;
  const inline = flag("inline");
  const context = { ...outer, ignoreCase: field.get("ignoreCase").boolean() ?? outer.ignoreCase };
  const usage = inline ? "inline" : "line";
  const lines = field.get("match").oneOrMore("a pattern, or a list of patterns for consecutive lines") ?? [];
  const match = lines.flatMap((line, index) => readPattern(line, index > 0 ? "later line" : usage, context) ?? []);
  const body = field.get("body").oneOf(BODIES, "a kind of body");
  const isMatchKnown = match.length > 0 && match.length === lines.length;
  if (body === "record" && lines.length === 0)
    match.push(...[compileLinePattern(".+", context) as LinePattern].filter(Boolean));
  const end = readPattern(field.get("end"), inline ? "inline" : "closer", context);
  const areGroupsKnown = isMatchKnown && field.get("end").isPresent === (end !== undefined);
  const shape = { number: outer.names.lastIndexOf(field.key), match, body };
  const groupsOf = (patterns: readonly LinePattern[]) => [...new Set(patterns.flatMap(({ groupNames }) => groupNames))];
  const groups = isMatchKnown ? groupsOf(match) : lines.length === 0 ? [] : undefined;
  const children = readSlots(field.get("children"), outer.names) ?? [anyNumberOf(TEXT)];
  const label = field.get("label").string()?.trim() || field.key;
  const rule: Rule = {
    ...shape,
    name: field.key,
    label,
    explain: field.get("explain").string()?.trim() || undefined,
    end: end && matchesOnlyBlank(end) ? undefined : end,
    endsAtBlank: body === "record" || end?.matchWhole("") !== undefined,
    children: withNesting(children, shape),
    inline,
    unindented: flag("unindented"),
    ignoreCase: context.ignoreCase,
    unique: flag("unique"),
    symbol: field.get("symbol").oneOf(SYMBOL_KINDS, "a symbol kind"),
    onlyParents: flag("onlyParents"),
    title: readTemplate(field.get("title"), body === "record" ? undefined : groups),
    detail: readTemplate(field.get("detail"), body === "record" ? undefined : groups),
    words: byGroup(field.get("words"), groups, (list) => readWords(list, label, context.ignoreCase)),
    token: readToken(field.get("token")),
    tokens: byGroup(
      field.get("tokens"),
      areGroupsKnown ? groupsOf([...match, ...(end ? [end] : [])]) : undefined,
      (token) => readToken(token) ?? null,
    ),
    highlights: readHighlights(field.get("highlights"), context),
  };
  checkCombination(field, rule, isMatchKnown);
  return rule;
}
