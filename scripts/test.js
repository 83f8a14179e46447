// npm test [-- STAGE...]: sets up a fresh clone, then runs the stages (by default unit, editor, neovim and package).
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installAndBuild, main, ROOT, run, ScriptError } from "./support/project.js";
import { requireTools } from "./support/system.js";

// The formats' own readers, which the differential tests ask.
const READERS = [
  "python3",
  "git",
  "systemd-analyze",
  "desktop-file-validate",
  "ssh",
  "sshd",
  "udevadm",
  "test-network",
];
const VITEST = ["node_modules/vitest/vitest.mjs", "run"];

/** Only the tests on public data, so that the others do not run twice. */
function dataTests() {
  const files = readdirSync(join(ROOT, "test"), { recursive: true }).map((file) => join("test", file));
  const usesData = (file) =>
    file.endsWith(".test.ts") && readFileSync(join(ROOT, file), "utf8").includes("describeWithData(");
  return [...VITEST, "--testNamePattern", "on public data", ...files.filter(usesData)];
}

const STAGES = {
  unit: {
    tools: READERS,
    args: VITEST,
  },
  editor: { tools: [], args: ["test/editor/run.js"] },
  neovim: { tools: ["nvim"], args: ["test/editor/neovim/run.js"] },
  package: { tools: ["git"], args: ["scripts/run-ts.js", "test/package/main.ts"] },
  data: { tools: READERS, args: dataTests() },
};

/** A stage that fails, or lacks a tool, does not keep the later ones from running. */
function passes(name) {
  console.log(`\n== ${name} ==`);
  try {
    requireTools(STAGES[name].tools);
    run(process.execPath, STAGES[name].args);
    return true;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    return false;
  }
}

await main(() => {
  const known = Object.keys(STAGES);
  const names = process.argv.length > 2 ? process.argv.slice(2) : known.filter((name) => name !== "data");
  if (names.includes("data") && !process.env.SECTIONAL_TEST_DATA)
    throw new ScriptError(
      "Set SECTIONAL_TEST_DATA to the folder of public test data. CONTRIBUTING.md says what it holds.",
    );
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new ScriptError(`There is no stage "${unknown}". The stages are ${known.join(", ")}.`);
  installAndBuild();
  const failed = names.filter((name) => !passes(name));
  if (failed.length > 0) throw new ScriptError(`\nFailed: ${failed.join(", ")}.`);
  console.log(`\nPassed: ${names.join(", ")}.`);
});
