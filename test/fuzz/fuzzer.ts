import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Script, createContext } from "node:vm";
import fc from "fast-check";
import { parse as parseJsonc } from "jsonc-parser";
import { formats, parseDocument } from "sectional";
import type { Change, Format } from "sectional";
import { Document } from "../../server/src/features/document.js";
import { describeFormat } from "../../server/src/formats/described/describe.js";
import { presetDescriptions } from "../../server/src/formats/described/presets/presets.js";
import { Text } from "../../server/src/text/text.js";
import { checkConfig } from "../../server/src/workspace/config/config-text.js";
import { describedPieces, descriptions } from "../formats/described/arbitrary.js";
import { hasData, realFiles } from "../support/corpus.js";
import { ROOT } from "../support/docs.js";
import { largeDocument } from "../support/large-documents.js";
import { checkFeaturesAt, checkedView } from "./invariants.js";
import { applied, mutatedJson, mutation } from "./mutations.js";
import { Random } from "./random.js";

const MAX_SEED_LENGTH = 3000;
/** A case takes milliseconds. One that takes this long hangs. */
const PATIENCE_MS = 20_000;

function examplesIn(folder: string) {
  const entries = readdirSync(join(ROOT, "examples", folder), { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"));
}

const exampleFolders = readdirSync(join(ROOT, "examples"));
const SEEDS = Object.fromEntries(
  Object.keys(formats).map((id) => [
    id,
    [
      largeDocument(id, 1500),
      ...(exampleFolders.includes(id) ? examplesIn(id) : []),
      ...(hasData ? realFiles(id).map(({ text }) => text) : []),
    ],
  ]),
);
const CONFIG = readFileSync(join(ROOT, "examples/described/sectional.json"), "utf8");
const DESCRIBED: [description: object, texts: string[]][] = [
  ...Object.entries(presetDescriptions).map(([id, description]): [object, string[]] => [description, SEEDS[id]]),
  ...Object.values<object>(parseJsonc(CONFIG).formats).map((description): [object, string[]] => [
    description,
    examplesIn("described"),
  ]),
];
const FILE_NAMES = ["", "setup.cfg", "tox.ini", "pytest.ini", "pylintrc"];

/** What a case has come to, for the report of a failure. */
export interface Trail {
  inputs: number;
  format?: unknown;
  text?: string;
  changes?: Change[];
}

function editRepeatedly(random: Random, format: Format, seed: string, trail: Trail) {
  const start = random.below(Math.max(1, seed.length - MAX_SEED_LENGTH));
  let text = seed.slice(start, start + MAX_SEED_LENGTH).replaceAll("\n", random.pick(["\n", "\n", "\r\n"]));
  const [leafSize, chunkSize] = random.pick([
    [1, 5],
    [8, 16],
    [64, 50],
    [512, 2048],
  ]);
  const engine = random.below(8) ? "compiler" : "interpreter";
  Object.assign(trail, { text, changes: [] });
  let document = Document.parse(format, Text.of(text, chunkSize), { leafSize, engine });
  for (let step = random.below(12); step >= 0; step--) {
    const changes: Change[] = [];
    Object.assign(trail, { text, changes, inputs: trail.inputs + 1 });
    for (let count = random.pick([1, 1, 1, 2, 5]); count > 0; count--)
      text = applied(text, changes[changes.push(mutation(random, text)) - 1]);
    if (random.below(6)) document = document.edit(changes);
    else {
      const edited = changes.reduce((before, change) => before.replace(change), document.text);
      const job = Document.parseGradually(format, edited, { document, changes }, 100);
      for (let next; !next?.done;) document = (next = job.next()).value ?? document;
    }
    assert.ok(
      checkedView(document) === checkedView(parseDocument(format, text)),
      "an edited document differs from a fresh one",
    );
    checkFeaturesAt(document, random.below(text.length + 1));
  }
}

function builtInCase(random: Random, trail: Trail) {
  const [id, fileName] = [random.pick(Object.keys(formats)), random.pick(FILE_NAMES)];
  trail.format = `${id} ${fileName}`;
  const seeds = SEEDS[random.below(10) ? id : random.pick(Object.keys(formats))];
  editRepeatedly(random, formats[id].variantFor?.(fileName) ?? formats[id], random.pick(seeds), trail);
}

function describedCase(random: Random, trail: Trail) {
  const generated = (): [object, string[]] => [
    fc.sample(descriptions, { seed: random.below(2 ** 31), numRuns: 1 })[0],
    [Array.from({ length: 80 }, () => random.pick(describedPieces)).join("")],
  ];
  const [original, texts] = random.below(2) ? random.pick(DESCRIBED) : generated();
  let description = original;
  for (let count = random.below(3); count > 0; count--) description = mutatedJson(random, description);
  Object.assign(trail, { format: description, inputs: trail.inputs + 1 });
  const { format, problems } = describeFormat("described", description);
  assert.ok(format || problems.length > 0, "a description was refused with no reason");
  if (format) editRepeatedly(random, format, random.pick(texts), trail);
}

function configCase(random: Random, trail: Trail) {
  let text = random.below(2) ? CONFIG : JSON.stringify(mutatedJson(random, parseJsonc(CONFIG)), null, 1);
  for (let count = random.below(3); count > 0; count--) text = applied(text, mutation(random, text));
  Object.assign(trail, { format: "sectional.json", text, inputs: trail.inputs + 1 });
  for (const { from, to } of checkConfig(text))
    assert.ok(from >= 0 && from <= to && to <= Math.max(1, text.length), "a range is invalid");
}

// Only a script can be given a time limit, which then holds for the functions that it calls too.
const [callRun, context] = [new Script("run()"), createContext({})];

/** Runs the case that a seed stands for. Throws if anything in it is wrong, throws or hangs. */
export function fuzzCase(seed: number, trail: Trail) {
  const random = new Random(Math.imul(seed, 0x2c1b3c6d));
  context.run = () =>
    random.pick([
      builtInCase,
      builtInCase,
      builtInCase,
      builtInCase,
      builtInCase,
      describedCase,
      describedCase,
      configCase,
    ])(random, trail);
  callRun.runInContext(context, { timeout: PATIENCE_MS });
}
