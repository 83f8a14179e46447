import { expect, it } from "vitest";
import { fuzzCase } from "./fuzzer.js";

it("a short run of the fuzzer finds nothing", async () => {
  let inputs = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const trail = { inputs: 0 };
    await expect(fuzzCase(seed, trail), `npm run fuzz -- --only ${seed}`).resolves.toBeUndefined();
    inputs += trail.inputs;
  }
  expect(inputs).toBeGreaterThan(1000);
});
