// What a schema asks for, in plain words.
import { abbreviate, listOfAlternatives, quote } from "../../authoring.js";
import { isScalar } from "./readings.js";
import { withParts } from "./schema.js";
import type { Json, Schema, Type } from "./schema.js";

const MAX_LISTED = 12;

const TYPE_NAMES: Readonly<Record<Type, string[]>> = {
  string: ["text"],
  integer: ["a whole number"],
  number: ["a number"],
  boolean: ['"true"', '"false"'],
  null: ["an empty value"],
  array: ["a list"],
  object: ["keys with values"],
};

/** `a, b or c`, with the end of a long list left off. */
export function someOf(items: readonly string[]): string {
  if (items.length <= MAX_LISTED) return listOfAlternatives(items);
  return `${items.slice(0, MAX_LISTED - 2).join(", ")} or one of ${items.length - MAX_LISTED + 2} others`;
}

function rangeOf({ minimum, maximum }: Schema): string {
  if (minimum === undefined) return maximum === undefined ? "" : ` up to ${maximum}`;
  return maximum === undefined ? ` from ${minimum} up` : ` from ${minimum} to ${maximum}`;
}

function nameOf(json: Json): string {
  if (json === null || json === "") return TYPE_NAMES.null[0];
  return isScalar(json) ? quote(String(json)) : abbreviate(JSON.stringify(json));
}

/** What a key "takes" if any of these schemas will do. It is empty if they do not say. */
export function describe(schemas: readonly Schema[]): string {
  const alternativesOf = (schema: Schema) =>
    schema.enum?.map(nameOf) ??
    (schema.type ?? []).flatMap((type) =>
      type === "integer" || type === "number" ? TYPE_NAMES[type][0] + rangeOf(schema) : TYPE_NAMES[type],
    );
  return someOf([...new Set(schemas.flatMap(alternativesOf))]);
}

/** The values that these schemas list, as they are typed. */
export function wordsOf({ enum: listed, type }: Schema): string[] {
  const values = listed ?? (type?.includes("boolean") ? [true, false] : []);
  return values.filter((value) => value !== null && value !== "" && isScalar(value)).map(String);
}

const counted = (count: number | undefined, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The end of a sentence that starts with the value's name. */
export function ruleOf(keyword: keyof Schema, schema: Schema): string {
  const wanted = () => describe(withParts([schema.contains!]));
  const matching = (count: number | undefined) =>
    `${counted(count, "item")} ${wanted() ? `that ${count === 1 ? "is" : "are"} ${wanted()}` : 'of the kind that the schema\'s "contains" describes'}`;
  switch (keyword) {
    case "minimum":
      return `must be at least ${schema.minimum}`;
    case "maximum":
      return `may be at most ${schema.maximum}`;
    case "exclusiveMinimum":
      return `must be more than ${schema.exclusiveMinimum}`;
    case "exclusiveMaximum":
      return `must be less than ${schema.exclusiveMaximum}`;
    case "multipleOf":
      return `must be a multiple of ${schema.multipleOf}`;
    case "minLength":
      return schema.minLength === 1 ? "may not be empty" : `must have at least ${schema.minLength} characters`;
    case "maxLength":
      return `may have at most ${counted(schema.maxLength, "character")}`;
    case "pattern":
      return `must match the pattern ${abbreviate(schema.pattern!.source, 120)}`;
    case "format":
      return `should have the format ${quote(schema.format!)}`;
    case "minItems":
      return `must have at least ${counted(schema.minItems, "item")}`;
    case "maxItems":
      return `may have at most ${counted(schema.maxItems, "item")}`;
    case "minProperties":
      return `must have at least ${counted(schema.minProperties, "key")}`;
    case "maxProperties":
      return `may have at most ${counted(schema.maxProperties, "key")}`;
    case "minContains":
      return `must have at least ${matching(schema.minContains ?? 1)}`;
    case "maxContains":
      return `may have at most ${matching(schema.maxContains)}`;
    case "oneOf":
      return 'fits more than one branch of the schema\'s "oneOf", and must fit just one';
    case "not":
      if (schema.not?.enum) return `may not be ${describe([schema.not])}`;
      if (schema.not?.pattern) return `may not match the pattern ${abbreviate(schema.not.pattern.source, 120)}`;
      return 'fits what the schema rules out with "not"';
    default:
      return "is not allowed here";
  }
}
