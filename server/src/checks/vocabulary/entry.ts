import { nameOfEntry, roleOfEntry } from "../../tree/entries.js";
import type { Name, SyntaxNode } from "../../tree/node.js";
import { FROM, PROBLEM, nextSibling } from "../../tree/records.js";
import type { Decoded, EntryKind } from "../../tree/roles.js";
import { walk } from "../../tree/walk.js";
import { isTroubled } from "../audit-notes.js";
import { hasHole } from "./holes.js";
import { flawsOf } from "./judge.js";
import { UNSURE, surveyOf } from "./judged-entry.js";
import type { Flaw, JudgedEntry } from "./judged-entry.js";
import { foldedIn } from "./scope.js";
import type { Scope } from "./scope.js";

/** A longer entry's value is not read, since each keystroke in it would cost its length. */
export const MAX_ENTRY_LENGTH: number = 32 * 1024;
const MAX_GATHERED = 256;

function isNamed(scope: Scope, name: string): boolean {
  const set = scope.outer?.set;
  return scope.term !== undefined && foldedIn(set, scope.term.name) === foldedIn(set, name);
}

function leadsTo(from: Scope, path: readonly string[], scope: Scope | undefined): boolean {
  for (let step = path.length - 1; step >= 0; step--, scope = scope?.outer)
    if (!scope || !isNamed(scope, path[step])) return false;
  return scope === from;
}

/** An entry as checks see it. It is a view, made on demand, that works out each fact once. */
export class EntryView implements JudgedEntry {
  readonly kind: EntryKind;
  readonly written: Name | undefined;
  readonly scope: Scope | undefined;
  isTrusting: boolean;
  /** Set while its own checks run, which must see even a wrong value. */
  #isBeingJudged = false;
  #flaws: readonly Flaw[] | undefined;
  #decoded: Decoded | undefined | null = null;
  #isBroken: boolean | undefined;
  #isObscure: boolean | undefined;
  #children: Map<number, EntryView> | undefined;

  constructor(
    readonly node: SyntaxNode,
    readonly outer: Scope,
    readonly holder: EntryView | undefined,
  ) {
    const isWord = holder !== undefined && outer.vocabulary.words !== undefined;
    this.kind = isWord ? "key" : roleOfEntry(node).kind;
    this.isTrusting = holder?.isTrusting ?? false;
    this.written = isWord ? { from: node.from, to: node.to, value: node.text } : holder && nameOfEntry(node);
    this.scope = !holder ? outer : this.written || this.kind === "item" ? outer.find(this.name, this.kind) : undefined;
  }

  /** An entry directly inside this one. */
  child(node: SyntaxNode): EntryView {
    const scope = this.scope as Scope;
    const list = scope.vocabulary.words?.get(node.type);
    return new EntryView(node, list ? scope.among(list) : scope, this);
  }

  get name(): string {
    return this.written?.value ?? "";
  }

  get #isTooLong(): boolean {
    return this.kind !== "section" && this.node.to - this.node.from > MAX_ENTRY_LENGTH;
  }

  get decoded(): Decoded | undefined {
    if (this.#decoded !== null) return this.#decoded;
    const value = this.#isTooLong || !this.holder ? undefined : roleOfEntry(this.node).value?.(this.node);
    return (this.#decoded = typeof value === "object" && value.value.length <= MAX_ENTRY_LENGTH ? value : undefined);
  }

  get isOpaque(): boolean {
    return this.#isTooLong || hasHole(this.decoded?.value ?? "", this.scope?.term?.value?.hasVariables);
  }

  get isBroken(): boolean {
    return (this.#isBroken ??= (!this.scope && hasHole(this.name)) || this.#hasOwnProblem());
  }

  /** Whether there is a syntax problem with all of it, or between its name and the first entry in it. */
  #hasOwnProblem(): boolean {
    const { node } = this;
    if (!this.holder || !isTroubled(node.leaf)) return false;
    const { records } = node.leaf;
    const next = nextSibling(records, node.index);
    if (records[next] === PROBLEM && node.base + records[next + FROM] === node.from && node.to > node.from) return true;
    const from = this.written?.from ?? node.from;
    const to = this.kind === "section" ? node.source.text.lineAt(from).to + 1 : from + MAX_ENTRY_LENGTH;
    let found = false;
    walk(node, {
      from,
      to,
      enter: (inner) => (found || inner.role?.entry ? "stop" : undefined),
      problem: () => void (found = true),
    });
    return found;
  }

  get flaws(): readonly Flaw[] {
    if (this.#flaws) return this.#flaws;
    this.#isBeingJudged = true;
    this.#flaws = flawsOf(this);
    this.#isBeingJudged = false;
    return this.#flaws;
  }

  get value(): string | undefined {
    if (this.isOpaque || this.isBroken) throw UNSURE;
    if (!this.#isBeingJudged && this.flaws.some(({ problem }) => problem.code === "bad-value")) throw UNSURE;
    return this.decoded?.value;
  }

  /** Whether it may be a key that seems to be absent. */
  get obscures(): boolean {
    return this.isBroken || this.flaws.some((flaw) => flaw.isUnknown);
  }

  has(...path: string[]): boolean {
    return this.first(...path) !== undefined;
  }

  first(...path: string[]): EntryView | undefined {
    return this.#sure(this.search(path, 1))[0];
  }

  last(...path: string[]): EntryView | undefined {
    return this.#sure(this.search(path, 1, "backwards"))[0];
  }

  all(...path: string[]): EntryView[] {
    const found = this.#sure(this.search(path, MAX_GATHERED + 1));
    if (found.length > MAX_GATHERED) throw UNSURE;
    return found;
  }

  #sure(found: EntryView[]): EntryView[] {
    if (found.length === 0 && !this.isTrusting && this.#holdsObscurity()) throw UNSURE;
    return found;
  }

  /** Up to `limit` entries at the end of a path. Runs that are known to hold none are not entered. */
  search(path: readonly string[], limit: number, direction?: "backwards"): EntryView[] {
    const found: EntryView[] = [];
    const { scope } = this;
    if (!scope?.set || path.length === 0) return found;
    walk(this.node, {
      backwards: direction === "backwards",
      enterRun: (run) => surveyOf(run, scope)?.holds?.some((held) => leadsTo(scope, path, held)) ?? true,
      enter: (node) => {
        if (!node.role?.entry) return undefined;
        const entry = this.#childAt(node);
        if (!entry.scope || !isNamed(entry.scope, path[0])) return "skip";
        found.push(...(path.length === 1 ? [entry] : entry.search(path.slice(1), limit - found.length, direction)));
        return found.length < limit ? "skip" : "stop";
      },
    });
    return found;
  }

  /** Checks ask about the same few entries again and again, and may compare what they get. */
  #childAt(node: SyntaxNode): EntryView {
    let entry = (this.#children ??= new Map()).get(node.from);
    if (entry?.node.to !== node.to) this.#children.set(node.from, (entry = this.child(node)));
    return entry;
  }

  #holdsObscurity(): boolean {
    const { scope } = this;
    if (this.#isObscure !== undefined || !scope?.set) return this.#isObscure ?? false;
    let found = false;
    walk(this.node, {
      problem: () => void (found = true),
      enterRun(run) {
        const survey = surveyOf(run, scope);
        found ||= survey?.isObscure === true;
        return !found && !survey;
      },
      enter: (node) => {
        if (!node.role?.entry) return undefined;
        const entry = this.#childAt(node);
        found ||= entry.obscures || entry.#holdsObscurity();
        return found ? "stop" : "skip";
      },
    });
    return (this.#isObscure = found);
  }
}

/** The file as a whole. If it is `trusting`, it says that nothing is there whatever else is wrong. */
export function fileEntry(root: SyntaxNode, scope: Scope, mode?: "trusting"): EntryView {
  const file = new EntryView(root, scope, undefined);
  file.isTrusting = mode === "trusting";
  return file;
}
