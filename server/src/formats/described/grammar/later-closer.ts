import { after, choice, lookAhead, pure, register, repeat } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import type { Units } from "../statements/units.js";
import { onlyIf } from "./conditions.js";
import type { Layout } from "./layout.js";
import type { Head } from "./openers-and-closers.js";
import { MAX_SKIMMED } from "./outlook.js";

/** Whether a closer that no opener on the way accounts for follows soon after the item at hand. Consumes nothing. */
export function closerFollows(
  openers: readonly Head[],
  closer: Head,
  { toAnyItem }: Layout,
  { text }: Units,
): Parser<boolean> {
  const depth = register(0);
  const item = choice(
    closer.skim.andThen(depth.update((open) => open - 1)),
    choice(...openers.map(({ skim }) => skim)).andThen(depth.update((open) => open + 1)),
    text,
  );
  const isFound = depth.get.map((open) => open < 0);
  const items = repeat(
    onlyIf(
      isFound.map((found) => !found),
      after(toAnyItem, item),
    ),
    { max: MAX_SKIMMED },
  );
  return lookAhead(choice(closer.skim, text).andThen(depth.local(pure(0), items.andThen(isFound))));
}
