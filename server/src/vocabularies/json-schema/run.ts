// Applies a schema to a document's data.
import type { Data } from "../../grammar/vocabulary.js";
import { applyBranches, applyCondition, applyNot } from "./branches.js";
import { applyToList, applyToMap } from "./collections.js";
import { MAX_DEPTH, MAX_STEPS } from "./limits.js";
import { Outcome } from "./outcome.js";
import { linesOf, readsAs } from "./readings.js";
import type { Anchors, Schema } from "./schema.js";
import { applyToText } from "./texts.js";

/** The work has passed a limit. The message is a clause. */
export class GivingUp extends Error {}

type List = Data & { readonly kind: "list" };

/** One document's validation. */
export class Run {
  steps = 0;
  readonly #scope: (Anchors | undefined)[] = [];
  readonly #lists = new Map<Data, List>();
  readonly #lines = new Set<Data>();

  /** `isLoose`: the format has no lists or booleans of its own, and its readers make them of text. */
  constructor(readonly isLoose: boolean) {}

  readonly spend = (steps: number): void => {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new GivingUp(`it takes more than ${MAX_STEPS / 1e6} million steps`);
  };

  outcomeOf(schema: Schema, data: Data): Outcome {
    const outcome = new Outcome();
    this.apply(schema, data, outcome);
    return outcome;
  }

  /** Adds to `outcome`. `covered` is of the value that the outcome is for, and so is new for a member or an item. */
  apply(schema: Schema, data: Data, outcome: Outcome, covered: Set<string | number> = outcome.covered): void {
    this.spend(1);
    if (schema.never) return void outcome.faults.push({ kind: "keyword", keyword: "never", data, schema });
    if (this.#scope.push(schema.anchors) > MAX_DEPTH)
      throw new GivingUp(`${MAX_DEPTH} schemas apply inside each other`);
    const view = this.#viewOf(data, schema);
    // What the schemas around this one have covered does not count for it.
    const own = schema.unevaluatedProperties || schema.unevaluatedItems ? new Set<string | number>() : covered;
    if (this.#fits(schema, view, outcome)) {
      if (schema.deprecated !== undefined) {
        outcome.notes.push({ data, deprecated: schema.deprecated, isValue: schema.enum?.length === 1 });
      }
      if (schema.$ref) this.apply(schema.$ref, view, outcome, own);
      if (schema.$dynamicRef) this.apply(this.#targetOf(schema.$dynamicRef), view, outcome, own);
      for (const part of schema.allOf ?? []) this.apply(part, view, outcome, own);
      const place = { run: this, schema, data: view, outcome, covered: own };
      if (schema.anyOf) applyBranches(place, "anyOf", schema.anyOf);
      if (schema.oneOf) applyBranches(place, "oneOf", schema.oneOf);
      if (schema.not) applyNot(place, schema.not);
      if (schema.if) applyCondition(place, schema.if);
      if (view.kind === "map") applyToMap(place, view.members);
      if (view.kind === "list") applyToList(place, view.items);
    }
    if (own !== covered) for (const key of own) covered.add(key);
    this.#scope.pop();
  }

  /** Whether the value is of the schema's type, is among its values, and if it is a text, meets the rest too. */
  #fits(schema: Schema, data: Data, outcome: Outcome): boolean {
    this.spend((schema.enum?.length ?? 0) / 16);
    if (data.kind === "text") return applyToText(this, schema, data, outcome);
    const fits =
      (schema.type?.includes(data.kind === "map" ? "object" : "array") ?? true) &&
      (schema.enum?.some((json) => readsAs(data, json, this.isLoose)) ?? true);
    if (!fits) outcome.faults.push({ kind: "mismatch", data, schemas: [schema] });
    return fits;
  }

  /** Where nothing but a list will do, a loose format's text is the list of its lines, and a lone block a list of one. */
  #viewOf(data: Data, { type }: Schema): Data {
    if (!this.isLoose || data.kind === "list" || !type?.includes("array") || this.#lines.has(data)) return data;
    const others = type.filter((other) => other !== "array" && other !== "null");
    if (others.some((other) => (other === "object") === (data.kind === "map"))) return data;
    let list = this.#lists.get(data);
    if (!list) {
      const items = data.kind === "text" ? linesOf(data) : [{ ...data }];
      for (const item of items) this.#lines.add(item);
      this.#lists.set(data, (list = { kind: "list", from: data.from, to: data.to, name: data.name, items }));
    }
    return list;
  }

  #targetOf({ target, anchor }: NonNullable<Schema["$dynamicRef"]>): Schema {
    if (anchor === undefined) return target;
    return this.#scope.find((anchors) => anchors?.has(anchor))?.get(anchor) ?? target;
  }
}

/** A schema at work on a value. */
export interface Place {
  readonly run: Run;
  readonly schema: Schema;
  readonly data: Data;
  readonly outcome: Outcome;
  readonly covered: Set<string | number>;
}
