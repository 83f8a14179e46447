// A schema in one shape, whichever draft it was written in.
import type { SchemaPattern } from "./patterns.js";

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

export const TYPES = ["string", "integer", "number", "boolean", "null", "array", "object"] as const;
export type Type = (typeof TYPES)[number];

/** The `$dynamicAnchor`s under one `$id`. */
export type Anchors = Map<string, Schema>;

/** Fields that have no comment are the keywords of draft 2020-12. `const` is an `enum` of one. */
export interface Schema {
  /** It is the schema `false`. */
  never?: boolean;
  anchors?: Anchors;
  $ref?: Schema;
  /** `anchor` is absent if it is an ordinary reference after all. */
  $dynamicRef?: { readonly target: Schema; readonly anchor?: string };
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  type?: readonly Type[];
  enum?: readonly Json[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  format?: string;
  pattern?: SchemaPattern;

  properties?: ReadonlyMap<string, Schema>;
  patternProperties?: readonly (readonly [SchemaPattern, Schema])[];
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: readonly string[];
  dependentRequired?: ReadonlyMap<string, readonly string[]>;
  dependentSchemas?: ReadonlyMap<string, Schema>;
  minProperties?: number;
  maxProperties?: number;

  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  /** Its description, or else its title. */
  summary?: string;
  /** Its default, then its examples. */
  samples?: readonly Json[];
  /** One sentence for each item of `enum`. */
  enumDescriptions?: readonly Json[];
  /** What to say of it. It may be empty. */
  deprecated?: string;
}

export function isObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

export function isList(json: Json | undefined): json is readonly Json[] {
  return Array.isArray(json);
}

/** The schemas that may describe the same value as this one. */
export function partsOf(schema: Schema): Schema[] {
  const { $ref, $dynamicRef, allOf = [], anyOf = [], oneOf = [], dependentSchemas } = schema;
  const single = [$ref, $dynamicRef?.target, schema.then, schema.else].filter((part) => part !== undefined);
  return [...single, ...allOf, ...anyOf, ...oneOf, ...(dependentSchemas?.values() ?? [])];
}

/** These and their parts, however deep, each once. */
export function withParts(schemas: Iterable<Schema>): Schema[] {
  const all = new Set(schemas);
  for (const schema of all) for (const part of partsOf(schema)) all.add(part);
  return [...all];
}

/** The keys that these name and allow. */
export function namesIn(schemas: readonly Schema[]): string[] {
  const named = withParts(schemas).flatMap(({ properties }) => [...(properties ?? [])]);
  return [...new Set(named.filter(([, schema]) => !schema.never).map(([name]) => name))];
}
