// Decides what the item at hand is. A line asks only about the rules whose patterns it matches, so that it can be
// reused under any parent that treats those alike.
import {
  choice,
  combine,
  conditional,
  dispatch,
  empty,
  lookAhead,
  optional,
  pure,
  sequence,
  string,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { PARAGRAPH, TEXT, hasLevels, isBraced, isFence } from "../description/model.js";
import type { Description, Rule } from "../description/model.js";
import { isListed, leadingWordsOf } from "../description/word-lists.js";
import type { Guess } from "../problems/intended-rule.js";
import { groupIn } from "../statements/units.js";
import type { Hit, Units } from "../statements/units.js";
import type { CloserVerdicts } from "./closer-verdicts.js";
import { both, onlyIf, seldom, succeeds, unless } from "./conditions.js";
import type { Layout } from "./layout.js";
import type { Head, Heads } from "./openers-and-closers.js";
import { MOVE } from "./slot-progress.js";
import type { Move } from "./slot-progress.js";
import type { Slots } from "./slots.js";
import { say } from "./verdict.js";
import type { Verdict } from "./verdict.js";

interface Parts {
  readonly description: Description;
  readonly heads: Heads;
  readonly layout: Layout;
  readonly units: Units;
  readonly slots: Slots;
  readonly closers: CloserVerdicts;
  readonly guess: Parser<Guess | undefined>;
}

/** Neither consumes anything. */
export interface Verdicts {
  readonly verdict: Parser<Verdict>;
  /** Succeeds if the item is surely more than text. */
  readonly structure: Parser<Verdict>;
}

type ByMove = Partial<Record<Move, Parser<Verdict>>>;

const LEAVE = say("leave");
const take = (rule: number) => say(`take ${rule}`);
const on = (move: Parser<Move>, cases: ByMove) => dispatch(move, cases as Required<ByMove>);
const fitting = (verdict: Parser<Verdict>): ByMove => ({
  [MOVE.stay]: verdict,
  [MOVE.advance]: verdict,
  [MOVE.leave]: LEAVE,
});

export function levelIn(hits: readonly Hit[]): number {
  return groupIn(hits, "level")?.length ?? 1;
}

/** A heading or an opener that is mistyped still starts its body, or else the items would be blamed too. */
export function opensWhenBroken(rule: Rule): boolean {
  const isBlock = rule.end?.groupNames.includes("name") === false && !isBraced(rule) && !isFence(rule);
  return (isBlock || (rule.body === "section" && !hasLevels(rule))) && !rule.inline && rule.match.length === 1;
}

/** The rules that are tried after this one, though some slot names them before it. */
function rivalsOf(rule: Rule, { rules, document }: Description): Rule[] {
  const slots = [...document, ...rules.flatMap(({ children }) => children)];
  const before = slots.flatMap((slot) => slot.rules.slice(0, Math.max(0, slot.rules.indexOf(rule.number))));
  return rules.slice(rules.indexOf(rule) + 1).filter(({ number }) => before.includes(number));
}

/** Whether the line's first word is not among all those that the rule may have, and is or resembles another's keyword. */
function isMeantAsOther(rule: Rule, peek: Head["peek"], guess: Parser<Guess | undefined>): Parser<boolean> | undefined {
  const [group, words] = leadingWordsOf(rule) ?? [];
  if (!group || words?.others !== "unknown") return undefined;
  const unlisted = peek.map((hits) => {
    const word = groupIn(hits, group) ?? "";
    return isListed(words, word) || words.isFree?.(word) ? undefined : word;
  });
  const isOther = combine(
    [unlisted, guess],
    (word, meant) => !!meant?.isSure && meant.rule !== rule && meant.typed === word,
  );
  return both(unlisted.map(Boolean), isOther);
}

export function verdictsOf({ description, heads, layout, units, slots, closers, guess }: Parts): Verdicts {
  const { rules, syntax } = description;
  const openerOf = (rule: Rule) => heads.openers.get(rule) as Head;
  const moves = new Map(
    rules.map((rule) => {
      const { peek } = openerOf(rule);
      const own = slots.moveOf(rule.number);
      const move = hasLevels(rule) ? conditional(slots.isEndedBy(peek.map(levelIn)), pure(MOVE.leave), own) : own;
      const isCloser = closers.isCloserInstead(rule);
      const isOther = isMeantAsOther(rule, peek, guess);
      return [
        rule,
        peek.andThen([isCloser, isOther].reduce((inner, test) => (test ? unless(test, inner) : inner), move)),
      ];
    }),
  );
  const byRule = (cases: (rule: Rule) => ByMove) => choice(...[...moves].map(([rule, move]) => on(move, cases(rule))));
  const takeOrRival = (rule: Rule): Parser<Verdict> => {
    const rivals = rivalsOf(rule, description);
    if (rivals.length === 0) return take(rule.number);
    const matching = sequence(rivals.map((rival) => optional(openerOf(rival).peek.as(rival.number), -1)));
    return slots.preferred(rule.number, matching).map((number): Verdict => `take ${number}`);
  };
  const asProse = (...accepted: Move[]) =>
    choice(
      ...[PARAGRAPH, TEXT].map((rule) =>
        on(
          slots.moveOf(rule),
          Object.fromEntries(accepted.map((move) => [move, move === MOVE.leave ? LEAVE : take(rule)])),
        ),
      ),
    );
  const ifMeant = (rule: Rule, sign: Parser<unknown>, verdict: Parser<Verdict>) =>
    sign.andThen(on(slots.moveOf(rule.number), { ...fitting(verdict), [MOVE.jump]: verdict }));
  const flawed = (lineCount: (count: number) => boolean) =>
    rules.flatMap((rule) => {
      const { peekFlawed } = openerOf(rule);
      if (!peekFlawed || !lineCount(rule.match.length)) return [];
      const listsAll = leadingWordsOf(rule)?.[1].others === "unknown";
      const isOther = guess.map((meant) => !!meant?.isSure && meant.rule !== rule && meant.typed !== meant.keyword);
      return [ifMeant(rule, peekFlawed, listsAll ? unless(isOther, take(rule.number)) : take(rule.number))];
    });
  const broken = rules.filter(opensWhenBroken).map((rule) => {
    const isMeant = guess.map((meant) => meant?.rule === rule && !meant.isCloser && (meant.isSure || !rule.end));
    return onlyIf(
      rule.end
        ? both(
            isMeant,
            seldom(() => closers.isClosedLater(rule)),
          )
        : isMeant,
      on(slots.moveOf(rule.number), fitting(say(`broken ${rule.number}`))),
    );
  });

  const takesText = succeeds(asProse(MOVE.stay, MOVE.advance, MOVE.jump));
  const refuses = (rule: Rule) => slots.moveOf(rule.number).map((move) => move === MOVE.refuse);
  // Closed comments were passed on the way here.
  const comment = syntax?.blockComment && lookAhead(string(syntax.blockComment[0]));
  const structure = choice(
    comment ? comment.andThen(unless(layout.isFreeText, say("unclosed comment"))) : empty,
    onlyIf(layout.isOutside, LEAVE),
    closers.endOfBlock(),
    byRule((rule) => fitting(takeOrRival(rule))),
    closers.otherCloser(takesText, refuses),
  );
  const jumping = byRule((rule) => ({ [MOVE.jump]: takeOrRival(rule) }));
  const verdict = choice(
    structure,
    closers.misspeltAmongText(),
    asProse(MOVE.stay, MOVE.advance),
    jumping,
    asProse(MOVE.jump, MOVE.leave),
    onlyIf(units.isLong, say("unjudged")),
    ...flawed((count) => count === 1),
    byRule((rule) => {
      // Nearly any line could start a record.
      if (rule.body === "record") return {};
      const misplaced = choice(
        seldom(() => closers.abandon(rule)),
        take(rule.number),
      );
      return { [MOVE.late]: misplaced, [MOVE.refuse]: misplaced };
    }),
    closers.misspeltCloser(),
    ...flawed((count) => count > 1),
    ...broken,
    say("unrecognized"),
  );
  return { verdict, structure: choice(structure, jumping) };
}
