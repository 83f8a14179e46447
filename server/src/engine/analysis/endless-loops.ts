// Finds the two mistakes that would make a grammar run for ever. Only what is certain is refused here; what depends on
// the input is caught when it happens, with the same message.
import { partsOf } from "../../grammar/op.js";
import type { Op, OpOf } from "../../grammar/op.js";
import { GrammarError } from "../../grammar/parser.js";
import { abbreviate } from "../../text/characters.js";
import { memoized } from "./properties.js";
import { ownName, sketch } from "./rule-names.js";

/** A grammar may make up new rules without end, so only this many are checked ahead. */
const MAX_RULES = 2000;

const checked = new WeakSet<Op>();
const enclosingNames = new WeakMap<Op, string>();

/** The name that a rule's author would know it by. */
function nameOf(op: Op, lazy?: OpOf<"lazy">): string {
  for (let inner: Op | undefined = op; inner; inner = "inner" in inner ? inner.inner : undefined) {
    const name = ownName(inner);
    if (name) return `rule "${name}"`;
    if (inner.kind === "flatMap" || inner.kind === "branch") break;
  }
  const enclosing = enclosingNames.get(lazy ?? op) ?? (lazy && describeLazy(lazy));
  return enclosing ?? `the rule ${abbreviate(sketch(op, 3))}`;
}

function describeLazy({ source }: OpOf<"lazy">): string {
  return source.name ? `rule "${source.name}"` : `the rule lazy(${abbreviate(String(source), 80)})`;
}

export function emptyLoopError(op: OpOf<"repeat">): GrammarError {
  return new GrammarError(
    `A repetition would never end, because its item can succeed without consuming input: see ${nameOf(op)}. ` +
      "Make the item consume at least one character.",
  );
}

export function leftRecursionError(op: OpOf<"lazy">): GrammarError {
  return new GrammarError(
    `Left recursion: ${nameOf(op.resolve(), op)} reaches itself without consuming input. ` +
      "Write it with chainLeft, precedence or many.",
  );
}

class Checker {
  readonly #rules = new Set<Op>();
  readonly #emptiness = new Map<Op, boolean>();
  readonly #leftEdges = new Map<Op, "open" | "done">();

  check(root: Op): void {
    this.#survey(root);
    for (const rule of this.#rules) this.#followLeftEdge(rule, []);
    for (const loop of this.#loopsUnder(root)) {
      const isBare = !loop.until && (!loop.separator || this.#canBeEmpty(loop.separator));
      if (loop.max === Infinity && isBare && this.#canBeEmpty(loop.inner)) throw emptyLoopError(loop);
    }
  }

  #survey(root: Op): void {
    const seen = new Set<Op>([root]);
    for (const op of seen) {
      const follows = op.kind === "lazy" && this.#rules.size < MAX_RULES && this.#rules.add(op);
      const own = ownName(op);
      const name = own ? `rule "${own}"` : (enclosingNames.get(op) ?? (follows ? describeLazy(op) : undefined));
      for (const part of follows ? [op.resolve()] : partsOf(op)) {
        if (name && !seen.has(part)) enclosingNames.set(part, name);
        seen.add(part);
      }
    }
  }

  /** A backtracking scope refuses an empty turn by itself, so its loops are left out. */
  #loopsUnder(root: Op): OpOf<"repeat">[] {
    const seen = new Set<Op>([root]);
    for (const op of seen) {
      if (op.kind === "lazy" && this.#rules.has(op)) seen.add(op.resolve());
      else if (op.kind !== "extension") for (const part of partsOf(op)) seen.add(part);
    }
    return [...seen].filter((op) => op.kind === "repeat");
  }

  /** Whether there is surely some input on which `op` succeeds without consuming. */
  #canBeEmpty(op: Op): boolean {
    let known = this.#emptiness.get(op);
    if (known !== undefined) return known;
    this.#emptiness.set(op, false);
    this.#emptiness.set(op, (known = this.#judgeEmptiness(op)));
    return known;
  }

  #judgeEmptiness(op: Op): boolean {
    switch (op.kind) {
      case "pure":
      case "eof":
      case "until":
      case "position":
      case "get":
      case "lookAhead":
      case "not":
        return true;
      case "literal":
        return op.text === "";
      case "choice":
        return op.parts.some((part) => this.#canBeEmpty(part));
      case "seq":
      case "after":
      case "local": {
        // A look ahead may be there to ensure that the rest consumes something.
        const parts = partsOf(op);
        const isGuarded = parts.some(looksAhead) && parts.some((part) => !neverConsumes(part));
        return !isGuarded && parts.every((part) => this.#canBeEmpty(part));
      }
      case "repeat":
        if (op.min > 0) return op.max !== Infinity && !op.separator && !op.until && this.#canBeEmpty(op.inner);
        return !op.until || this.#canBeEmpty(op.until);
      case "lazy":
        return this.#rules.has(op) && this.#canBeEmpty(op.resolve());
      case "matched":
      case "attempt":
      case "cut":
      case "annotate":
      case "set":
      case "includes":
      case "node":
      case "marks":
      case "report":
      case "recover":
        return this.#canBeEmpty(op.inner);
      default:
        return false;
    }
  }

  #followLeftEdge(op: Op, path: OpOf<"lazy">[]): void {
    const state = this.#leftEdges.get(op);
    if (state === "open") throw leftRecursionError(op.kind === "lazy" ? op : path[path.length - 1]);
    if (state === "done" || path.length > MAX_RULES / 8) return;
    this.#leftEdges.set(op, "open");
    if (op.kind === "lazy" && this.#rules.has(op)) this.#followLeftEdge(op.resolve(), [...path, op]);
    const onlyInner = op.kind === "repeat" || op.kind === "branch" || op.kind === "recover";
    for (const part of onlyInner ? [op.inner] : partsOf(op)) {
      this.#followLeftEdge(part, path);
      if (["seq", "after", "local"].includes(op.kind) && (looksAhead(part) || !this.#canBeEmpty(part))) break;
    }
    this.#leftEdges.set(op, "done");
  }
}

const looksAhead: (op: Op) => boolean = memoized(
  (op) => op.kind === "lookAhead" || op.kind === "not" || partsOf(op).some(looksAhead),
);

function neverConsumes(op: Op): boolean {
  if (op.kind === "seq" || op.kind === "annotate") return partsOf(op).every(neverConsumes);
  return ["pure", "eof", "position", "get", "lookAhead", "not"].includes(op.kind);
}

/** Throws a `GrammarError` for left recursion or a loop over nothing. */
export function checkGrammar(root: Op): void {
  if (checked.has(root)) return;
  new Checker().check(root);
  checked.add(root);
}
