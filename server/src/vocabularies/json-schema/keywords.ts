// Reads the keywords of one schema, and refuses those of the wrong shape.
import { hintFor, quote } from "../../authoring.js";
import { SchemaPattern } from "./patterns.js";
import { TYPES, isList, isObject } from "./schema.js";
import type { Json, JsonObject, Schema, Type } from "./schema.js";
import type { Steps } from "./source.js";

/** A piece of JSON inside a schema. */
export interface Field {
  readonly json: Json | undefined;
  at(step: string | number): Field;
  asSchema(): Schema;
  refuse(message: string): never;
  readonly steps: Steps;
}

type Reader<T> = (field: Field) => T;

function mustBe(field: Field, what: string): never {
  const keyword = field.steps.at(-1);
  return field.refuse(`${typeof keyword === "string" ? quote(keyword) : "This"} must be ${what}.`);
}

const text: Reader<string> = (field) => (typeof field.json === "string" ? field.json : mustBe(field, "a string"));
const number: Reader<number> = (field) => (typeof field.json === "number" ? field.json : mustBe(field, "a number"));
const flag: Reader<boolean> = (field) =>
  typeof field.json === "boolean" ? field.json : mustBe(field, "true or false");
const count: Reader<number> = (field) =>
  Number.isInteger(field.json) && number(field) >= 0 ? number(field) : mustBe(field, "a whole number, 0 or more");
const schema: Reader<Schema> = (field) =>
  typeof field.json === "boolean" || isObject(field.json)
    ? field.asSchema()
    : mustBe(field, "a schema: an object, true or false");

function listOf<T>(item: Reader<T>): Reader<T[]> {
  return (field) => (isList(field.json) ? field.json.map((_, at) => item(field.at(at))) : mustBe(field, "an array"));
}

function mapOf<T>(member: Reader<T>): Reader<Map<string, T>> {
  return (field) =>
    isObject(field.json)
      ? new Map(Object.keys(field.json).map((name) => [name, member(field.at(name))]))
      : mustBe(field, "an object");
}

function branches(field: Field): Schema[] {
  const schemas = listOf(schema)(field);
  return schemas.length > 0 ? schemas : mustBe(field, "an array of at least one schema");
}

function type(field: Field): Type {
  const name = text(field);
  return TYPES.find((type) => type === name) ?? field.refuse(`There is no type ${quote(name)}.${hintFor(name, TYPES)}`);
}

function pattern(field: Field, source = text(field)): SchemaPattern {
  try {
    return new SchemaPattern(source);
  } catch (error) {
    const { message } = error as Error;
    return field.refuse(`${quote(source)} is no regular expression: ${message.split(": ").at(-1)?.toLowerCase()}.`);
  }
}

/** The keywords that mean the same in every draft. */
const READERS: { readonly [Keyword in keyof Schema]?: Reader<Schema[Keyword]> } = {
  allOf: branches,
  anyOf: branches,
  oneOf: branches,
  not: schema,
  if: schema,
  then: schema,
  else: schema,
  type: (field) => (isList(field.json) ? listOf(type)(field) : [type(field)]),
  enum: listOf(({ json }) => json ?? null),
  minimum: number,
  maximum: number,
  multipleOf: (field) => (number(field) > 0 ? number(field) : mustBe(field, "more than 0")),
  minLength: count,
  maxLength: count,
  format: text,
  pattern,
  properties: mapOf(schema),
  patternProperties: (field) =>
    [...mapOf(schema)(field)].map(([name, value]) => [pattern(field.at(name), name), value]),
  additionalProperties: schema,
  unevaluatedProperties: schema,
  propertyNames: schema,
  required: listOf(text),
  dependentRequired: mapOf(listOf(text)),
  dependentSchemas: mapOf(schema),
  minProperties: count,
  maxProperties: count,
  prefixItems: listOf(schema),
  unevaluatedItems: schema,
  contains: schema,
  minContains: count,
  maxContains: count,
  minItems: count,
  maxItems: count,
  uniqueItems: flag,
};

/** All that a schema says by itself, without its references. */
export function readAssertions(field: Field, json: JsonObject): Schema {
  const read = <T>(keyword: string, reader: Reader<T>) => (keyword in json ? reader(field.at(keyword)) : undefined);
  const result: Schema = {};
  for (const keyword of Object.keys(json)) {
    if (Object.hasOwn(READERS, keyword))
      Object.assign(result, { [keyword]: read(keyword, READERS[keyword as "not"]!) });
  }
  if (json.const !== undefined && result.enum) result.allOf = [...(result.allOf ?? []), { enum: [json.const] }];
  else if (json.const !== undefined) result.enum = [json.const];

  // Before 2020-12.
  if (isList(json.items)) result.prefixItems = read("items", listOf(schema));
  result.items = read(isList(json.items) ? "additionalItems" : "items", schema);
  const needs = (field: Field) => (isList(field.json) ? listOf(text)(field) : schema(field));
  for (const [name, need] of read("dependencies", mapOf(needs)) ?? []) {
    if (Array.isArray(need)) result.dependentRequired = withEntry(result.dependentRequired, name, need);
    else result.dependentSchemas = withEntry(result.dependentSchemas, name, need);
  }
  // Draft 4 has these as switches.
  for (const [exclusive, bound] of BOUNDS) {
    if (json[exclusive] === true) [result[exclusive], result[bound]] = [result[bound], undefined];
    else if (json[exclusive] !== false) result[exclusive] = read(exclusive, number);
  }
  return result;
}

const BOUNDS = [
  ["exclusiveMinimum", "minimum"],
  ["exclusiveMaximum", "maximum"],
] as const;

function withEntry<T>(map: ReadonlyMap<string, T> | undefined, name: string, value: T): Map<string, T> {
  return (map instanceof Map ? map : new Map<string, T>()).set(name, value);
}

/** What it tells the user. A wrong shape here breaks nothing, so it is passed over. */
export function readAnnotations(json: JsonObject): Schema {
  const firstText = (...keywords: string[]) => keywords.map((name) => json[name]).find((it) => typeof it === "string");
  return {
    summary: firstText("description", "markdownDescription", "title"),
    samples: [json.default, ...(isList(json.examples) ? json.examples : [])].filter((it) => it !== undefined),
    enumDescriptions: isList(json.enumDescriptions) ? json.enumDescriptions : undefined,
    deprecated: firstText("deprecationMessage") ?? (json.deprecated === true ? "" : undefined),
  };
}

/** Definitions may have an `$id` or an anchor, so they are read even if no pointer leads to them. */
export function readDefinitions(field: Field, json: JsonObject): void {
  for (const keyword of ["$defs", "definitions"]) {
    const definitions = json[keyword];
    if (!isObject(definitions)) continue;
    for (const [name, it] of Object.entries(definitions)) if (isObject(it)) field.at(keyword).at(name).asSchema();
  }
}
