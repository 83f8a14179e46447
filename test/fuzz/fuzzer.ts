import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Script, createContext } from "node:vm";
import fc from "fast-check";
import { parse as parseJsonc } from "jsonc-parser";
import { formats, parseDocument } from "sectional";
import type { Change, DiagnosticOptions, Format } from "sectional";
import { Document } from "../../server/src/features/document.js";
import { describeFormat } from "../../server/src/formats/described/describe.js";
import { presetDescriptions } from "../../server/src/formats/described/presets/presets.js";
import { Text } from "../../server/src/text/text.js";
import { loadSchema } from "../../server/src/vocabularies/json-schema/vocabulary.js";
import { checkConfig } from "../../server/src/workspace/config/config-text.js";
import { describedPieces, descriptions } from "../formats/described/arbitrary.js";
import { realFiles } from "../support/corpus.js";
import { ROOT } from "../support/docs.js";
import { largeDocument } from "../support/large-documents.js";
import { checkFeaturesAt, checkedView } from "./invariants.js";
import { applied, mutatedJson, mutation } from "./mutations.js";
import { PATHS, writtenBy } from "./vocabularies.js";
import { Random } from "./random.js";

const MAX_SEED_LENGTH = 3000;
/** Near the usual limit the stack may fill first, at a depth that changes as the code is optimised. */
const maxDepth = 128;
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
    [largeDocument(id, 1500), ...(exampleFolders.includes(id) ? examplesIn(id) : [])],
  ]),
);

export function seedWithRealFiles() {
  for (const [id, seeds] of Object.entries(SEEDS)) seeds.push(...realFiles(id).map(({ text }) => text));
}

const CONFIG = readFileSync(join(ROOT, "examples/described/sectional.json"), "utf8");
const DESCRIBED: [description: object, texts: string[]][] = [
  ...Object.entries(presetDescriptions).map(([id, description]): [object, string[]] => [description, SEEDS[id]]),
  ...Object.values<object>(parseJsonc(CONFIG).formats).map((description): [object, string[]] => [
    description,
    examplesIn("described"),
  ]),
];
const SCHEMA = JSON.parse(readFileSync(join(ROOT, "examples/schema/station.schema.json"), "utf8"));
const STATION = readFileSync(join(ROOT, "examples/schema/station.nt"), "utf8");
const OPTIONS: DiagnosticOptions[] = [
  {},
  {},
  { versions: { systemd: "239", openssh: "7.4", git: "2.10" }, keys: ["User"] },
  { severity: { "bad-value": "off", "duplicate-key": "off" } },
];

/** What a case has come to, for the report of a failure. */
export interface Trail {
  inputs: number;
  format?: unknown;
  text?: string;
  changes?: Change[];
}

function editRepeatedly(random: Random, format: Format, seed: string, trail: Trail, options = random.pick(OPTIONS)) {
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
  let document = Document.parse(format, Text.of(text, chunkSize), { leafSize, engine, maxDepth });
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
      checkedView(document, options) === checkedView(Document.parse(format, Text.of(text), { maxDepth }), options),
      "an edited document differs from a fresh one",
    );
    checkFeaturesAt(document, random.below(text.length + 1), options);
  }
}

function variantOf(random: Random, id: string, trail: Trail): Format {
  const path = random.pick(["", ...(PATHS[id] ?? [])]);
  trail.format = `${id} ${path}`;
  return parseDocument(formats[id], "", { path }).format;
}

function builtInCase(random: Random, trail: Trail) {
  const id = random.pick(Object.keys(formats));
  const seeds = SEEDS[random.below(10) ? id : random.pick(Object.keys(formats))];
  editRepeatedly(random, variantOf(random, id, trail), random.pick(seeds), trail);
}

/** Reaches every key's value grammar, which the files at hand do not. */
function vocabularyCase(random: Random, trail: Trail) {
  const format = variantOf(random, random.pick(Object.keys(PATHS)), trail);
  editRepeatedly(random, format, writtenBy(random, format), trail);
}

async function schemaCase(random: Random, trail: Trail) {
  let schema = SCHEMA;
  for (let count = random.below(5); count > 0; count--) schema = mutatedJson(random, schema, "schema");
  Object.assign(trail, { format: schema, inputs: trail.inputs + 1 });
  const { vocabulary, problem } = await loadSchema("/a.json", () => JSON.stringify(schema));
  assert.ok(vocabulary ?? problem, "a schema was refused with no reason");
  const id = random.pick(["nestedtext", "nestedtext", "nestedtext", "ini", "gitconfig", "nginx"]);
  return () =>
    editRepeatedly(random, formats[id], id === "nestedtext" ? STATION : random.pick(SEEDS[id]), trail, {
      schema: vocabulary,
    });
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
export async function fuzzCase(seed: number, trail: Trail) {
  const random = new Random(Math.imul(seed, 0x2c1b3c6d));
  const cases = [
    builtInCase,
    builtInCase,
    builtInCase,
    vocabularyCase,
    vocabularyCase,
    describedCase,
    describedCase,
    configCase,
  ];
  context.run = random.below(8) ? () => random.pick(cases)(random, trail) : await schemaCase(random, trail);
  callRun.runInContext(context, { timeout: PATIENCE_MS });
}
