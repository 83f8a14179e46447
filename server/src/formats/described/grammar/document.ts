// The grammar of a description. The document and every body are one loop over one kind of item, steered by registers,
// so the text after a newly typed opener is adopted and not parsed again.
import {
  after,
  choice,
  conditional,
  dispatch,
  lazy,
  node,
  notFollowedBy,
  pure,
  register,
  report,
  rest,
  skip,
  skipMany,
  string,
  takeUntil,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { PARAGRAPH, TEXT, hasLevels, isBraced, isProse, nodeTypeOf, rulesIn } from "../description/model.js";
import type { Description, Rule } from "../description/model.js";
import { CloserProblems } from "../problems/closers.js";
import { guesserOf } from "../problems/intended-rule.js";
import { unclosedComment } from "../problems/statements.js";
import { linesOf, startOfRest, toLineEnd } from "../statements/lines.js";
import { statementsOf } from "../statements/statements.js";
import { groupIn } from "../statements/units.js";
import type { Hit } from "../statements/units.js";
import { Blocks } from "./blocks.js";
import { levelIn, opensWhenBroken, verdictsOf } from "./classify-line.js";
import { CloserVerdicts } from "./closer-verdicts.js";
import { both, onlyIf, seldom } from "./conditions.js";
import { layoutOf } from "./layout.js";
import { OpenBlocks, nameIn } from "./open-blocks.js";
import { Heads } from "./openers-and-closers.js";
import type { Head } from "./openers-and-closers.js";
import { outlooksOf } from "./outlook.js";
import { Slots } from "./slots.js";
import type { Verdict } from "./verdict.js";

type Case = readonly [Verdict, item: Parser<unknown>];

const NOTHING = pure(undefined);

// banner motd ^C any text ^C
function delimited(rule: Rule, opener: Head, problems: CloserProblems): Parser<unknown> {
  const delimiter = register("");
  const closer = skip(node("KeywordToken", string(delimiter)), rule.inline ? NOTHING : toLineEnd);
  const missing = report(delimiter.get, (text) => problems.unclosed(rule, text));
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

function hasOpenQuote(hits: readonly Hit[]): boolean {
  return hits.some(({ flaw }) => flaw?.code === "unclosed-quote");
}

/** Then indented lines that belong to nothing are one stray text, as in the header of a mail. */
function indentsOnlyText(rules: readonly Rule[]): boolean {
  const indented = rules.filter(({ body }) => body === "indented");
  const holdsText = ({ unindented, children }: Rule) => unindented && rulesIn(children).every(isProse);
  return indented.length > 0 && indented.every(holdsText) && rules.some(({ body }) => body === "record");
}

function partsOf(description: Description) {
  const { rules, syntax } = description;
  const layout = layoutOf(description);
  const { width } = layout;
  const slots = new Slots(description, rules.some(hasLevels));
  const units = syntax ? statementsOf(description, width, layout.isFreeText) : linesOf(description);
  const heads = new Heads(description, layout, units);
  const open = new OpenBlocks(heads, width);
  const problems = new CloserProblems(rules);
  const guessed = startOfRest.map(guesserOf(rules));
  const guess = syntax?.hasBraces || syntax?.spansLines ? guessed : conditional(layout.startsLine, guessed, NOTHING);
  const parts = { description, layout, width, slots, units, heads, open, problems, guess, isCutOff: slots.isCutOff };
  const blocks = new Blocks(parts);
  const isExcused = (rule: Rule) => blocks.isExcused(rule);
  const closers = new CloserVerdicts({ ...parts, outlook: outlooksOf(parts), isExcused });
  return { ...parts, blocks, ...verdictsOf({ ...parts, closers }) };
}

export function grammarOf(description: Description): Parser<unknown> {
  const { rules, syntax } = description;
  const { layout, slots, units, heads, open, problems, guess, blocks, verdict, structure } = partsOf(description);
  const children = lazy(() => items);
  // A record's first item is the one at hand, whose indentation is consumed already.
  const recordItems = lazy(() => skip(choice(item, node("Text", units.text)), items));

  const section = (rule: Rule, head: Parser<number | undefined>) =>
    slots.inSection(rule, head, layout.ragged(children), hasLevels(rule));

  // The lines of a string that lacks its last quote would each be blamed.
  const restOfString = seldom(() =>
    skipMany(
      after(skip(layout.toItem, onlyIf(both(layout.startsLine, isUnrecognized), NOTHING)), node("Error", toLineEnd)),
    ),
  );
  const isUnrecognized = verdict.map((found) => found === "unrecognized");

  const contentOf = (rule: Rule, opener: Head): Parser<unknown> => {
    const body = (content: Parser<unknown>) => (end?: Parser<unknown>) =>
      layout.free(rule, slots.inBody(rule, content, end));
    switch (rule.body) {
      case undefined:
        return syntax?.quotes.length ? conditional(opener.read.map(hasOpenQuote), restOfString, NOTHING) : opener.read;
      case "indented":
        return skip(opener.read, layout.deeper(slots.inBody(rule, children)));
      case "section":
        return section(rule, opener.read.map(levelIn));
      case "until": {
        if (!rule.end) return skip(opener.read, body(children)());
        const name = opener.read.map((hits) => nameIn(rule, hits));
        return blocks.block(rule, name, body(children), verdict);
      }
      case "delimited":
        return delimited(rule, opener, problems);
      case "record":
        return body(recordItems)();
    }
  };

  // Text that ends in "{" keeps what follows up to its "}", which would otherwise close the block around it.
  const braced = syntax?.hasBraces ? rules.find(isBraced) : undefined;
  const withBraces = (type: string, opens: Parser<boolean>, line: Parser<unknown>, otherwise: Parser<unknown>) => {
    if (!braced) return otherwise;
    const body = (end: Parser<unknown>) => layout.free(braced, slots.inBody(undefined, children, end));
    return conditional(opens, node(type, blocks.block(braced, node("Text", line).as(""), body, verdict)), otherwise);
  };
  const text = withBraces("Text", units.textOpensBrace, units.text, node("Text", units.text));

  // A line that matches nothing may have been meant to have a body, so the deeper lines under it are not judged.
  const orphans = conditional(
    layout.startsLine,
    layout.deeper(slots.inBody(undefined, children), indentsOnlyText(rules) ? pure(0) : undefined),
    NOTHING,
  );
  const unread = (type: string) =>
    withBraces(
      type,
      units.unreadOpensBrace,
      units.unread,
      blocks.unrecognized(guess, skip(node(type, units.unread), orphans)),
    );
  const broken = (rule: Rule) => {
    const title = node("Title", units.unread);
    // Several rules may have that keyword, so the children of any are welcome.
    const owner = rulesIn(rule.children).every(isProse) ? rule : undefined;
    const body = (end: Parser<unknown>) => layout.free(rule, slots.inBody(owner, children, end));
    const content = rule.end ? blocks.block(rule, title.as(""), body, verdict) : section(rule, title.as(undefined));
    return slots.take(rule, NOTHING, node(nodeTypeOf(rule), content));
  };

  const nextLine = after(skip(layout.toAdjacentItem, notFollowedBy(structure)), units.text);
  const paragraph = node("Paragraph", skip(units.text, skipMany(nextLine)));
  const cases: Case[] = [
    [`take ${TEXT}`, slots.take(TEXT, layout.proseProblem, text)],
    [`take ${PARAGRAPH}`, slots.take(PARAGRAPH, layout.proseProblem, paragraph)],
    ...[...heads.openers].map(([rule, opener]): Case => [
      `take ${rule.number}`,
      slots.take(rule, layout.problem, node(nodeTypeOf(rule), contentOf(rule, opener)), blocks.excuseHomeOf(rule)),
    ]),
    ...rules
      .filter(opensWhenBroken)
      .map((rule): Case => [`broken ${rule.number}`, slots.unrecognized(guess, units.flaw, broken(rule))]),
    ...[...heads.closers.keys()].map((rule): Case => [`stray ${rule.number}`, blocks.stray(rule)]),
    ["unrecognized", slots.unrecognized(guess, units.flaw, unread("Error"))],
    ["unjudged", slots.unjudged(unread("Text"))],
  ];
  if (syntax?.blockComment) {
    const comment = report(node("Comment", rest), unclosedComment(syntax.blockComment[1]));
    cases.push(["unclosed comment", skip(comment, slots.cutOff)]);
  }
  const item = open.tracking(dispatchAmongMany(verdict, cases));
  const items: Parser<unknown> = skipMany(after(layout.toItem, item));
  return skip(slots.completed(items, description.document), layout.toEnd);
}
