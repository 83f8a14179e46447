// Rules with an `until` body: which are open, and what a closer means.
import {
  after,
  choice,
  combine,
  conditional,
  dispatch,
  empty,
  lookAhead,
  node,
  optional,
  pure,
  register,
  repeat,
  report,
  restOfLine,
  scope,
  skip,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { mismatchedCloser, strayCloser, unclosed } from "../problems/closers.js";
import type { Hit } from "./colours.js";
import type { Guess } from "../problems/intended-rule.js";
import { closerOf, groupIn } from "./openers-and-closers.js";
import type { Head } from "./openers-and-closers.js";
import type { Layout } from "./layout.js";
import type { Rule } from "../description/model.js";
import { when } from "./only-if.js";

/** Whether the innermost block has a closer of its own further on. */
type Outlook = "closes" | "never" | "unknown";

/** So many items are skimmed at most, which keeps a keystroke near a mistake cheap. */
const MAX_SKIMMED = 32;

interface Block {
  readonly rule: Rule;
  readonly opener: Head;
  readonly closer: Head;
}

function kindOf({ number }: Rule): string {
  return `${number}:`;
}

/** The rule and the name. A closer without a name has the rule alone, and closes a block of any name. */
function keyOf(rule: Rule, hits: readonly Hit[]): string {
  const name = groupIn(hits, "name") ?? "";
  return kindOf(rule) + (rule.ignoreCase ? name.toLowerCase() : name);
}

/** A closer that is nothing but the name, as in a here-document, is like any other line when the name differs. */
function isBareName({ rule }: Block): boolean {
  return rule.end?.literal?.every((piece) => typeof piece !== "string") ?? false;
}

/** The verdicts that its methods give consume nothing, and fail where there is nothing to say. */
export class Blocks {
  readonly #blocks: readonly Block[];
  readonly #keys = scope<string>();
  readonly #kinds = scope<string>();
  /** The key of a closer that would be stray only because of a mistake that is reported already. */
  readonly #excused = register("");
  /** While skimming: how many blocks were opened on the way, or else the outcome. */
  readonly #depth = register<number | Outlook>(0);
  readonly #skim: Parser<Outlook>;

  constructor(openers: ReadonlyMap<Rule, Head>, layout: Layout, text: Parser<unknown>) {
    this.#blocks = [...openers].flatMap(([rule, opener]) =>
      rule.end ? [{ rule, opener, closer: closerOf(rule, rule.end, layout) }] : [],
    );
    const depth = this.#depth;
    const deepen = (by: number) => depth.get.map((known) => Number(known) + by);
    const isOpen = depth.get.map((known) => typeof known === "number");
    const skims = this.#blocks.map((block) => {
      const isOwn = this.#isOwn(block);
      const closed = combine([isOwn, deepen(-1), block.closer.skim], (own, left) =>
        left >= 0 ? left : own ? "closes" : "never",
      );
      const closer = isBareName(block) ? when(isOwn, closed) : closed;
      const item = choice(closer, block.opener.skim.andThen(deepen(1)), text.andThen(depth.get));
      const step = when(isOpen, depth.set(optional(after(layout.toItem, item), "never" as const)));
      return [kindOf(block.rule), repeat(step, { max: MAX_SKIMMED })] as const;
    });
    this.#skim = dispatch(this.#kinds.innermost.map(String), Object.fromEntries(skims)).andThen(
      depth.get.map((known) => (typeof known === "number" ? "unknown" : known)),
    );
  }

  /** At the closer of the innermost block. */
  ownCloser(): Parser<"close"> {
    return choice(...this.#blocks.map((block) => when(this.#isOwn(block), pure("close" as const))));
  }

  /** At any other closer. `takesText` and `refuses` tell what the list at hand does with text and with a rule. */
  otherCloser(takesText: Parser<boolean>, refuses: (rule: Rule) => Parser<boolean>): Parser<string> {
    const verdicts = this.#blocks
      .filter((block) => !isBareName(block))
      .map((block) => {
        const { rule, closer } = block;
        const key = closer.peek.map((hits) => keyOf(rule, hits));
        const isNameless = key.map((found) => found === kindOf(rule));
        const isOuter = conditional(isNameless, this.#kinds.includes(key), this.#keys.includes(key));
        // Inside a fence of another kind, what looks like a closer is text.
        const mayBeText = conditional(this.#isInnermost(rule), pure(false), takesText);
        const isLast = this.#outlookAfter(closer.skim).map((outlook) => outlook !== "closes");
        const isUnclosed = this.#outlookAfter(closer.skim).map((outlook) => outlook === "never");
        const [leave, stray] = [pure("leave"), pure(`stray ${rule.number}`)];
        const mismatch = conditional(this.#isExcused(block), stray, conditional(isLast, pure("misspelt"), stray));
        const unknown = conditional(
          mayBeText,
          conditional(refuses(rule), empty, stray),
          conditional(this.#isInBlock(), mismatch, stray),
        );
        return conditional(isOuter, conditional(mayBeText, when(isUnclosed, leave), leave), unknown);
      });
    return choice(...verdicts);
  }

  /** At a line that matches nothing, but looks like the closer that is due. */
  misspeltCloser(guess: Parser<Guess | undefined>): Parser<"misspelt"> {
    const isDue = combine(
      [guess, this.#kinds.innermost],
      (meant, kind) => !!meant?.isCloser && kind === kindOf(meant.rule),
    );
    const isLast = this.#outlookAfter(restOfLine).map((outlook) => outlook !== "closes");
    return this.#blocks.length === 0 ? empty : when(isDue, when(isLast, pure("misspelt" as const)));
  }

  /** At a rule that the innermost block cannot hold, if it is likelier that the block's closer is missing. */
  abandon(rule: Rule, opener: Head): Parser<"leave"> {
    const isUnclosed = conditional(
      this.#isInnermost(rule),
      this.#outlookAfter(opener.skim, 1).map((outlook) => outlook !== "closes"),
      this.#outlookAfter(opener.skim).map((outlook) => outlook === "never"),
    );
    return this.#blocks.length === 0 ? empty : when(this.#isInBlock(), when(isUnclosed, pure("leave" as const)));
  }

  /** Consumes the closers that `otherCloser` calls stray, by its verdict. */
  strays(): [verdict: string, Parser<unknown>][] {
    return this.#blocks.map((block) => {
      const { rule, closer } = block;
      const reported = report(closer.read, (hits) => strayCloser(rule, groupIn(hits, "name")));
      const excused = skip(closer.read, this.#excused.set(pure("")));
      return [`stray ${rule.number}`, conditional(this.#isExcused(block), excused, reported)];
    });
  }

  /** After a line that matches nothing: if it may have been meant as an opener, its closer is not blamed. */
  excuse(guess: Parser<Guess | undefined>): Parser<unknown> {
    const wordless = this.#blocks.find(({ rule }) => rule.match[0].keyword === "")?.rule;
    const meant = guess.map((found) =>
      found ? (found.rule.end && !found.isCloser ? found.rule : undefined) : wordless,
    );
    return optional(this.#excused.set(meant.filter((rule) => rule !== undefined).map(kindOf)));
  }

  /** After an item that belongs in a block and stands outside: the opener may be missing, so no closer is blamed. */
  excuseHomeOf({ number }: Rule): Parser<unknown> {
    const home = this.#blocks.find(({ rule }) => rule.children.some(({ rules }) => rules.includes(number)));
    return home ? this.#excused.set(pure(kindOf(home.rule))) : pure(undefined);
  }

  /** Consumes the opener, runs `body` and consumes the closer. `verdict` judges the item after `toItem`. */
  block(
    rule: Rule,
    body: (end: Parser<unknown>) => Parser<unknown>,
    toItem: Parser<unknown>,
    verdict: Parser<string>,
  ): Parser<unknown> {
    const { opener, closer } = this.#blocks.find((block) => block.rule === rule) as Block;
    const excuse = this.#excused.set(this.#keys.innermost.map(String));
    const anyCloser = choice(
      ...this.#blocks.map((other) => other.closer.peek.andThen(other.closer.read)),
      node("Closer", restOfLine),
    );
    const closers = { close: closer.read, misspelt: skip(report(anyCloser, mismatchedCloser(rule)), excuse) };
    const end = choice(
      after(toItem, dispatch(verdict as Parser<keyof typeof closers>, closers)),
      skip(report(pure(undefined), unclosed(rule)), excuse),
    );
    const key = opener.read.map((hits) => keyOf(rule, hits));
    return this.#keys.enter(key, this.#kinds.enter(pure(kindOf(rule)), body(end)));
  }

  #isInBlock(): Parser<boolean> {
    return this.#kinds.innermost.map((kind) => kind !== undefined);
  }

  #isInnermost(rule: Rule): Parser<boolean> {
    return this.#kinds.innermost.map((kind) => kind === kindOf(rule));
  }

  #isOwn({ rule, closer }: Block): Parser<boolean> {
    return combine([closer.peek, this.#keys.innermost, this.#kinds.innermost], (hits, key, kind) =>
      [key, kind].includes(keyOf(rule, hits)),
    );
  }

  #isExcused({ rule, closer }: Block): Parser<boolean> {
    return combine([closer.peek, this.#excused.get], (hits, excused) => {
      const key = keyOf(rule, hits);
      return excused === key || excused === kindOf(rule) || (key === kindOf(rule) && excused.startsWith(key));
    });
  }

  #outlookAfter(item: Parser<unknown>, opened = 0): Parser<Outlook> {
    return lookAhead(this.#depth.local(item.as(opened), this.#skim));
  }
}
