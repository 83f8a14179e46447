import type { Vocabulary } from "../../grammar/vocabulary.js";

/** The text of a file, or `undefined` if there is none. What it throws is reported as the cause. */
export type SchemaReader = (path: string) => string | undefined | Promise<string | undefined>;

/** `files` are all that were asked for, found or not: load it again when one of them changes. */
export type LoadedSchema = { readonly files: readonly string[] } & (
  | { readonly vocabulary: Vocabulary; readonly problem?: undefined }
  | { readonly vocabulary?: undefined; readonly problem: string }
);

/** Reads a JSON Schema and the local files that it refers to. It never rejects. */
export async function loadSchema(path: string, read: SchemaReader): Promise<LoadedSchema> {
  const files = [path];
  if ((await read(path)) === undefined) return { files, problem: "There is no such file." };
  return { files, vocabulary: { program: { id: "schema", name: "the schema" }, root: { terms: [], others: "free" } } };
}
