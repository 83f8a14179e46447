import type { Located } from "../../grammar/sequence.js";
import { type Characters, charactersOf, type ScanInput } from "../input.js";

interface Bite<T> {
  /** Undefined when only blanks were found. */
  readonly token: Located<T> | undefined;
  readonly end: number;
}

/** Finds one token at an offset. Build one with `munch`. */
export class Muncher<T> {
  /** Never set: it carries the type. */
  declare readonly valueType?: T;
  /** @internal */
  readonly bite: (input: Characters, from: number) => Bite<T>;

  /** @internal */
  constructor(bite: (input: Characters, from: number) => Bite<T>) {
    this.bite = bite;
  }
}

export interface MunchOptions {
  /** The most characters to take. */
  readonly maxLength?: number;
}

export interface Munched<T> {
  readonly tokens: Located<T>[];
  /** Where scanning stopped. */
  readonly offset: number;
  /** The input from there on; empty when all of it was scanned. */
  readonly leftover: string;
}

/** Scanners from plain functions. One that finds no token takes nothing, and no token is empty. */
export const munch = {
  /**
   * Takes characters until `step` returns undefined. `accept` then makes the token, or refuses it with undefined.
   * `index` counts the characters taken so far.
   */
  fold<State, T>(
    initial: State,
    step: (index: number, char: string, state: State) => State | undefined,
    accept: (text: string, state: State) => T | undefined,
    { maxLength = Infinity }: MunchOptions = {},
  ): Muncher<T> {
    return new Muncher((input, from) => {
      let state = initial;
      let to = from;
      for (let index = 0; index < maxLength; index++) {
        const codePoint = input.codePointAt(to);
        if (codePoint === undefined) break;
        const next = step(index, String.fromCodePoint(codePoint), state);
        if (next === undefined) break;
        state = next;
        to += input.widthOf(codePoint);
      }
      const value = to > from ? accept(input.slice(from, to), state) : undefined;
      return value === undefined ? { token: undefined, end: from } : { token: { value, from, to }, end: to };
    });
  },

  /** Takes characters while `test` holds. `accept` then makes the token, or refuses it with undefined. */
  while<T>(
    test: (index: number, char: string) => boolean,
    accept: (text: string) => T | undefined,
    options?: MunchOptions,
  ): Muncher<T> {
    return munch.fold(
      true,
      (index, char) => test(index, char) || undefined,
      (text) => accept(text),
      options,
    );
  },

  /** Takes exactly `text`. */
  text<const T>(text: string, value: T): Muncher<T> {
    const chars = [...text];
    return munch.while(
      (index, char) => char === chars[index],
      (taken) => (taken === text ? value : undefined),
    );
  },

  /** The token of the first alternative that finds one. */
  choice<T extends unknown[]>(...alternatives: { [K in keyof T]: Muncher<T[K]> }): Muncher<T[number]> {
    return new Muncher((input, from) => {
      let end = from;
      for (const alternative of alternatives) {
        const bite = alternative.bite(input, from);
        if (bite.token) return bite;
        end = Math.max(end, bite.end);
      }
      return { token: undefined, end };
    });
  },

  /** Drops the characters for which `isBlank` holds, then runs `muncher`. They stay dropped if it finds nothing. */
  skip<T>(isBlank: (char: string) => boolean, muncher: Muncher<T>): Muncher<T> {
    return new Muncher((input, from) => {
      for (;;) {
        const codePoint = input.codePointAt(from);
        if (codePoint === undefined || !isBlank(String.fromCodePoint(codePoint))) return muncher.bite(input, from);
        from += input.widthOf(codePoint);
      }
    });
  },

  /** Runs `muncher` again and again, until it finds no token. */
  all<T>(muncher: Muncher<T>, input: ScanInput): Munched<T> {
    const characters = charactersOf(input);
    const tokens: Located<T>[] = [];
    for (let offset = 0; ;) {
      const { token, end } = muncher.bite(characters, offset);
      if (!token) return { tokens, offset: end, leftover: characters.slice(end, characters.length) };
      tokens.push(token);
      offset = end;
    }
  },
} as const;
