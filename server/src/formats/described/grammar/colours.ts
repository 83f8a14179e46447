// The nodes inside a matched line: its name, and what is coloured.
import { TOKEN_TYPES } from "../../../authoring.js";
import type { Mark, NodeRole, Pattern, Span, SymbolKind, TermSet, TokenType } from "../../../authoring.js";
import type { LinePattern, Rule } from "../description/model.js";
import { writtenSpan } from "../statements/statement.js";
import type { Hit } from "../statements/units.js";

interface Layer extends Span {
  readonly type: string | undefined;
}

/** Highlights are searched for again after each one, so both are bounded. */
const HIGHLIGHTED_LENGTH = 2000;
const MAX_HIGHLIGHTS = 32;

const NOWHERE: Span = { from: 0, to: 0 };

const BY_GROUP = new Map<string, TokenType>([
  ...TOKEN_TYPES.map((type) => [type, type] as const),
  ["level", "keyword"],
  ["delimiter", "keyword"],
  ["key", "property"],
]);
const BY_SYMBOL: Partial<Record<SymbolKind, TokenType>> = {
  file: "namespace",
  module: "namespace",
  package: "namespace",
  object: "class",
  constructor: "function" as const,
  field: "property",
  key: "property",
  enummember: "enumMember",
  typeparameter: "typeParameter",
};

function nodeType(token: TokenType | null, suffix: "Name" | "Token"): string {
  return token === null ? suffix : token[0].toUpperCase() + token.slice(1) + suffix;
}

export const COLOUR_ROLES: readonly (readonly [string, NodeRole])[] = [
  [nodeType(null, "Name"), { name: true }],
  ...TOKEN_TYPES.flatMap((token): [string, NodeRole][] => [
    [nodeType(token, "Name"), { name: true, token }],
    [nodeType(token, "Token"), { token }],
  ]),
];

function tokenOfName({ symbol }: Rule): TokenType {
  return (symbol && (BY_SYMBOL[symbol] ?? TOKEN_TYPES.find((type) => type === symbol))) ?? "variable";
}

function tokenOfGroup(rule: Rule, group: string): TokenType | null {
  const chosen = rule.tokens.get(group);
  return chosen !== undefined ? chosen : group === "name" ? tokenOfName(rule) : (BY_GROUP.get(group) ?? "string");
}

/** What is outside the groups is the line's fixed part. A pattern without groups may be all content. */
function tokenOfRest(rule: Rule, pattern: LinePattern): TokenType | null {
  if (rule.token !== undefined) return rule.token;
  if (pattern.groupNames.length > 0 || pattern.literal || pattern !== rule.match[0]) return "keyword";
  return rule.symbol ? tokenOfName(rule) : null;
}

function* occurrences(pattern: Pattern, text: string): Generator<Span> {
  const start = text.slice(0, HIGHLIGHTED_LENGTH);
  for (let count = 0, from = 0, match; count < MAX_HIGHLIGHTS && (match = pattern.search(start, from)); count++) {
    yield match;
    from = Math.max(match.to, match.from + 1);
  }
}

function isBlankAt(text: string, offset: number): boolean {
  const unit = text.charCodeAt(offset);
  return unit === 32 || unit === 9 || unit === 10 || unit === 13;
}

/** What shows of each layer when the later ones cover the earlier. Only the name keeps blanks at its ends. */
function flatten(layers: readonly Layer[], text: string, name: Layer | undefined): Mark[] {
  const marks: Mark[] = [];
  for (let from = 0; from < layers[0].to;) {
    let [top, to] = [layers[0], layers[0].to];
    for (const layer of layers) {
      if (layer.from <= from && from < layer.to) [top, to] = [layer, layer.to];
      else if (from < layer.from && layer.from < to) to = layer.from;
    }
    const next = to;
    while (top !== name && from < to && isBlankAt(text, from)) from++;
    while (top !== name && from < to && isBlankAt(text, to - 1)) to--;
    if (top.type !== undefined && from < to) marks.push({ type: top.type, from, to });
    from = next;
  }
  return marks;
}

export function wordType(rule: Rule, group: string): string {
  return `Word:${rule.name}:${group}`;
}

/** A word from a list has a type of its own, which leads to that list. */
export function wordRolesOf(rule: Rule): [string, NodeRole][] {
  return [...rule.words.keys()].map((group) => [
    wordType(rule, group),
    { name: group === "name", token: tokenOfGroup(rule, group) ?? undefined },
  ]);
}

/** A group may hold several words, with blanks or commas between them, unless a listed word has those itself. */
function wordFinder(group: string, { terms }: TermSet): (text: string, span: Span) => Span[] {
  if (group === "key" || terms.some(({ name }) => /[\s,]/.test(name))) return (_, span) => [span];
  return (text, { from, to }) =>
    Array.from(
      text.slice(from, Math.min(to, from + HIGHLIGHTED_LENGTH)).matchAll(/[^\s,]+/g),
      ({ 0: word, index }) => ({
        from: from + index,
        to: from + index + word.length,
      }),
    ).slice(0, MAX_HIGHLIGHTS);
}

export function painterOf(rule: Rule, pattern: LinePattern): (hit: Hit) => Mark[] {
  const typeOf = (token: TokenType | null) => (token === null ? undefined : nodeType(token, "Token"));
  const rest = typeOf(tokenOfRest(rule, pattern));
  const lists = rule.match.includes(pattern) ? rule.words : new Map<string, TermSet>();
  const nameType = lists.has("name") ? wordType(rule, "name") : nodeType(tokenOfGroup(rule, "name"), "Name");
  const listed = [...lists]
    .filter(([group]) => group !== "name")
    .map(([group, words]) => ({ group, type: wordType(rule, group), find: wordFinder(group, words) }));
  const groups = pattern.groupNames
    .filter((group) => group !== "name")
    .map((group) => ({ group, type: typeOf(tokenOfGroup(rule, group)) }));
  return ({ written, match }) => {
    const { text, raw, seams, comments = [] } = written;
    const layers: Layer[] = [{ from: 0, to: seams ? raw.length : Math.min(match.to, raw.length), type: rest }];
    const add = (span: Span | undefined, type: string | undefined) => {
      const { from, to } = span ? writtenSpan(written, span) : NOWHERE;
      return from < to ? layers[layers.push({ from, to, type }) - 1] : undefined;
    };
    for (const { group, type } of groups) add(match.groups[group], type);
    for (const [highlight, token] of rule.highlights) {
      for (const span of occurrences(highlight, text)) add(span, typeOf(token));
    }
    for (const { group, type, find } of listed) {
      const span = match.groups[group];
      if (span) for (const word of find(text, span)) add(word, type);
    }
    for (const { from, to } of comments) layers.push({ from, to, type: "Comment" });
    return flatten(layers, raw, add(match.groups.name, nameType));
  };
}
