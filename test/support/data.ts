import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";

const root = process.env.SECTIONAL_TEST_DATA;

/** `describe` for tests that need the public test data. Without it they are skipped, with a notice. */
export function describeWithData(name: string, body: () => void) {
  if (root) return describe(name, body);
  console.warn(`Skipping "${name}": set SECTIONAL_TEST_DATA to the folder of public test data.`);
  describe.skip(name, () => {});
}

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
