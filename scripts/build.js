// node scripts/build.js [--no-types] [--source-maps]
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { NODE_BUNDLE } from "./support/bundle.js";
import { thirdPartyNotices } from "./support/notices.js";
import { programBundles, writeStubs } from "./support/programs.js";
import { main, ROOT, run, ScriptError } from "./support/project.js";

const LIBRARY_ENTRIES = ["index", "authoring", "lexer", "backtracking", "trace"].map((name) => `server/src/${name}.ts`);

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

const BUNDLES = [
  ...programBundles(PROGRAM),
  // Split, so that all the subpath exports share one engine.
  {
    ...NODE_BUNDLE,
    platform: "neutral",
    format: "esm",
    splitting: true,
    entryPoints: LIBRARY_ENTRIES,
    outdir: "dist/library",
  },
];

async function bundle() {
  // The chunks' names hold hashes, so old ones would pile up.
  rmSync(join(ROOT, "dist/library"), { recursive: true, force: true });
  const results = await Promise.allSettled(BUNDLES.map((options) => build({ ...options, metafile: true })));
  const failed = BUNDLES.filter((_, index) => results[index].status === "rejected");
  if (failed.length > 0) {
    throw new ScriptError(`Could not build ${failed.map(({ outfile, outdir }) => outfile ?? outdir).join(", ")}.`);
  }
  writeStubs();
  chmodSync(join(ROOT, "dist/sectional.cjs"), 0o755);
  const notices = thirdPartyNotices(results.map(({ value }) => value.metafile));
  writeFileSync(join(ROOT, "dist/third-party-notices.txt"), notices);
}

function emitDeclarations() {
  rmSync(join(ROOT, "dist/types"), { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  run(process.execPath, [tsc, "--project", "scripts/tsconfig.types.json"]);
}

await main(async () => {
  await bundle();
  if (!process.argv.includes("--no-types")) emitDeclarations();
});
