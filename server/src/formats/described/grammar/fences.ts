// A fence is closed by a line like the one that opens it, so one that lacks its closer takes the next one's opener, and
// all that follows is turned inside out.
import { attempt, choice, combine, empty, lookAhead, optional, pure, seq } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { isFence, isProse, rulesIn } from "../description/model.js";
import type { Description, Rule } from "../description/model.js";
import { both, onlyIf, succeeds } from "./conditions.js";
import type { Surroundings } from "./surroundings.js";

/** Where text may follow a fence, no line shows on which side of one it stands. */
function standsAmongText({ number }: Rule, { document, rules }: Description): boolean {
  const lists = [document, ...rules.map(({ children }) => children)].map(rulesIn);
  return lists.some((list) => list.includes(number) && list.some(isProse));
}

/** Succeeds at a rule's line in a fence, if the line after it surely opens another fence. Consumes nothing. */
export function beforeNextFence({ description, heads, layout, open }: Surroundings): Parser<unknown> {
  const fences = [...heads.openers].filter(([rule]) => isFence(rule) && !standsAmongText(rule, description));
  if (fences.length === 0) return empty;
  const line = choice(...[...heads.openers].flatMap(([rule, { skim }]) => (isFence(rule) ? [] : [skim])));
  const fence = choice(...fences.map(([rule, { skim }]) => skim.as(rule)));
  const isOuterLine = succeeds(
    choice(...[...heads.openers.values(), ...heads.closers.values()].map(({ peek }) => peek)),
  );
  const isOpener = combine(
    [
      open.innermost,
      open.innermostWidth,
      layout.width.skip(line).skip(layout.toAnyItem),
      fence,
      optional(attempt(layout.toAnyItem.andThen(seq(layout.width, isOuterLine)))),
    ],
    (own, opener, width, next, inside) => {
      if (!inside || width > opener || !fences.some(([rule]) => rule === own)) return false;
      const [innerWidth, mayBeOutside] = inside;
      // As a closer, it would leave a line outside that no rule takes.
      if (next === own && !mayBeOutside) return true;
      return width > 0 && width < opener && (innerWidth >= opener || !mayBeOutside);
    },
  );
  return onlyIf(both(open.isInFence, lookAhead(attempt(isOpener))), pure(undefined));
}
