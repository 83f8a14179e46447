// npm run fuzz [-- --minutes N] [-- --seed FIRST] [-- --only SEED]
import { parseArgs } from "node:util";
import { hasData } from "../support/corpus.js";
import { fuzzCase, seedWithRealFiles } from "./fuzzer.js";
import type { Trail } from "./fuzzer.js";

const text = { type: "string" } as const;
const { values } = parseArgs({ options: { minutes: text, seed: text, only: text } });
const first = Number(values.only ?? values.seed ?? Math.floor(Math.random() * 1e9));
const end = Date.now() + Number(values.minutes ?? 1) * 60_000;
if (hasData) seedWithRealFiles();

let [seed, inputs, findings] = [first, 0, 0];
do {
  const trail: Trail = { inputs: 0 };
  try {
    await fuzzCase(seed, trail);
  } catch (error) {
    findings++;
    console.log(`Seed ${seed}: ${String((error as Error).message).split("\n")[0]}`);
    if (values.only) console.log(JSON.stringify(trail), "\n", error);
  }
  inputs += trail.inputs;
  seed++;
} while (Date.now() < end && !values.only);

console.log(`Seeds ${first} to ${seed - 1}: ${inputs} inputs, ${findings} findings.`);
if (findings > 0 && !values.only) console.log("To see one in full: npm run fuzz -- --only SEED");
process.exitCode = findings > 0 ? 1 : 0;
