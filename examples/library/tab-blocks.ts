// Tab-indented blocks whose calls must come before their child blocks, as a format with an outline and folds.
import {
  choice,
  conditional,
  defineFormat,
  indentation,
  lazy,
  node,
  optional,
  pure,
  register,
  report,
  restOfLine,
  seq,
  string,
} from "sectional";
import type { Parser } from "sectional";

const indent = indentation({ policy: "tabs" });
const name = node("Name", restOfLine);
const hasBlocks = register(false);

// run compile
const call = node("Call", seq(string("run "), name));
const lateCall = report(call, { code: "late-call", message: "A call must come before the first block." });
const unknownLine = report(restOfLine, { code: "unknown-line", message: 'A line starts with "task" or "run".' });

// task build
// 	run compile
const block: Parser<unknown> = lazy(() => node("Block", seq(string("task "), name, optional(indent.block(body)))));

// One loop reads both kinds of line, and a register keeps their order, so a late call does not end the block.
const item = choice(seq(block, hasBlocks.set(pure(true))), conditional(hasBlocks.get, lateCall, call), unknownLine);
const body = hasBlocks.local(pure(false), indent.lines(item));

export const tasks = defineFormat({
  id: "tasks",
  grammar: seq(body, indent.end),
  nodes: {
    Block: { symbol: "namespace", fold: true },
    Call: { symbol: "function" },
    Name: { name: true, token: "variable" },
  },
});
