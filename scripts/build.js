// node scripts/build.js [--no-types] [--source-maps]
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { NODE_BUNDLE } from "./support/bundle.js";
import { buildLibrary, linkDeclarations } from "./support/library.js";
import { thirdPartyNotices } from "./support/notices.js";
import { programBundles, writeStubs } from "./support/programs.js";
import { main, ROOT, run, ScriptError } from "./support/project.js";

const PROGRAM = {
  ...NODE_BUNDLE,
  format: "cjs",
  // Users' format modules are ES modules, which `require` cannot load on Node 20.
  supported: { "dynamic-import": true },
  // Names stay, so that a stack trace in a bug report can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  sourcemap: process.argv.includes("--source-maps") && "inline",
};

async function bundle() {
  // Files of an earlier build would pile up, and be packed.
  for (const folder of ["dist/library", "dist/node"]) rmSync(join(ROOT, folder), { recursive: true, force: true });
  const programs = programBundles(PROGRAM).map((options) => build({ ...options, metafile: true }));
  const results = await Promise.allSettled([...programs, buildLibrary()]);
  const failure = results.find(({ status }) => status === "rejected");
  if (failure) throw failure.reason.errors ? new ScriptError("Could not build.") : failure.reason;
  writeStubs();
  chmodSync(join(ROOT, "dist/sectional.cjs"), 0o755);
  const notices = thirdPartyNotices(results.map(({ value }) => value.metafile));
  writeFileSync(join(ROOT, "dist/third-party-notices.txt"), notices);
}

function emitDeclarations() {
  rmSync(join(ROOT, "dist/types"), { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  run(process.execPath, [tsc, "--project", "scripts/tsconfig.types.json"]);
  linkDeclarations();
}

await main(async () => {
  await bundle();
  if (!process.argv.includes("--no-types")) emitDeclarations();
});
