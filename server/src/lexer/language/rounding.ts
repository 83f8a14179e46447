import { valueOfDigits } from "./digits.js";
import type { Numeral } from "./numeral.js";

const FORMATS = {
  32: { precision: 24, minExponent: -149, max: (2 - 2 ** -23) * 2 ** 127 },
  64: { precision: 53, minExponent: -1074, max: Number.MAX_VALUE },
} as const;

// Beyond this power of two, either way, no float is near. Checking first keeps 1e999999999 from being worked out.
const HOPELESS_MAGNITUDE = 1100;

const bitLength = (value: bigint): number => value.toString(2).length;

/** The nearest float to the numeral's magnitude, a tie going to the even one. It is rounded once, in any base. */
export function nearestFloat({ base, whole, fraction = "", exponent }: Numeral, bits: 32 | 64): number {
  const { base: scale, power } = exponent ?? { base: 10, power: 0 };
  if (bits === 64 && base === 10 && scale === 10 && Number.isSafeInteger(power))
    return Number(`${whole}.${fraction}e${power}`);

  let numerator = valueOfDigits(whole + fraction, base);
  let denominator = BigInt(base) ** BigInt(fraction.length);
  if (numerator === 0n) return 0;
  const magnitude = bitLength(numerator) - bitLength(denominator) + power * Math.log2(scale);
  if (Math.abs(magnitude) > HOPELESS_MAGNITUDE) return magnitude > 0 ? Infinity : 0;
  if (power >= 0) numerator *= BigInt(scale) ** BigInt(power);
  else denominator *= BigInt(scale) ** BigInt(-power);

  const { precision, minExponent, max } = FORMATS[bits];
  const inUnitsOf = (unit: number): [bigint, bigint] =>
    unit >= 0 ? [numerator, denominator << BigInt(unit)] : [numerator << BigInt(-unit), denominator];
  let unit = bitLength(numerator) - bitLength(denominator) - precision;
  const [top, bottom] = inUnitsOf(unit);
  unit = Math.max(minExponent, bitLength(top / bottom) > precision ? unit + 1 : unit);

  const [dividend, divisor] = inUnitsOf(unit);
  const quotient = dividend / divisor;
  const twiceRemainder = 2n * (dividend % divisor);
  const roundsUp = twiceRemainder > divisor || (twiceRemainder === divisor && quotient % 2n === 1n);
  const value = Number(roundsUp ? quotient + 1n : quotient) * 2 ** unit;
  return value > max ? Infinity : value;
}
