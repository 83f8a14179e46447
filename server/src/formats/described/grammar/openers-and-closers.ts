// The lines that open and close a rule.
import {
  after,
  attempt,
  choice,
  conditional,
  lookAhead,
  marks,
  node,
  notFollowedBy,
  optional,
  pure,
  report,
  sequence,
  skip,
} from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { headType, takesAnyWords } from "../description/model.js";
import type { Description, LinePattern, Rule } from "../description/model.js";
import { missingLine, wrongLine } from "../problems/items.js";
import { partOfLine } from "../statements/inline.js";
import { groupIn } from "../statements/units.js";
import type { Hit, Unit, Units } from "../statements/units.js";
import { painterOf } from "./colours.js";
import { onlyIf, seldom, succeeds, unless } from "./conditions.js";
import type { Layout } from "./layout.js";

export interface Head {
  /** Consumes the match without making nodes, or fails without consuming. */
  readonly skim: Parser<readonly Hit[]>;
  /** `skim` that consumes nothing. */
  readonly peek: Parser<readonly Hit[]>;
  /** Consumes a match that is known to be there, as a node. */
  readonly read: Parser<readonly Hit[]>;
  /** Succeeds where it would match but for one slip, which `read` then reports. Consumes nothing. */
  readonly peekFlawed?: Parser<unknown>;
}

export class Heads {
  readonly openers: ReadonlyMap<Rule, Head>;
  readonly closers: ReadonlyMap<Rule, Head>;

  constructor(
    private readonly description: Description,
    private readonly layout: Layout,
    private readonly units: Units,
  ) {
    const { rules } = description;
    const exact = rules.map((rule) => this.#opener(rule));
    this.closers = new Map(rules.flatMap((rule) => (rule.end ? [[rule, this.#closer(rule, rule.end)]] : [])));
    const known = choice(...[...exact, ...this.closers.values()].map(({ peek }) => peek));
    this.openers = new Map(rules.map((rule, index) => [rule, this.#tolerant(rule, exact[index], known)]));
  }

  #unit(rule: Rule, pattern: LinePattern): Unit {
    if (!rule.inline && rule.body !== "delimited") return this.units.matching(pattern, rule);
    const take = partOfLine(pattern, this.layout.startsLine);
    return { take, peek: lookAhead(take) };
  }

  #painted(rule: Rule, pattern: LinePattern, { take }: Unit): Parser<Hit> {
    const painted = marks(take, painterOf(rule, pattern));
    return this.description.syntax ? report(painted, ({ flaw }) => flaw) : painted;
  }

  #whereItMayStart<T>(rule: Rule, isOpener: boolean, parser: Parser<T>): Parser<T> {
    const { layout, description } = this;
    const atMargin = layout.indent.map((indent) => indent === "");
    if (rule.inline) return isOpener && rule.unindented ? onlyIf(atMargin, parser) : parser;
    const mayShareLine =
      !!description.syntax && (description.syntax.hasBraces || description.syntax.terminators.length > 0);
    const placed =
      isOpener && rule.unindented
        ? onlyIf(atMargin, parser)
        : mayShareLine
          ? parser
          : onlyIf(layout.startsLine, parser);
    // No such rule can stand in free text, and looking for the end of a statement there could take long.
    return isOpener && description.syntax?.spansLines ? unless(layout.isFreeText, placed) : placed;
  }

  #lines(rule: Rule, patterns: readonly LinePattern[], isOpener: boolean) {
    const units = patterns.map((pattern) => this.#unit(rule, pattern));
    const inTurn = (parsers: Parser<Hit>[]) =>
      sequence(parsers.map((line, index) => (index === 0 ? line : this.layout.toNextLine.andThen(line))));
    const all = inTurn(units.map(({ take }) => take));
    const skim = this.#whereItMayStart(rule, isOpener, units.length > 1 ? attempt(all) : all);
    const peek = units.length > 1 ? lookAhead(skim) : this.#whereItMayStart(rule, isOpener, sequence([units[0].peek]));
    return { skim, peek, painted: inTurn(units.map((unit, index) => this.#painted(rule, patterns[index], unit))) };
  }

  #opener(rule: Rule): Head {
    const { skim, peek, painted } = this.#lines(rule, rule.match, true);
    const title = node("Title", painted);
    if (headType(rule) === "Title") return { skim, peek, read: title };
    const isNamed = peek.map((hits) => groupIn(hits, "name") !== undefined);
    return { skim, peek, read: node("Head", conditional(isNamed, painted, title)) };
  }

  #closer(rule: Rule, end: LinePattern): Head {
    const { skim, peek, painted } = this.#lines(rule, [end], false);
    return { skim, peek, read: node("Closer", painted) };
  }

  #tolerant(rule: Rule, exact: Head, known: Parser<unknown>): Head {
    const isPartial = rule.inline || rule.body === "delimited";
    const { syntax, anyInline } = this.description;
    if (rule.match.length === 1 && (isPartial || !(syntax ? syntax.spansLines : anyInline))) return exact;
    const flawed = (): Pick<Head, "read"> & { peek: Parser<unknown> } =>
      rule.match.length > 1 ? this.#withWrongLine(rule, known) : this.#withoutEnd(rule);
    const peekFlawed = seldom(() => this.#whereItMayStart(rule, true, flawed().peek));
    return {
      ...exact,
      peekFlawed,
      read: conditional(
        succeeds(exact.peek),
        exact.read,
        seldom(() => flawed().read),
      ),
    };
  }

  #withoutEnd(rule: Rule) {
    const [pattern] = rule.match;
    const unit = this.units.mended(pattern, rule);
    return { peek: unit.peek, read: node(headType(rule), sequence([this.#painted(rule, pattern, unit)])) };
  }

  /** A match of several lines, of which one is wrong or missing. `known` succeeds at a line that some rule takes. */
  #withWrongLine(rule: Rule, known: Parser<unknown>) {
    const { layout, units } = this;
    const lines = rule.match.map((pattern) => this.#unit(rule, pattern));
    const painted = lines.map((unit, index) => this.#painted(rule, rule.match[index], unit));
    const toNext = skip(layout.toNextLine, notFollowedBy(layout.lineEnd));
    const toUnknown = skip(toNext, notFollowedBy(known));
    const wrong = (index: number) => report(node("Error", units.unread), wrongLine(rule, index));
    const linesAfter = (index: number) =>
      skip(...painted.slice(index + 1).map((line) => optional(after(toNext, line))));
    const rest = painted.reduceRight<Parser<unknown>>(
      (further, line, index) =>
        index === 0
          ? further
          : choice(
              after(toNext, line).andThen(further),
              after(toUnknown, wrong(index)).andThen(linesAfter(index)),
              report(pure(undefined), missingLine(rule, index)),
            ),
      pure(undefined),
    );
    // A first line that may be anything is no sign by itself.
    const startsRight = takesAnyWords(rule.match[0]) ? skip(lines[0].take, toUnknown) : lines[0].take;
    const endsRight = skip(units.unread, ...lines.slice(1).map(({ take }) => skip(toNext, take)));
    const signs = rule.match.slice(1).every(takesAnyWords) ? [startsRight] : [startsRight, endsRight];
    const read = choice(sequence([painted[0]]).skip(rest), skip(wrong(0), linesAfter(0)).as([]));
    return { peek: lookAhead(choice(...signs.map((sign) => attempt(sign)))), read: node(headType(rule), read) };
  }
}
