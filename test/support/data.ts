import { describe } from "vitest";
import { hasData } from "./corpus.js";

export * from "./corpus.js";

/** `describe` for tests that need the public test data. Without it they are skipped, with a notice. */
export function describeWithData(name: string, body: () => void) {
  if (hasData) return describe(`${name} (on public data)`, body);
  console.warn(`Skipping "${name}": set SECTIONAL_TEST_DATA to the folder of public test data.`);
  describe.skip(name, () => {});
}
