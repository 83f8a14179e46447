// Reads rules with an `until` body: the block, its closer, and closers that belong to none.
import {
  after,
  attempt,
  choice,
  combine,
  conditional,
  dispatch,
  lookAhead,
  node,
  notFollowedBy,
  optional,
  pure,
  register,
  report,
  skip,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { rulesIn } from "../description/model.js";
import type { Rule } from "../description/model.js";
import type { CloserProblems } from "../problems/closers.js";
import type { Guess } from "../problems/intended-rule.js";
import { strayCloser } from "../problems/stray-closer.js";
import { groupIn } from "../statements/units.js";
import type { Units } from "../statements/units.js";
import { both, onlyIf } from "./conditions.js";
import type { Layout } from "./layout.js";
import type { OpenBlocks } from "./open-blocks.js";
import type { Head, Heads } from "./openers-and-closers.js";
import type { Verdict } from "./verdict.js";

interface Parts {
  readonly heads: Heads;
  readonly layout: Layout;
  readonly units: Units;
  readonly open: OpenBlocks;
  readonly problems: CloserProblems;
  /** Whether an unclosed comment has taken the rest of the file. */
  readonly isCutOff: Parser<boolean>;
}

const NOTHING = pure(undefined);

export class Blocks {
  /** The closer that would be stray only because of a mistake that is reported already. No name is any name. */
  readonly #excusedRule = register<Rule | undefined>(undefined);
  readonly #excusedName = register("");
  readonly #anyCloser: Parser<unknown>;
  readonly #nextWidth: Parser<number>;

  constructor(private readonly parts: Parts) {
    const { heads, layout } = parts;
    this.#anyCloser = choice(...[...heads.closers.values()].map(({ peek, read }) => peek.andThen(read)));
    this.#nextWidth = optional(lookAhead(attempt(layout.toItem.andThen(layout.width))), -1);
  }

  /** Consumes `opener`, which gives its name, runs `body`, and consumes the closer. `verdict` judges an item. */
  block(
    rule: Rule,
    opener: Parser<string>,
    body: (end: Parser<unknown>) => Parser<unknown>,
    verdict: Parser<Verdict>,
  ): Parser<unknown> {
    const { heads, layout, units, open, problems, isCutOff } = this.parts;
    const excuse = this.#excuse(pure(rule), open.nameOf(rule));
    const misspelt = report(choice(this.#anyCloser, node("Closer", units.unread)), problems.mismatched(rule));
    const closers = { close: (heads.closers.get(rule) as Head).read, "misspelt closer": skip(misspelt, excuse) };
    const end = choice(
      after(layout.toItem, dispatch(verdict as Parser<keyof typeof closers>, closers)),
      ...(rule.endsAtBlank ? [notFollowedBy(layout.toItem)] : []),
      onlyIf(isCutOff, NOTHING),
      skip(report(NOTHING, problems.unclosed(rule)), excuse),
    );
    return open.enter(rule, opener, this.#nextWidth, body(end));
  }

  /** Consumes a closer of the rule that closes nothing. */
  stray(rule: Rule): Parser<unknown> {
    const { read } = this.parts.heads.closers.get(rule) as Head;
    const reported = report(read, (hits) =>
      strayCloser(rule, groupIn(hits, "name"), [...this.parts.heads.closers.keys()]),
    );
    return conditional(this.isExcused(rule), skip(read, this.#excusedRule.set(NOTHING)), reported);
  }

  isExcused(rule: Rule): Parser<boolean> {
    return combine(
      [this.parts.open.closerName(rule), this.#excusedRule.get, this.#excusedName.get],
      (name, excused, excusedName) =>
        excused?.end?.source === rule.end?.source && (name === "" || excusedName === "" || name === excusedName),
    );
  }

  /**
   * Consumes `item`, a line that matches nothing with the deeper ones under it. If it may have been meant as an opener,
   * its closer is not blamed, and does not close the block around it.
   */
  unrecognized(guess: Parser<Guess | undefined>, item: Parser<unknown>): Parser<unknown> {
    const { heads, layout, open } = this.parts;
    if (heads.closers.size === 0) return item;
    const wordless = [...heads.closers.keys()].find(({ match }) => match[0].keywords.length === 0);
    const meant = guess.map((found) =>
      found ? (found.rule.end && !found.isCloser ? found.rule : undefined) : wordless,
    );
    const width = register(-1);
    const isOwn = both(
      combine([layout.width, width.get], (closer, opener) => closer === opener),
      combine([layout.width, open.innermostWidth], (closer, outer) => outer >= 0 && closer > outer),
    );
    const closer = optional(after(layout.toItem, onlyIf(isOwn, node("Error", this.#anyCloser))));
    const excuse = optional(onlyIf(meant.map(Boolean), this.#excuse(meant, pure(""))));
    return width.local(layout.width, skip(excuse, item, closer));
  }

  /** After an item that belongs in a block and stands outside: the opener may be missing, so no closer is blamed. */
  excuseHomeOf({ number }: Rule): Parser<unknown> {
    const home = [...this.parts.heads.closers.keys()].find(({ children }) => rulesIn(children).includes(number));
    return home ? this.#excuse(pure(home), pure("")) : NOTHING;
  }

  #excuse(rule: Parser<Rule | undefined>, name: Parser<string>): Parser<unknown> {
    return skip(this.#excusedRule.set(rule), this.#excusedName.set(name));
  }
}
