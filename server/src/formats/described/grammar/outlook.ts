// Skims the items ahead, to learn whether the innermost block has a closer of its own.
import { after, choice, combine, lookAhead, optional, register, repeat, sequence } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { holdsFreeText, isBraced, isProse, rulesIn } from "../description/model.js";
import type { Description, Rule } from "../description/model.js";
import { restExceeds } from "../statements/lines.js";
import type { Units } from "../statements/units.js";
import { onlyIf, seldom, unless } from "./conditions.js";
import type { Layout } from "./layout.js";
import { hasBareCloser, hasTellingOpener, nameIn } from "./open-blocks.js";
import type { OpenBlocks } from "./open-blocks.js";
import type { Heads } from "./openers-and-closers.js";

/** So many items are skimmed at most, which keeps a keystroke near a mistake cheap. */
export const MAX_SKIMMED = 40;
/** An item in mid-line may take a look at all the rest of it, so a skim stops inside a longer one. */
const MAX_REST_OF_LINE = 500;

export interface Outlook {
  /**
   * The next closer of no block on the way: the innermost's `own`, one that would close it but is indented as that of
   * an `enclosing` block or follows a sibling's opener, that of an`other` kind of block, or `none`.
   */
  readonly next: "own" | "enclosing" | "other" | "none" | "unknown";
  /** A closer is missing, whatever the indentation means. */
  readonly isLacking: boolean;
}

export type Outlooks = Record<"here" | "after", Parser<Outlook>>;

interface Block {
  readonly rule: Rule;
  readonly name: string;
}

/** What a skimmed item could be. */
interface Item {
  readonly opens: readonly Block[];
  readonly closes: readonly Block[];
  readonly opensBrace: boolean;
  readonly width: number;
  readonly isAligned: boolean;
}

interface Skim extends Outlook {
  readonly innermost: Block;
  /** Opened on the way. */
  readonly stack: readonly Block[];
  /** Of the innermost's opener, or else of the last closer that was put down to an enclosing block. */
  readonly width: number;
  readonly isDone: boolean;
}

/** What a rule's body holds, short of the bodies of other blocks. */
interface Contents {
  readonly rules: ReadonlySet<number>;
  readonly hasText: boolean;
  readonly isFreeText: boolean;
  /** Which rule a line gets there does not depend on the lines before it. */
  readonly isUniform: boolean;
}

function contentsOf(owner: Rule, description: Description): Contents {
  const rules = new Set(rulesIn(owner.children));
  let isUniform = owner.children.length <= 1;
  for (const number of rules) {
    const rule = description.rules.find((other) => other.number === number);
    if (!rule?.body || rule.end) continue;
    isUniform = false;
    for (const child of rulesIn(rule.children)) rules.add(child);
  }
  const isFreeText = holdsFreeText(owner, description) && [...rules].every(isProse);
  return { rules, hasText: [...rules].some(isProse), isFreeText, isUniform };
}

function isClosedBy({ closes }: Item, { rule, name }: Block): boolean {
  return closes.some((closer) => closer.rule === rule && (closer.name === "" || closer.name === name));
}

class Skimmer {
  readonly #contents = new Map<Rule, Contents>();
  readonly #braced: Rule | undefined;

  constructor(private readonly description: Description) {
    this.#braced = description.rules.find(isBraced);
  }

  past(skim: Skim, item: Item | undefined): Skim {
    const { stack, next, innermost } = skim;
    const stop = (outlook: Partial<Outlook> = {}) => ({ ...skim, ...outlook, isDone: true });
    if (!item) return stack.length > 0 ? stop() : stop({ next: next === "unknown" ? "none" : next, isLacking: true });
    const open = stack.at(-1) ?? innermost;
    if (open.rule.endsAtBlank) return stop();
    if (stack.length > 0 && isClosedBy(item, open)) return { ...skim, stack: stack.slice(0, -1) };

    const isEnclosing = item.isAligned && item.width >= 0 && item.width < skim.width;
    const isCloser = item.closes.some(({ rule }) => !hasBareCloser(rule));
    const isPastOwn = stack.length === 0 && next === "enclosing";
    if (stack.length === 0 && (isClosedBy(item, open) || (isPastOwn && isCloser))) {
      // Each closer that is put down to an enclosing block shows one more of those, so at the end too few are left.
      if (isEnclosing) return { ...skim, next: "enclosing", width: item.width };
      return stop(isPastOwn ? {} : { next: "own" });
    }

    const { rules, hasText, isFreeText, isUniform } = this.#contentsOf(open.rule);
    if (isFreeText && !isPastOwn) {
      const isSibling =
        stack.length === 0 && item.width <= skim.width && item.opens.some(({ rule }) => rule === open.rule);
      return isSibling && hasTellingOpener(open.rule) ? stop({ next: "enclosing" }) : skim;
    }
    const held = item.opens.filter(({ rule }) => rules.has(rule.number));
    if (isCloser && (held.length === 0 || held[0].rule.end)) {
      if (hasText && !isEnclosing) return skim;
      return stack.length > 0 ? stop() : stop({ next: "other", isLacking: !hasText });
    }
    const opened = held[0] ?? (hasText && !isPastOwn ? undefined : item.opens.find(({ rule }) => rule.end));
    const isDoubtful =
      !isUniform && held.some(({ rule }) => rule.end) && (hasText || held.some(({ rule }) => !rule.end));
    if (isDoubtful || opened?.rule.body === "delimited") return stop();
    if (opened?.rule.end) return { ...skim, stack: [...stack, opened] };
    return item.opensBrace && this.#braced ? { ...skim, stack: [...stack, { rule: this.#braced, name: "" }] } : skim;
  }

  #contentsOf(rule: Rule): Contents {
    if (!this.#contents.has(rule)) this.#contents.set(rule, contentsOf(rule, this.description));
    return this.#contents.get(rule) as Contents;
  }
}

interface Parts {
  readonly description: Description;
  readonly heads: Heads;
  readonly layout: Layout;
  readonly units: Units;
  readonly open: OpenBlocks;
}

/** The outlook from the item at hand on, and from the one after it. They need an open block, and consume nothing. */
export function outlooksOf(parts: Parts): Outlooks {
  let built: Outlooks | undefined;
  const both = () => (built ??= build(parts));
  return { here: seldom(() => both().here), after: seldom(() => both().after) };
}

function build({ description, heads, layout, units, open }: Parts): Outlooks {
  const skimmer = new Skimmer(description);
  const matches = (all: Heads["openers"]) =>
    sequence(
      [...all].map(([rule, { peek }]) =>
        optional(
          peek.map((hits) => [{ rule, name: nameIn(rule, hits) }]),
          [],
        ),
      ),
    ).map((lists) => lists.flat());
  const passItem = choice(
    ...[...heads.closers, ...heads.openers].flatMap(([rule, { skim }]) => (rule.inline ? [skim] : [])),
    ...[...heads.closers.values(), ...heads.openers.values()].map(({ skim }) => skim),
    units.text,
  );
  const item = combine(
    [matches(heads.openers), matches(heads.closers), units.textOpensBrace, layout.width, open.isAligned, passItem],
    (opens, closes, opensBrace, width, isAligned): Item => ({ opens, closes, opensBrace, width, isAligned }),
  );

  const innermost = choice(
    ...[...heads.closers.keys()].map((rule) =>
      onlyIf(
        open.isInnermost(rule),
        open.nameOf(rule).map((name) => ({ rule, name })),
      ),
    ),
  );
  const start = combine([innermost, open.innermostWidth], (block, width): Skim => ({
    innermost: block,
    width,
    stack: [],
    next: "unknown",
    isLacking: false,
    isDone: false,
  }));
  const state = register<Skim | undefined>(undefined);
  const skim = state.get as Parser<Skim>;
  const step = (next: Parser<Item | undefined>) =>
    state.set(combine([skim, next], (known, seen) => skimmer.past(known, seen)));
  const goesOn = skim.map(({ isDone }) => !isDone);
  const next = unless(restExceeds(MAX_REST_OF_LINE), step(optional(after(layout.toAnyItem, item))));
  const rest = repeat(onlyIf(goesOn, next), { max: MAX_SKIMMED }).andThen(skim);
  return {
    here: lookAhead(state.local(start, step(item).andThen(rest))),
    after: lookAhead(state.local(start, passItem.andThen(rest))),
  };
}
