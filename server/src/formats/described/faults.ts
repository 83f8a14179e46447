import type { Severity } from "../../tree/problem.js";

export type Path = readonly (string | number)[];

/** Something wrong with a description, at the JSON value that `path` leads to. */
export interface DescriptionProblem {
  readonly path: Path;
  /** The fault is in the last key of the path, not in its value. */
  readonly onKey?: boolean;
  /** The part of the decoded string that is at fault. */
  readonly within?: { readonly offset: number; readonly length: number };
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}
