// The library, in two forms. Node gets the programs' own bundle through thin entries, so that `import` and `require`
// share one copy. A bundler gets one ES module for each source file, so that it can leave out what is not used.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, posix, sep } from "node:path";
import { build } from "esbuild";
import { NODE_BUNDLE } from "./bundle.js";
import { ROOT } from "./project.js";

export const LIBRARY_ENTRIES = ["index", "authoring", "lexer", "backtracking", "trace", "server"];

const SOURCE = "server/src";

/** Leaves imports among our own files as they are. */
const ownFilesApart = {
  name: "own-files-apart",
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, importer, kind }) =>
      kind !== "entry-point" && !importer.includes(`${sep}node_modules${sep}`) ? { path, external: true } : undefined,
    );
  },
};

/** An ES module has no `require`, so what a bundled CommonJS package requires of Node is imported for it. */
const importedBuiltIns = {
  name: "imported-built-ins",
  setup(build) {
    const filter = new RegExp(`^(node:)?(${builtinModules.join("|")})$`);
    build.onResolve({ filter }, ({ path, kind }) => {
      const name = path.replace(/^(node:)?/, "node:");
      return kind === "require-call" ? { path: name, namespace: "built-in" } : { path: name, external: true };
    });
    build.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({ contents: `export * from "${path}";` }));
  },
};

/** The source files that the entries reach, and the names that each entry exports. */
async function surface() {
  const { metafile } = await build({
    ...NODE_BUNDLE,
    format: "esm",
    packages: "external",
    entryPoints: LIBRARY_ENTRIES.map((name) => `${SOURCE}/${name}.ts`),
    outdir: "dist",
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs).filter((file) => file.endsWith(".ts"));
  return { files, exportsOf: (name) => metafile.outputs[`dist/${name}.js`].exports };
}

export async function buildLibrary() {
  const { files, exportsOf } = await surface();
  mkdirSync(join(ROOT, "dist/node"), { recursive: true });
  for (const name of LIBRARY_ENTRIES) {
    const entries = {
      cjs: `module.exports = require("../server.cjs").library("${name}");\n`,
      js: `import library from "./${name}.cjs";\nexport const { ${exportsOf(name).join(", ")} } = library;\n`,
    };
    for (const [ending, text] of Object.entries(entries))
      writeFileSync(join(ROOT, `dist/node/${name}.${ending}`), text);
  }
  const result = await build({
    ...NODE_BUNDLE,
    format: "esm",
    // What several files take from other packages goes into shared chunks.
    splitting: true,
    entryPoints: files,
    outbase: SOURCE,
    outdir: "dist/library",
    chunkNames: "packages/[hash]",
    plugins: [ownFilesApart, importedBuiltIns],
    metafile: true,
    write: false,
  });
  for (const { path, text } of result.outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    // esbuild has every file import its own helpers, used or not, and users' bundlers would warn of each.
    writeFileSync(path, text.replace(/^import "[./]*packages\/\w+\.js";\n/gm, ""));
  }
  return result;
}

/** The declarations count as CommonJS, which both module systems can import, so that each type exists once. */
export function linkDeclarations() {
  writeFileSync(join(ROOT, "dist/types/package.json"), '{ "type": "commonjs" }\n');
  for (const name of readdirSync(join(ROOT, "dist/node")).filter((file) => file.endsWith(".js"))) {
    const declarations = posix.join("../types", name);
    writeFileSync(join(ROOT, "dist/node", name.replace(/js$/, "d.ts")), `export * from "${declarations}";\n`);
  }
}
