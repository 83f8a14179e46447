// A user's JSON Schema as a vocabulary.
import type { Data, Remark, Vocabulary } from "../../grammar/vocabulary.js";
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

function review(schema: Schema, data: Data, format?: string): Remark[] {
  // NestedText has lists and no sections. The other formats have it the other way round.
  const isLoose = format !== "nestedtext";
  // A file with nothing in it is whichever the schema wants.
  const isEmpty = data.kind === "text" ? data.text.value === "" : data.kind === "map" && data.members.size === 0;
  const wantsList = (schema.type ?? schema.$ref?.type)?.[0] === "array";
  const start = { from: 0, to: 0 };
  const root: Data = !isEmpty
    ? data
    : wantsList
      ? { ...start, kind: "list", items: [] }
      : { ...start, kind: "map", members: new Map() };
  try {
    return new Remarks(root, isLoose).of(new Run(isLoose).outcomeOf(schema, root));
  } catch (error) {
    // The stack may be smaller than our limit on depth expects.
    if (!(error instanceof GivingUp || error instanceof RangeError)) throw error;
    const cause = error instanceof GivingUp ? error.message : "it is nested too deeply";
    const message = `This file was not checked against its schema, since ${cause}.`;
    return [{ ...start, code: "too-large", severity: "warning", message }];
  }
}

/** Reads a JSON Schema and the local files that it refers to. What is wrong with them is a `problem`, never a rejection. */
export async function loadSchema(path: string, read: SchemaReader): Promise<LoadedSchema> {
  const loader = new Loader(read);
  try {
    const schema = await loader.load(path);
    const vocabulary: Vocabulary = {
      program: { id: "schema", name: "the schema" },
      root: termSetOf([schema]),
      review: (data: Data, format?: string) => review(schema, data, format),
    };
    return { files: loader.files, vocabulary };
  } catch (error) {
    if (error instanceof SchemaError) return { files: loader.files, problem: error.message };
    throw error;
  }
}
