import fc from "fast-check";
import { describe, expect, expectTypeOf, test } from "vitest";
import { choice, GrammarError, many, type Parser } from "../../../server/src/index.js";
import { createLexer, type LexerDescription } from "../../../server/src/lexer.js";
import { nearestFloat } from "../../../server/src/lexer/language/rounding.js";
import { expectError, read } from "../support.js";

const lexer = createLexer();
const withNumbers = (numbers: LexerDescription["numbers"]) => createLexer({ numbers });

describe("integers", () => {
  test("four bases, signed or not", () => {
    expect(read(many(lexer.integer()), "0 -0 007 +12 -0xfF 0O17 0b101 1.5")).toEqual([
      [0, 0, 7, 12, -255, 15, 5, 1],
      ".5",
    ]);
    expectError(lexer.natural(), "‸-1", { expected: ["natural number"] });
    expectError(lexer.natural(), "0x‸g", { expected: ["hexadecimal digit"] });
    expectError(lexer.integer({ base: 2 }), "‸12", { expected: ["binary integer"] });
    expect(read(lexer.integer({ base: 10 }), "0x1")).toEqual([0, "x1"]);
  });

  test("a sign alone is left for another parser", () => {
    expect(read(choice(lexer.integer(), lexer.symbol("-")), "-x")).toEqual(["-", "x"]);
  });

  test.each([8, 16, 32, 64] as const)("%i bits", (bits) => {
    const half = 2n ** BigInt(bits - 1);
    for (const [parser, min, max] of [
      [lexer.integer({ bits }), -half, half - 1n],
      [lexer.natural({ bits }), 0n, 2n * half - 1n],
    ] as const) {
      expect([min, max].map((value) => BigInt(read(parser, `${value}`)[0]))).toEqual([min, max]);
      const reasons = [`the number must be from ${min} to ${max}`];
      expectError(parser, `‸${max + 1n}`, { reasons });
      if (min < 0n) expectError(parser, `‸${min - 1n}`, { reasons });
    }
  });

  test("no integer is rounded", () => {
    expectError(lexer.natural(), "‸9007199254740992", { reasons: ["the number must be from 0 to 9007199254740991"] });
    expectError(lexer.integer({ bits: 8 }), "‸0x80", { reasons: ["the number must be from -0x80 to 0x7f"] });
    expect(read(lexer.natural({ bits: "unbounded" }), "9".repeat(30))[0]).toBe(10n ** 30n - 1n);
    expectTypeOf(lexer.integer()).toEqualTypeOf<Parser<number>>();
    expectTypeOf(lexer.integer({ base: 16, bits: 32 })).toEqualTypeOf<Parser<number>>();
    expectTypeOf(lexer.natural({ bits: 64 })).toEqualTypeOf<Parser<bigint>>();
  });

  test("break characters", () => {
    const { natural, float } = withNumbers({ breakChar: "_" });
    expect([read(natural(), "1_000_0")[0], read(float(), "1_0.2_5e0_1")[0]]).toEqual([10000, 102.5]);
    expectError(natural(), "1_‸_0", { expected: ["digit"] });
    expectError(natural(), "0x‸_f", { expected: ["hexadecimal digit"] });
    expect(read(withNumbers({ breakChar: "_", breakAfterPrefix: true }).natural(), "0x_f_f")[0]).toBe(255);
  });

  test("prefixes, zeros and the plus sign", () => {
    const c = withNumbers({ prefixes: { 8: ["0"], 2: [], 16: ["0x", "$"] } });
    expect(read(many(c.natural()), "0 017 0x10 $10 0b1")).toEqual([[0, 15, 16, 16, 0], "b1"]);
    expectError(c.natural(), "0‸9", { expected: ["octal digit"] });
    expect(() => c.natural({ base: 2 })).toThrow(GrammarError);
    expect(read(withNumbers({ prefixes: { 16: [""] } }).natural({ base: 16 }), "ff")[0]).toBe(255);
    expectError(withNumbers({ leadingZeros: false }).natural(), "‸01", {
      reasons: ["a number may not have a leading zero"],
    });
    expect(read(many(withNumbers({ plusSign: "illegal" }).integer()), "1 -1 +1")).toEqual([[1, -1], "+1"]);
    expect(read(many(withNumbers({ plusSign: "required" }).integer()), "+1 -1 1")).toEqual([[1, -1], "1"]);
  });
});

describe("floats", () => {
  test("a fraction or an exponent makes one", () => {
    expect(read(many(lexer.float()), "1.5 -2e3 +1.25E-2 -0.0 7")).toEqual([[1.5, -2000, 0.0125, -0], "7"]);
    expectError(lexer.float(), "‸7", { expected: ["float"], reasons: ["a float has a fraction or an exponent"] });
    expectError(lexer.float(), "1e+‸x", { expected: ["digit"] });
    expectError(lexer.float({ signed: false }), "‸-1.0", { expected: ["float"] });
  });

  test.each([
    ["1..2", "integer", 1n, "..2"],
    ["2em", "integer", 2n, "em"],
    ["0x1e.5", "integer", 30n, ".5"],
    ["1.5.x", "float", 1.5, ".x"],
  ])("number reads %s", (input, kind, value, left) => {
    expect(read(lexer.number(), input)).toEqual([{ kind, value }, left]);
  });

  test("dots, bases and exponents by description", () => {
    const { float } = withNumbers({ leadingDot: true, trailingDot: true, floatBases: [2, 8, 10, 16] });
    expect(read(many(float()), "-.5 5. 5.e1 0x1.8p1 0b.1p-1 0o1.4P0 .x")).toEqual([[-0.5, 5, 50, 3, 0.25, 1.5], ".x"]);
    expectError(float(), "‸0x1.8", { reasons: ["hexadecimal floats need an exponent, such as p0"] });
    const fortran = withNumbers({
      exponents: { 10: { markers: "d", base: 10, plusSign: "required", leadingZeros: false } },
    });
    expect(read(fortran.float(), "1d+2")[0]).toBe(100);
    expectError(fortran.float(), "1d‸2", { expected: ["+", "-"] });
    expectError(fortran.float(), "1d+‸02", { reasons: ["a number may not have a leading zero"] });
    expect(read(withNumbers({ exponents: { 10: "none" } }).float(), "1.0e2")).toEqual([1, "e2"]);
  });

  test("range and precision", () => {
    expectError(lexer.float(), `‸1e${"9".repeat(400)}`, { reasons: ["the number is too large for a 64-bit float"] });
    expectError(lexer.float({ bits: 32 }), "‸1e-46", { reasons: ["the number is too small for a 32-bit float"] });
    // Rounded by way of a 64-bit float, the second would be 1.
    expect(read(many(lexer.float({ bits: 32 })), "0.1 1.0000000596046447753906251 0e999")[0]).toEqual([
      Math.fround(0.1),
      1 + 2 ** -23,
      0,
    ]);
  });

  test("rounding agrees with the runtime's", () => {
    fc.assert(
      fc.property(
        fc.bigInt(0n, 2n ** 70n),
        fc.integer({ min: -350, max: 310 }),
        fc.double({ min: 0, max: 1e39, noNaN: true }),
        (digits, power, double) => {
          const hex = { negative: false, base: 16, whole: digits.toString(16), exponent: { base: 10, power } } as const;
          expect(nearestFloat(hex, 64)).toBe(Number(`${digits}e${power}`));
          const [whole, fraction] = double.toString(2).split(".");
          expect(nearestFloat({ negative: false, base: 2, whole, fraction }, 32)).toBe(Math.fround(double));
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test("numbers' errors can be worded", () => {
  expectError(lexer.fully(lexer.number()), "12‸!", { expected: ["end of input"] });
  const { fully, natural, integer, float, number } = createLexer({
    numbers: { breakChar: "_", leadingZeros: false },
    errors: {
      natural: ({ bits }) => (bits === 8 ? "byte" : { hidden: true }),
      integer: { reason: "a count goes here" },
      float: { label: "ratio", reason: "as in 0.5" },
      number: "amount",
      integerEnd: (base) => `base-${base} digit`,
      floatEnd: "decimal",
      breakChar: "separator",
      dot: "point",
      exponent: "exponent",
      exponentEnd: "power",
      leadingZero: "drop the zero",
      integerOutOfRange: ({ value, max }) => `${value - max} too many`,
      floatOutOfRange: ({ too }) => `far too ${too}`,
    },
  });
  expectError(choice(natural({ bits: 8 }), natural(), number()), "‸x", { expected: ["byte", "amount"] });
  expectError(integer(), "‸x", { expected: ["integer"], reasons: ["a count goes here"] });
  expectError(float(), "‸x", { expected: ["ratio"], reasons: ["as in 0.5"] });
  expectError(fully(number()), "1‸!", {
    expected: ["base-10 digit", "separator", "point", "exponent", "end of input"],
  });
  expectError(fully(number()), "1.5‸!", { expected: ["decimal", "separator", "exponent", "end of input"] });
  expectError(number(), "1e-‸", { expected: ["power"] });
  expectError(number(), "‸01", { reasons: ["drop the zero"] });
  expectError(natural({ bits: 8 }), "‸258", { reasons: ["3 too many"] });
  expectError(number(), "‸1e999", { reasons: ["far too large"] });
});
