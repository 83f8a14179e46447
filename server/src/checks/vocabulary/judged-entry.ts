// The types that the parts of the pass share.
import type { Entry } from "../../grammar/vocabulary.js";
import type { Span } from "../../text/text.js";
import type { Name } from "../../tree/node.js";
import type { Problem } from "../../tree/problem.js";
import type { Decoded, EntryKind } from "../../tree/roles.js";
import type { Run } from "../../tree/run.js";
import type { Scope } from "./scope.js";

/** An entry with its place in a vocabulary. */
export interface JudgedEntry extends Entry {
  readonly kind: EntryKind;
  /** Where it stands, and what it is there. An unknown name has no `scope`. */
  readonly outer: Scope;
  readonly scope: Scope | undefined;
  readonly written: Name | undefined;
  readonly decoded: Decoded | undefined;
  /** It has a syntax problem, or a name with a template's hole, and so is not judged. */
  readonly isBroken: boolean;
  /** Its value has a template's hole, or is too long to judge. */
  readonly isOpaque: boolean;
  readonly flaws: readonly Flaw[];
  /** The entry that holds it. */
  readonly holder: JudgedEntry | undefined;
}

/** A problem with a key or a value. Its message is worded by `refine`, only if it is shown. */
export interface Flaw extends Span {
  readonly entry: JudgedEntry;
  readonly problem: Problem;
  /** The name is not known here. */
  readonly isUnknown?: boolean;
}

/** What is known of the entries in a run, when they stand in one scope. */
export interface Survey {
  readonly scope: Scope;
  /** The scopes of its entries at any depth, unless there are too many to keep. */
  readonly holds: readonly Scope[] | undefined;
  /** It has a broken line or an unknown name, which may be the key that seems to be absent. */
  readonly isObscure: boolean;
  readonly isFlawed: boolean;
  /** In a leaf: the records of the entries that have a flaw. */
  readonly flawed: readonly number[];
  /** The filter under which it is known to show nothing. */
  quietUnder: string | undefined;
}

export function surveyOf(run: Run, scope: Scope): Survey | undefined {
  const survey = run.survey as Survey | undefined;
  return survey?.scope === scope ? survey : undefined;
}

/** Thrown out of a check that cannot be sure. It is no `Error`, whose stack would cost more than the check. */
export const UNSURE: object = { toString: () => "A check could not be sure of its answer, and must let this pass." };

export function unlessUnsure<T>(ask: () => T, otherwise: T): T {
  try {
    return ask();
  } catch (thrown) {
    if (thrown === UNSURE) return otherwise;
    throw thrown;
  }
}
