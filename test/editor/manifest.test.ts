import picomatch from "picomatch";
import { expect, it } from "vitest";
import { LIKELY_FILES } from "../../client/src/manifest.js";
import { CLAIMED_NAMES } from "./support/claimed-names.js";

it("starts the server for every name that a built-in format claims", () => {
  const isLikely = picomatch([...LIKELY_FILES], { dot: true });
  // Every repository has those. Their language starts it, once one is opened.
  const names = [...CLAIMED_NAMES.keys()].filter((name) => !name.startsWith(".git/"));
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !isLikely(`etc/${name}`))).toEqual([]);
});
