// Compiled by types.test.ts and never run: a wrong type is a compile error.
import { expectTypeOf } from "vitest";
import * as p from "sectional";
import { backtracking, reluctantMany } from "sectional/backtracking";
import { trace } from "sectional/trace";

const valueOf = <T>(parser: p.Parser<T>) => expectTypeOf<T>(parser as never);
const digit = p.oneOf("0123456789").map(Number);
const [a, b] = [p.char("a"), p.string("bee")];

valueOf(a).toEqualTypeOf<"a">();
valueOf(p.seq(a, digit, p.eof)).toEqualTypeOf<["a", number, undefined]>();
valueOf(p.choice(a, b, digit)).toEqualTypeOf<"a" | "bee" | number>();
valueOf(p.optional(digit)).toEqualTypeOf<number | undefined>();
valueOf(p.optional(digit, null)).toEqualTypeOf<number | null>();
valueOf(p.manyTill(digit, p.eof)).toEqualTypeOf<number[]>();
valueOf(p.sepBy(digit, a, p.into.set())).toEqualTypeOf<Set<number>>();
valueOf(p.many(p.seq(a, digit), p.into.map())).toEqualTypeOf<Map<"a", number>>();
valueOf(p.combine([p.many1(digit), p.sepBy(a, b)], (digits, letters) => ({ digits, letters }))).toEqualTypeOf<{
  digits: number[];
  letters: "a"[];
}>();
valueOf(digit.flatMap(p.takeN)).toEqualTypeOf<string>();
valueOf(p.choice(a, digit).filter((value) => typeof value === "number")).toEqualTypeOf<number>();
valueOf(p.either(a, digit)).toEqualTypeOf<p.Either<"a", number>>();
valueOf(p.dispatch(p.choice(a, b), { a: digit, bee: a })).toEqualTypeOf<number | "a">();
valueOf(p.located(digit)).toEqualTypeOf<p.Located<number>>();
valueOf(p.register(0).get).toEqualTypeOf<number>();
valueOf(p.recover(digit, a)).toEqualTypeOf<number | "a">();
valueOf(backtracking(p.seq(reluctantMany(digit), a))).toEqualTypeOf<[number[], "a"]>();

// An operator's function takes its operands' type from the atom.
valueOf(
  p.chainLeft(
    digit,
    a.as((left, right) => left + right),
  ),
).toEqualTypeOf<number>();
valueOf(
  p.precedence(digit, [{ prefix: [a.as((operand) => -operand)] }, { left: [b.as((left, right) => left * right)] }]),
).toEqualTypeOf<number>();

const document = p.parseDocument(p.formats.systemd, "", { path: "a.service" });
expectTypeOf(
  document.edit(document.fixes(document.diagnostics()[0])[0].changes).value(),
).toEqualTypeOf<p.Value | null>();

const result = p.parse(digit, "1");
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
else expectTypeOf(result.error).toEqualTypeOf<p.ParseError>();
expectTypeOf(p.parse(a, "", { errorBuilder: ({ line }) => line })).toEqualTypeOf<p.ParseResult<"a", number>>();
expectTypeOf(trace(digit, "1").result).toEqualTypeOf<p.ParseResult<number>>();

// @ts-expect-error A register takes only its own type.
p.register(0).set(a);
// @ts-expect-error Numbers cannot be joined as a string.
p.many(digit, p.into.string());
// @ts-expect-error Every case needs a parser.
p.dispatch(p.choice(a, b), { a: digit });
// @ts-expect-error There is no such format.
p.parseDocument(p.formats.yaml, "");
