// A schema as names and values to complete and to explain. Each is made when it is first asked for.
import { oneWordOf, rest, suggesting } from "../../authoring.js";
import type { Term, TermSet, ValueType, Word } from "../../authoring.js";
import { isScalar } from "./readings.js";
import { Run, GivingUp } from "./run.js";
import { namesIn, withParts } from "./schema.js";
import type { Schema } from "./schema.js";
import { describe, wordsOf } from "./wording.js";

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

const isDeprecated = ({ deprecated }: Schema) => deprecated !== undefined;
const isObject = ({ type, properties }: Schema) => type?.includes("object") ?? properties !== undefined;
const obsoleteOf = ({ deprecated }: Schema) => ({ note: deprecated || undefined });

function listedWords(schema: Schema): Word[] {
  // A branch that is one constant describes that value.
  const isOne = schema.enum?.length === 1;
  const described = new Map(
    schema.enumDescriptions?.map((text, index) => [JSON.stringify(schema.enum?.[index]), text]),
  );
  return wordsOf(schema).map((name) => {
    const own = described.get(JSON.stringify(name)) ?? described.get(name);
    return {
      name,
      summary: typeof own === "string" ? own : isOne ? schema.summary : undefined,
      obsolete: isOne && isDeprecated(schema) ? obsoleteOf(schema) : undefined,
    };
  });
}

function valueTypeOf(schemas: readonly Schema[]): ValueType | undefined {
  const listed = schemas.flatMap(listedWords);
  const samples = schemas.flatMap(({ samples = [] }) =>
    samples.filter((it) => it !== null && isScalar(it)).map(String),
  );
  const isOpen = (schema: Schema) => !schema.enum && schema.type?.some((type) => type !== "boolean" && type !== "null");
  // Beside a list, a type mostly says only what the listed values are.
  const typed = schemas.filter((schema) => schema.enum || listed.length === 0 || !isOpen(schema) || !wrapsList(schema));
  const name = describe(typed);
  if (!name && samples.length === 0) return undefined;
  const words = new Map([...samples.filter(Boolean).map((name) => ({ name })), ...listed].map((it) => [it.name, it]));
  const isClosed = listed.length > 0 && !typed.some(isOpen);
  if (isClosed) return oneWordOf([...words.values()]);
  return { name: name || "any value", grammar: suggesting([...words.values()], rest), example: samples[0] };
}

function wrapsList(schema: Schema): boolean {
  return withParts([schema]).some((part) => part.enum);
}

function termOf(name: string, rules: readonly Schema[], more: Partial<Term> = {}): Term {
  const schemas = withParts(rules);
  const ofKey = schemas.filter((schema) => rules.includes(schema) || schema.enum?.length !== 1);
  const own = ofKey.find(isDeprecated);
  const holdsMore = schemas.some(
    (it) =>
      it.properties ??
      it.patternProperties ??
      it.additionalProperties ??
      it.items ??
      it.prefixItems ??
      it.propertyNames,
  );
  const value = once(() => valueTypeOf(schemas));
  const inside = once(() => (holdsMore ? termSetOf(schemas) : undefined));
  return {
    name,
    summary: ofKey.find(({ summary }) => summary)?.summary,
    obsolete: own && obsoleteOf(own),
    kind: [...schemas, ...withParts(schemas.flatMap(({ items }) => items ?? []))].some(isObject) ? "section" : "key",
    ...more,
    get value() {
      return value();
    },
    get inside() {
      return inside();
    },
  };
}

/** The schemas for a key that is not listed. */
function rulesFor(name: string, schemas: readonly Schema[]): Schema[] {
  const { spend } = new Run(false);
  try {
    return schemas.flatMap(({ patternProperties = [], additionalProperties, unevaluatedProperties }) => {
      const matching = patternProperties.filter(([pattern]) => pattern.test(name, spend)).map(([, rule]) => rule);
      return matching.length > 0 ? matching : (additionalProperties ?? unevaluatedProperties ?? []);
    });
  } catch (error) {
    if (error instanceof GivingUp) return [];
    throw error;
  }
}

/** Every branch has its say: which of them holds is not known while the document is being typed. */
export function termSetOf(roots: readonly Schema[]): TermSet {
  const schemas = withParts(roots);
  const required = new Set(schemas.flatMap(({ required = [] }) => required));
  const terms = once(() => {
    const allowed = withParts(schemas.flatMap(({ propertyNames }) => propertyNames ?? [])).flatMap(wordsOf);
    return [...new Set([...namesIn(schemas), ...required, ...allowed])].map((name) => {
      const rules = schemas.flatMap(({ properties }) => properties?.get(name) ?? []);
      return termOf(name, rules.length > 0 ? rules : rulesFor(name, schemas), { rank: required.has(name) ? 1 : 0 });
    });
  });
  const item = once(() => {
    const rules = schemas.flatMap(({ prefixItems = [], items, contains }) =>
      [...prefixItems, items ?? contains ?? []].flat(),
    );
    return rules.length > 0 ? termOf("", rules, { kind: "item" }) : undefined;
  });
  // Names that have the same rules share a term, so that typing does not make one for each prefix.
  const unlisted = new Map<string, Term>();
  const ids = new Map<Schema, number>();
  return {
    others: "free",
    get terms() {
      return terms();
    },
    find(name, kind) {
      if (kind === "item") return item();
      const rules = rulesFor(name, schemas).filter(({ never }) => !never);
      // Where blocks of one name make a list, a key stands right in the block.
      if (rules.length === 0) return item()?.inside?.terms.find((term) => term.name === name);
      const key = rules.map((rule) => ids.get(rule) ?? ids.set(rule, ids.size).get(rule)).join();
      return unlisted.get(key) ?? unlisted.set(key, termOf("", rules)).get(key);
    },
  };
}
