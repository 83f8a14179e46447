// The registers that say where in its list a parse is, and the reports about items that do not fit there.
import { combine, conditional, dispatch, pure, register, report, sequence, skip } from "../../../authoring.js";
import type { Parser, Problem } from "../../../authoring.js";
import type { Guess } from "../problems/intended-rule.js";
import type { Description, Rule } from "../description/model.js";
import { MOVE, Starts, addressOf, viewCount } from "./slot-progress.js";
import type { Move, Progress } from "./slot-progress.js";
import { ListProblems } from "../problems/items.js";
import { viewed } from "./projected-register.js";
import type { Viewed } from "./projected-register.js";

/** What was wrong with the item before. What follows from the same mistake is not reported again. */
type Slip = "" | "indent" | "misplaced" | "missing" | "unrecognized";

/** Headings of the first levels ask only whether one of their level is open. Deeper ones read the level itself. */
const VIEWED_LEVELS = 3;
const FINE: Parser<Slip> = pure("");

export class Slots {
  readonly #starts: Starts;
  readonly #place: Viewed<Progress, string>;
  /** The level of the innermost section that has one. */
  readonly #level: Viewed<number, boolean> | undefined;
  readonly #slip = register<Slip>("");
  readonly #isCutOff = register(false);
  readonly #problems: ListProblems;

  /** After an unclosed comment has taken the rest of the file, nothing is reported as missing. */
  readonly cutOff: Parser<undefined> = this.#isCutOff.set(pure(true));
  readonly isCutOff: Parser<boolean> = this.#isCutOff.get;

  constructor(description: Description, hasLevels: boolean) {
    this.#starts = new Starts(description);
    const { document, ruleCount } = this.#starts;
    this.#place = viewed(document, viewCount(ruleCount), (place, index) => place.views[index]);
    this.#level = hasLevels ? viewed(0, VIEWED_LEVELS, (level, index) => level > index) : undefined;
    this.#problems = new ListProblems(description.rules);
  }

  /** What the list at hand does with a rule. Consumes nothing. */
  moveOf(rule: number): Parser<Move> {
    const [view, index] = addressOf(rule);
    return this.#place.views[view].map((moves) => moves[index] as Move);
  }

  /** Of a rule and the others that match the line, the one that its slot names first. */
  preferred(rule: number, matching: Parser<readonly number[]>): Parser<number> {
    return combine([matching, this.#place.get], (others, place) => place.preferred(rule, others));
  }

  /** Whether a heading of this level ends the section at hand. Consumes what `level` does. */
  isEndedBy(level: Parser<number>): Parser<boolean> {
    const { get, views } = this.#level as Viewed<number, boolean>;
    const cases = Object.fromEntries(views.map((isOpen, index) => [index + 1, isOpen]));
    const deep = combine([level, get], (own, open) => own <= open);
    return dispatch(
      level.map((own) => (own > VIEWED_LEVELS ? "deep" : String(own))),
      { ...cases, deep },
    );
  }

  /** Runs `items` as the children of a rule that is no section, then `end`. Without a rule, any children are welcome. */
  inBody(rule: Rule | undefined, items: Parser<unknown>, end: Parser<unknown> = FINE): Parser<unknown> {
    const start = pure(rule ? this.#starts.body(rule) : this.#starts.lenient);
    const body = this.#place.local(start, this.completed(skip(items, end), rule?.children ?? []));
    return this.#level?.local(pure(0), body) ?? body;
  }

  /** Consumes `head`, which may give a level, and runs `items` as the children of a section. */
  inSection(rule: Rule, head: Parser<number | undefined>, items: Parser<unknown>, hasLevel: boolean): Parser<unknown> {
    const start = sequence(this.#place.views).map((views) => this.#starts.section(rule, views));
    const body = this.#place.local(start, this.completed(items, rule.children));
    return hasLevel && this.#level ? this.#level.local(head.map(Number), body) : skip(head, body);
  }

  /** Runs `items`, and reports a required slot that they left empty. */
  completed(items: Parser<unknown>, slots: Description["document"]): Parser<unknown> {
    if (!slots.some(({ required }) => required)) return items;
    const isOwing = this.#place.get.map(({ owed }) => owed.length > 0);
    const missing = this.#place.get.map((place) => this.#problems.missing(place));
    const blamed = this.#blame(missing, "missing", (before) => before === "indent");
    return skip(items, conditional(isOwing, conditional(this.isCutOff, FINE, this.#slip.set(blamed)), FINE));
  }

  /** Moves on past an item of this rule, reports what is wrong with its place or indentation, and runs `item`. */
  take(
    rule: Rule | number,
    indentProblem: Parser<Problem | undefined>,
    item: Parser<unknown>,
    ifForeign: Parser<unknown> = FINE,
  ): Parser<unknown> {
    const number = typeof rule === "number" ? rule : rule.number;
    const advance = this.#place.set(this.#place.get.map((place) => place.after(number)));
    const indentation = this.#blameIndentation(indentProblem);
    const misplaced = (isSequel: (before: Slip) => boolean) => {
      const problem = this.#place.get.map((place) => this.#problems.misplaced(place, rule as Rule));
      return this.#blame(problem, "misplaced", isSequel).skip(advance);
    };
    const slip = dispatch(this.moveOf(number), {
      [MOVE.stay]: indentation,
      [MOVE.advance]: advance.andThen(indentation),
      [MOVE.jump]: advance.andThen(indentation),
      [MOVE.leave]: indentation,
      [MOVE.late]: misplaced((before) => ["misplaced", "missing", "indent"].includes(before)),
      [MOVE.refuse]: misplaced((before) => before !== "").skip(ifForeign),
    });
    return this.#noting(slip, item);
  }

  /** Reports the item at hand as matching no rule, or else its `flaw`, and runs `item`. */
  unrecognized(
    guess: Parser<Guess | undefined>,
    flaw: Parser<Problem | undefined>,
    item: Parser<unknown>,
  ): Parser<unknown> {
    const problem = combine(
      [this.#place.get, guess, flaw],
      (place, meant, cause) => cause ?? this.#problems.unrecognized(place, meant),
    );
    return report(problem, (found) => found).andThen(this.unjudged(item));
  }

  /** Runs an item that may have been meant as any. */
  unjudged(item: Parser<unknown>): Parser<unknown> {
    const forgive = this.#place.set(this.#place.get.map((place) => place.forgiven()));
    return this.#noting(forgive.as("unrecognized"), item);
  }

  /** An item's own slip outlasts its children, so that its next sibling is excused too. */
  #noting(slip: Parser<Slip>, item: Parser<unknown>): Parser<unknown> {
    const { set, get } = this.#slip;
    return set(combine([set(slip), get, item, get], (_, own, _item, inner) => own || inner));
  }

  #blame(problem: Parser<Problem | undefined>, slip: Slip, isSequel: (before: Slip) => boolean): Parser<Slip> {
    const reported = report(problem, (found) => found);
    return conditional(this.#slip.get.map(isSequel), FINE, reported).as(slip);
  }

  #blameIndentation(problem: Parser<Problem | undefined>): Parser<Slip> {
    const found = register<Problem | undefined>(undefined);
    const blamed = this.#blame(found.get, "indent", (before) => before !== "" && before !== "missing");
    return found.local(problem, conditional(found.get.map(Boolean), blamed, FINE));
  }
}
