import { rest } from "../../grammar/characters.js";
import type { Format } from "../../grammar/format.js";
import type { DescriptionProblem } from "./faults.js";

export function describeFormat(id: string, json: unknown): { format?: Format; problems: DescriptionProblem[] } {
  return { format: json ? { id, grammar: rest } : undefined, problems: [] };
}
