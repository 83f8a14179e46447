// Text that a pattern would match, for hints and quick fixes.
import { groupNamesIn, hasChar, literalPieces } from "../../../authoring.js";
import type { PatternTerm } from "../../../authoring.js";
import type { LinePattern } from "../description/model.js";

function flatten(term: PatternTerm): readonly PatternTerm[] {
  if (term.kind === "group") return flatten(term.body);
  return term.kind === "sequence" ? term.terms.flatMap(flatten) : [term];
}

export function keywordOf(term: PatternTerm): string {
  let text = "";
  for (const part of flatten(term)) {
    const pieces = literalPieces(part);
    if (!pieces?.every((piece) => typeof piece === "string")) break;
    text += pieces.join("");
  }
  return text.split(/\s/, 1)[0];
}

function sample(term: PatternTerm, name: string | undefined): string {
  switch (term.kind) {
    case "anchor":
      return "";
    case "chars":
      return term.literal ?? (hasChar(term.set, 32) ? " " : String.fromCodePoint(term.set[0] ?? 32));
    case "sequence":
      return term.terms.map((part) => sample(part, name)).join("");
    case "choice":
      return term.terms.length > 0 ? sample(term.terms[0], name) : "";
    case "group":
      return term.name === "name" && name !== undefined ? name : sample(term.body, name);
    case "repeat": {
      const holdsName = name !== undefined && groupNamesIn(term.body).includes("name");
      return sample(term.body, name).repeat(holdsName ? 1 : term.min);
    }
  }
}

/** The shortest line that `end` matches with this name in it, if the obvious one does. */
export function closerFor(end: LinePattern, name: string | undefined): string | undefined {
  const text = sample(end.term, name).trim();
  return text !== "" && end.matchWhole(text) ? text : undefined;
}
