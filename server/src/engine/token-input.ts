import type { Located } from "../grammar/sequence.js";
import type { Text } from "../text/text.js";

/** A place in the input. `line` and `column` count from 1, `column` in code points. */
export interface InputPosition {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export function placeIn(text: Text, offset: number): InputPosition {
  const { line, character } = text.positionAt(offset);
  const pairs = text.slice(offset - character, offset).match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0;
  return { offset, line: line + 1, column: character - pairs + 1 };
}

/** A token for `parseTokens`. Its own `line` and `column` are used when there is no source to find them in. */
export interface Token<T> extends Located<T> {
  readonly line?: number;
  readonly column?: number;
}

/** Tokens as a parser's input. Positions are indexes into `list`. */
export class TokenInput {
  constructor(
    readonly list: readonly Token<unknown>[],
    readonly source: Text | undefined,
  ) {}

  endBefore(index: number): number {
    return this.list[index - 1]?.to ?? 0;
  }

  /** Where that token starts, or where the last one ends. */
  placeOf(index: number): InputPosition {
    const offset = this.list[index]?.from ?? this.endBefore(index);
    if (this.source) return placeIn(this.source, offset);
    const {
      from = 0,
      line = 1,
      column = from + 1,
    }: Partial<Token<unknown>> = this.list[index] ?? this.list.at(-1) ?? {};
    return { offset, line, column: column + offset - from };
  }
}
