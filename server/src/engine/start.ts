import type { Op } from "../grammar/op.js";
import { checkGrammar } from "./analysis/endless-loops.js";
import { compile } from "./compiler/compiler.js";
import { interpret } from "./interpreter/interpreter.js";
import type { Prepare } from "./interpreter/interpreter.js";
import type { Step } from "./machine.js";

/** The tracer brings an interpreter of its own. */
export type Engine = "compiler" | "interpreter" | Prepare;

let available: Engine | undefined;

function bestEngine(): Engine {
  try {
    return new Function("return 1")() === 1 ? "compiler" : "interpreter";
  } catch {
    return "interpreter";
  }
}

/** Checks a grammar and gives its first step, compiled unless the host forbids code generation. */
export function startOf(grammar: Op, want: boolean, document: boolean, engine?: Engine): Step {
  checkGrammar(grammar);
  engine ??= available ??= bestEngine();
  if (engine === "compiler") return compile(grammar, want, document);
  return (engine === "interpreter" ? interpret : engine)(grammar, want);
}

/**
 * Runs a parse under a limit on nesting. A grammar whose levels are unusually large may exhaust the stack below that
 * limit: then the limit is lowered until the parse ends with an answer.
 */
export function withinStack<T>(maxDepth: number, parse: (maxDepth: number) => T): T {
  for (; ; maxDepth >>= 1) {
    try {
      return parse(maxDepth);
    } catch (error) {
      if (!isStackOverflow(error) || maxDepth < 8) throw error;
    }
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}
