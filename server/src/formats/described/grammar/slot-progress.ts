// How far a list of slots has got. Places are made on demand, and there is one object for each.
import { PARAGRAPH, PROSE, TEXT } from "../description/model.js";
import type { Description, Rule, Slot } from "../description/model.js";
import { anyNumberOf } from "../description/read-slots.js";

/** What a place does with a rule, as a letter, so that the moves of several rules make one primitive value. */
export const MOVE = {
  /** Takes it, and is the same place afterwards. */
  stay: "s",
  advance: "a",
  /** Could take it by passing over a required slot. */
  jump: "j",
  /** Ends, since an enclosing list has it. */
  leave: "l",
  /** Has it in a slot that is past. */
  late: "p",
  refuse: "r",
} as const;
export type Move = (typeof MOVE)[keyof typeof MOVE];

export interface List {
  /** Absent for the document. */
  readonly owner: Rule | undefined;
  readonly slots: readonly Slot[];
  /** The rules that end it. Only a section has any. */
  readonly enders: ReadonlySet<number>;
  readonly ruleCount: number;
  readonly places: Map<string, Progress>;
}

/** Each view costs time at the start of every body. Rules share views when there are more rules than this. */
const MAX_VIEWS = 5;

export function viewCount(ruleCount: number): number {
  return Math.min(ruleCount - 1, MAX_VIEWS);
}

/** The view that holds a rule's move, and the move's index in it. The two built-in rules share the first. */
export function addressOf(rule: number): [view: number, index: number] {
  if (rule < PROSE.length) return [0, rule];
  const own = rule - PROSE.length;
  return [1 + (own % (MAX_VIEWS - 1)), Math.floor(own / (MAX_VIEWS - 1))];
}

export class Progress {
  /** By rule number. */
  readonly moves: readonly Move[];
  readonly views: readonly string[];
  readonly #next: Progress[] = [];

  private constructor(
    readonly list: List,
    /** The slot that took the latest item, or -1. */
    readonly last: number,
    /** The required slots that have had no item. */
    readonly owed: readonly number[],
  ) {
    this.moves = Array.from({ length: list.ruleCount }, (_, rule) => this.#moveOf(rule));
    const views = Array.from({ length: viewCount(list.ruleCount) }, () => "");
    this.moves.forEach((move, rule) => (views[addressOf(rule)[0]] += move));
    this.views = views;
  }

  static start(owner: Rule | undefined, slots: readonly Slot[], ruleCount: number, enders: number[] = []): Progress {
    const list = { owner, slots, ruleCount, enders: new Set(enders), places: new Map() };
    const owed = slots.flatMap(({ required }, index) => (required ? [index] : []));
    return new Progress(list, -1, owed).#at(-1, owed);
  }

  /** The place after an item. One that comes too late takes the list back to its slot, so the next is not blamed. */
  after(rule: number): Progress {
    return (this.#next[rule] ??= this.#take(rule));
  }

  /** This place with nothing owed: an unreadable line may have been meant as any of it. */
  forgiven(): Progress {
    return this.#at(this.last, []);
  }

  /** The latest slot behind this place that has the rule, or -1. */
  pastSlotOf(rule: number): number {
    return this.list.slots.findLastIndex(({ rules }, index) => index <= this.last && rules.includes(rule));
  }

  /** Whether the rule's slot takes one item and is known to have had it. */
  isRepeat(rule: number): boolean {
    const index = this.pastSlotOf(rule);
    const slot = this.list.slots[index];
    return !slot?.repeats && (index === this.last || (slot?.required && !this.owed.includes(index)));
  }

  #at(last: number, owed: readonly number[]): Progress {
    const key = `${last}:${owed.join()}`;
    const { places } = this.list;
    if (!places.has(key)) places.set(key, new Progress(this.list, last, owed));
    return places.get(key) as Progress;
  }

  #nextSlotOf(rule: number): number {
    const { slots } = this.list;
    const first = slots[this.last]?.repeats ? this.last : this.last + 1;
    return slots.findIndex(({ rules }, index) => index >= first && rules.includes(rule));
  }

  /** In `["a*", "a"]` the first slot takes every item, so its items count for the second too. */
  #owedAfter(index: number, rule: number): number[] {
    const { slots } = this.list;
    const countsForNext = slots[index].repeats && slots[index + 1]?.rules.includes(rule);
    return this.owed.filter((other) => other !== index && !(countsForNext && other === index + 1));
  }

  #take(rule: number): Progress {
    const ahead = this.#nextSlotOf(rule);
    const index = ahead >= 0 ? ahead : this.isRepeat(rule) ? -1 : this.pastSlotOf(rule);
    return index < 0 ? this : this.#at(index, this.#owedAfter(index, rule));
  }

  #moveOf(rule: number): Move {
    const index = this.#nextSlotOf(rule);
    if (index < 0) return this.list.enders.has(rule) ? MOVE.leave : this.pastSlotOf(rule) < 0 ? MOVE.refuse : MOVE.late;
    // Any line is both text and a paragraph, so the nearer slot has it.
    const rival = rule < PROSE.length ? this.#nextSlotOf(rule === TEXT ? PARAGRAPH : TEXT) : -1;
    if (rival >= 0 && rival < index) return MOVE.refuse;
    if (index === this.last && this.#owedAfter(index, rule).length === this.owed.length) return MOVE.stay;
    return this.owed.some((other) => other > this.last && other < index) ? MOVE.jump : MOVE.advance;
  }
}

/** The places where a description's lists start. */
export class Starts {
  readonly ruleCount: number;
  readonly document: Progress;
  /** Under a line that could not be read: takes anything. */
  readonly lenient: Progress;
  readonly #sections = new Map<string, Progress>();
  readonly #rules: readonly Rule[];

  constructor({ rules, document }: Description) {
    const numbers = rules.map(({ number }) => number);
    this.#rules = rules;
    this.ruleCount = Math.max(PARAGRAPH, ...numbers) + 1;
    this.document = Progress.start(undefined, document, this.ruleCount);
    this.lenient = Progress.start(undefined, [anyNumberOf(TEXT, ...numbers)], this.ruleCount).after(TEXT);
  }

  body(rule: Rule, enders?: number[]): Progress {
    return Progress.start(rule, rule.children, this.ruleCount, enders);
  }

  /** The start of a section's body, given the views of the place around it. */
  section(rule: Rule, views: readonly string[]): Progress {
    const key = `${rule.number}:${views.join()}`;
    let start = this.#sections.get(key);
    if (!start) this.#sections.set(key, (start = this.body(rule, this.#endersIn(views))));
    return start;
  }

  #endersIn(views: readonly string[]): number[] {
    const sections = this.#rules.filter(({ body }) => body === "section").map(({ number }) => number);
    return Array.from({ length: this.ruleCount }, (_, rule) => rule).filter((rule) => {
      const [view, index] = addressOf(rule);
      const move = views[view][index];
      return move === MOVE.late ? sections.includes(rule) : move !== MOVE.refuse;
    });
  }
}
