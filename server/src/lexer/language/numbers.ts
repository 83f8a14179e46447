import type { Parser } from "../../grammar/parser.js";
import type { Base, NumberDescription } from "./description.js";
import { nameOfBase, usualPrefix, valueOfDigits } from "./digits.js";
import { type IntegerBits, type LexerErrors, type NumberKind, worded, wordingFor } from "./errors.js";
import { type Numeral, NumeralSyntax } from "./numeral.js";
import { nearestFloat } from "./rounding.js";

export interface IntegerOptions<Bits extends IntegerBits | undefined> {
  /** Only this base. Defaults to any that the language has. */
  readonly base?: Base;
  /** Defaults to what a `number` holds exactly. With 64 or `unbounded` the result is a `bigint`. */
  readonly bits?: Bits;
}

export interface FloatOptions {
  /** Only this base. Defaults to any that the language has. */
  readonly base?: Base;
  /** The precision and the range of a float. Defaults to 64. */
  readonly bits?: 32 | 64;
  /** Defaults to true. */
  readonly signed?: boolean;
}

export type IntegerOf<Bits> = Bits extends 64 | "unbounded" ? bigint : number;

export type NumberLiteral =
  { readonly kind: "integer"; readonly value: bigint } | { readonly kind: "float"; readonly value: number };

/** Each consumes nothing if no number starts here. One that is malformed or out of range stays consumed. */
export interface Numbers {
  /** Consumes a whole number with no sign. Fails without consuming only if none starts here. */
  natural<Bits extends IntegerBits | undefined = undefined>(options?: IntegerOptions<Bits>): Parser<IntegerOf<Bits>>;
  /** Consumes a whole number and its sign. Fails without consuming only if none starts here, as at a sign alone. */
  integer<Bits extends IntegerBits | undefined = undefined>(options?: IntegerOptions<Bits>): Parser<IntegerOf<Bits>>;
  /** Consumes a number with a fraction or an exponent. Fails as `integer` does, and without consuming at a whole number. */
  float(options?: FloatOptions): Parser<number>;
  /** Consumes a whole number of any size or a float, and says which. Fails as `integer` does. */
  number(options?: FloatOptions): Parser<NumberLiteral>;
}

const isFloat = ({ fraction, exponent }: Numeral): boolean => fraction !== undefined || exponent !== undefined;

function integerOf({ negative, whole, base }: Numeral): bigint {
  return negative ? -valueOfDigits(whole, base) : valueOfDigits(whole, base);
}

function boundsOf(bits: Exclude<IntegerBits, "unbounded"> | undefined, signed: boolean): [min: bigint, max: bigint] {
  if (bits === undefined) return [signed ? BigInt(Number.MIN_SAFE_INTEGER) : 0n, BigInt(Number.MAX_SAFE_INTEGER)];
  const size = 1n << BigInt(signed ? bits - 1 : bits);
  return [signed ? -size : 0n, size - 1n];
}

function show(value: bigint, base: Base): string {
  return value < 0n ? `-${show(-value, base)}` : usualPrefix(base) + value.toString(base);
}

export function buildNumbers(description: NumberDescription, errors: LexerErrors): Numbers {
  const syntax = new NumeralSyntax(description, errors);
  const {
    integerOutOfRange = ({ min, max, base }) => `the number must be from ${show(min, base)} to ${show(max, base)}`,
    floatOutOfRange = ({ bits, too }) => `the number is too ${too} for a ${bits}-bit float`,
  } = errors;

  function labelled<T>(
    parser: Parser<T>,
    kind: "natural" | "integer" | "float" | "number",
    options: NumberKind,
  ): Parser<T> {
    const name = kind === "natural" ? "natural number" : kind;
    return worded(
      parser,
      wordingFor(errors[kind], options),
      options.base ? `${nameOfBase(options.base)} ${name}` : name,
    );
  }

  function whole<Bits extends IntegerBits | undefined>(
    signed: boolean,
    options: IntegerOptions<Bits> = {},
  ): Parser<IntegerOf<Bits>> {
    const { base, bits }: NumberKind = options;
    let parser = syntax
      .numeral({ signed, base, floats: false })
      .map((numeral) => ({ value: integerOf(numeral), base: numeral.base }));
    if (bits !== "unbounded") {
      const [min, max] = boundsOf(bits, signed);
      parser = parser.guardAgainst(({ value, base }) =>
        value < min || value > max ? integerOutOfRange({ value, min, max, base }) : undefined,
      );
    }
    const result = parser.map(
      ({ value }) => (bits === 64 || bits === "unbounded" ? value : Number(value)) as IntegerOf<Bits>,
    );
    return labelled(result, signed ? "integer" : "natural", { base, bits });
  }

  function literal({ base, bits = 64, signed = true }: FloatOptions): Parser<NumberLiteral> {
    const valued = syntax.numeral({ signed, base, floats: true }).map((numeral): [NumberLiteral, Numeral] => {
      if (!isFloat(numeral)) return [{ kind: "integer", value: integerOf(numeral) }, numeral];
      return [{ kind: "float", value: (numeral.negative ? -1 : 1) * nearestFloat(numeral, bits) }, numeral];
    });
    const checked = valued.guardAgainst(([{ kind, value }, { whole, fraction = "" }]) => {
      if (kind === "integer") return undefined;
      if (!Number.isFinite(value)) return floatOutOfRange({ bits, too: "large" });
      return value === 0 && /[^0]/.test(whole + fraction) ? floatOutOfRange({ bits, too: "small" }) : undefined;
    });
    return checked.map(([number]) => number);
  }

  return {
    natural: (options) => whole(false, options),
    integer: (options) => whole(true, options),
    number: (options = {}) => labelled(literal(options), "number", options),
    float(options = {}) {
      const float = literal(options).filter((number) => number.kind === "float", {
        failure: "empty",
        reason: "a float has a fraction or an exponent",
      });
      return labelled(
        float.map(({ value }) => value),
        "float",
        options,
      );
    },
  };
}
