// The grammar of a description. The document and every body are one loop over one kind of item, steered by registers,
// so the text after a newly typed opener is adopted and not parsed again.
import {
  after,
  choice,
  conditional,
  dispatch,
  lazy,
  lookAhead,
  node,
  notFollowedBy,
  pure,
  register,
  report,
  restOfLine,
  skip,
  skipMany,
  string,
  takeUntil,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { Blocks } from "./blocks.js";
import { unclosed } from "../problems/closers.js";
import { groupIn, openerOf } from "./openers-and-closers.js";
import type { Head } from "./openers-and-closers.js";
import { layoutOf } from "./layout.js";
import { textUpTo } from "./matching.js";
import { PARAGRAPH, TEXT, hasLevels } from "../description/model.js";
import type { Description, Rule } from "../description/model.js";
import { nodeTypeOf } from "../roles.js";
import { Slots } from "./slots.js";
import { levelIn, opensWhenBroken, verdictsOf } from "./classify-line.js";

type Case = readonly [verdict: string, item: Parser<unknown>];

// banner motd ^C any text ^C
function delimited(rule: Rule, opener: Head): Parser<unknown> {
  const delimiter = register("");
  const closer = skip(node("KeywordToken", string(delimiter)), rule.inline ? pure(undefined) : restOfLine);
  const missing = report(delimiter.get, (text) => unclosed(rule, text));
  return delimiter.local(
    opener.read.map((hits) => groupIn(hits, "delimiter") ?? ""),
    skip(node("StringToken", takeUntil(delimiter)), choice(closer, missing)),
  );
}

/** With more cases than this in one function, its stack frame is so large that documents cannot nest deeply. */
const MAX_CASES = 16;

function dispatchAmongMany(key: Parser<string>, cases: readonly Case[]): Parser<unknown> {
  if (cases.length <= MAX_CASES) return dispatch(key, Object.fromEntries(cases));
  const chosen = register("");
  const batches = Array.from({ length: Math.ceil(cases.length / MAX_CASES) }, (_, index) =>
    dispatch(chosen.get, Object.fromEntries(cases.slice(index * MAX_CASES, (index + 1) * MAX_CASES))),
  );
  return chosen.local(key, choice(...batches));
}

export function grammarOf(description: Description): Parser<unknown> {
  const { rules } = description;
  const layout = layoutOf(description);
  const slots = new Slots(description, rules.some(hasLevels));
  const text = textUpTo(description.anyInline);
  const openers = new Map(rules.map((rule) => [rule, openerOf(rule, layout)]));
  const blocks = new Blocks(openers, layout, text);
  const { verdict, structure, guess } = verdictsOf({ openers, layout, slots, blocks });
  const children = lazy(() => items);

  const section = (rule: Rule, head: Parser<number | undefined>) =>
    slots.inSection(rule, head, layout.ragged(children), hasLevels(rule));

  const contentOf = (rule: Rule, opener: Head): Parser<unknown> => {
    switch (rule.body) {
      case undefined:
        return opener.read;
      case "indented":
        return skip(opener.read, layout.deeper(slots.inBody(rule, children)));
      case "section":
        return section(rule, opener.read.map(levelIn));
      case "until": {
        const body = (end: Parser<unknown>) => layout.free(slots.inBody(rule, children, end));
        return blocks.block(rule, body, layout.toItem, verdict);
      }
      case "delimited":
        return delimited(rule, opener);
    }
  };

  // A line that matches nothing may have been meant to have a body, so the deeper lines under it are not judged.
  const isFirstLine = choice(
    ...rules
      .filter(({ match }) => match.length > 1)
      .map(({ match: [first] }) =>
        lookAhead(restOfLine)
          .filter((line) => first.matchWhole(line.trimEnd()) !== undefined)
          .as(true),
      ),
    pure(false),
  );
  const orphans = conditional(layout.startsLine, layout.deeper(slots.inBody(undefined, children)), pure(undefined));
  const unrecognized = skip(blocks.excuse(guess), node("Error", text), orphans);
  const brokenSection = (rule: Rule) =>
    slots.unrecognized(
      guess,
      pure(false),
      slots.take(rule, pure(undefined), node(nodeTypeOf(rule), section(rule, node("Title", restOfLine).as(undefined)))),
    );

  const nextLine = after(skip(layout.toAdjacentItem, notFollowedBy(structure)), text);
  const cases: Case[] = [
    [`take ${TEXT}`, slots.take(TEXT, layout.proseProblem, node("Text", text))],
    [
      `take ${PARAGRAPH}`,
      slots.take(PARAGRAPH, layout.proseProblem, node("Paragraph", skip(text, skipMany(nextLine)))),
    ],
    ...[...openers].map(([rule, opener]): Case => [
      `take ${rule.number}`,
      slots.take(rule, layout.problem, node(nodeTypeOf(rule), contentOf(rule, opener)), blocks.excuseHomeOf(rule)),
    ]),
    ...rules.filter(opensWhenBroken).map((rule): Case => [`broken ${rule.number}`, brokenSection(rule)]),
    ...blocks.strays(),
    ["unrecognized", slots.unrecognized(guess, isFirstLine, unrecognized)],
  ];
  const items: Parser<unknown> = skipMany(after(layout.toItem, dispatchAmongMany(verdict, cases)));
  return skip(slots.completed(items, description.document), layout.toEnd);
}
