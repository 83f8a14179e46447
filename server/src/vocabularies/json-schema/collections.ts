// The keywords for objects and arrays.
import type { Data } from "../../grammar/vocabulary.js";
import { adopt } from "./branches.js";
import { fingerprintOf } from "./readings.js";
import type { Place } from "./run.js";
import type { Schema } from "./schema.js";

function refuse({ schema, data, outcome }: Place, keyword: keyof Schema): void {
  outcome.faults.push({ kind: "keyword", keyword, data, schema });
}

function applyToMember({ run, schema, data, outcome, covered }: Place, rule: Schema, name: string, member: Data): void {
  covered.add(name);
  if (rule.never) outcome.faults.push({ kind: "unknown", data: member, name, parent: data, schema });
  else run.apply(rule, member, outcome, new Set());
}

function applyToName({ run, outcome }: Place, rule: Schema, name: string, member: Data): void {
  const { from, to } = member.name ?? member;
  const { faults, isUnsure } = run.outcomeOf(rule, { kind: "text", from, to, text: { from, to, value: name } });
  if (faults.length > 0) outcome.faults.push({ kind: "name", data: member, fault: faults[0] });
  outcome.isUnsure ||= isUnsure;
}

export function applyToMap(place: Place, members: ReadonlyMap<string, Data>): void {
  const { run, schema, data, outcome, covered } = place;
  const { required = [], dependentRequired, dependentSchemas, additionalProperties, unevaluatedProperties } = schema;
  run.spend((members.size + required.length) / 4);
  const need = (names: readonly string[], because?: Data) => {
    for (const name of names) {
      if (!members.has(name)) outcome.faults.push({ kind: "missing", data, names: [name], schema, because });
    }
  };
  for (const [name, member] of members) {
    const rules = [schema.properties?.get(name)].filter((rule) => rule !== undefined);
    for (const [pattern, rule] of schema.patternProperties ?? []) {
      const matches = pattern.test(name, run.spend);
      if (matches !== false) rules.push(matches ? rule : {});
      if (matches === undefined) outcome.isUnsure = true;
    }
    if (rules.length === 0 && additionalProperties) rules.push(additionalProperties);
    for (const rule of rules) applyToMember(place, rule, name, member);
    if (schema.propertyNames) applyToName(place, schema.propertyNames, name, member);
    need(dependentRequired?.get(name) ?? [], member);
    const dependent = dependentSchemas?.get(name);
    if (dependent) run.apply(dependent, data, outcome, covered);
  }
  need(required);
  if (members.size < (schema.minProperties ?? 0)) refuse(place, "minProperties");
  if (members.size > (schema.maxProperties ?? Infinity)) refuse(place, "maxProperties");
  if (!unevaluatedProperties) return;
  for (const [name, member] of members)
    if (!covered.has(name)) applyToMember(place, unevaluatedProperties, name, member);
}

function applyContains(place: Place, rule: Schema, items: readonly Data[]): void {
  const { minContains = 1, maxContains = Infinity } = place.schema;
  let possible = 0;
  let certain = 0;
  for (const [index, item] of items.entries()) {
    const found = place.run.outcomeOf(rule, item);
    if (!found.isMet) continue;
    possible++;
    if (!found.isUnsure) certain++;
    found.covered.clear();
    found.covered.add(index);
    adopt(place, found);
  }
  if (possible < minContains) refuse(place, "minContains");
  if (certain > maxContains) refuse(place, "maxContains");
}

export function applyToList(place: Place, items: readonly Data[]): void {
  const { run, schema, outcome, covered } = place;
  run.spend(items.length / 4);
  if (schema.contains) applyContains(place, schema.contains, items);
  const seen = new Set<string>();
  for (const [index, item] of items.entries()) {
    const rule =
      schema.prefixItems?.[index] ?? schema.items ?? (covered.has(index) ? undefined : schema.unevaluatedItems);
    if (rule) {
      covered.add(index);
      run.apply(rule, item, outcome, new Set());
    }
    if (!schema.uniqueItems) continue;
    const fingerprint = fingerprintOf(item);
    run.spend(fingerprint.length / 16);
    if (seen.has(fingerprint)) outcome.faults.push({ kind: "repeat", data: item });
    seen.add(fingerprint);
  }
  if (items.length < (schema.minItems ?? 0)) refuse(place, "minItems");
  if (items.length > (schema.maxItems ?? Infinity)) refuse(place, "maxItems");
}
