// The public test data, read where SECTIONAL_TEST_DATA says it is.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const root = process.env.SECTIONAL_TEST_DATA;

export const hasData = !!root;
export const dataPath = (...parts: string[]) => join(root!, ...parts);
export const readData = (...parts: string[]) => readFileSync(dataPath(...parts), "utf8");

/** The real files of one format. */
export function realFiles(format: string) {
  return readData("corpus/manifest.tsv")
    .split("\n")
    .map((row) => row.split("\t"))
    .filter((row) => row[1] === format)
    .map(([name]) => ({ name, path: dataPath("corpus", name), text: readData("corpus", name) }));
}

/** The cases of the Mustache specification. */
export function specificationTemplates(): { name: string; text: string; partials: string[] }[] {
  return readdirSync(dataPath("corpus/spec/mustache"))
    .filter((file) => file.endsWith(".json"))
    .flatMap((file) => JSON.parse(readData("corpus/spec/mustache", file)).tests)
    .map(({ name, template, partials = {} }) => ({ name, text: template, partials: Object.values(partials) }));
}
