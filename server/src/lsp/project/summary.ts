// What the index keeps of one document. It is packed, because a million symbols as objects would take 300 MB.
import type { Document } from "../../features/document.js";
import { outlineOf } from "../../features/outline.js";
import type { OutlineSymbol } from "../../features/outline.js";
import type { Range } from "../../text/text.js";
import { SYMBOL_KINDS } from "../../tree/roles.js";
import type { SymbolKind } from "../../tree/roles.js";
import { baseNamesOf, linksIn } from "./links.js";

/** For each symbol: its kind, its parent's index or -1, and the four numbers of its range. */
const WIDTH = 6;
/** What the objects around a summary take. */
const OVERHEAD = 400;

export interface FoundSymbol {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly container: string | undefined;
  readonly range: Range;
}

/** A slice of a string keeps the whole of it alive, and joining fewer than two makes no copy. */
function joined(lines: readonly string[]): string {
  return ["", ...lines, ""].join("\n");
}

export class Summary {
  readonly formatId: string;
  readonly #names: string;
  readonly #numbers: Int32Array;
  readonly #linked: string;

  constructor({ tree, text, format }: Document, maxSymbols: number) {
    const [names, numbers]: [string[], number[]] = [[], []];
    const add = ({ name, kind, selection, children }: OutlineSymbol, parent: number) => {
      const { start, end } = text.rangeOf(selection);
      const index = names.push(name.replaceAll("\n", " ")) - 1;
      numbers.push(SYMBOL_KINDS.indexOf(kind), parent, start.line, start.character, end.line, end.character);
      for (const child of children) add(child, index);
    };
    for (const symbol of outlineOf(tree, maxSymbols).items) add(symbol, -1);
    this.formatId = format.id;
    this.#names = joined(names);
    this.#numbers = Int32Array.from(numbers);
    this.#linked = joined([...new Set(linksIn(tree).flatMap(baseNamesOf))]);
  }

  /** In bytes, at most. */
  get size(): number {
    return OVERHEAD + 2 * (this.#names.length + this.#linked.length) + this.#numbers.byteLength;
  }

  /** Whether it has a link that could lead to a file of this base name. */
  mayLinkTo(baseName: string): boolean {
    return this.#linked.includes(`\n${baseName}\n`);
  }

  /** Gives each symbol's name, and the way to get the rest of it. */
  forEachSymbol(visit: (name: string, unpack: () => FoundSymbol) => void): void {
    const names = this.#names.split("\n").slice(1, -1);
    names.forEach((name, index) =>
      visit(name, () => {
        const [kind, parent, line, character, endLine, endCharacter] = this.#numbers.subarray(index * WIDTH);
        const range = { start: { line, character }, end: { line: endLine, character: endCharacter } };
        return { name, kind: SYMBOL_KINDS[kind], container: names[parent], range };
      }),
    );
  }
}
