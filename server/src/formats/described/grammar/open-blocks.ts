// Which `until` bodies are open, and how they are indented.
import { combine, conditional, pure, register, scope, skip } from "../../../authoring.js";
import type { Parser, Scope } from "../../../authoring.js";
import { isFence, takesAnyWords } from "../description/model.js";
import type { Rule } from "../description/model.js";
import { groupIn } from "../statements/units.js";
import type { Hit } from "../statements/units.js";
import { both } from "./conditions.js";
import type { Heads } from "./openers-and-closers.js";

/** The name in an opener or a closer. A closer that has none closes a block of any name. */
export function nameIn(rule: Rule, hits: readonly Hit[]): string {
  const name = groupIn(hits, "name") ?? "";
  return rule.ignoreCase ? name.toLowerCase() : name;
}

/** A closer that is nothing but the name, as in a here-document, is like any other line when the name differs. */
export function hasBareCloser({ end }: Rule): boolean {
  return end?.literal?.every((piece) => typeof piece !== "string") ?? false;
}

/** Free text is not likely to have a line that only looks like it. */
export function hasTellingOpener(rule: Rule): boolean {
  return !hasBareCloser(rule) && !isFence(rule) && !rule.inline && !takesAnyWords(rule.match[0]);
}

/** Its parsers consume nothing. Each reads as little as it can, since text is reused only where what it read is the same. */
export class OpenBlocks {
  readonly #rules = scope<Rule>();
  readonly #names: ReadonlyMap<Rule, Scope<string>>;
  /** Of their openers' indentation. */
  readonly #widths = scope<number>();
  /** Whether the first item of the innermost is deeper than its opener. */
  readonly #isIndented = register(false);
  readonly #isFence = register(false);
  /** The width of the item before, in the same list. */
  readonly #previous = register(0);

  readonly innermost: Parser<Rule | undefined> = this.#rules.innermost;
  readonly innermostWidth: Parser<number> = this.#widths.innermost.map((width = -1) => width);
  readonly isAnyOpen: Parser<boolean> = this.innermost.map((rule) => rule !== undefined);
  readonly isInFence: Parser<boolean> = this.#isFence.get;
  /** The item is no deeper than the innermost opener, though that has an indented body. */
  readonly isOutdented: Parser<boolean>;
  /** The item is the first that is no deeper than the innermost opener. */
  readonly isFirstOutdented: Parser<boolean>;
  /** The item is less deep than the innermost opener, and just as deep as one further out. */
  readonly isAlignedFurtherOut: Parser<boolean>;
  /** The item is just as deep as some opener. */
  readonly isAligned: Parser<boolean>;

  /** `width` is that of the item's indentation, or -1 in mid-line. */
  constructor(
    private readonly heads: Heads,
    private readonly width: Parser<number>,
  ) {
    this.#names = new Map([...heads.closers.keys()].map((rule) => [rule, scope<string>()]));
    const compared = (other: Parser<number>, test: (own: number, other: number) => boolean) =>
      combine([width, other], (own, theirs) => own >= 0 && test(own, theirs));
    const isNoDeeper = compared(this.innermostWidth, (own, opener) => own <= opener);
    const isShallower = (other: Parser<number>) => compared(other, (own, theirs) => own < theirs);
    this.isAligned = this.#widths.includes(width);
    this.isOutdented = both(isNoDeeper, this.#isIndented.get);
    this.isFirstOutdented = both(isShallower(this.#previous.get), isNoDeeper);
    this.isAlignedFurtherOut = both(isShallower(this.innermostWidth), this.isAligned);
  }

  /** The name of the innermost block of a rule. */
  nameOf(rule: Rule): Parser<string> {
    return this.#namesOf(rule).innermost.map((name = "") => name);
  }

  /** The name in the rule's closer. Fails where there is no such closer. */
  closerName(rule: Rule): Parser<string> {
    return (this.heads.closers.get(rule)?.peek as Parser<readonly Hit[]>).map((hits) => nameIn(rule, hits));
  }

  isInnermost(rule: Rule): Parser<boolean> {
    return this.innermost.map((other) => other === rule);
  }

  /** Whether the rule's closer closes the innermost block. Fails where there is no such closer. */
  closesInnermost(rule: Rule): Parser<boolean> {
    const name = this.closerName(rule);
    const hasOwnName = combine([name, this.nameOf(rule)], (closed, opened) => closed === opened);
    return conditional(name.map(Boolean), both(this.isInnermost(rule), hasOwnName), this.isInnermost(rule));
  }

  /** Whether it closes any that is open. Fails likewise. */
  closesAny(rule: Rule): Parser<boolean> {
    const name = this.closerName(rule);
    return conditional(name.map(Boolean), this.#namesOf(rule).includes(name), this.#rules.includes(pure(rule)));
  }

  /** Consumes `opener`, which gives a name, and runs `body` in its block. `nextWidth` is that of the first item. */
  enter(rule: Rule, opener: Parser<string>, nextWidth: Parser<number>, body: Parser<unknown>): Parser<unknown> {
    const isIndented = combine([nextWidth, this.innermostWidth], (next, own) => next > own);
    // Under an opener that is indented itself, a first item that is no deeper is a sign too.
    const start = this.#previous.set(this.innermostWidth.map((own) => (own > 0 ? own + 1 : 0)));
    const inside = this.#rules.enter(
      pure(rule),
      this.#isIndented.local(isIndented, skip(start, isFence(rule) ? this.#isFence.local(pure(true), body) : body)),
    );
    return this.#widths.enter(this.width, this.#namesOf(rule).enter(opener, inside));
  }

  /** Consumes an item, and keeps its width for the next one to compare with. */
  tracking(item: Parser<unknown>): Parser<unknown> {
    return this.#names.size === 0 ? item : this.#previous.set(this.width.skip(item));
  }

  #namesOf(rule: Rule): Scope<string> {
    return this.#names.get(rule) as Scope<string>;
  }
}
