// npm test [-- STAGE...]: sets up a fresh clone, then runs the stages (by default all: unit, editor, neovim, package).
import { installAndBuild, main, run, ScriptError } from "./support/project.js";
import { requireTools } from "./support/system.js";

const STAGES = {
  unit: {
    // The formats' own readers, which the differential tests ask.
    tools: ["python3", "git", "systemd-analyze", "desktop-file-validate", "ssh", "sshd"],
    args: ["node_modules/vitest/vitest.mjs", "run"],
  },
  editor: { tools: [], args: ["test/editor/run.js"] },
  neovim: { tools: ["nvim"], args: ["test/editor/neovim/run.js"] },
  package: { tools: ["git"], args: ["scripts/run-ts.js", "test/package/main.ts"] },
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
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new ScriptError(`There is no stage "${unknown}". The stages are ${known.join(", ")}.`);
  installAndBuild();
  const failed = names.filter((name) => !passes(name));
  if (failed.length > 0) throw new ScriptError(`\nFailed: ${failed.join(", ")}.`);
  console.log(`\nPassed: ${names.join(", ")}.`);
});
