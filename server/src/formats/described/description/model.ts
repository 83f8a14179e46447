// A description once it has been read and checked.
import type { IndentPolicy, Pattern, SymbolKind, TermSet, TokenType } from "../../../authoring.js";

export const BODIES = ["indented", "section", "until", "delimited", "record"] as const;
export type Body = (typeof BODIES)[number];

/** The built-in rules. They take the first two rule numbers. */
export const PROSE = ["text", "paragraph"] as const;
export const TEXT = 0;
export const PARAGRAPH = 1;

/** In the template of a title or a detail. */
export const PLACEHOLDER: RegExp = /\{([^\s{}]+)\}/g;

export interface LinePattern extends Pattern {
  /** The fixed texts that its matches start with, each up to its first blank. None if a match may start otherwise. */
  readonly keywords: readonly string[];
}

export interface Slot {
  /** Rule numbers, as written. */
  readonly rules: readonly number[];
  readonly required: boolean;
  readonly repeats: boolean;
  /** It and the slot before it may be filled in any order. */
  readonly isJoined?: boolean;
}

export interface Rule {
  readonly number: number;
  readonly name: string;
  readonly label: string;
  readonly explain: string | undefined;
  /** One for each of its lines. */
  readonly match: readonly LinePattern[];
  readonly body: Body | undefined;
  /** Absent too where only a blank line ends the body. */
  readonly end: LinePattern | undefined;
  readonly endsAtBlank: boolean;
  readonly children: readonly Slot[];
  readonly inline: boolean;
  readonly unindented: boolean;
  readonly ignoreCase: boolean;
  readonly unique: boolean;
  readonly symbol: SymbolKind | undefined;
  readonly onlyParents: boolean;
  /** Templates for the outline, with `{group}` in them. */
  readonly title: string | undefined;
  readonly detail: string | undefined;
  /** By group. */
  readonly words: ReadonlyMap<string, TermSet>;
  /** `null` is no colour, and `undefined` the default. */
  readonly token: TokenType | null | undefined;
  readonly tokens: ReadonlyMap<string, TokenType | null>;
  readonly highlights: readonly (readonly [Pattern, TokenType | null])[];
}

/** How a text falls into statements and comments, before any pattern is tried. */
export interface Syntax {
  /** Without the line end, which `spansLines` stands for. */
  readonly terminators: readonly string[];
  /** A line end does not end a statement. */
  readonly spansLines: boolean;
  /** `{` ends a statement, and `}` is one. */
  readonly hasBraces: boolean;
  readonly continuation: string | undefined;
  readonly quotes: readonly string[];
  readonly escape: string | undefined;
  readonly trailingComments: readonly string[];
  readonly blockComment: readonly [start: string, end: string] | undefined;
}

export interface Description {
  readonly files: readonly string[] | undefined;
  readonly indent: IndentPolicy;
  readonly aligned: boolean;
  /** The marks of comments that take a whole line. */
  readonly comments: readonly string[];
  /** Absent where each line is matched just as it stands. */
  readonly syntax: Syntax | undefined;
  readonly document: readonly Slot[];
  /** In the order in which they are tried. */
  readonly rules: readonly Rule[];
  /** Matches wherever the `match` or `end` of some inline rule does. */
  readonly anyInline: Pattern | undefined;
}

export function hasGroup({ match }: Pick<Rule, "match">, group: string): boolean {
  return match.some(({ groupNames }) => groupNames.includes(group));
}

export function hasLevels(rule: Pick<Rule, "match" | "body">): boolean {
  return rule.body === "section" && hasGroup(rule, "level");
}

/** A rule's nodes have its name. The built-in types are capitalised, so a capitalised name is set apart from them. */
export function nodeTypeOf({ name }: Rule): string {
  return /^[A-Z]/.test(name) ? `rule:${name}` : name;
}

/** A `Title` is a name in itself, which keeps a rule without a name from taking that of a child. */
export function headType(rule: Rule): string {
  return hasGroup(rule, "name") ? "Head" : "Title";
}

export function rulesIn(slots: readonly Slot[]): number[] {
  return slots.flatMap(({ rules }) => rules);
}

export function isProse(rule: number): boolean {
  return rule < PROSE.length;
}

export function startsWith({ keywords }: LinePattern, text: string): boolean {
  return keywords.length > 0 && keywords.every((keyword) => keyword.startsWith(text));
}

export function takesAnyWords(pattern: LinePattern): boolean {
  return pattern.matchWhole("Any words") !== undefined;
}

export function isBraced({ end, inline }: Pick<Rule, "end" | "inline">): boolean {
  return !inline && end !== undefined && startsWith(end, "}");
}

/** Its closer would open it too. */
export function isFence({ match, end, inline }: Rule): boolean {
  const mayStartAlike = end?.keywords.some((keyword) => match[0].canStartWith(keyword.codePointAt(0) ?? 0));
  const closer = inline || !mayStartAlike ? undefined : end?.spell();
  return !!closer && match.length === 1 && match[0].matchWhole(closer) !== undefined;
}

/** A rule such as `/*` up to its end, which is how a comment in mid-line can be described without `blockComment`. */
export function isInlineComment({ inline, token, match: [{ groupNames }] }: Rule): boolean {
  return inline && (token === "comment" || groupNames.join() === "comment");
}

/** A pattern for lines such as `#include` where `#` starts a comment. */
export function looksLikeComment(pattern: LinePattern, { comments, syntax }: Description): boolean {
  return [...comments, ...(syntax?.trailingComments ?? [])].some((mark) => startsWith(pattern, mark));
}

/** The text of such a body is read line by line: its quotes and marks mean nothing, as in a here-document. */
export function holdsFreeText(rule: Rule, { rules, syntax }: Description): boolean {
  const children = rulesIn(rule.children);
  if (rule.body !== "until" || (syntax?.hasBraces && isBraced(rule))) return false;
  return rules.every(({ number, inline }) => inline || !children.includes(number));
}
