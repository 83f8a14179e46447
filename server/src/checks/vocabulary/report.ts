// Gives the flaws of a surveyed document to a collector.
import type { Vocabulary } from "../../grammar/vocabulary.js";
import type { SyntaxNode } from "../../tree/node.js";
import type { Collector } from "../collector.js";
import { fileEntry } from "./entry.js";
import type { EntryView } from "./entry.js";
import { flawsFromChecks } from "./judge.js";
import { unlessUnsure } from "./judged-entry.js";
import type { Flaw, Survey } from "./judged-entry.js";
import { Scope } from "./scope.js";
import type { Expectations } from "./scope.js";
import { Surveyor } from "./survey.js";

/** Matches `*` and `?` without going back more than once for each place. */
function matches(pattern: string, name: string): boolean {
  let [at, index, star, resume] = [0, 0, -1, 0];
  while (index < name.length) {
    if (pattern[at] === "*") [star, resume] = [at++, index];
    else if (pattern[at] === "?" || pattern[at] === name[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(at));
}

export function reportFlaws(
  root: SyntaxNode,
  vocabulary: Vocabulary,
  expectations: Expectations,
  out: Collector,
): void {
  const scope = Scope.root(vocabulary, expectations);
  const file = fileEntry(root, scope);
  const surveyor = new Surveyor();
  const survey = surveyor.survey(file) as Survey;
  const ask = () => vocabulary.excuses?.(fileEntry(root, scope, "trusting")) ?? [];
  const excuses = survey.isFlawed ? unlessUnsure(ask, ["*"]).map((pattern) => pattern.toLowerCase()) : [];

  const show = ({ from, to, entry: { node, name, outer }, problem, isUnknown }: Flaw) => {
    if (isUnknown && excuses.some((pattern) => matches(pattern, name.toLowerCase()))) return;
    out.add(
      problem,
      { from, to, node, text: node.source.text },
      { isFlaw: true, accepts: isUnknown ? outer.keyFor(name) : undefined },
    );
  };
  if (vocabulary.checks) flawsFromChecks(file, vocabulary.checks).forEach(show);
  if (!survey.isFlawed) return;

  // The entries that the walk is inside.
  const holders: EntryView[] = [file];
  out.walk(root, excuses.join("\n"), {
    notesOn(run, start, parent) {
      // Another version of the document may have had this run in another section since.
      const found = surveyor.surveyRun(holders[holders.length - 1], parent, run, start);
      return found?.isFlawed ? found : undefined;
    },
    enter(node) {
      if (!scope.covers(node)) return undefined;
      const entry = holders[holders.length - 1].child(node);
      if ((node.leaf.survey as Survey).flawed.includes(node.index)) entry.flaws.forEach(show);
      return entry.scope?.set ? void holders.push(entry) : "skip";
    },
    leave: (node) => void (scope.covers(node) && holders.pop()),
  });
}
