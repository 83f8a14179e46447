import { oneOf } from "../../grammar/characters.js";
import type { Parser } from "../../grammar/parser.js";
import type { Base } from "./description.js";

const BASES = {
  2: { name: "binary", digits: "01", prefix: "0b" },
  8: { name: "octal", digits: "01234567", prefix: "0o" },
  10: { name: "decimal", digits: "0123456789", prefix: "" },
  16: { name: "hexadecimal", digits: "0123456789abcdefABCDEF", prefix: "0x" },
} as const;

export function nameOfBase(base: Base): string {
  return BASES[base].name;
}

/** The prefix that JavaScript gives the base. */
export function usualPrefix(base: Base): string {
  return BASES[base].prefix;
}

export function digitIn(base: Base): Parser<string> {
  return oneOf(BASES[base].digits).label(base === 10 ? "digit" : `${nameOfBase(base)} digit`);
}

export function valueOfDigits(digits: string, base: Base): bigint {
  return BigInt(usualPrefix(base) + digits);
}
