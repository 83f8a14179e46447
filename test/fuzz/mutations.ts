import type { Change } from "sectional";
import type { Random } from "./random.js";

// prettier-ignore
const PIECES = [
  "\n", "\n", "\r\n", "\r", " ", "  ", "\t", "\u00a0", "\ufeff", "\0", "\u2028", "😀", "\ud83d", "\ude00", "é", "“", "：",
  "{{", "}}", "{{{", "{{#a}}", "{{/a}}", "{{^b}}", "{{/", "{{!", "{{=<% %>=}}", "{{=| |=}}", "<%", "%>", "{{>*", "{", "}",
  "[", "]", "[a]", "[DEFAULT]", '[a "b"]', "=", ":", ": ", "- ", "> ", "#", ";", "!", "\\", "\\\n", '"', ",", "//a", "^C",
  "# sectional-ignore\n", "{{! sectional-ignore-file }}", "__proto__", "constructor", "true # note",
];

/** One edit, such as a hand, a paste or a broken tool makes. */
export function mutation(random: Random, text: string): Change {
  const at = random.below(text.length + 1);
  const upTo = (length: number) => Math.min(text.length, at + random.below(length + 1));
  const lineAround = (offset: number) => ({
    from: text.lastIndexOf("\n", offset - 1) + 1,
    to: text.indexOf("\n", offset) + 1 || text.length,
  });
  const line = at === 0 ? { from: 0, to: text.indexOf("\n") + 1 } : lineAround(at);
  const elsewhere = random.below(text.length + 1);
  const otherLine = lineAround(elsewhere);
  return random.pick<() => Change>([
    () => ({ from: at, to: at, insert: random.pick(PIECES) }),
    () => ({ from: at, to: upTo(3), insert: random.pick(PIECES) }),
    () => ({ from: at, to: upTo(2), insert: "" }),
    () => ({ from: at, to: upTo(200), insert: "" }),
    () => ({ from: at, to: at, insert: String.fromCharCode(32 + random.below(95)) }),
    () => ({ from: at, to: at, insert: text.slice(elsewhere, elsewhere + random.below(120)) }),
    () => ({ from: at, to: at, insert: random.pick(PIECES).repeat(random.pick([2, 3, 40, 300])) }),
    () => ({ ...line, insert: "" }),
    () => ({ from: line.from, to: line.from, insert: text.slice(otherLine.from, otherLine.to) }),
    () => ({ from: line.from, to: line.from, insert: random.pick(PIECES) }),
    () => ({ ...line, insert: text.slice(line.from, line.to).trimStart() }),
  ])();
}

export const applied = (text: string, { from, to, insert }: Change) => text.slice(0, from) + insert + text.slice(to);

// prettier-ignore
const VALUES = [
  null, true, false, 0, -1, "", "*", "text", "paragraph*", "text|text+", "indented", "section", "until", "delimited", "tabs",
  "(?<name>.*)", "(?<level>#*)", "(a*)*b", "\\1", "(?=a)", "(", "a{99999}", "^$", "\\b", "\\s*", "[^]", "\\n", "__proto__", [], {}, [[]],
];
const FIELDS = [
  "match",
  "end",
  "body",
  "children",
  "inline",
  "unique",
  "ignoreCase",
  "symbol",
  "tokens",
  "label",
  "comment",
  "unindented",
];

// prettier-ignore
const SCHEMA_FIELDS = [
  "$ref", "$id", "$anchor", "$dynamicRef", "type", "enum", "const", "pattern", "format", "minimum", "multipleOf", "required", "items",
  "prefixItems", "contains", "uniqueItems", "properties", "patternProperties", "additionalProperties", "unevaluatedProperties",
  "propertyNames", "dependencies", "dependentRequired", "anyOf", "oneOf", "allOf", "not", "if", "then", "description", "deprecated",
];
// prettier-ignore
const SCHEMA_VALUES = [
  "#", "#/properties", "b.json", "integer", "array", "date", ["a", 1], { $ref: "#" }, [{ $ref: "#" }, { type: "number" }], { "(a+)+$": false },
];

/** A copy of some JSON with one value changed, added or removed. */
export function mutatedJson(random: Random, json: object, kind?: "schema"): object {
  const [fields, values] = kind ? [SCHEMA_FIELDS, [...VALUES, ...SCHEMA_VALUES, ...SCHEMA_VALUES]] : [FIELDS, VALUES];
  const copy = JSON.parse(JSON.stringify(json));
  const places: [Record<string, unknown>, string][] = [];
  JSON.stringify(copy, function (key, value) {
    if (value !== copy) places.push([this, key]);
    return value;
  });
  if (places.length === 0) return copy;
  const [holder, key] = random.pick(places);
  const [donor, donorKey] = random.pick(places);
  const old = holder[key];
  random.pick([
    () => delete holder[key],
    () => (holder[key] = random.pick(values)),
    () => (holder[key] = JSON.parse(JSON.stringify(donor[donorKey]))),
    () => (holder[random.pick(fields)] = random.pick(values)),
    () => (holder[random.pick(fields)] = true),
    () => typeof old === "string" && (holder[key] = applied(old, mutation(random, old))),
  ])();
  return copy;
}
