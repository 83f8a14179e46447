import { countUpTo } from "../../text/arrays.js";
import { FAR_AWAY } from "../../text/unchanged.js";
import type { Unchanged } from "../../text/unchanged.js";
import { Branch } from "../../tree/run.js";
import type { Leaf, Run } from "../../tree/run.js";

/** A parser that stops at an offset may have read the unit there and the next (a CRLF, a surrogate pair). */
const PEEK = 2;

/** The tree of an earlier version of the text, as a source of runs. */
export class OldTree {
  /** After `find`: the offset, from that one on, where the next old leaf may start. */
  next = 0;
  /** After `find`: the whole repetition that the run is part of. */
  origin: Run | undefined = undefined;
  readonly #starts: readonly number[];

  constructor(
    private readonly root: Leaf,
    private readonly spans: readonly Unchanged[],
  ) {
    this.#starts = spans.map((span) => span.from);
  }

  /** The largest run that starts at `pos` of the new text, looked at nothing that changed, and `fits`. */
  find(pos: number, fits: (run: Run) => boolean): Run | undefined {
    const index = countUpTo(this.#starts, pos) - 1;
    const span = this.spans[index];
    const nextSpan = this.#starts[index + 1] ?? FAR_AWAY;
    this.next = nextSpan;
    if (pos >= span.to) return undefined;

    let run: Run = this.root;
    let start = span.shift;
    let next = FAR_AWAY;
    while (pos < start + run.length) {
      next = Math.min(next, start === pos ? pos : start + run.length);
      const untouched = pos - run.behind >= span.from && pos + run.length + run.ahead + PEEK <= span.to;
      if (start === pos && untouched && fits(run)) return run;
      if (run instanceof Branch) {
        let child = 0;
        while (start + run.children[child].length <= pos) start += run.children[child++].length;
        run = run.children[child];
        continue;
      }
      const inner: number = countUpTo(run.runStarts, pos - start) - 1;
      if (inner + 1 < run.runs.length) next = Math.min(next, start + run.runStarts[inner + 1]);
      if (inner < 0) break;
      start += run.runStarts[inner];
      run = this.origin = run.runs[inner];
    }
    if (next < span.to) this.next = next;
    return undefined;
  }
}
