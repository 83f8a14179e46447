import type { Parser } from "../../../authoring.js";
import type { Description, Rule } from "../description/model.js";
import type { Guess } from "../problems/intended-rule.js";
import type { Units } from "../statements/units.js";
import type { Layout } from "./layout.js";
import type { OpenBlocks } from "./open-blocks.js";
import type { Heads } from "./openers-and-closers.js";
import type { Outlooks } from "./outlook.js";

/** What the verdicts on closers may ask. */
export interface Surroundings {
  readonly description: Description;
  readonly heads: Heads;
  readonly layout: Layout;
  readonly units: Units;
  readonly open: OpenBlocks;
  readonly outlook: Outlooks;
  readonly width: Parser<number>;
  readonly guess: Parser<Guess | undefined>;
  /** Whether a stray closer of the rule follows from a mistake that is reported already. */
  isExcused(rule: Rule): Parser<boolean>;
}
