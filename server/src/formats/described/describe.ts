import type { Format, Parser } from "../../authoring.js";
import type { DescriptionProblem } from "./description/field.js";
import type { Description } from "./description/model.js";
import { readDescription } from "./description/read.js";
import { grammarOf } from "./grammar/document.js";
import { rolesOf } from "./roles.js";
import { vocabularyOf } from "./words.js";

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

function commentOf({ comments, syntax }: Description): Format["comment"] {
  const [start] = [...comments, ...(syntax?.trailingComments ?? [])];
  if (start !== undefined) return { start };
  return syntax?.blockComment && { start: syntax.blockComment[0], end: syntax.blockComment[1] };
}

/** Turns one entry of the `formats` in a sectional.json into a format. Any JSON value gets an answer. */
export function describeFormat(id: string, json: unknown): Described {
  const problems: DescriptionProblem[] = [];
  const description = readDescription(json, problems);
  return { format: description && formatOf(id, description), problems };
}

/** A preset is spared the slowest of the checks, which its tests make. */
export function describePreset(id: string, json: unknown): Format {
  return formatOf(id, readDescription(json, [], true) as Description);
}

function formatOf(id: string, description: Description): Format {
  let grammar: Parser<unknown> | undefined;
  return {
    id,
    files: description.files,
    comment: commentOf(description),
    // A project may describe many formats, and a command check a file of only one.
    get grammar() {
      if (!grammar) descriptions.set((grammar = grammarOf(description)), description);
      return grammar;
    },
    nodes: rolesOf(description),
    vocabulary: vocabularyOf(id, description),
  };
}
