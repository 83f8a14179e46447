// Installs each package as a user would, and uses it.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkInstalled, commitWorkingTree, lintTarball, packTarball } from "./npm.js";
import { checkVsix } from "./vsix.js";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "sectional-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

const CHECKS = {
  "the tarball": () =>
    checkInstalled(lintTarball(packTarball(join(scratch, "tarball"))), join(scratch, "from-tarball")),
  "a git URL": () => checkInstalled(commitWorkingTree(join(scratch, "repository")), join(scratch, "from-git")),
  "the VSIX": () => checkVsix(scratch),
};

for (const [name, check] of Object.entries(CHECKS)) {
  await check();
  console.log(`package: installed from ${name}, it works`);
}
