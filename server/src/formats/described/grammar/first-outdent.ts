import { choice, combine, editDistance, empty } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { isProse, rulesIn } from "../description/model.js";
import { startOfRest } from "../statements/lines.js";
import { both, onlyIf, succeeds, unless } from "./conditions.js";
import { hasBareCloser, hasTellingOpener } from "./open-blocks.js";
import type { Head } from "./openers-and-closers.js";
import type { Surroundings } from "./surroundings.js";
import { say } from "./verdict.js";
import type { Verdict } from "./verdict.js";

/** At the first item that is no deeper than the innermost opener: whether that block ends here. Consumes nothing. */
export function atFirstOutdent({ open, outlook, guess, heads, width }: Surroundings): Parser<Verdict> {
  const rules = [...heads.closers.keys()];
  const marked = rules.filter((rule) => !hasBareCloser(rule));
  const isLacking = outlook.here.map((found) => found.isLacking);
  // "<Files>" where "</Files>" is due.
  const isCloserMistyped = choice(
    ...marked.map((rule) => {
      const isNear = combine([open.nameOf(rule), startOfRest], (name, line) => {
        const closer = rule.end?.spell({ name })?.toLowerCase() ?? "";
        return name !== "" && editDistance(closer, line.trimEnd().toLowerCase()) === 1;
      });
      const isLast = outlook.after.map((found) => found.isLacking || found.next === "other");
      return onlyIf(both(open.isInnermost(rule), both(isNear, isLast)), heads.openers.get(rule)?.peek ?? empty);
    }),
  );
  // Free text would take the next block of its kind, with that one's closer, and no mistake would ever show.
  const isAtOpener = combine([width, open.innermostWidth], (own, opener) => own === opener);
  const siblings = rules
    .filter((rule) => rulesIn(rule.children).every(isProse) && hasTellingOpener(rule))
    .map((rule) => onlyIf(open.isInnermost(rule), (heads.openers.get(rule) as Head).peek.andThen(say("leave"))));
  const isRule = succeeds(choice(...[...heads.openers.values()].map(({ peek }) => peek)));
  // Text that left its body too early would be blamed line by line.
  const looksOutside = combine(
    [isRule, open.innermost, open.isOutdented, width, open.innermostWidth],
    (isKnown, rule, isOutdented, own, opener) =>
      rulesIn(rule?.children ?? []).every(isProse) ? isKnown && (isOutdented || own < opener) : isKnown || isOutdented,
  );
  const mayBeCloser = choice(
    ...marked.map((rule) => open.closerName(rule).as(true)),
    guess.map((meant) => !!meant?.isCloser),
  );
  return choice(
    isCloserMistyped.andThen(say("misspelt closer")),
    onlyIf(both(open.isOutdented, isAtOpener), choice(...siblings)),
    onlyIf(both(looksOutside, isLacking), unless(mayBeCloser, say("leave"))),
  );
}
