// A user's JSON Schema as a vocabulary.
import type { Data, Remark, Vocabulary } from "../../grammar/vocabulary.js";
import { rootFor, spellingsIn } from "./document.js";
import { Loader } from "./references.js";
import type { SchemaReader } from "./references.js";
import { Remarks } from "./remarks.js";
import { GivingUp, Run } from "./run.js";
import type { Schema } from "./schema.js";
import { SchemaError } from "./source.js";
import { termSetOf } from "./terms.js";

export type { SchemaReader } from "./references.js";

/** `files` are all that were asked for, found or not: load it again when one of them changes. */
export type LoadedSchema = { readonly files: readonly string[] } & (
  | { readonly vocabulary: Vocabulary; readonly problem?: undefined }
  | { readonly vocabulary?: undefined; readonly problem: string }
);

function review(schema: Schema, root: Data, format: string): Remark[] {
  // NestedText has lists and no sections. The other formats have it the other way round.
  const isLoose = format !== "nestedtext";
  try {
    return new Remarks(root, isLoose).of(new Run(isLoose).outcomeOf(schema, root));
  } catch (error) {
    // The stack may be smaller than our limit on depth expects.
    if (!(error instanceof GivingUp || error instanceof RangeError)) throw error;
    const cause = error instanceof GivingUp ? error.message : "it is nested too deeply";
    const message = `This file was not checked against its schema, since ${cause}.`;
    return [{ from: 0, to: 0, code: "too-large", severity: "warning", message }];
  }
}

/** Reads a JSON Schema and the local files that it refers to. What is wrong with them is a `problem`, never a rejection. */
export async function loadSchema(path: string, read: SchemaReader): Promise<LoadedSchema> {
  const loader = new Loader(read);
  try {
    const schema = await loader.load(path);
    const spellings = spellingsIn(loader.schemas);
    const vocabulary: Vocabulary = {
      program: { id: "schema", name: "the schema" },
      root: termSetOf([schema]),
      review: (data, format) => review(schema, rootFor(schema, spellings, data, format), format),
    };
    return { files: loader.files, vocabulary };
  } catch (error) {
    if (error instanceof SchemaError) return { files: loader.files, problem: error.message };
    throw error;
  }
}
