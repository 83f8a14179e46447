// V8 holds the hidden classes of objects weakly. Between parses no machine or loop is alive, so each full garbage
// collection would take their classes, and with them all optimised code of the parser. One tiny object of each kind
// prevents that. Without these, a parse after a collection is about four times slower.
import { Loop, boundaryAt } from "../engine/reuse/loop.js";
import { Machine } from "../engine/machine.js";
import { OldTree } from "../engine/reuse/old-tree.js";
import type { OpOf } from "../grammar/op.js";
import { Text } from "../text/text.js";
import { Window } from "../text/window.js";
import { INDEPENDENT } from "../tree/dependencies.js";
import { SyntaxNode } from "../tree/node.js";
import { DOCUMENT } from "../tree/records.js";
import { Branch } from "../tree/run.js";
import { Auditor } from "../checks/audit.js";
import { HashFilter } from "../checks/repeated-keys/hashes.js";
import { Collector } from "../checks/collector.js";
import { fileEntry } from "../checks/vocabulary/entry.js";
import { Scope } from "../checks/vocabulary/scope.js";
import { Surveyor, Tally } from "../checks/vocabulary/survey.js";
import type { Vocabulary } from "../grammar/vocabulary.js";

const NO_VOCABULARY = {} as Vocabulary;

export function objectsThatKeepCodeOptimised(): readonly object[] {
  const text = Text.of("ab", 1);
  const m = new Machine(text, 0);
  m.tree.close(m.tree.open(DOCUMENT, 0), 0);
  const provenance = { loop: undefined, ahead: 0, behind: 0, depth: 0, dependencies: INDEPENDENT };
  const leaf = m.tree.pack(0, m.tree.size, 0, 0, provenance);
  const source = { text, window: new Window(text), roles: [] };
  const root = new SyntaxNode(source, undefined, leaf, 0, 0);
  return [
    new Loop(m, {} as OpOf<"repeat">, boundaryAt(m, 0)),
    new OldTree(leaf, []),
    new Branch([leaf]),
    new Collector(root, {}),
    fileEntry(root, Scope.root(NO_VOCABULARY, {})),
    new Surveyor(),
    new Tally(),
    new Auditor(source),
    new HashFilter([], 0),
  ];
}
