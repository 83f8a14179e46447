// npm run bench [-- GROUP...]
import { cpus } from "node:os";
import { ROOT, run } from "../../scripts/support/project.js";
import { fresh } from "./fresh.js";
import { hurts } from "./hurts.js";
import { keystrokes, views } from "./keystrokes.js";
import { memory } from "./memory.js";
import { command, extremes, first, floods, mistakes, opening, protocol } from "./processes.js";
import { start } from "./start.js";
import { workspace, workspaceLimits } from "./workspace.js";

const GROUPS = {
  fresh,
  keystrokes,
  views,
  protocol,
  mistakes,
  first,
  hurts,
  opening,
  memory,
  command,
  extremes,
  floods,
  start,
  workspace,
  workspaceLimits,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = names.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) {
  console.error(`There is no group "${unknown}". The groups are ${Object.keys(GROUPS).join(", ")}.`);
  process.exit(2);
}

run(process.execPath, [`${ROOT}/scripts/build.js`, "--no-types"]);
console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) {
  gc!();
  await GROUPS[name]();
}
