import type { Located } from "../../grammar/sequence.js";
import { charactersOf, type ScanInput } from "../input.js";
import { type RegexLike, toRegex } from "../regex/convert.js";
import { type DeadEnds, Dfa, NO_RULE } from "../regex/dfa.js";
import type { ScanOptions } from "./locator.js";
import { mismatchError, refusalError, type Tokenizer, tokenizerOf } from "./tokenizer.js";

/** What an action sees and can do. It is valid only until the action returns. */
export interface Scan<Mode extends string, State> {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly mode: Mode;
  /** The user's own. Change it or replace it. */
  state: State;
  /** A token that covers the match, or the given range. */
  token<const T>(value: T, from?: number, to?: number): Located<T>;
  /** Replaces the current mode. */
  begin(mode: Mode): void;
  /** Enters a mode, from which `pop` comes back. */
  push(mode: Mode): void;
  /** Fails the scan if no mode was pushed. */
  pop(): void;
  /** Ends the scan with an error at the match, or at `offset`. */
  fail(reason: string, offset?: number): never;
}

export type ScanAction<T, Mode extends string, State> = (scan: Scan<Mode, State>) => readonly Located<T>[] | void;

export interface ModeRule<T, Mode extends string, State> {
  readonly match: RegexLike;
  /** Gives any number of tokens. Without one the match is skipped. */
  readonly action?: ScanAction<T, Mode, State>;
  /** What an error expects when no rule of the mode matches. */
  readonly label?: string;
}

export interface ModalDescription<T, Mode extends string, State> {
  readonly start: NoInfer<Mode>;
  /** Makes the state, once for each scan. */
  readonly state?: () => State;
  readonly modes: { readonly [M in Mode]: readonly ModeRule<T, NoInfer<Mode>, NoInfer<State>>[] };
  /** Runs once at the end of the input, in whatever mode the scan has reached. */
  readonly atEnd?: ScanAction<T, NoInfer<Mode>, NoInfer<State>>;
}

interface CompiledMode<T, Mode extends string, State> {
  readonly rules: readonly ModeRule<T, Mode, State>[];
  readonly dfa: Dfa;
}

/**
 * Scans with the rules of the current mode: the longest match wins, and the first rule wins a tie. An empty match is an
 * error, unless its action moves to a mode that has not been tried at that offset.
 */
export function modalScanner<T, Mode extends string, State = undefined>(
  description: ModalDescription<T, Mode, State>,
): Tokenizer<T> {
  const modes = new Map<string, CompiledMode<T, Mode, State>>();
  for (const [name, rules] of Object.entries<readonly ModeRule<T, Mode, State>[]>(description.modes)) {
    modes.set(name, { rules, dfa: new Dfa(rules.map((rule) => toRegex(rule.match))) });
  }
  return tokenizerOf((input, options) => scanTokens(description, modes, input, options));
}

function* scanTokens<T, Mode extends string, State>(
  description: ModalDescription<T, Mode, State>,
  modes: ReadonlyMap<string, CompiledMode<T, Mode, State>>,
  input: ScanInput,
  options: ScanOptions,
): Generator<Located<T>, void> {
  const characters = charactersOf(input);
  const base = options.start?.offset ?? 0;
  const outerModes: Mode[] = [];
  const deadEnds: DeadEnds = new WeakMap();
  const scan = {
    get text() {
      return characters.slice(scan.from - base, scan.to - base);
    },
    from: base,
    to: base,
    mode: description.start as Mode,
    state: description.state?.() as State,
    token: <V>(value: V, from?: number, to?: number): Located<V> => ({
      value,
      from: from ?? scan.from,
      to: to ?? scan.to,
    }),
    begin(mode: Mode): void {
      scan.mode = mode;
    },
    push(mode: Mode): void {
      outerModes.push(scan.mode);
      scan.mode = mode;
    },
    pop(): void {
      scan.mode = outerModes.pop() ?? scan.fail("this closes nothing");
    },
    fail(reason: string, offset?: number): never {
      throw refusalError(input, options, offset ?? scan.from, reason);
    },
  };

  let triedHere: Mode[] | undefined;
  while (scan.to - base < characters.length) {
    const mode = modes.get(scan.mode);
    if (!mode) throw new RangeError(`The scanner has no mode ${JSON.stringify(scan.mode)}`);
    const { rule, to } = mode.dfa.longest(characters, scan.to - base, deadEnds);
    if (rule === NO_RULE) throw mismatchError(input, options, scan.to, labelsOf(mode.rules), []);
    scan.from = scan.to;
    scan.to = base + to;
    triedHere = scan.to === scan.from ? [...(triedHere ?? []), scan.mode] : undefined;
    const tokens = mode.rules[rule].action?.(scan);
    if (triedHere?.includes(scan.mode)) {
      const name = mode.rules[rule].label ?? `rule ${rule + 1}`;
      throw mismatchError(input, options, scan.to, labelsOf(mode.rules), [
        `${name} matches here, but only the empty text`,
      ]);
    }
    if (tokens) for (const token of tokens) yield token;
  }
  scan.from = scan.to;
  yield* description.atEnd?.(scan) ?? [];
}

function labelsOf(rules: readonly { readonly label?: string }[]): string[] {
  return [...new Set(rules.flatMap((rule) => rule.label ?? []))];
}
