// What a closer means, and when a block ends without one. Indentation decides only once a closer is surely missing, or
// the item would be an error anyway, so that a valid file is never blamed for how it is laid out.
import { choice, combine, conditional, dispatch, empty, pure } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { isProse, rulesIn } from "../description/model.js";
import type { LinePattern, Rule } from "../description/model.js";
import { slipsBetween } from "../problems/intended-rule.js";
import { startOfRest } from "../statements/lines.js";
import { both, onlyIf, seldom, succeeds, unless } from "./conditions.js";
import { beforeNextFence } from "./fences.js";
import { closerFollows } from "./later-closer.js";
import { hasBareCloser } from "./open-blocks.js";
import type { Head } from "./openers-and-closers.js";
import { atFirstOutdent } from "./first-outdent.js";
import type { Surroundings } from "./surroundings.js";
import { say } from "./verdict.js";
import type { Verdict } from "./verdict.js";

const LEAVE = say("leave");
const MISSPELT = say("misspelt closer");

const keywordLength = (keywords: readonly string[]) => Math.max(0, ...keywords.map(({ length }) => length));

/** One such as `%\w+`, which matches too many lines to say that one of them was meant as a closer. */
function hasBroadCloser({ end }: Rule): boolean {
  return (
    end?.spell({ name: "a" }) === undefined &&
    !end?.groupNames.includes("name") &&
    !/\w/.test(end?.keywords.join("") ?? "")
  );
}

/** They consume nothing, and fail where there is nothing to say. */
export class CloserVerdicts {
  readonly #rules: readonly Rule[];
  /** Those whose closers stand out from other lines. */
  readonly #marked: readonly Rule[];
  readonly #isLacking: Parser<boolean>;

  constructor(private readonly around: Surroundings) {
    this.#rules = [...around.heads.closers.keys()];
    this.#marked = this.#rules.filter((rule) => !hasBareCloser(rule));
    this.#isLacking = around.outlook.here.map(({ isLacking }) => isLacking);
  }

  /** At the closer of the innermost block, or where the indentation shows that it is missing. */
  endOfBlock(): Parser<Verdict> {
    const { open, outlook } = this.around;
    if (this.#rules.length === 0) return empty;
    const own = conditional(both(open.isAlignedFurtherOut, this.#isLacking), LEAVE, say("close"));
    const isInHereDocument = open.innermost.map((rule) => rule !== undefined && hasBareCloser(rule));
    const isOverdue = combine(
      [outlook.after, open.isOutdented, isInHereDocument],
      ({ next, isLacking }, isOutdented, isVerbatim) =>
        isLacking || (!isVerbatim && next !== "own" && (next !== "unknown" || isOutdented)),
    );
    const outer = this.#marked.map((rule) => onlyIf(both(open.closesAny(rule), open.isAlignedFurtherOut), pure(true)));
    return choice(
      ...this.#rules.map((rule) => onlyIf(open.closesInnermost(rule), own)),
      onlyIf(both(succeeds(choice(...outer)), isOverdue), LEAVE),
      onlyIf(
        open.isFirstOutdented,
        seldom(() => atFirstOutdent(this.around)),
      ),
      beforeNextFence(this.around).andThen(LEAVE),
    );
  }

  /** Whether the line is a closer that the rule's opener matches only by being less particular, as `&\w+` does `&END`. */
  isCloserInstead(rule: Rule): Parser<boolean> | undefined {
    const {
      match: [opener],
      end,
    } = rule;
    if (!end) return undefined;
    const spelledLength = (pattern: LinePattern) => pattern.spell({ name: "a" })?.length ?? 0;
    const mayOverlap = opener.keywords.length === 0 || end.keywords.length === 0;
    const isNarrower =
      keywordLength(end.keywords) > keywordLength(opener.keywords) ||
      (mayOverlap && end.groupNames.includes("name") && spelledLength(end) > spelledLength(opener));
    return isNarrower && !hasBareCloser(rule) ? succeeds(this.around.open.closerName(rule)) : undefined;
  }

  /** At any other closer. `takesText` and `refuses` tell what the list at hand does with text and with a rule. */
  otherCloser(takesText: Parser<boolean>, refuses: (rule: Rule) => Parser<boolean>): Parser<Verdict> {
    const { open, outlook, width, guess, isExcused } = this.around;
    const next = outlook.after.map((found) => found.next);
    const isAtOwnDepth = combine([width, open.innermostWidth], (own, opener) => opener > 0 && own >= opener);
    const isMisspeltOpener = guess.map((meant) => !!meant && !meant.isCloser && meant.typed !== meant.keyword);
    const isLacking = outlook.after.map((found) => found.isLacking || found.next === "other");
    const mayBeTextIn = (rule: Rule) => conditional(open.isInnermost(rule), pure(false), takesText);

    const isAmongBlocks = combine(
      [open.innermost, width, open.innermostWidth],
      (rule, own, opener) =>
        own <= opener && this.#rules.some(({ number }) => rulesIn(rule?.children ?? []).includes(number)),
    );

    const outer = (rule: Rule) => {
      const wrongKind = dispatch(next, {
        own: say(`stray ${rule.number}`),
        other: MISSPELT,
        enclosing: LEAVE,
        none: LEAVE,
        unknown: LEAVE,
      });
      // Inside a fence of another kind, what looks like a closer is text.
      const amongText = choice(
        onlyIf(isLacking, LEAVE),
        onlyIf(isAmongBlocks, unless(this.isClosedLater(rule), LEAVE)),
      );
      return conditional(mayBeTextIn(rule), amongText, conditional(isAtOwnDepth, wrongKind, LEAVE));
    };
    const unknown = (rule: Rule) => {
      const stray = say(`stray ${rule.number}`);
      const isClosedLater = next.map((found) => found === "own");
      const mismatch = conditional(isExcused(rule), stray, conditional(isClosedLater, stray, MISSPELT));
      const verdict = conditional(
        mayBeTextIn(rule),
        unless(refuses(rule), stray),
        conditional(open.isAnyOpen, mismatch, stray),
      );
      return unless(isMisspeltOpener, hasBroadCloser(rule) ? onlyIf(isExcused(rule), stray) : verdict);
    };
    return choice(
      ...this.#marked.map((rule) =>
        onlyIf(
          open.closesAny(rule),
          seldom(() => outer(rule)),
        ),
      ),
      ...this.#marked.map((rule) =>
        unless(
          open.closesAny(rule),
          seldom(() => unknown(rule)),
        ),
      ),
    );
  }

  isClosedLater(rule: Rule): Parser<boolean> {
    const { heads, layout, units } = this.around;
    const openers = [...heads.openers].flatMap(([{ end }, opener]) =>
      end?.source === rule.end?.source ? [opener] : [],
    );
    return closerFollows(openers, heads.closers.get(rule) as Head, layout, units);
  }

  /** At a line that could be text, but is nearly the closer that is due, where no other closes that block. */
  misspeltAmongText(): Parser<Verdict> {
    const { open, outlook, layout } = this.around;
    const verdicts = this.#marked.flatMap((rule) => {
      const closer =
        rule.inline || !rulesIn(rule.children).some(isProse) ? undefined : rule.end?.spell()?.toLowerCase();
      if (!closer || !/\w{3}/.test(closer)) return [];
      const isNear = startOfRest.map((line) => slipsBetween(line.trimEnd().toLowerCase(), closer) <= 1);
      const isLast = outlook.after.map(({ next, isLacking }) => isLacking || (next !== "own" && next !== "unknown"));
      return [onlyIf(both(both(isNear, layout.startsLine), both(open.isInnermost(rule), isLast)), MISSPELT)];
    });
    return choice(...verdicts);
  }

  /** At a line that matches nothing, but looks like the closer that is due. */
  misspeltCloser(): Parser<Verdict> {
    const { open, outlook, guess } = this.around;
    const isDue = combine(
      [guess, open.innermost],
      (meant, rule) => !!meant?.isCloser && rule !== undefined && meant.rule.end?.source === rule.end?.source,
    );
    const isLast = outlook.after.map(({ next }) => next !== "own");
    return this.#rules.length === 0 ? empty : onlyIf(both(isDue, isLast), MISSPELT);
  }

  /** At a rule that the innermost block cannot hold, if it is likelier that the block's closer is missing. */
  abandon(rule: Rule): Parser<Verdict> {
    const { open, outlook } = this.around;
    const isUnclosed = combine(
      [outlook.here, open.innermost, open.isOutdented, open.innermostWidth],
      ({ next, isLacking }, innermost, isOutdented, opener) =>
        isLacking || (next !== "own" && (innermost === rule || isOutdented || opener > 0)),
    );
    const mayBeInside = combine([this.around.width, open.innermostWidth], (own, opener) => opener >= 0 && own > opener);
    const isOver = both(open.isAnyOpen, conditional(mayBeInside, pure(false), isUnclosed));
    return this.#rules.length === 0 ? empty : onlyIf(isOver, LEAVE);
  }
}
