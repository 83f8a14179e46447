import { after, choice, lookAhead, pure, register, repeat } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import type { Units } from "../statements/units.js";
import { onlyIf } from "./conditions.js";
import type { Layout } from "./layout.js";
import type { Head } from "./openers-and-closers.js";
import { MAX_SKIMMED } from "./outlook.js";

/** At a closer: whether another of its kind, which no opener on the way accounts for, follows soon. Consumes nothing. */
export function comesAgain(opener: Head, closer: Head, { toAnyItem }: Layout, { text }: Units): Parser<boolean> {
  const depth = register(0);
  const item = choice(
    closer.skim.andThen(depth.update((open) => open - 1)),
    opener.skim.andThen(depth.update((open) => open + 1)),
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
  return lookAhead(closer.skim.andThen(depth.local(pure(0), items.andThen(isFound))));
}
