// The pass after parsing: gathers a document's problems from the parser, its repeated keys and its vocabulary.
import type { Format } from "../grammar/format.js";
import type { Vocabulary } from "../grammar/vocabulary.js";
import type { Source, SyntaxNode } from "../tree/node.js";
import { auditOf } from "./audit-notes.js";
import { Auditor } from "./audit.js";
import type { Collector, Filter } from "./collector.js";
import { reportRepeats } from "./repeated-keys/repeats.js";
import { reportReview } from "./review.js";
import { misspeltCodes } from "./silencing.js";
import { fileEntry } from "./vocabulary/entry.js";
import { reportFlaws } from "./vocabulary/report.js";
import { Scope } from "./vocabulary/scope.js";
import type { Expectations } from "./vocabulary/scope.js";
import { Surveyor } from "./vocabulary/survey.js";

const CHARACTERS_PER_ENTRY = 32;

/** The source of a document's nodes. */
export interface FormatSource extends Source {
  readonly format: Format;
}

export interface CheckOptions extends Filter, Expectations {
  /** @internal The user's own schema, which applies beside the format's vocabulary. */
  readonly schema?: Vocabulary;
}

/** It costs what has changed and what it finds: runs that are known to show nothing are not entered. */
export function check(root: SyntaxNode, options: CheckOptions, out: Collector): void {
  const { id, vocabulary } = (root.source as FormatSource).format;
  const audit = new Auditor(root.source).audit(root.leaf, 0);
  if (audit.troubled) {
    reportRepeats(root, out);
    out.walk(root, "", {
      notesOn: (run) => (auditOf(run).troubled ? auditOf(run) : undefined),
      enter: (node) => reportRepeats(node, out),
      problem: (problem, site) => void out.add(problem, site),
    });
  }
  if (audit.hasDirectives && !out.drops("unknown-code"))
    for (const { problem, site } of misspeltCodes(root, (options.limit ?? Infinity) + 1)) out.add(problem, site);
  if (vocabulary) reportFlaws(root, vocabulary, options, out);
  if (options.schema?.review) reportReview(root, options.schema, id, out);
}

/** Does the work of a first check ahead of it, and pauses after each `step` characters or so. */
export function* checkGradually(root: SyntaxNode, expectations: Expectations, step: number): Generator<void> {
  yield* new Auditor(root.source).auditGradually(root.leaf, 0, step);
  const { vocabulary } = (root.source as FormatSource).format;
  if (!vocabulary) return;
  const file = fileEntry(root, Scope.root(vocabulary, expectations));
  while (!new Surveyor().survey(file, step / CHARACTERS_PER_ENTRY)) yield;
}
