import { SyntaxNode } from "../../tree/node.js";
import { FROM, PROBLEM, RUN, SIZE, WIDTH, nextSibling, typeName } from "../../tree/records.js";
import { Leaf } from "../../tree/run.js";
import type { Run } from "../../tree/run.js";
import type { EntryView } from "./entry.js";
import { surveyOf } from "./judged-entry.js";
import type { Survey } from "./judged-entry.js";
import type { Scope } from "./scope.js";

/** A run with more kinds of entry than this is searched without knowing what it holds. */
const MAX_SCOPES_KEPT = 2048;
const MANY_ENTRIES = 2000;
const MAX_REMEMBERED = 256;
const MAX_REMEMBERED_LENGTH = 100;
const NONE: readonly never[] = [];

/** Runs in a row tend to hold the same terms, and can share one survey. */
const lastFlawless = new WeakMap<Scope, Survey>();

export class Tally {
  holds: Set<Scope> | undefined = new Set();
  isObscure = false;
  isFlawed = false;
  readonly flawed: number[] = [];

  add({ holds, isObscure, isFlawed }: Survey): void {
    if (!holds) this.holds = undefined;
    for (const scope of holds ?? NONE) this.holds?.add(scope);
    this.isObscure ||= isObscure;
    this.isFlawed ||= isFlawed;
  }

  finish(scope: Scope): Survey {
    const { holds, isObscure, isFlawed, flawed } = this;
    const last = isFlawed ? undefined : lastFlawless.get(scope);
    const isAlike = holds && last?.holds?.length === holds.size && last.holds.every((held) => holds.has(held));
    if (isAlike && last.isObscure === isObscure) return last;
    const survey = {
      scope,
      holds: !holds || holds.size > MAX_SCOPES_KEPT ? undefined : holds.size > 0 ? [...holds] : NONE,
      isObscure,
      isFlawed,
      flawed: flawed.length > 0 ? flawed.slice() : NONE,
      quietUnder: undefined,
    };
    if (!isFlawed) lastFlawless.set(scope, survey);
    return survey;
  }
}

/** Judges the entries of the runs that no earlier version of the document has had judged in the same scope. */
export class Surveyor {
  /** How many entries it has had to judge. */
  work = 0;
  #budget = Infinity;
  #verdicts: Map<Scope | undefined, Map<string, EntryView>> | undefined;
  /** It stops only once it has finished a run, so that the next call gets further. */
  #hasAdvanced = false;

  /** The tree must have been audited. Gives nothing if it stopped after `budget` entries; another call goes on. */
  survey(file: EntryView, budget = Infinity): Survey | undefined {
    const { node } = file;
    const known = surveyOf(node.leaf, file.outer);
    if (known) return known;
    this.#budget = this.work + budget;
    const tally = new Tally();
    if (!this.#records(file, node, node.leaf, 0, WIDTH, node.leaf.records.length, tally)) return undefined;
    return (node.leaf.survey = tally.finish(file.outer));
  }

  /** `run` holds children of `parent`, which is `holder` or a node in it. */
  surveyRun(holder: EntryView, parent: SyntaxNode, run: Run, start: number): Survey | undefined {
    const scope = holder.scope as Scope;
    const known = surveyOf(run, scope);
    if (known || (this.work > this.#budget && this.#hasAdvanced)) return known;
    const tally = new Tally();
    if (run instanceof Leaf) {
      if (!this.#records(holder, parent, run, start, 0, run.records.length, tally)) return undefined;
    } else {
      for (const child of run.children) {
        const survey = this.surveyRun(holder, parent, child, start);
        if (!survey) return undefined;
        tally.add(survey);
        start += child.length;
      }
    }
    this.#hasAdvanced = true;
    return (run.survey = tally.finish(scope));
  }

  /** A large file may repeat a few lines millions of times. Gives the entries last judged here, by their text. */
  #verdictsFor({ scope }: EntryView, { leaf, from, to }: SyntaxNode): Map<string, EntryView> | undefined {
    if (this.work < MANY_ENTRIES || to - from > MAX_REMEMBERED_LENGTH || leaf.problems.length > 0) return undefined;
    let verdicts = (this.#verdicts ??= new Map()).get(scope);
    if (!verdicts || verdicts.size === MAX_REMEMBERED) this.#verdicts.set(scope, (verdicts = new Map()));
    return verdicts;
  }

  #records(
    holder: EntryView,
    parent: SyntaxNode,
    leaf: Leaf,
    base: number,
    at: number,
    end: number,
    tally: Tally,
  ): boolean {
    const { records } = leaf;
    const { source } = parent;
    const { words } = holder.outer.vocabulary;
    for (; at < end; at = nextSibling(records, at)) {
      const type = records[at];
      const last = at + records[at + SIZE];
      if (type === PROBLEM) tally.isObscure = true;
      else if (type === RUN) {
        const survey = this.surveyRun(holder, parent, leaf.runs[records[at + SIZE]], base + records[at + FROM]);
        if (!survey) return false;
        tally.add(survey);
      } else if (words ? words.has(typeName(type)) : source.roles[type]?.entry) {
        const node = new SyntaxNode(source, parent, leaf, base, at);
        const verdicts = this.#verdictsFor(holder, node);
        const known = verdicts?.get(node.text);
        const entry = known?.node.type === node.type ? known : holder.child(node);
        if (verdicts && !known && !entry.scope?.set) verdicts.set(node.text, entry);
        // What is inside comes first, since the entry's own checks will ask about it.
        if (entry.scope?.set && !this.#records(entry, entry.node, leaf, base, at + WIDTH, last, tally)) return false;
        this.work++;
        if (entry.scope) tally.holds?.add(entry.scope);
        if (entry.flaws.length > 0) tally.isFlawed = tally.flawed.push(at) > 0;
        tally.isObscure ||= entry.obscures;
      } else if (last > at + WIDTH) {
        const node = new SyntaxNode(source, parent, leaf, base, at);
        if (!this.#records(holder, node, leaf, base, at + WIDTH, last, tally)) return false;
      }
    }
    return true;
  }
}
