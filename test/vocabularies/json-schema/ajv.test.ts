// Random schemas and documents, judged by us and by Ajv. No text in them can be read in two ways that both fit.
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import { vocabularyOf } from "./support.js";

const key = fc.constantFrom("a", "b", "cc");
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const small = fc.nat(3);
const scalar = fc.oneof(key, small);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(key, tie("value"), { noNullPrototype: true }),
  ),
}));

function schemas(isModern: boolean) {
  return fc.letrec((tie) => {
    const schema = tie("schema");
    const several = fc.array(schema, { minLength: 1, maxLength: 3 });
    const some = (fields: Record<string, fc.Arbitrary<unknown>>) =>
      fc
        .subarray(Object.keys(fields), { minLength: 1, maxLength: 3 })
        .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, fields[name]]))));
    const leaf = fc.oneof(
      fc.boolean(),
      some({
        type: fc.constantFrom("integer", "array", "object"),
        minimum: small,
        exclusiveMaximum: small,
        required: keys,
      }),
      fc.record({ type: fc.constant("string"), pattern: fc.constantFrom("^[ab]$", "c") }),
      fc.record({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }),
    );
    const common = {
      ...{ allOf: several, anyOf: several, oneOf: several, not: schema, required: keys, minProperties: small },
      ...{
        properties: fc.dictionary(key, schema),
        patternProperties: fc.record({ "^[bc]": schema }),
        additionalProperties: schema,
      },
      ...{ items: schema, maxItems: small, uniqueItems: fc.boolean(), propertyNames: fc.record({ maxLength: small }) },
    };
    const own = isModern
      ? {
          prefixItems: several,
          dependentRequired: fc.dictionary(key, keys),
          dependentSchemas: fc.dictionary(key, schema),
          unevaluatedProperties: schema,
        }
      : {
          items: fc.oneof(schema, several),
          additionalItems: schema,
          dependencies: fc.dictionary(key, fc.oneof(keys, schema)),
        };
    const others = fc.oneof(fc.record({ if: schema, then: schema, else: schema }), fc.record({ contains: schema }));
    return { schema: fc.oneof({ maxDepth: 2 }, leaf, { arbitrary: some({ ...common, ...own }), weight: 5 }, others) };
  }).schema;
}

const inline = (json: unknown) => JSON.stringify(json).replaceAll('"', "");

test.each([
  ["draft 7", new Ajv({ strict: false, allErrors: true }), false],
  ["draft 2020-12", new Ajv2020({ strict: false, allErrors: true }), true],
])(
  "%s",
  async (_, ajv, isModern) => {
    const documents = fc
      .sample(value, { seed: 1, numRuns: 40 })
      .map((it) => ({ json: { a: it }, document: parseDocument(formats.nestedtext, inline({ a: it })) }));
    const verdicts = { true: 0, false: 0 };
    for (const rule of fc.sample(schemas(isModern), {
      seed: 2,
      numRuns: Number(process.env.SECTIONAL_SCHEMAS ?? 200),
    })) {
      const json = JSON.parse(JSON.stringify({ properties: { a: rule } }));
      const [schema, isValid] = [await vocabularyOf(json), ajv.compile(json)];
      for (const { json: data, document } of documents) {
        const ours = document.diagnostics({ schema }).length === 0;
        if (ours !== isValid(data)) expect.soft(ours, JSON.stringify([rule, data.a])).toBe(!ours);
        verdicts[`${ours}`]++;
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(2000);
  },
  60_000,
);
