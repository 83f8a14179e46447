// The units of a format with terminators, continued lines, quotes or comments in mid-line.
import { choice, conditional, pure } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";
import { isBraced } from "../description/model.js";
import type { Description, LinePattern, Rule, Syntax } from "../description/model.js";
import { missingBrace, missingTerminator, unclosedQuote } from "../problems/statements.js";
import { textUpTo } from "./inline.js";
import { readerOf, starterTest } from "./reader.js";
import type { Placed, Reader } from "./reader.js";
import { cutAt } from "./statement.js";
import type { Statement } from "./statement.js";
import { found, ifCanStart } from "./units.js";
import type { Hit, Unit, Units } from "./units.js";

/** A statement is cut at one of its first line ends or not at all, so that the time for it stays linear. */
const MAX_CUTS_TRIED = 16;

/** The terminator that a pattern ends with, as `\};` and `@import .+;?` do. */
function spelledBy({ source }: LinePattern, { terminators }: Syntax) {
  const end = source.replace(/\$$/, "");
  const mark = terminators.find((one) => end.endsWith(one) || end.endsWith(`${one}?`));
  // In a pattern, a bare "." is no full stop.
  if (!mark || (/[.*+?|]$/.test(mark) && !end.replace(/\?$/, "").endsWith(`\\${mark.at(-1)}`))) return undefined;
  return { mark, isOptional: !end.endsWith(mark) };
}

/** How one pattern of a rule is matched against a statement. */
export class Matching {
  readonly opensBrace: boolean;
  /** It may end with its line. Headings, openers and closers seldom have a terminator. */
  readonly endsFreely: boolean;
  readonly #isCloser: boolean;
  readonly #spelled: ReturnType<typeof spelledBy>;

  constructor(
    private readonly pattern: LinePattern,
    rule: Rule,
    private readonly syntax: Syntax,
  ) {
    this.#isCloser = pattern === rule.end && !rule.match.includes(pattern);
    this.#spelled = spelledBy(pattern, syntax);
    this.opensBrace = syntax.hasBraces && isBraced(rule) && pattern === rule.match.at(-1);
    this.endsFreely = this.#spelled ? this.#spelled.isOptional : rule.body !== undefined || rule.match.length > 1;
  }

  hitIn(statement: Statement): Hit | undefined {
    const { pattern, syntax } = this;
    const { text, ending, openQuote } = statement;
    if ((ending === "brace") !== this.opensBrace) return undefined;
    if (syntax.hasBraces && text === "}" && !this.#isCloser) return undefined;
    const match = this.opensBrace
      ? (pattern.matchWhole(text) ?? pattern.matchWhole(text.slice(0, -1).trimEnd()))
      : (pattern.matchWhole(text + (this.#spelled?.mark ?? "")) ?? (this.#spelled && pattern.matchWhole(text)));
    if (!match) return undefined;
    const lacksEnd = ending === "nothing" && !this.endsFreely && (syntax.spansLines || this.#spelled !== undefined);
    const mark = this.#spelled?.mark ?? syntax.terminators[0];
    const flaw = openQuote ? unclosedQuote(statement) : lacksEnd ? missingTerminator(mark) : undefined;
    return { written: statement, match, flaw };
  }

  /** As an opener that lacks its brace, with its first child on the next line. */
  hitWithoutBrace({ statement, width }: Placed): Hit | undefined {
    const [first] = statement.breaks;
    if (!this.opensBrace || !first || width < 0 || first.width <= width) return undefined;
    const line = cutAt(statement, first);
    const hit = this.hitIn({ ...line, text: `${line.text} {`, ending: "brace" });
    return hit && { ...hit, flaw: missingBrace };
  }

  /** As a statement that lacks its terminator, and has run into the next one. */
  hitInFirstLines({ statement, width }: Placed): Hit | undefined {
    for (const at of statement.breaks.slice(0, MAX_CUTS_TRIED)) {
      const hit = width < 0 || at.width <= width ? this.hitIn(cutAt(statement, at)) : undefined;
      if (hit) return hit;
    }
    return undefined;
  }
}

function unitOf(pattern: LinePattern, reader: Reader, hitIn: (placed: Placed) => Hit | undefined): Unit {
  let latest: (Placed & { hit: Hit | undefined }) | undefined;
  const remembered = ({ statement, width }: Placed) => {
    if (latest?.statement !== statement || latest.width !== width) {
      latest = { statement, width, hit: hitIn({ statement, width }) };
    }
    return latest.hit;
  };
  const peek = ifCanStart(pattern, found(reader.current.map(remembered)));
  return { peek, take: reader.consume(peek) };
}

export function statementsOf(description: Description, width: Parser<number>, isFreeText: Parser<boolean>): Units {
  const syntax = description.syntax as Syntax;
  const { anyInline } = description;
  const byLine = readerOf(description, false, width);
  const whole = syntax.spansLines ? readerOf(description, true, width) : byLine;
  const startsAny = starterTest(description.rules);
  const startsPlain = starterTest(description.rules.filter(({ body }) => body === undefined));
  // Its second line reads like a statement of its own, or its first word is that of no statement without a block.
  const lacksBrace = ({ text, breaks: [first], ending }: Statement) =>
    first !== undefined &&
    (startsAny?.(text, first.length) || (ending !== "brace" && startsPlain?.(text, 0) === false));

  const plainText = textUpTo(anyInline);
  const meetsInline = byLine.current.map(({ statement: { raw } }) => (anyInline?.search(raw, 1)?.from ?? 0) > 0);
  const statementText = byLine.consume(byLine.current.map(({ statement }) => ({ written: statement })));
  const unread = whole.current.map(({ statement, width: own }) => {
    const end = statement.breaks.find(
      (at) => syntax.spansLines && at.width <= own && statement.text.slice(at.length) !== " {",
    );
    return end && statement.ending !== "long" ? cutAt(statement, end) : statement;
  });
  const opensBrace = ({ ending }: Statement) => ending === "brace";

  return {
    matching(pattern, rule) {
      const matching = new Matching(pattern, rule, syntax);
      const hitIn = (placed: Placed) =>
        (pattern.keywords.length > 0 && lacksBrace(placed.statement) ? matching.hitWithoutBrace(placed) : undefined) ??
        matching.hitIn(placed.statement);
      const long = unitOf(pattern, whole, hitIn);
      if (whole === byLine || matching.opensBrace || !matching.endsFreely) return long;
      const short = unitOf(pattern, byLine, hitIn);
      return { peek: choice(short.peek, long.peek), take: choice(short.take, long.take) };
    },
    mended(pattern, rule) {
      const matching = new Matching(pattern, rule, syntax);
      return unitOf(pattern, whole, (placed) => matching.hitWithoutBrace(placed) ?? matching.hitInFirstLines(placed));
    },
    text: conditional(
      isFreeText,
      plainText,
      anyInline ? conditional(meetsInline, plainText, statementText) : statementText,
    ),
    unread: whole.consume(unread.map((written) => ({ written }))),
    flaw: unread.map((statement) => statement.openQuote && unclosedQuote(statement)),
    isLong: whole.current.map(({ statement }) => statement.ending === "long"),
    textOpensBrace: syntax.hasBraces
      ? conditional(
          isFreeText,
          pure(false),
          byLine.current.map(({ statement }) => opensBrace(statement)),
        )
      : pure(false),
    unreadOpensBrace: syntax.hasBraces ? unread.map(opensBrace) : pure(false),
  };
}
