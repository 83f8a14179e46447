// Takes the problems that the checks find, drops those that the user has silenced, and keeps the first so many.
import type { Span } from "../text/text.js";
import type { Name, SyntaxNode } from "../tree/node.js";
import type { Problem, Refinement, Severity, Site } from "../tree/problem.js";
import type { Run } from "../tree/run.js";
import { walk } from "../tree/walk.js";
import type { Visitor } from "../tree/walk.js";
import { Silencer } from "./silencing.js";

export interface Filter {
  /** Keeps only so many, from the start of the text. */
  readonly limit?: number;
  /** Severities by code, in place of the format's own. */
  readonly severity?: Readonly<Record<string, Severity | "off">>;
}

interface Extras {
  /** The name that this one repeats. */
  readonly first?: Name;
  /** It is a problem with a key or a value, which a problem with the syntax or with an outer name would hide. */
  readonly isFlaw?: boolean;
  /** What `keys` would need, to accept an unknown name. */
  readonly accepts?: string;
}

export interface Collected extends Extras {
  readonly problem: Problem;
  readonly site: Site;
  readonly severity: Severity;
  readonly refinement: Refinement;
}

interface NoteKeeper extends Pick<Visitor, "enter" | "leave" | "problem"> {
  /** What a check keeps on a run that has problems. Other runs are not entered. */
  notesOn(run: Run, start: number, parent: SyntaxNode): { quietUnder?: string } | undefined;
}

/** A run that is being walked: where the comments that silenced its problems are, and whether any got through. */
interface Visit extends Span {
  readonly notes: { quietUnder?: string };
  isQuiet: boolean;
}

export class Collector {
  /** Nothing after this offset can be among the first `limit`. */
  bound = Infinity;
  /** How many problems it was given. */
  work = 0;
  readonly #found: Collected[] = [];
  readonly #visits: Visit[] = [];
  readonly #limit: number;
  readonly #severity: NonNullable<Filter["severity"]>;
  #silencer: Silencer | undefined;

  constructor(
    private readonly root: SyntaxNode,
    { limit = Infinity, severity = {} }: Filter,
    private readonly only?: Severity,
  ) {
    this.#limit = limit;
    this.#severity = severity;
  }

  get silencer(): Silencer {
    return (this.#silencer ??= new Silencer(this.root));
  }

  /** Whether no problem of this code can be shown, anywhere. */
  drops(code: string): boolean {
    return (Object.hasOwn(this.#severity, code) && this.#severity[code] === "off") || this.silencer.silencesFile(code);
  }

  /** Gives false once nothing from that place on is wanted. */
  add(problem: Problem, site: Site, extras: Extras = {}): boolean {
    this.work++;
    const { code } = problem;
    if (site.from > this.bound) return (this.#disturb(), false);
    const severity = Object.hasOwn(this.#severity, code) ? this.#severity[code] : (problem.severity ?? "error");
    if (severity === "off" || (this.only && severity !== this.only) || this.silencer.silencesFile(code)) return true;
    const refinement = problem.refine?.(site) ?? {};
    const { from } = refinement.span ?? site;
    const comment = this.silencer.commentFor(code, from);
    this.#disturb(comment === undefined ? undefined : { from: comment, to: from });
    if (comment !== undefined) return true;
    if (this.#found.push({ problem, site, severity, refinement, ...extras }) > this.#limit * 1.25 + 1) {
      this.#keepFirst(this.#limit + 1);
      this.bound = this.#found[this.#found.length - 1].site.from;
    }
    return true;
  }

  /** The runs being walked are not quiet, unless a comment inside them did the silencing. */
  #disturb(silenced?: Span): void {
    for (const visit of this.#visits)
      if (!silenced || silenced.from < visit.from || silenced.to >= visit.to) visit.isQuiet = false;
  }

  /**
   * Walks the runs that have problems. One whose problems are all silenced remembers that, so that a file with any
   * number of them costs a keystroke nothing. `context` is whatever else that depends on.
   */
  walk(root: SyntaxNode, context: string, keeper: NoteKeeper): void {
    const filter = JSON.stringify([this.#severity, this.only, this.silencer.codesOfFile, context]);
    walk(root, {
      ...keeper,
      enter: (node) => (node.from > this.bound ? (this.#disturb(), "skip") : keeper.enter(node)),
      enterRun: (run, from, parent) => {
        const notes = keeper.notesOn(run, from, parent);
        if (!notes || notes.quietUnder === filter) return false;
        if (from > this.bound) return (this.#disturb(), false);
        return this.#visits.push({ from, to: from + run.length, notes, isQuiet: true }) > 0;
      },
      leaveRun: () => {
        const { notes, isQuiet } = this.#visits.pop() as Visit;
        if (isQuiet) notes.quietUnder = filter;
      },
    });
  }

  #keepFirst(count: number): boolean {
    return this.#found.sort((a, b) => a.site.from - b.site.from).splice(count).length > 0;
  }

  finish(): { items: Collected[]; capped: boolean } {
    const capped = this.#keepFirst(this.#limit);
    return { items: this.#found, capped };
  }
}
