// A description once it has been read and checked.
import type { IndentPolicy, Pattern, PatternTerm, SymbolKind, TokenType } from "../../../authoring.js";

export const BODIES = ["indented", "section", "until", "delimited"] as const;
export type Body = (typeof BODIES)[number];

/** The built-in rules. They take the first two rule numbers. */
export const PROSE = ["text", "paragraph"] as const;
export const TEXT = 0;
export const PARAGRAPH = 1;

export interface LinePattern extends Pattern {
  readonly term: PatternTerm;
  /** The fixed text that every match starts with, up to its first blank. May be empty. */
  readonly keyword: string;
}

export interface Slot {
  /** Rule numbers, as written. */
  readonly rules: readonly number[];
  readonly required: boolean;
  readonly repeats: boolean;
}

export interface Rule {
  readonly number: number;
  readonly name: string;
  readonly label: string;
  readonly explain: string | undefined;
  /** One for each of its lines. */
  readonly match: readonly LinePattern[];
  readonly body: Body | undefined;
  readonly end: LinePattern | undefined;
  readonly children: readonly Slot[];
  readonly inline: boolean;
  readonly unindented: boolean;
  readonly ignoreCase: boolean;
  readonly unique: boolean;
  readonly symbol: SymbolKind | undefined;
  readonly onlyParents: boolean;
  /** `null` is no colour, and `undefined` the default. */
  readonly token: TokenType | null | undefined;
  readonly tokens: ReadonlyMap<string, TokenType | null>;
  readonly highlights: readonly (readonly [Pattern, TokenType | null])[];
}

export interface Description {
  readonly files: readonly string[] | undefined;
  readonly indent: IndentPolicy;
  readonly aligned: boolean;
  readonly comments: readonly string[];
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
