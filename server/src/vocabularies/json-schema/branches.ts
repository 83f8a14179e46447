// `anyOf`, `oneOf`, `not` and `if`: the keywords that try a schema and go by the outcome.
import type { Data } from "../../grammar/vocabulary.js";
import { closestOf } from "./closest.js";
import type { Outcome } from "./outcome.js";
import type { Scalar } from "./readings.js";
import type { Place } from "./run.js";
import type { Schema } from "./schema.js";

/** Takes in all but the faults of an outcome for the same value. */
export function adopt({ run, outcome, covered }: Place, branch: Outcome): void {
  run.spend((branch.notes.length + branch.covered.size) / 8);
  for (const note of branch.notes) outcome.notes.push(note);
  for (const key of branch.covered) covered.add(key);
  outcome.isUnsure ||= branch.isUnsure;
}

/** Whether one reading of each text serves both. `12` is a string or an integer, but never the two at once. */
function canBothHold(first: Outcome, second: Outcome): boolean {
  const left = new Map<Data, readonly Scalar[]>();
  return [...first.notes, ...second.notes].every((note) => {
    if (!("readings" in note)) return true;
    const common = note.readings.filter((reading) => left.get(note.data)?.includes(reading) ?? true);
    left.set(note.data, common);
    return common.length > 0;
  });
}

function refuseBoth({ schema, data, outcome }: Place, first: Schema, second: Schema): void {
  const [ours, theirs] = [first, second].map((branch) => branch.required ?? branch.$ref?.required ?? []);
  const names = [ours.find((name) => !theirs.includes(name)), theirs.find((name) => !ours.includes(name))];
  outcome.faults.push(
    data.kind === "map" && names.every((name) => name !== undefined)
      ? { kind: "conflict", data, names }
      : { kind: "keyword", keyword: "oneOf", data, schema },
  );
}

export function applyBranches(place: Place, keyword: "anyOf" | "oneOf", branches: readonly Schema[]): void {
  const { run, data, outcome, covered } = place;
  const outcomes = branches.map((branch) => run.outcomeOf(branch, data));
  const met = outcomes.filter(({ isMet }) => isMet);
  if (met.length === 0) {
    run.spend(outcomes.reduce((sum, { faults }) => sum + faults.length, 0));
    for (const fault of closestOf(outcomes, data)) outcome.faults.push(fault);
    // One mistake is enough: a key that any branch knows is not unknown as well.
    for (const branch of outcomes) for (const key of branch.covered) covered.add(key);
    return;
  }
  // Only what all the branches that are met would say is certain, so the notes of one alone are dropped.
  if (met.length > 1) {
    const [first, ...others] = keyword === "oneOf" ? met.filter(({ isUnsure }) => !isUnsure) : [];
    const second = others.find((other) => (run.spend(first.notes.length), canBothHold(first, other)));
    if (second) refuseBoth(place, branches[outcomes.indexOf(first)], branches[outcomes.indexOf(second)]);
    for (const branch of met)
      if (!branch.notes.some((note) => "isValue" in note && note.isValue)) branch.notes.length = 0;
  }
  for (const branch of met) adopt(place, branch);
}

export function applyNot({ run, schema, data, outcome }: Place, not: Schema): void {
  const { isMet, isUnsure } = run.outcomeOf(not, data);
  if (!isMet) return;
  if (isUnsure) outcome.isUnsure = true;
  else if (data.kind === "map" && not.required?.length)
    outcome.faults.push({ kind: "conflict", data, names: not.required });
  else outcome.faults.push({ kind: "keyword", keyword: "not", data, schema });
}

export function applyCondition(place: Place, condition: Schema): void {
  const { run, schema, data, outcome, covered } = place;
  const test = run.outcomeOf(condition, data);
  if (test.isMet) adopt(place, test);
  if (test.isMet && test.isUnsure) return applyBranches(place, "anyOf", [schema.then ?? {}, schema.else ?? {}]);
  const consequence = test.isMet ? schema.then : schema.else;
  if (consequence) run.apply(consequence, data, outcome, covered);
}
