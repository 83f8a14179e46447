// What can be wrong with the items of a list, in the description's own words.
import { filledLinesFrom, indentationOf, listOfAlternatives, quote } from "../../../authoring.js";
import type { Problem, Site, Span, Text } from "../../../authoring.js";
import type { Guess } from "./intended-rule.js";
import { PARAGRAPH, TEXT, rulesIn } from "../description/model.js";
import type { Rule } from "../description/model.js";
import { MOVE } from "../grammar/slot-progress.js";
import type { Progress } from "../grammar/slot-progress.js";

const MAX_LISTED = 6;
const MAX_SHARED = 100;
const SYNTAX = " :=\"'-[]{}(),;#";
const EXPECTED: readonly string[] = [MOVE.stay, MOVE.advance, MOVE.leave];

function withArticle(label: string): string {
  if (/^(?:an?|the) /i.test(label)) return label;
  return `${/^(?!uni|use|one\b|eu)[aeiou]/i.test(label) ? "an" : "a"} ${label}`;
}

export function bare(label: string): string {
  return label.replace(/^(?:an?|the) /i, "");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A message with the reasons that these rules give. */
export function explained(message: string, ...rules: (Rule | undefined)[]): string {
  const reasons = new Set(rules.flatMap((rule) => rule?.explain ?? []));
  return [message, ...[...reasons].slice(0, 2).map((reason) => capitalised(reason).replace(/[^.!?]$/, "$&."))].join(
    " ",
  );
}

/** From `from` to `to` or the end of the line, less trailing blanks. */
export function filledSpan(text: Text, from: number, to = Infinity): Span {
  to = Math.min(to, text.lineAt(from).to);
  const tail = text.slice(Math.max(from, to - 1000), to);
  return { from, to: to - (tail.length - tail.trimEnd().length) };
}

export function headSpan({ node, text }: Pick<Site, "node" | "text">): Span {
  return filledSpan(text, node.from, node.firstChild?.to);
}

/** For a problem that is reported just before its item. */
function onNextItem({ node, text, from }: Site) {
  const item = node.nodeAt(from).closest("Head", "Title", "Error", "Text");
  return { span: filledSpan(text, from, item?.from === from ? item.to : undefined) };
}

export function duplicateName(rule: Rule, name: string): Problem {
  const message = `There is already ${withArticle(rule.label)} named ${quote(name)} here.`;
  return { code: "duplicate-name", message: explained(message, rule) };
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth"];

function aboutLine(rule: Rule, index: number, complaint: (line: string) => string): string {
  const advice = rule.explain ? "" : ` It must match ${quote(rule.match[index].source)}.`;
  return explained(complaint(`the ${ORDINALS[index] ?? "next"} line of ${withArticle(rule.label)}`) + advice, rule);
}

/** In a match of several lines. */
export function wrongLine(rule: Rule, index: number): Problem {
  return {
    code: "unrecognized-line",
    message: aboutLine(rule, index, (line) => `This is not ${line}.`),
    lookalikes: SYNTAX,
    refine: ({ text, from, to }) => ({ span: filledSpan(text, from, to) }),
  };
}

/** It is shown on the line that stands in its place, or on the one before if that is blank. */
export function missingLine(rule: Rule, index: number): Problem {
  return {
    ...wrongLine(rule, index),
    refine({ text, from }) {
      const line = text.lineAt(from);
      const [next] = filledLinesFrom(text, line, 1, 1);
      const shown = next ?? line;
      const span = filledSpan(text, shown.from + indentationOf(text, shown).length);
      return next
        ? { span }
        : { span, message: aboutLine(rule, index, (absent) => `After this, ${absent} is missing.`) };
    },
  };
}

export class ListProblems {
  readonly #rules: ReadonlyMap<number, Rule>;
  readonly #unrecognized = new WeakMap<Progress, Map<string, Problem>>();

  constructor(rules: readonly Rule[]) {
    this.#rules = new Map(rules.map((rule) => [rule.number, rule]));
  }

  /** A file may have millions of such lines, which then share one problem. */
  unrecognized(place: Progress, guess: Guess | undefined): Problem {
    const key = guess ? `${guess.rule.number} ${guess.isCloser} ${guess.isSure} ${guess.keyword} ${guess.typed}` : "";
    const known = this.#unrecognized.get(place) ?? new Map<string, Problem>();
    const problem = known.get(key) ?? this.#wordUnrecognized(place, guess);
    if (known.size < MAX_SHARED) this.#unrecognized.set(place, known.set(key, problem));
    return problem;
  }

  #wordUnrecognized(place: Progress, guess: Guess | undefined): Problem {
    const movesAmong = (moves: readonly string[]) =>
      place.moves.flatMap((move, rule) => (moves.includes(move) ? [rule] : []));
    const expected = guess && !guess.isCloser ? [guess.rule.number] : movesAmong(EXPECTED);
    const isMisspelt = guess !== undefined && guess.typed !== guess.keyword;
    const complaint =
      expected.length === 0
        ? `Nothing more may come ${this.#where(place)}.`
        : `This is not ${this.#list(expected, withArticle)}.`;
    const pattern = guess && (guess.isCloser ? guess.rule.end : guess.rule.match[0]);
    const advice = isMisspelt
      ? ` Did you mean ${quote(guess.keyword)}?`
      : pattern && !guess.rule.explain
        ? ` It must match ${quote(pattern.source)}.`
        : "";
    // The line does not even resemble a rule's keyword, so the rules that have none are likelier meant.
    const rules = expected.map((rule) => this.#rules.get(rule));
    const keywordless = rules.filter((rule) => rule?.match[0].keywords.length === 0);
    return {
      code: "unrecognized-line",
      message: explained(complaint + advice, ...(keywordless.length > 0 ? keywordless : rules)),
      lookalikes: SYNTAX,
      refine: onNextItem,
      fixes({ from }) {
        if (!isMisspelt) return [];
        const changes = [{ from, to: from + guess.typed.length, insert: guess.keyword }];
        return [{ title: `Change ${quote(guess.typed)} to ${quote(guess.keyword)}`, changes, lossy: !guess.isSure }];
      },
    };
  }

  /** A rule that this place has no slot left for. */
  misplaced(place: Progress, rule: Rule): Problem {
    const [code, message] =
      place.pastSlotOf(rule.number) < 0
        ? this.#foreign(place, rule)
        : place.isRepeat(rule.number)
          ? this.#repeated(place, rule)
          : this.#late(place, rule);
    return { code, message: explained(message, rule), refine: onNextItem };
  }

  /** The first required slot that stayed empty, if any. */
  missing({ list: { owner, slots }, owed }: Progress): Problem | undefined {
    if (owed.length === 0) return undefined;
    const { rules, repeats } = slots[owed[0]];
    const wanted = repeats ? `at least one ${this.#list(rules, bare)}` : this.#list(rules, withArticle);
    const message = `This ${owner ? bare(owner.label) : "file"} needs ${wanted}.`;
    return {
      code: "missing-item",
      message: explained(message, ...rules.map((rule) => this.#rules.get(rule))),
      refine: (site) => ({ span: owner ? headSpan(site) : filledSpan(site.text, 0) }),
    };
  }

  #foreign(place: Progress, rule: Rule): [code: string, message: string] {
    const homes = [...this.#rules.values()]
      .filter((other) => other !== rule && other.children.some(({ rules }) => rules.includes(rule.number)))
      .map(({ number }) => number);
    const home = homes.length > 0 ? `in ${this.#list(homes, withArticle)}` : "at the top level";
    return ["misplaced-item", `${capitalised(withArticle(rule.label))} belongs ${home}, not ${this.#where(place)}.`];
  }

  #repeated(place: Progress, rule: Rule): [code: string, message: string] {
    const { rules } = place.list.slots[place.pastSlotOf(rule.number)];
    return ["repeated-item", `There may be only one ${this.#list(rules, bare)} ${this.#where(place)}.`];
  }

  #late(place: Progress, rule: Rule): [code: string, message: string] {
    const { slots } = place.list;
    const end = slots.findIndex(({ isJoined }, index) => index > place.last && !isJoined);
    const passed = slots.slice(place.last, end < 0 ? undefined : end);
    const later = `the ${passed.length > 1 || passed[0].repeats ? "first " : ""}${this.#list(rulesIn(passed), bare)}`;
    return ["out-of-order", `This is out of order: ${withArticle(rule.label)} must come before ${later}.`];
  }

  #where({ list: { owner } }: Progress): string {
    return owner ? `in ${withArticle(owner.label)}` : "at the top level";
  }

  #list(rules: readonly number[], phrase: (label: string) => string): string {
    const labelOf = (rule: number) =>
      rule === TEXT ? "line of text" : rule === PARAGRAPH ? "paragraph" : (this.#rules.get(rule) as Rule).label;
    const labels = [...new Set(rules.map((rule) => phrase(labelOf(rule))))];
    const others = labels.length > MAX_LISTED + 1 ? labels.splice(MAX_LISTED).length : 0;
    return listOfAlternatives(others > 0 ? [...labels, `one of ${others} others`] : labels);
  }
}
