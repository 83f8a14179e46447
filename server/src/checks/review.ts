// Shows a whole document to a schema.
import type { Remark, Vocabulary } from "../grammar/vocabulary.js";
import type { SyntaxNode } from "../tree/node.js";
import { isError } from "../tree/problem.js";
import { walk } from "../tree/walk.js";
import { isTroubled } from "./audit-notes.js";
import type { Collector } from "./collector.js";
import { dataOf } from "./data.js";

/** A review costs the whole document at each change. */
export const MAX_REVIEWED_LENGTH: number = 2 * 1024 * 1024;

const TOO_LARGE: Remark = {
  from: 0,
  to: 0,
  code: "too-large",
  severity: "warning",
  message: "This file has more than 2 MB of text, so it is not checked against its schema. Its syntax still is.",
};

const reviews = new WeakMap<SyntaxNode, { schema: Vocabulary; remarks: readonly Remark[] }>();

function hasSyntaxError(root: SyntaxNode): boolean {
  let found = false;
  walk(root, {
    enterRun: (run) => !found && isTroubled(run),
    enter: () => (found ? "stop" : undefined),
    problem: (problem) => void (found ||= isError(problem)),
  });
  return found;
}

function remarksOn(root: SyntaxNode, schema: Vocabulary, format: string): readonly Remark[] {
  if (root.source.text.length > MAX_REVIEWED_LENGTH) return [TOO_LARGE];
  if (hasSyntaxError(root)) return [];
  // An empty document is shown as an empty map, which lacks its required keys.
  return schema.review?.(dataOf(root) ?? { kind: "map", from: 0, to: 0, members: new Map() }, format) ?? [];
}

export function reportReview(root: SyntaxNode, schema: Vocabulary, format: string, out: Collector): void {
  let review = reviews.get(root);
  if (review?.schema !== schema) reviews.set(root, (review = { schema, remarks: remarksOn(root, schema, format) }));
  for (const { from, to, code, severity, message, fixes = [] } of review.remarks)
    out.add(
      { code, severity, message, fixes: () => fixes },
      { from, to, node: root, text: root.source.text },
      { isFlaw: true },
    );
}
