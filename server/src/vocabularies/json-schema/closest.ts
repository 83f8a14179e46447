// When no branch of an `anyOf` or `oneOf` is met: which did the author mean?
import type { Data } from "../../grammar/vocabulary.js";
import type { Fault, Outcome } from "./outcome.js";

type Mismatch = Fault & { readonly kind: "mismatch" };

/** A value and its view as a list are one place. */
const isAt = (fault: Fault, data: Data) =>
  fault.data.from === data.from && fault.data.to === data.to && fault.data.name === data.name;

function mismatchAt({ faults }: Outcome, data: Data): Mismatch | undefined {
  return faults.find((fault): fault is Mismatch => fault.kind === "mismatch" && fault.data === data);
}

/** If every branch wants something else at this place, one fault that lists it all. */
function sharedMismatch(branches: readonly Outcome[], data: Data): Fault | undefined {
  const mismatches = branches.map((branch) => mismatchAt(branch, data));
  if (!mismatches.every((mismatch) => mismatch !== undefined)) return undefined;
  return { kind: "mismatch", data, schemas: [...new Set(mismatches.flatMap(({ schemas }) => schemas))] };
}

/** The members, such as `kind`, whose listed values rule this branch out. */
function wrongTagsOf({ faults }: Outcome, data: Data): Data[] {
  return faults.flatMap((fault) => {
    const isMember = data.kind === "map" && data.members.get(fault.data.name?.value ?? "") === fault.data;
    return isMember && fault.kind === "mismatch" && fault.schemas.every((it) => it.enum) ? [fault.data] : [];
  });
}

/** Keys that the branch knows speak for it, and its faults here against it. Faults further in count for less. */
function distanceOf({ faults, covered }: Outcome, data: Data): number {
  const weights = faults.map((fault) =>
    fault.kind === "unknown" && fault.parent === data ? 2 : isAt(fault, data) ? 1 : 0,
  );
  const known = data.kind === "map" ? covered.size : 0;
  return weights.reduce<number>((sum, weight) => sum + weight, 0) - known - 1 / (1 + faults.length);
}

/** The faults of the one branch that is left when types and tags have ruled out the others, or else a single one. */
export function closestOf(outcomes: readonly Outcome[], data: Data): readonly Fault[] {
  const possible = outcomes.filter(
    ({ faults }) => !faults.some((it) => it.kind === "keyword" && it.keyword === "never" && it.data === data),
  );
  if (possible.length === 0) return outcomes[0].faults;
  const typed = possible.filter((branch) => !mismatchAt(branch, data));
  if (typed.length === 0) return [sharedMismatch(possible, data)!];
  if (typed.length === 1) return typed[0].faults;

  // A tag that no branch accepts is the mistake. One that some accept rules out the rest.
  for (const tag of wrongTagsOf(typed[0], data)) {
    const shared = sharedMismatch(typed, tag);
    if (shared) return [shared];
  }
  const wrongTags = new Map(typed.map((branch) => [branch, wrongTagsOf(branch, data)]));
  const isAccepted = (tag: Data) =>
    typed.some((branch) => branch.covered.has(tag.name!.value) && !branch.faults.some((fault) => fault.data === tag));
  const accepted = new Set([...new Set([...wrongTags.values()].flat())].filter(isAccepted));
  const tagged = typed.filter((branch) => !wrongTags.get(branch)!.some((tag) => accepted.has(tag)));
  if (tagged.length === 1) return tagged[0].faults;

  const candidates = tagged.length > 0 ? tagged : typed;
  const distances = candidates.map((branch) => distanceOf(branch, data));
  const least = distances.reduce((a, b) => Math.min(a, b));
  const closest = candidates.filter((_, index) => distances[index] === least).map(({ faults }) => faults);
  const [first] = closest[0];
  const lacking = closest.map(([fault, ...others]) =>
    fault.kind === "missing" && fault.data === data && others.length === 0 ? fault.names : undefined,
  );
  const isChoice = first.kind === "missing" && lacking.every((names) => names !== undefined);
  return [isChoice ? { ...first, names: [...new Set(lacking.flat())] } : first];
}
