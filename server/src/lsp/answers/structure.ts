// The outline, folds, colours and selection ranges.
import { SymbolKind } from "vscode-languageserver";
import type {
  DocumentSymbol,
  FoldingRange,
  Range,
  SelectionRange,
  SelectionRangeParams,
  SemanticTokens,
  SymbolInformation,
} from "vscode-languageserver";
import { foldsOf } from "../../features/folds.js";
import { outlineOf } from "../../features/outline.js";
import type { OutlineSymbol } from "../../features/outline.js";
import { selectionsAt } from "../../features/selection.js";
import { tokensOf } from "../../features/tokens.js";
import { SYMBOL_KINDS, TOKEN_TYPES } from "../../tree/roles.js";
import type { Subject } from "./requests.js";
import { offsetIn, spanIn } from "../documents/positions.js";

/** For a whole document. An editor that asks by range sees colours beyond these. */
const MAX_TOKENS = 100_000;
/** Far more than a screen holds, but one line may be megabytes long. */
const MAX_TOKENS_IN_RANGE = 10_000;

/** A client that lists kinds promises to cope with others. One that does not knows the protocol's first eighteen. */
export function symbolKindOf(name: OutlineSymbol["kind"], knowsAll: boolean): SymbolKind {
  const kind = SYMBOL_KINDS.indexOf(name) + 1;
  return (kind > 0 && (knowsAll || kind <= SymbolKind.Array) ? kind : SymbolKind.Field) as SymbolKind;
}

export function documentSymbols({ session, open, parsed }: Subject): DocumentSymbol[] | SymbolInformation[] | null {
  if (session.isOff("outline", open)) return null;
  const { abilities, preferences } = session;
  const { text } = parsed;
  const { items, capped } = outlineOf(parsed.tree, preferences.caps.maxSymbols);
  if (capped) session.tellOfCap("maxSymbols", open);

  const kindOf = ({ kind }: OutlineSymbol) => symbolKindOf(kind, abilities.allSymbolKinds);
  const nested = (symbol: OutlineSymbol): DocumentSymbol => ({
    name: symbol.name,
    detail: symbol.detail,
    kind: kindOf(symbol),
    range: text.rangeOf(symbol),
    selectionRange: text.rangeOf(symbol.selection),
    children: symbol.children.map(nested),
  });
  const flat = (symbol: OutlineSymbol, containerName?: string): SymbolInformation[] => [
    {
      name: symbol.name,
      kind: kindOf(symbol),
      location: { uri: open.uri, range: text.rangeOf(symbol) },
      containerName,
    },
    ...symbol.children.flatMap((child) => flat(child, symbol.name)),
  ];
  return abilities.nestedSymbols ? items.map(nested) : items.flatMap((symbol) => flat(symbol));
}

export function foldingRanges({ session, open, parsed }: Subject): FoldingRange[] | null {
  if (session.isOff("folds", open)) return null;
  const { maxFolds } = session.preferences.caps;
  const { foldLimit } = session.abilities;
  const { items, capped } = foldsOf(parsed.tree, Math.min(maxFolds, foldLimit));
  if (capped && maxFolds <= foldLimit) session.tellOfCap("maxFolds", open);
  return items;
}

export function semanticTokens({ parsed: { tree, text } }: Subject, params: object): SemanticTokens {
  const { range } = params as { range?: Range };
  const tokens = range ? tokensOf(tree, spanIn(text, range), MAX_TOKENS_IN_RANGE) : tokensOf(tree, tree, MAX_TOKENS);
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const token of tokens) {
    const lines = token.line - previous.line;
    const characters = token.character - (lines === 0 ? previous.character : 0);
    data.push(lines, characters, token.length, Math.max(0, TOKEN_TYPES.indexOf(token.type)), 0);
    previous = token;
  }
  return { data };
}

export function selectionRanges({ parsed }: Subject, { positions = [] }: SelectionRangeParams): SelectionRange[] {
  const { tree, text } = parsed;
  return positions.map((position) => {
    let outer: SelectionRange | undefined;
    for (const span of selectionsAt(tree, offsetIn(text, position)).reverse()) {
      outer = { range: text.rangeOf(span), parent: outer };
    }
    return outer as SelectionRange;
  });
}
