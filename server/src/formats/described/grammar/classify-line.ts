// Decides what the item at hand is. A line asks only about the rules whose patterns it matches, so that it can be
// reused under any parent that treats those alike.
import { choice, conditional, dispatch, empty, lookAhead, pure, restOfLine } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import type { Blocks } from "./blocks.js";
import type { Hit } from "./colours.js";
import { guesserOf } from "../problems/intended-rule.js";
import type { Guess } from "../problems/intended-rule.js";
import { groupIn } from "./openers-and-closers.js";
import type { Head } from "./openers-and-closers.js";
import type { Layout } from "./layout.js";
import { PARAGRAPH, TEXT, hasLevels } from "../description/model.js";
import type { Rule } from "../description/model.js";
import { MOVE } from "./slot-progress.js";
import type { Move } from "./slot-progress.js";
import type { Slots } from "./slots.js";
import { when } from "./only-if.js";

export interface Parts {
  readonly openers: ReadonlyMap<Rule, Head>;
  readonly layout: Layout;
  readonly slots: Slots;
  readonly blocks: Blocks;
}

/** None of them consumes anything. */
export interface Verdicts {
  /** `take N`, `broken N`, `stray N` (for rule N) or `unrecognized`; or `leave`, `close` or `misspelt`, which end a list. */
  readonly verdict: Parser<string>;
  /** Succeeds if the item is surely more than text. */
  readonly structure: Parser<string>;
  readonly guess: Parser<Guess | undefined>;
}

const LEAVE = pure("leave");

export function levelIn(hits: readonly Hit[]): number {
  return groupIn(hits, "level")?.length ?? 1;
}

/** A heading that is mistyped still starts a section, or else its items would be blamed too. */
export function opensWhenBroken(rule: Rule): boolean {
  return rule.body === "section" && !rule.inline && !hasLevels(rule) && rule.match.length === 1;
}

export function verdictsOf({ openers, layout, slots, blocks }: Parts): Verdicts {
  const rules = [...openers.keys()];
  const on = (move: Parser<Move>, cases: Partial<Record<Move, Parser<string>>>) =>
    dispatch(move, cases as Record<Move, Parser<string>>);
  const fitting = (verdict: Parser<string>) => ({ [MOVE.stay]: verdict, [MOVE.advance]: verdict, [MOVE.leave]: LEAVE });
  const take = (rule: number) => pure(`take ${rule}`);
  const moveOf = (rule: Rule, { peek }: Head): Parser<Move> =>
    hasLevels(rule)
      ? conditional(slots.isEndedBy(peek.map(levelIn)), pure(MOVE.leave), slots.moveOf(rule.number))
      : peek.andThen(slots.moveOf(rule.number));
  const byRule = (cases: (rule: Rule, opener: Head) => Partial<Record<Move, Parser<string>>>) =>
    choice(...[...openers].map(([rule, opener]) => on(moveOf(rule, opener), cases(rule, opener))));
  const asProse = (...moves: Move[]) =>
    choice(
      ...[PARAGRAPH, TEXT].map((rule) =>
        on(
          slots.moveOf(rule),
          Object.fromEntries(moves.map((move) => [move, move === MOVE.leave ? LEAVE : take(rule)])),
        ),
      ),
    );

  const guessAbout = guesserOf(rules);
  const guess = conditional(layout.startsLine, lookAhead(restOfLine).map(guessAbout), pure(undefined));
  const broken = rules.filter(opensWhenBroken).map((rule) => {
    const isMeant = guess.map((meant) => meant?.rule === rule);
    return when(isMeant, on(slots.moveOf(rule.number), fitting(pure(`broken ${rule.number}`))));
  });

  const takesText = choice(asProse(MOVE.stay, MOVE.advance, MOVE.jump).as(true), pure(false));
  const refuses = (rule: Rule) => slots.moveOf(rule.number).map((move) => move === MOVE.refuse);
  const structure = choice(
    when(layout.isOutside, LEAVE),
    blocks.ownCloser(),
    byRule((rule) => fitting(take(rule.number))),
    blocks.otherCloser(takesText, refuses),
  );
  const jumping = byRule((rule) => ({ [MOVE.jump]: take(rule.number) }));
  const verdict = choice(
    structure,
    asProse(MOVE.stay, MOVE.advance),
    jumping,
    asProse(MOVE.jump, MOVE.leave),
    byRule((rule, opener) => ({
      [MOVE.late]: take(rule.number),
      [MOVE.refuse]: choice(blocks.abandon(rule, opener), take(rule.number)),
    })),
    blocks.misspeltCloser(guess),
    broken.length > 0 ? choice(...broken) : empty,
    pure("unrecognized"),
  );
  return { verdict, structure: choice(structure, jumping), guess };
}
