// The lines that open and close a rule.
import { attempt, conditional, empty, lookAhead, marks, newline, node, sequence, skip } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { painterOf } from "./colours.js";
import type { Hit } from "./colours.js";
import { blanks } from "./layout.js";
import type { Layout } from "./layout.js";
import { partOfLine, wholeLine } from "./matching.js";
import { hasGroup } from "../description/model.js";
import type { LinePattern, Rule } from "../description/model.js";

export interface Head {
  /** Consumes the match without making nodes, or fails without consuming. */
  readonly skim: Parser<readonly Hit[]>;
  /** `skim` that consumes nothing. */
  readonly peek: Parser<readonly Hit[]>;
  /** Consumes a match that is known to be there, as a node. */
  readonly read: Parser<readonly Hit[]>;
}

/** The text of a group, unless it took no part or is empty. */
export function groupIn(hits: readonly Hit[], group: string): string | undefined {
  for (const { text, match } of hits) {
    const span = match.groups[group];
    if (span && span.from < span.to) return text.slice(span.from, span.to);
  }
  return undefined;
}

/** A `Title` is a name in itself, which keeps a rule without a name from taking that of a child. */
export function headType(rule: Rule): string {
  return hasGroup(rule, "name") ? "Head" : "Title";
}

function linesOf(rule: Rule, patterns: readonly LinePattern[], mayStart: Parser<boolean> | undefined, layout: Layout) {
  const isPartial = rule.inline || rule.body === "delimited";
  const lines = patterns.map((pattern) => (isPartial ? partOfLine(pattern, layout.startsLine) : wholeLine(pattern)));
  const inTurn = (parsers: Parser<Hit>[]) =>
    sequence(parsers.map((line, index) => (index === 0 ? line : skip(newline, blanks).andThen(line))));
  const anywhere = attempt(inTurn(lines));
  const skim = mayStart ? conditional(mayStart, anywhere, empty) : anywhere;
  const painted = inTurn(lines.map((line, index) => marks(line, painterOf(rule, patterns[index]))));
  return { skim, peek: lookAhead(skim), painted };
}

export function openerOf(rule: Rule, layout: Layout): Head {
  const atMargin = layout.indent.map((indent) => indent === "");
  const mayStart = rule.unindented ? atMargin : rule.inline ? undefined : layout.startsLine;
  const { skim, peek, painted } = linesOf(rule, rule.match, mayStart, layout);
  const title = node("Title", painted);
  if (headType(rule) === "Title") return { skim, peek, read: title };
  const isNamed = peek.map((hits) => groupIn(hits, "name") !== undefined);
  return { skim, peek, read: node("Head", conditional(isNamed, painted, title)) };
}

export function closerOf(rule: Rule, end: LinePattern, layout: Layout): Head {
  const { skim, peek, painted } = linesOf(rule, [end], rule.inline ? undefined : layout.startsLine, layout);
  return { skim, peek, read: node("Closer", painted) };
}
