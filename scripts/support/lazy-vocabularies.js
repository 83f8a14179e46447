// A file must pay only for its own program's table. So each vocabulary is bundled apart, and goes into the program as
// one function that is neither compiled nor run until the vocabulary is first asked for.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { NODE_BUNDLE } from "./bundle.js";
import { ROOT } from "./project.js";

const SOURCE = join(ROOT, "server/src");
const VOCABULARY_IMPORT = /^import \* as (\w+) from (".*\/(?:vocabulary|describe)\.js");$/gm;

/** Turns `import * as` of a vocabulary, or of what compiles the presets, into a `require` at each use. */
function requireOnUse({ onLoad }) {
  onLoad({ filter: /[\\/](registry|vocabulary|presets)\.ts$/ }, ({ path }) => ({
    loader: "ts",
    contents: readFileSync(path, "utf8").replace(
      VOCABULARY_IMPORT,
      "const $1 = new Proxy({}, { get: (_, name) => require($2)[name] });",
    ),
  }));
}

const apart = {
  name: "vocabulary-apart",
  setup(build) {
    build.onResolve({ filter: /\/authoring\.js$/ }, () => ({ path: "authoring.cjs", external: true }));
    requireOnUse(build);
  },
};

export const lazyVocabularies = {
  name: "lazy-vocabularies",
  setup(outer) {
    // In a namespace of its own, the package's "type" does not make it an ES module.
    outer.onResolve({ filter: /^\.\/vocabularies\/\w+\/vocabulary\.js$/ }, ({ path }) => ({
      path: path.replace(/js$/, "cjs"),
      namespace: "vocabulary",
    }));
    outer.onLoad({ filter: /./, namespace: "vocabulary" }, async ({ path }) => {
      const entryPoints = [join(SOURCE, path.replace(/cjs$/, "ts"))];
      const { outputFiles } = await build({
        ...NODE_BUNDLE,
        entryPoints,
        format: "cjs",
        write: false,
        plugins: [apart],
      });
      return { contents: outputFiles[0].text, resolveDir: SOURCE };
    });
    // Each `require` of an ES module would copy all its exports anew.
    outer.onResolve({ filter: /^authoring\.cjs$/ }, ({ path }) => ({ path, namespace: "authoring" }));
    outer.onLoad({ filter: /./, namespace: "authoring" }, () => ({
      contents: 'module.exports = { ...require("./authoring.ts") };',
      resolveDir: SOURCE,
    }));
    requireOnUse(outer);
  },
};
