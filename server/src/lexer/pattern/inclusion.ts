import { Alphabet } from "../alphabet.js";
import { hasChar } from "../char-set.js";
import { SPACES } from "../unicode.js";
import type { Automaton, State } from "./automaton.js";
import { EDGE } from "./program.js";

/** Pairs of states. Past this, the answer is no. */
const MAX_PAIRS = 500;

function stepOf(automaton: Automaton, state: State, codePoint: number) {
  const charClass = codePoint === EDGE ? automaton.endClass : automaton.program.alphabet.classOf(codePoint);
  return state.steps[charClass] ?? automaton.addStep(state, charClass);
}

function setsOf({ program }: Automaton) {
  return program.instructions.flatMap((step) =>
    step.op === "read" ? [step.set] : step.op === "anchor" ? [step.anchor.set] : [],
  );
}

/** Whether `wide` accepts every text that `narrow` does, of those that are not empty and have no blank at an end. */
export function includes(wide: Automaton, narrow: Automaton): boolean {
  const { samples } = new Alphabet([SPACES, ...setsOf(wide), ...setsOf(narrow)]);
  const start = [wide.start(EDGE), narrow.start(EDGE)] as const;
  const pending: (readonly [State | undefined, State])[] = [start];
  const seen = new Map<State, Set<State | undefined>>();
  for (const pair of pending) {
    for (const codePoint of samples) {
      const isBlank = hasChar(SPACES, codePoint);
      const inner = isBlank && pair === start ? undefined : stepOf(narrow, pair[1], codePoint).target;
      if (!inner) continue;
      const outer = pair[0] && stepOf(wide, pair[0], codePoint).target;
      if (!isBlank && stepOf(narrow, inner, EDGE).accepted && !(outer && stepOf(wide, outer, EDGE).accepted))
        return false;
      const partners = seen.get(inner) ?? new Set();
      if (!partners.has(outer) && pending.push([outer, inner]) > MAX_PAIRS) return false;
      seen.set(inner, partners.add(outer));
    }
  }
  return true;
}
