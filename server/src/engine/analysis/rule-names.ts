// What grammar errors and traces call an operation.
import { partsOf } from "../../grammar/op.js";
import type { Op } from "../../grammar/op.js";

/** The name that the grammar's author gave it: as a rule, a label or a node. */
export function ownName(op: Op): string | undefined {
  return op.kind === "node" ? op.type : op.kind === "annotate" ? (op.name ?? op.expected?.[0]?.text) : undefined;
}

/** Roughly as it was written, `depth` levels down. */
export function sketch(op: Op, depth: number): string {
  const name = ownName(op);
  if (name !== undefined) return name;
  if (op.kind === "literal" && typeof op.text === "string") return JSON.stringify(op.text);
  if (op.kind === "char" && op.expected.length > 0) return JSON.stringify(op.expected.map(({ text }) => text).join(""));
  const parts = partsOf(op);
  const isWrapper = parts.length === 1 && (op.kind === "seq" || op.kind === "annotate" || op.kind === "matched");
  if (isWrapper) return sketch(parts[0], depth);
  return parts.length === 0
    ? op.kind
    : `${op.kind}(${depth > 0 ? parts.map((part) => sketch(part, depth - 1)).join(", ") : "…"})`;
}
