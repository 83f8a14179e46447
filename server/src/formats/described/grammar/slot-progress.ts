// How far a list of slots has got. Places are made on demand, and there is one object for each.
import { PARAGRAPH, PROSE, TEXT, isInlineComment, isProse, looksLikeComment, rulesIn } from "../description/model.js";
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
  /** The rules that stand for comments, and so may be anywhere. */
  readonly remarks: ReadonlySet<number>;
  readonly ruleCount: number;
  readonly places: Map<string, Progress>;
}

/** Each view costs time at the start of every body. Rules share views when there are more rules than this. */
const MAX_VIEWS = 5;

/** Slots in any order have a place for each set of them. Past this many, places are made anew each time. */
const MAX_PLACES = 2000;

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
    /** The slot that took the latest item, or the first of those joined to it, or -1. */
    readonly last: number,
    /** The required slots that have had no item. */
    readonly owed: readonly number[],
    /** Of the slots at `last`, those that take one item and have it. */
    readonly filled: readonly number[],
  ) {
    this.moves = Array.from({ length: list.ruleCount }, (_, rule) => this.#moveOf(rule));
    const views = Array.from({ length: viewCount(list.ruleCount) }, () => "");
    this.moves.forEach((move, rule) => (views[addressOf(rule)[0]] += move));
    this.views = views;
  }

  static start(kind: Omit<List, "places">): Progress {
    const owed = kind.slots.flatMap(({ required }, index) => (required ? [index] : []));
    return new Progress({ ...kind, places: new Map() }, -1, owed, []).#at(-1, owed, []);
  }

  /** The place after an item. One that comes too late takes the list back to its slot, so the next is not blamed. */
  after(rule: number): Progress {
    if (this.list.places.size >= MAX_PLACES) return this.#next[rule] ?? this.#take(rule);
    return (this.#next[rule] ??= this.#take(rule));
  }

  /** This place with nothing owed: an unreadable line may have been meant as any of it. */
  forgiven(): Progress {
    return this.#at(this.last, [], this.filled);
  }

  /** The latest slot behind this place that has the rule, or -1. */
  pastSlotOf(rule: number): number {
    return this.list.slots.findLastIndex(
      ({ rules }, index) => this.#firstOf(index) <= this.last && rules.includes(rule),
    );
  }

  /** Whether the rule's slot takes one item and is known to have had it. */
  isRepeat(rule: number): boolean {
    const index = this.pastSlotOf(rule);
    const slot = this.list.slots[index];
    return !slot?.repeats && (this.filled.includes(index) || (slot?.required && !this.owed.includes(index)));
  }

  /** Of the rules that match a line, the one that the slot of `rule` names first. */
  preferred(rule: number, matching: readonly number[]): number {
    const { rules } = this.list.slots[this.#nextSlotOf(rule)] ?? { rules: [] };
    return rules.find((other) => other === rule || matching.includes(other)) ?? rule;
  }

  #at(last: number, owed: readonly number[], filled: readonly number[]): Progress {
    const key = `${last}:${owed.join()}:${filled.join()}`;
    const { places } = this.list;
    const place = places.get(key) ?? new Progress(this.list, last, owed, filled);
    if (places.size < MAX_PLACES) places.set(key, place);
    return place;
  }

  /** The first of the slots that are joined to this one. */
  #firstOf(index: number): number {
    while (index > 0 && this.list.slots[index].isJoined) index--;
    return index;
  }

  #nextSlotOf(rule: number): number {
    return this.list.slots.findIndex(
      ({ rules }, index) => index >= this.last && !this.filled.includes(index) && rules.includes(rule),
    );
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
    if (index < 0) return this;
    const first = this.#firstOf(index);
    const filled = [...(first === this.last ? this.filled : []), ...(this.list.slots[index].repeats ? [] : [index])];
    return this.#at(
      first,
      this.#owedAfter(index, rule),
      filled.sort((a, b) => a - b),
    );
  }

  #moveOf(rule: number): Move {
    const { enders, remarks, slots } = this.list;
    const index = this.#nextSlotOf(rule);
    if (index < 0 && remarks.has(rule) && !rulesIn(slots).some(isProse)) return MOVE.stay;
    if (index < 0 && enders.has(rule)) return MOVE.leave;
    if (index < 0) return this.pastSlotOf(rule) < 0 ? MOVE.refuse : MOVE.late;
    // Any line is both text and a paragraph, so the nearer slot has it.
    const rival = isProse(rule) ? this.#nextSlotOf(rule === TEXT ? PARAGRAPH : TEXT) : -1;
    if (rival >= 0 && rival < index) return MOVE.refuse;
    const first = this.#firstOf(index);
    const isSame = first === this.last && slots[index].repeats;
    if (isSame && this.#owedAfter(index, rule).length === this.owed.length) return MOVE.stay;
    return this.owed.some((other) => this.#firstOf(other) > this.last && other < first) ? MOVE.jump : MOVE.advance;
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
  readonly #remarks: ReadonlySet<number>;

  constructor(description: Description) {
    const { rules, document } = description;
    const numbers = rules.map(({ number }) => number);
    const remarks = rules.filter((rule) => isInlineComment(rule) || looksLikeComment(rule.match[0], description));
    this.#rules = rules;
    this.#remarks = new Set(remarks.map(({ number }) => number));
    this.ruleCount = Math.max(PARAGRAPH, ...numbers) + 1;
    this.document = this.#start(undefined, document);
    const anything = rules.filter(({ body }) => body !== "record").map(({ number }) => number);
    this.lenient = this.#start(undefined, [anyNumberOf(TEXT, ...anything)]).after(TEXT);
  }

  body(rule: Rule, enders?: number[]): Progress {
    return this.#start(rule, rule.children, enders);
  }

  #start(owner: Rule | undefined, slots: readonly Slot[], enders: number[] = []): Progress {
    return Progress.start({ owner, slots, enders: new Set(enders), remarks: this.#remarks, ruleCount: this.ruleCount });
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
