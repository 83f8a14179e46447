// Tells a grammar's author what keeps an edit from being local.
import type { Format } from "../../grammar/format.js";
import type { Op } from "../../grammar/op.js";
import { opOf } from "../../grammar/parser.js";
import type { Span } from "../../text/text.js";
import { mayBeReused, scannedBy } from "../analysis/properties.js";
import { ownName, sketch } from "../analysis/rule-names.js";
import { createInterpreter } from "../interpreter/interpreter.js";
import { parseTree } from "../parse-tree.js";
import { flatText } from "../parse.js";

/** A rule that reads less than this is reparsed without harm. */
const LONG = 4096;

/** A rule that reads all of its span again after any edit in it. */
export interface Obstacle extends Span {
  /** Its name, or roughly how it was written, and the nearest named rule or node around it. */
  readonly rule: string;
  readonly reason: string;
}

const REASONS = {
  counted: "It counts its items, so an item's meaning depends on how many came before. Use many or many1.",
  placed: "Its items read their own offset or line, and something uses that. Take places from the tree's nodes.",
  anew: "flatMap builds it anew in each parse. Build it once, or use dispatch or a register.",
  looked: "It only looks ahead, so what it read is not kept. Look less far.",
  searched: "A backtracking scope keeps nothing. Put the scope inside the repetition.",
  scanned: "A scanner reads its text as one token. Read it in smaller pieces.",
  matched: "Its text is taken as one string. Leave out matched, and take the text from the tree's nodes.",
  recursive: "It repeats by calling itself, and only repetitions are reused. Use many.",
} as const;

type Call = Span & { readonly op: Op; readonly rule: string; readonly cause: keyof typeof REASONS | undefined };

/** The long calls of one parse, innermost first. */
function longCalls(format: Format, input: string): Call[] {
  const calls: Call[] = [];
  const names: string[] = [];
  let reached = 0;
  const engine = createInterpreter((step, op, want) => (m, from) => {
    const name = ownName(op);
    const [earlier, { pinnedAt, clock }] = [calls.length, m.context];
    if (name !== undefined) names.push(name);
    // Each call starts a new tick, so that any pin inside it shows.
    m.context.clock = clock + 1;
    const end = step(m, from);
    if (name !== undefined) names.pop();
    const isLook = op.kind === "lookAhead" || op.kind === "not";
    const to = isLook ? reached : end < 0 ? ~end : end;
    reached = end < 0 ? ~end : end;
    if (to - from < LONG || m.explaining) return end;
    let cause: Call["cause"];
    if (isLook) cause = "looked";
    else if (op.kind === "extension") cause = "searched";
    else if (op.kind === "scanner") cause = "scanned";
    else if (op.kind === "matched" && want) cause = "matched";
    else if (op.kind === "repeat" && !scannedBy(op))
      cause = !mayBeReused(op) ? "counted" : m.context.pinnedAt > pinnedAt ? "placed" : undefined;
    else if (
      op.kind === "lazy" &&
      calls.length > earlier &&
      calls.slice(earlier).every((call) => call.op.kind === "lazy")
    )
      cause = "recursive";
    const rule = sketch(op.kind === "lazy" ? op.resolve() : op, 2) + (names.length > 0 ? ` in ${names.at(-1)}` : "");
    if (cause || op.kind === "repeat" || op.kind === "lazy") calls.push({ op, from, to, rule, cause });
    return end;
  });
  parseTree(opOf(format.grammar), flatText(input), [], { engine });
  return calls;
}

/** The rules that keep edits in this text from being local, each once. Give it a text of some ten thousand characters. */
export function traceReuse(format: Format, input: string): Obstacle[] {
  const lasting = new Set(longCalls(format, input).map(({ op }) => op));
  const found = new Map<string, Obstacle>();
  for (const { op, from, to, rule, cause } of longCalls(format, input)) {
    const reason = cause ?? (op.kind === "repeat" && !scannedBy(op) && !lasting.has(op) ? "anew" : undefined);
    if (reason) found.set(`${reason} ${rule}`, { rule, from, to, reason: REASONS[reason] });
  }
  return [...found.values()];
}
