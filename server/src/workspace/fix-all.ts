// Every fix that may be applied unseen, for `check --fix` and for an editor's fix on save.
import { findProblems } from "../features/diagnostics.js";
import type { DiagnosticOptions, Finding } from "../features/diagnostics.js";
import type { Document } from "../features/document.js";
import { applyTogether, Trial } from "../features/fixes.js";
import type { Change } from "../text/text.js";

export interface FixAllOptions {
  /** Once no preferred fix is left, takes those that guess too, if they cause no other diagnostic. */
  readonly unsafe?: boolean;
  /** Gives up after about as much work as looking at so many diagnostics. */
  readonly effort?: number;
}

export interface Fixed {
  readonly document: Document;
  /** In order, and all against the text as it was. */
  readonly changes: readonly Change[];
  readonly count: number;
  /** Its effort was enough. */
  readonly finished: boolean;
  /** Some fixes were left out, since they would bring an error to light. */
  readonly heldBack: boolean;
}

/** Enough for some ten thousand fixes. */
const DEFAULT_EFFORT = 2_000_000;
/** Parsing so many characters takes about as long as wording one diagnostic. */
const CHARACTERS_A_DIAGNOSTIC = 100;
/** A fix is tried against so many of the diagnostics after it, so that a thousand fixes do not cost a million. */
const LOOK_AHEAD = 50;
const MAX_ERRORS_COUNTED = 100_000;

/** Adds a change of the text that `changes` give, and keeps them against the text before them. */
export function compose(changes: Change[], { from, to, insert }: Change): void {
  const growthOf = (change: Change) => change.insert.length - (change.to - change.from);
  let [first, shift] = [0, 0];
  while (first < changes.length && changes[first].to + shift + growthOf(changes[first]) < from) {
    shift += growthOf(changes[first++]);
  }
  const merged = { from: from - shift, to: 0, insert };
  let end = first;
  for (; end < changes.length && changes[end].from + shift <= to; shift += growthOf(changes[end++])) {
    const touched = changes[end];
    const start = touched.from + shift;
    if (start < from) merged.from = touched.from;
    merged.insert = touched.insert.slice(0, Math.max(0, from - start)) + merged.insert;
    merged.insert += touched.insert.slice(to - start);
    merged.to = touched.to;
  }
  changes.splice(first, end - first, { ...merged, to: Math.max(merged.to, to - shift) });
}

function withoutGuesses(finding: Finding): Finding {
  const { problem } = finding;
  const fixes: typeof problem.fixes = (site) => problem.fixes?.(site).filter(({ lossy }) => !lossy) ?? [];
  return { ...finding, problem: { ...problem, fixes } };
}

function errorsIn({ tree }: Document, checks: DiagnosticOptions): number {
  return findProblems(tree, { ...checks, limit: MAX_ERRORS_COUNTED }, "error").items.length;
}

/** Applies one fix at a time, since each may change what the next should be. */
class Mending {
  readonly changes: Change[] = [];
  count = 0;

  /**
   * A `careful` one drops each fix that adds an error anywhere. It corrects no key or value either: while one wrong
   * name is left, what the correction of another does to the file as a whole cannot be seen.
   */
  constructor(
    public document: Document,
    private readonly checks: DiagnosticOptions,
    private readonly careful: boolean,
    private effort: number,
  ) {}

  run(unsafe: boolean): Fixed {
    while (this.#pass(false) || (unsafe && this.#pass(true)));
    const { document, changes, count } = this;
    return { document, changes, count, finished: this.effort >= 0, heldBack: this.careful };
  }

  /** Goes through the diagnostics once, and says whether it fixed any. */
  #pass(guessing: boolean): boolean {
    const countBefore = this.count;
    for (let index = 0, isOver = false; !isOver && this.effort >= 0;) {
      const options = { ...this.checks, limit: this.careful ? undefined : 2 * index + LOOK_AHEAD };
      const { items, capped } = findProblems(this.document.tree, options);
      const before = items.map(({ diagnostic }) => diagnostic);
      const trial = new Trial(this.document, before, options);
      // A schema judges all the text each time.
      const look = items.length + (options.schema ? this.document.text.length / CHARACTERS_A_DIAGNOSTIC : 0);
      this.effort -= look;
      while (index < items.length && !this.#mend(trial, guessing ? items[index] : withoutGuesses(items[index]), look)) {
        index++;
      }
      isOver = index >= items.length && !capped;
    }
    return this.count > countBefore;
  }

  #mend(trial: Trial, finding: Finding, look: number): boolean {
    if (this.effort < 0 || (this.careful && finding.isFlaw)) return false;
    const { reparsed } = trial;
    const cures = trial.cures(finding);
    if (trial.reparsed > reparsed) this.effort -= look + (trial.reparsed - reparsed) / CHARACTERS_A_DIAGNOSTIC;
    const cure = cures.find(({ outcome }) => outcome === "mends");
    if (!cure) return false;
    const fixed = applyTogether(this.document, cure.fix.changes);
    if (this.careful && errorsIn(fixed, this.checks) > errorsIn(this.document, this.checks)) return false;
    for (const change of cure.fix.changes.toReversed()) compose(this.changes, change);
    this.document = fixed;
    this.count++;
    return true;
  }
}

/** The result never has more errors than the original. */
export function fixAll(original: Document, checks: DiagnosticOptions, options: FixAllOptions = {}): Fixed {
  const { unsafe = false, effort = DEFAULT_EFFORT } = options;
  const quick = new Mending(original, checks, false, effort).run(unsafe);
  if (quick.count === 0 || errorsIn(quick.document, checks) <= errorsIn(original, checks)) return quick;
  return new Mending(original, checks, true, effort).run(unsafe);
}
