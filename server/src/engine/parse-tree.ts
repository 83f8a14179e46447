import { char, eof } from "../grammar/characters.js";
import { optional } from "../grammar/choice.js";
import type { Op } from "../grammar/op.js";
import type { Text } from "../text/text.js";
import { FAR_AWAY } from "../text/unchanged.js";
import { INDEPENDENT } from "../tree/dependencies.js";
import type { Problem } from "../tree/problem.js";
import { DOCUMENT, ERROR } from "../tree/records.js";
import type { Leaf } from "../tree/run.js";
import { memoized } from "./analysis/properties.js";
import { addSyntaxProblem, explainFailure } from "./interpreter/document-steps.js";
import { interpret } from "./interpreter/interpreter.js";
import { Machine, PAUSED, TOO_DEEP } from "./machine.js";
import type { OldTree } from "./reuse/old-tree.js";
import { startOf, withinStack } from "./start.js";
import type { Engine } from "./start.js";

/** Levels of nesting in a document. Blocks of statements just about fill the default stack at this depth. */
const MAX_DOCUMENT_DEPTH = 256;

/** Characters to a leaf. Smaller ones reparse less on a keystroke, and cost more memory and time on a fresh parse. */
const LEAF_SIZE = 512;

/** Settings that tests vary. */
export interface Tuning {
  readonly leafSize?: number;
  readonly maxDepth?: number;
  readonly engine?: Engine;
}

export interface ParsedTree {
  readonly root: Leaf;
  /** How many characters were read anew. */
  readonly reparsed: number;
  /** Set if the budget ran out. The tree then ends early, and is good only as an old tree for the next try. */
  readonly pausedAt: number | undefined;
}

const BYTE_ORDER_MARK = optional(char("\ufeff")).hide();

const wholly = memoized((grammar): Op => ({ kind: "seq", parts: [BYTE_ORDER_MARK.op, grammar, eof.op], result: 1 }));

/** Compiling a grammar takes about as long as interpreting it on this many characters. An edit says that more will come. */
const WORTH_COMPILING = 16_000;
const usageOf = memoized(() => ({ read: 0 }));

function tooDeep(maxDepth: number): Problem {
  const message = `This is nested more than ${maxDepth} levels deep, so the rest of the file is not checked.`;
  return { code: "too-deep", message };
}

/** Parses all of `text`, reusing what it can of the old trees. Text that the grammar leaves gets one error. */
export function parseTree(
  grammar: Op,
  text: Text,
  oldTrees: readonly OldTree[],
  tuning: Tuning,
  budget: number = FAR_AWAY,
): ParsedTree {
  const usage = usageOf(grammar);
  usage.read += oldTrees.length > 0 ? WORTH_COMPILING : text.length + 1;
  const start = startOf(
    wholly(grammar),
    false,
    true,
    tuning.engine ?? (usage.read < WORTH_COMPILING ? "interpreter" : undefined),
  );
  return withinStack(tuning.maxDepth ?? MAX_DOCUMENT_DEPTH, (maxDepth) => {
    const m = new Machine(text, maxDepth);
    m.document = true;
    m.leafSize = tuning.leafSize ?? LEAF_SIZE;
    m.budget = budget;
    m.oldTrees = oldTrees;
    if (oldTrees.length > 0) m.quietTo = 0;

    const { tree } = m;
    const root = tree.open(DOCUMENT, 0);
    const failedAt = ~start(m, 0);
    if (failedAt >= 0 && m.fatal !== PAUSED) {
      if (m.fatal === TOO_DEEP) tree.addProblem(tooDeep(maxDepth), failedAt, failedAt);
      else {
        addSyntaxProblem(m, explainFailure(m, interpret, wholly(grammar), 0, undefined));
        m.spared = 0;
      }
      if (failedAt < text.length) tree.close(tree.open(ERROR, failedAt), text.length);
    }
    tree.close(root, text.length);
    const provenance = { loop: undefined, ahead: 0, behind: 0, depth: 0, dependencies: INDEPENDENT };
    const packed = tree.pack(0, tree.size, 0, text.length, provenance);
    tree.release();
    return {
      root: packed,
      reparsed: (m.fatal === PAUSED ? failedAt : text.length) - m.spared,
      pausedAt: m.fatal === PAUSED ? failedAt : undefined,
    };
  });
}
