import { hintFor, PatternError, SYMBOL_KINDS, TOKEN_TYPES, quote } from "../../../authoring.js";
import type { TokenType } from "../../../authoring.js";
import type { Field } from "./field.js";
import { BODIES, TEXT, hasGroup, hasLevels } from "./model.js";
import type { LinePattern, Rule, Slot } from "./model.js";
import { compileLinePattern, readPattern } from "./read-pattern.js";
import type { PatternContext } from "./read-pattern.js";
import { anyNumberOf, readSlots } from "./read-slots.js";

// prettier-ignore
export const RULE_FIELDS: readonly string[] = [
  "match", "body", "end", "children", "inline", "unindented", "symbol", "onlyParents", "token", "tokens", "highlights",
  "unique", "ignoreCase", "label", "explain",
];

export interface RuleContext extends PatternContext {
  /** The rules' names, by number. */
  readonly names: readonly string[];
}

function readToken(field: Field): TokenType | null | undefined {
  return field.value === null ? null : field.oneOf(TOKEN_TYPES, "a token type");
}

/** `patterns` is absent if one of them could not be read, so that its groups are not known. */
function readTokens(field: Field, patterns: readonly LinePattern[] | undefined): Rule["tokens"] {
  const groups = patterns && [...new Set(patterns.flatMap(({ groupNames }) => groupNames))];
  const entries = (field.members() ?? []).map((member) => {
    if (groups && !groups.includes(member.key)) {
      const message = `This rule's patterns have no group ${quote(member.key)}.${hintFor(member.key, groups)}`;
      member.fault("unknown-group", message, { onKey: true });
    }
    return [member.key, readToken(member) ?? null] as const;
  });
  return new Map(entries);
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
  demand("match", `The rule ${quote(rule.name)} needs "match": the pattern of its line.`);
  if (body === "until") demand("end", 'A body of the kind "until" needs "end": the pattern of its closing line.');
  if (body !== undefined || !field.mentions("body", RULE_FIELDS)) {
    if (body !== "until") refuse("end", '"end" needs "body": "until".');
    if (body === undefined) refuse("children", '"children" needs a "body": "indented", "section" or "until".');
  }
  if (body === "delimited") refuse("children", 'A "delimited" body is free text, and has no "children".');
  if (inline && body === "indented") refuse("inline", 'An inline rule cannot have an "indented" body.');
  if (inline && match.length > 1) refuse("inline", "An inline rule has one pattern, not a list of lines.");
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
  const end = readPattern(field.get("end"), usage, context);
  const isMatchKnown = match.length > 0 && match.length === lines.length;
  const areGroupsKnown = isMatchKnown && field.get("end").isPresent === (end !== undefined);
  const shape = {
    number: outer.names.lastIndexOf(field.key),
    match,
    body: field.get("body").oneOf(BODIES, "a kind of body"),
  };
  const children = readSlots(field.get("children"), outer.names) ?? [anyNumberOf(TEXT)];
  const rule: Rule = {
    ...shape,
    name: field.key,
    label: field.get("label").string()?.trim() || field.key,
    explain: field.get("explain").string()?.trim() || undefined,
    end,
    children: withNesting(children, shape),
    inline,
    unindented: flag("unindented"),
    ignoreCase: context.ignoreCase,
    unique: flag("unique"),
    symbol: field.get("symbol").oneOf(SYMBOL_KINDS, "a symbol kind"),
    onlyParents: flag("onlyParents"),
    token: readToken(field.get("token")),
    tokens: readTokens(field.get("tokens"), areGroupsKnown ? [...match, ...(end ? [end] : [])] : undefined),
    highlights: readHighlights(field.get("highlights"), context),
  };
  checkCombination(field, rule, isMatchKnown);
  return rule;
}
