/** A register and a value of it. */
export interface Binding {
  readonly register: object;
  readonly value: unknown;
}

/** "Does an enclosing level of this scope hold this value?", with the answer it got. */
export interface Question extends Binding {
  readonly answer: boolean;
}

/** What the parse of a run took from its surroundings besides text, and what it left behind. */
export interface Dependencies {
  readonly reads: readonly Binding[];
  readonly writes: readonly Binding[];
  /** `null` when there were too many to keep. Such a run is reused only piece by piece. */
  readonly questions: readonly Question[] | null;
}

/** More than a leaf full of stray closing tags asks, and few enough to ask again on each keystroke. */
const MAX_QUESTIONS = 128;

export const INDEPENDENT: Dependencies = { reads: [], writes: [], questions: [] };

function sameBinding(a: Binding, b: Binding): boolean {
  return a.register === b.register && Object.is(a.value, b.value);
}

function binds(bindings: readonly Binding[], register: object): boolean {
  return bindings.some((binding) => binding.register === register);
}

export function sameBindings(a: readonly Binding[], b: readonly Binding[]): boolean {
  return a.length === b.length && a.every((binding, index) => sameBinding(binding, b[index]));
}

export function joinQuestions(
  first: readonly Question[] | null,
  second: readonly Question[] | null,
): readonly Question[] | null {
  if (!first || !second) return null;
  if (second.length === 0) return first;
  const all = [...first];
  for (const question of second) {
    if (!all.some((known) => sameBinding(known, question)) && all.push(question) > MAX_QUESTIONS) return null;
  }
  return all.length === first.length ? first : all;
}

/** The dependencies of one run followed by another. */
export function joinDependencies(first: Dependencies, second: Dependencies): Dependencies {
  if (first === second) return first;
  const isNew = ({ register }: Binding) => !binds(first.reads, register) && !binds(first.writes, register);
  const newReads = second.reads.filter(isNew);
  const questions = joinQuestions(first.questions, second.questions);
  if (newReads.length === 0 && second.writes.length === 0 && questions === first.questions) return first;
  const keptWrites = first.writes.filter(({ register }) => !binds(second.writes, register));
  return { reads: [...first.reads, ...newReads], writes: [...keptWrites, ...second.writes], questions };
}
