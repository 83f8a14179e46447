import { defineFormat } from "../../authoring.js";
import type { Format } from "../../authoring.js";
import type { DescriptionProblem } from "./description/field.js";
import type { Description } from "./description/model.js";
import { grammarOf } from "./grammar/document.js";
import { readDescription } from "./description/read.js";
import { rolesOf } from "./roles.js";

export type { DescriptionProblem } from "./description/field.js";
export { MAX_DESCRIPTION_SIZE, MAX_PATTERNS, MAX_PATTERN_PARTS } from "./description/read.js";

export interface Described {
  /** Absent if one of the problems is an error. */
  readonly format: Format | undefined;
  readonly problems: readonly DescriptionProblem[];
}

const descriptions = new WeakMap<object, Description>();

/** The description behind a format or one of its variants. */
export function descriptionOf({ grammar }: Format): Description | undefined {
  return descriptions.get(grammar);
}

/** Turns one entry of the `formats` in a sectional.json into a format. Any JSON value gets an answer. */
export function describeFormat(id: string, json: unknown): Described {
  const problems: DescriptionProblem[] = [];
  const description = readDescription(json, problems);
  if (!description) return { format: undefined, problems };
  const { files, comments } = description;
  const comment = comments.length > 0 ? { start: comments[0] } : undefined;
  const grammar = grammarOf(description);
  descriptions.set(grammar, description);
  return { format: defineFormat({ id, files, comment, grammar, nodes: rolesOf(description) }), problems };
}
