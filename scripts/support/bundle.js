import { join } from "node:path";
import { ROOT } from "./project.js";

/** esbuild options that every bundle shares. */
export const NODE_BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  // jsonc-parser's `main` is a UMD file whose requires a bundler cannot follow.
  mainFields: ["module", "main"],
  logLevel: "warning",
};

/** Resolves `sectional` and `sectional/x` to the sources. */
export const sectionalSources = {
  name: "sectional-sources",
  setup(build) {
    build.onResolve({ filter: /^sectional(\/\w+)?$/ }, ({ path }) => ({
      path: join(ROOT, "server/src", `${path.split("/")[1] ?? "index"}.ts`),
    }));
  },
};

/** Commander and the server's library load child_process for features that we do not use, and it is slow to load. */
export const withoutChildProcess = {
  name: "without-child-process",
  setup(build) {
    build.onResolve({ filter: /^(node:)?child_process$/ }, ({ path, importer }) =>
      /commander|vscode-languageserver[\\/]lib[\\/]node[\\/]files/.test(importer)
        ? { path, namespace: "unused" }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};
