// Random grammars over "a", "b", "\n" and one astral character, made of every kind of operation.
import fc from "fast-check";
import * as p from "sectional";
import { backtracking, reluctantMany } from "sectional/backtracking";

type Any = p.Parser<unknown>;

export const LETTERS = ["a", "a", "b", "b", "\n", "😀"];

const word = p.register("a");
const open = p.scope<string>();
const sizeOf = (value: unknown) => JSON.stringify([value]).length;
const isEven = (value: unknown) => sizeOf(value) % 2 === 0;
const error = { code: "error", message: "An error." };
const warning = { code: "warning", message: "A warning.", severity: "warning" as const };

// prettier-ignore
const LEAVES: Any[] = [
  p.char("a"), p.char("b"), p.char("a"), p.char("b"), p.char("😀"), p.anyChar, p.noneOf("a"), p.oneOf("ab"), p.newline,
  p.string("ab"), p.string("aa"), p.string(""), p.committedString("ab"), p.stringIgnoringCase("AB"), p.takeN(2),
  p.satisfy((letter) => letter > "a"), p.takeUntil("ba", word), p.takeUntil("\n"), p.restOfLine, p.string(word),
  p.eof, p.pure(1), p.empty, p.fail("no"), p.unexpected("this"), p.precededBy("a"), p.startOfLine, p.endOfLine,
  p.column, p.line, p.offset, word.get, open.innermost,
  p.scanner((input) => (input.codePointAt(2) === 97 ? { length: 1, value: "seen" } : undefined)),
];

const consuming = (parser: Any) => p.matched(parser).filter((text) => text !== "", { failure: "empty" });

// prettier-ignore
const UNARY: ((x: Any) => Any)[] = [
  p.attempt, (x) => p.attempt(x, { errorAt: "start" }), p.lookAhead, p.notFollowedBy, p.optional, p.matched, p.located,
  p.many, p.many1, p.skipMany, (x) => p.skipMany(consuming(x)), (x) => p.skipMany1(x.skip(p.anyChar)),
  (x) => p.count(2, x), (x) => p.repeat(x, { min: 2 }), (x) => p.repeat(x, { max: 2 }), (x) => p.many(x, p.into.set()).map((set) => set.size),
  p.cut, (x) => p.cut(x, "precise"), (x) => p.cut(x, ["vague"]),
  (x) => x.label("label"), (x) => x.hide(), (x) => x.explain("reason"), (x) => x.named("rule"), (x) => x.map(sizeOf),
  (x) => x.filter(isEven), (x) => x.filter(isEven, { failure: "empty" }), (x) => x.filter(isEven, { failure: "fatal" }),
  (x) => x.guardAgainst((value) => (isEven(value) ? "even" : undefined)),
  (x) => word.set(p.matched(x)), (x) => open.includes(p.matched(x)),
  (x) => p.node("A", x), (x) => p.node("B", x), (x) => p.marks(x, () => [{ type: "Mark", from: 0, to: 1 }]),
  (x) => p.report(x, error), (x) => p.report(x, (value) => (isEven(value) ? warning : undefined)), (x) => p.required(x, error),
  (x) => p.lazy(() => x), backtracking, (x) => backtracking(p.seq(reluctantMany(x), p.char("b"))),
];

// prettier-ignore
const BINARY: ((x: Any, y: Any) => Any)[] = [
  p.seq, p.seq, p.seq, p.choice, p.choice, p.choice, p.skip, (x, y) => x.skip(y), (x, y) => x.andThen(y), p.after,
  p.longest, p.either, p.sepBy, p.sepBy1, p.sepEndBy, p.endBy, p.manyTill, p.many1Till,
  (x, y) => p.repeat(x, { separator: y, trailing: "leave" }), (x, y) => p.repeat(x, { separator: y, until: p.newline }),
  (x, y) => x.flatMap((value) => (isEven(value) ? y : p.anyChar)), (x, y) => p.conditional(x.map(isEven), y, p.pure(0)),
  (x, y) => p.select(p.either(x, p.anyChar), y.as(sizeOf)),
  (x, y) => word.local(p.matched(x), y), (x, y) => open.enter(p.matched(x), y), p.recover, (x, y) => p.recover(x, y, error),
  (x, y) => {
    const nested: Any = p.lazy(() => p.choice(p.node("Nest", p.seq(p.char("a"), x, p.skipMany(consuming(nested)))), y));
    return nested;
  },
];

export const { grammar: randomGrammar } = fc.letrec<{ grammar: Any }>((tie) => ({
  grammar: fc.oneof(
    { maxDepth: 4, depthSize: "max" },
    fc.constantFrom(...LEAVES),
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...UNARY), tie("grammar")).map(([make, x]) => make(x)) },
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom(...BINARY), tie("grammar"), tie("grammar")).map(([make, x, y]) => make(x, y)),
    },
  ),
}));

/** A format that reads any text: `item` wherever it consumes something, and single characters in between. */
export function formatOf(item: Any): p.Format {
  const turn = p.choice(p.recover(p.node("Item", consuming(item)), p.optional(p.anyChar)), p.anyChar);
  return {
    id: "random",
    grammar: p.skipMany(p.notFollowedBy(p.eof).andThen(turn)),
    nodes: { A: { symbol: "key", fold: true } },
  };
}
