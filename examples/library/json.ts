// JSON to values, in plain combinators.
import { between, char, choice, combine, count, eof, into, lazy, many, matched, oneOf } from "sectional";
import { optional, parse, satisfy, sepBy, skip, skipMany, skipMany1, string } from "sectional";
import type { Parser, ParseResult } from "sectional";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const blanks = skipMany(oneOf(" \t\r\n")).hide();
const token = <T>(parser: Parser<T>) => parser.skip(blanks);
const symbol = (character: string) => token(char(character));

// -12.5e3
const digits = skipMany1(oneOf("0123456789").label("digit"));
const exponent = skip(oneOf("eE"), optional(oneOf("+-")), digits);
const numeral = skip(
  optional(char("-")),
  choice(char("0"), digits),
  optional(skip(char("."), digits)),
  optional(exponent),
);
const number = matched(numeral).map(Number).label("number");

// "tab\t, é\u00e9"
const ESCAPES = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const hex = matched(count(4, oneOf("0123456789abcdefABCDEF").label("hexadecimal digit")));
const escape = char("\\").andThen(
  choice(
    ...Object.entries(ESCAPES).map(([letter, meaning]) => char(letter).as(meaning)),
    char("u").andThen(hex.map((code) => String.fromCharCode(parseInt(code, 16)))),
  ).label("escape"),
);
const plain = matched(skipMany1(satisfy((character) => character >= " " && character !== '"' && character !== "\\")));
const text = between(
  char('"'),
  many(choice(plain, escape).hide(), into.string()),
  char('"').label("closing quote"),
).label("string");

const value: Parser<Json> = lazy(() =>
  token(
    choice(text, number, object, array, string("true").as(true), string("false").as(false), string("null").as(null)),
  ),
);

// [1, 2]
const array = between(symbol("["), sepBy(value, symbol(",")), char("]")).label("array");

// {"a": 1}
const member = combine([token(text), symbol(":"), value], (key, _colon, value) => ({ key, value }));
const intoObject = into.custom({
  start: (): Record<string, Json> => ({}),
  add(object, { key, value }: { key: string; value: Json }) {
    // Assigning to __proto__ would change the object's prototype.
    if (key === "__proto__") return { ...object, [key]: value };
    object[key] = value;
    return object;
  },
  finish: (object) => object,
});
const object = between(symbol("{"), sepBy(member, symbol(","), intoObject), char("}")).label("object");

const json = between(blanks, value, eof);

export function parseJson(source: string): ParseResult<Json> {
  return parse(json, source);
}
