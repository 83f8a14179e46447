import { expect, it } from "vitest";
import { fuzzCase } from "./fuzzer.js";

it("a short run of the fuzzer finds nothing", () => {
  let inputs = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const trail = { inputs: 0 };
    expect(() => fuzzCase(seed, trail), `npm run fuzz -- --only ${seed}`).not.toThrow();
    inputs += trail.inputs;
  }
  expect(inputs).toBeGreaterThan(1000);
});
