// node scripts/run-ts.js ENTRY.ts [ARGUMENT...]
// Bundles a TypeScript program against the sources and runs it, with `gc()` exposed.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { NODE_BUNDLE, sectionalSources } from "./support/bundle.js";
import { main, ROOT, ScriptError } from "./support/project.js";

/** Lets each module's `import.meta` go on naming its source file rather than the bundle. */
const sourceLocations = {
  name: "source-locations",
  setup({ onLoad, esbuild }) {
    onLoad({ filter: /\.(ts|m?js)$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      if (!source.includes("import.meta")) return undefined;
      const { code } = await esbuild.transform(source, {
        loader: path.endsWith(".ts") ? "ts" : "js",
        sourcefile: path,
        sourcemap: "inline",
        define: {
          "import.meta.url": JSON.stringify(pathToFileURL(path).href),
          "import.meta.filename": JSON.stringify(path),
          "import.meta.dirname": JSON.stringify(dirname(path)),
        },
      });
      return { contents: code };
    });
  },
};

async function bundle(entry, outfile) {
  const plugins = [sectionalSources, sourceLocations];
  const options = { entryPoints: [resolve(entry)], outfile, format: "esm", packages: "external", sourcemap: "inline" };
  await build({ ...NODE_BUNDLE, ...options, plugins }).catch(() => {
    throw new ScriptError(`Could not bundle ${entry}.`);
  });
}

async function runNode(program, args) {
  const child = spawn(process.execPath, ["--expose-gc", "--enable-source-maps", program, ...args], {
    stdio: "inherit",
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, "exit");
  return code ?? 1;
}

await main(async () => {
  const [entry, ...args] = process.argv.slice(2);
  if (!entry) throw new ScriptError("Usage: node scripts/run-ts.js ENTRY.ts [ARGUMENT...]");
  // Under node_modules, where the bundle's imports of packages resolve.
  const cache = join(ROOT, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "run-ts-"));
  try {
    await bundle(entry, join(folder, "main.mjs"));
    process.exitCode = await runNode(join(folder, "main.mjs"), args);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
