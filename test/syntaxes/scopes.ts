// Runs the TextMate grammars that the manifest contributes, on VS Code's own tokenizer.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate, { type IGrammar, type IRawGrammar } from "vscode-textmate";

/** UTF-16 offsets; `to` is exclusive. */
export type Span = [from: number, to: number];

/** The scopes that mean the same in every grammar. */
export const SCOPES = {
  /** A whole Mustache tag with its braces, comments and set-delimiter tags included. */
  tag: "meta.template.expression",
  /** A key without its padding and delimiter; with its locale in a desktop file. */
  key: "meta.key",
  /** A section header, from `[` to `]`. */
  header: "meta.section.header",
  /** From the marker to the line's end; in Mustache the whole `{{! }}` tag, and never an HTML comment. */
  comment: "comment",
} as const;

const readJson = (path: string) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));
const contributed: { language: string; scopeName: string; path: string }[] =
  readJson("package.json").contributes.grammars;

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scopeName) {
    const own = contributed.find((grammar) => grammar.scopeName === scopeName);
    // An empty grammar takes the place of one built into VS Code: a rule that includes a missing one is dropped.
    return own ? readJson(own.path) : ({ scopeName, patterns: [] } as unknown as IRawGrammar);
  },
});

const grammars = new Map<string, IGrammar | null>();
for (const { language, scopeName } of contributed) grammars.set(language, await registry.loadGrammar(scopeName));

/** Joins spans that touch or overlap. They must be sorted by `from`. */
export function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const [from, to] of spans.filter(([from, to]) => from < to)) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

/**
 * Where a language's grammar gives `text` a scope that starts with `scopePrefix`, `merged`: two adjacent tags are one
 * span. A line break is included where the scope goes on past it. Scopes of Mustache's surrounding HTML count only
 * when the prefix itself ends in `.html`.
 */
export function scopedRanges(languageId: string, text: string, scopePrefix: string): Span[] {
  const grammar = grammars.get(languageId);
  if (!grammar) throw new Error(`The manifest has no grammar for ${languageId}.`);
  const isWanted = (scope: string) =>
    scope === scopePrefix || (scope.startsWith(`${scopePrefix}.`) && !/\.html(\.|$)/.test(scope));

  const spans: Span[] = [];
  let state = textmate.INITIAL;
  // The editor removes a byte-order mark before the grammar sees the text.
  let offset = text.startsWith("\uFEFF") ? 1 : 0;
  for (const [, line, lineBreak] of text.slice(offset).matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const { startIndex, endIndex, scopes } of tokens) {
      if (scopes.some(isWanted)) spans.push([offset + startIndex, offset + Math.min(endIndex, line.length)]);
    }
    state = ruleStack;
    offset += line.length;
    const openScopes = grammar.tokenizeLine("", state).tokens[0].scopes;
    if (openScopes.some(isWanted)) spans.push([offset, offset + lineBreak.length]);
    offset += lineBreak.length;
  }
  return merged(spans);
}
