// What comes of applying a schema to a value.
import type { Data } from "../../grammar/vocabulary.js";
import type { Scalar } from "./readings.js";
import type { Schema } from "./schema.js";

/** One way in which a value fails, as data: only those that are shown get words. */
export type Fault = { readonly data: Data } & (
  | /** It has none of these schemas' types or listed values. */
    { readonly kind: "mismatch"; readonly schemas: readonly Schema[] }
    /** The keyword of that name refuses it. */
  | { readonly kind: "keyword"; readonly keyword: keyof Schema; readonly schema: Schema }
  /** It lacks a key. Any one of `names` would do. */
  | { readonly kind: "missing"; readonly names: readonly string[]; readonly schema: Schema; readonly because?: Data }
  /** It is a member of `parent` that `schema` does not allow. */
  | { readonly kind: "unknown"; readonly name: string; readonly parent: Data; readonly schema: Schema }
  /** `fault` is that of its name. */
  | { readonly kind: "name"; readonly fault: Fault }
  /** It is an item that came before. */
  | { readonly kind: "repeat" }
  /** These keys of it exclude each other. */
  | { readonly kind: "conflict"; readonly names: readonly string[] }
);

/** What holds only if the schema that found it is met. */
export type Note = { readonly data: Data } & (
  | { readonly deprecated: string; readonly isValue: boolean }
  /** Of all the ways to read a text, the schema allows only these. */
  | { readonly readings: readonly Scalar[] }
);

export class Outcome {
  readonly faults: Fault[] = [];
  readonly notes: Note[] = [];
  /** The members or items that some keyword has covered, for `unevaluatedProperties` and `unevaluatedItems`. */
  readonly covered = new Set<string | number>();
  /** Something was let pass because it could not be judged, so nothing may be concluded from the lack of faults. */
  isUnsure = false;

  get isMet(): boolean {
    return this.faults.length === 0;
  }
}
