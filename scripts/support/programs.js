// The language server, its worker and the library are one file, and so is the client of both extension hosts: the VSIX
// has no room for copies. Each entry is required only when it is wanted, so the others' modules never run. The command
// is not in the VSIX, and has a smaller file of its own, which starts sooner.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withoutChildProcess } from "./bundle.js";
import { lazyVocabularies } from "./lazy-vocabularies.js";
import { LIBRARY_ENTRIES } from "./library.js";
import { ROOT, ScriptError } from "./project.js";

const SERVER_ENTRY = `
  if (typeof importScripts === "function") {
    require("./server/src/lsp/worker.ts");
  } else {
    module.exports = {
      start: (options) => require("./server/src/lsp/main.ts").start(options),
      library: (name) => ({ ${LIBRARY_ENTRIES.map((name) => `${name}: () => require("./server/src/${name}.ts")`)} })[name](),
    };
    if (require.main === module) require("./server/src/lsp/main.ts");
  }`;

// In a package of ES modules, a web worker's host takes only a name that ends in .cjs for CommonJS. VS Code 1.100 then
// adds ".js" to that name, and finds this, which runs the real file as the host itself would.
const WORKER_HOST_ENTRY = `const { Uri, workspace } = require("vscode");
const client = { exports: {} };
exports.activate = async (context) => {
  const code = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, "dist/extension.cjs"));
  new Function("module", "exports", "require", new TextDecoder().decode(code))(client, client.exports, require);
  return client.exports.activate(context);
};
exports.deactivate = () => client.exports.deactivate?.();
`;

const STUBS = {
  "dist/extension.cjs.js": WORKER_HOST_ENTRY,
};

const importUrlApart = {
  name: "import-url-apart",
  setup(build) {
    build.onResolve({ filter: /\/import-url\.js$/ }, () => ({ path: "./import-url.cjs", external: true }));
  },
};

/** esbuild options for the bundles, from those that they share. */
export function programBundles(options) {
  // The protocol's packages export their browser halves only under this condition.
  const shared = { ...options, conditions: ["browser", "module"] };
  const withCore = {
    ...shared,
    external: ["./server.cjs"],
    plugins: [withoutChildProcess, lazyVocabularies, importUrlApart],
  };
  return [
    { ...shared, entryPoints: ["client/src/extension.ts"], outfile: "dist/extension.cjs", external: ["vscode"] },
    { ...withCore, stdin: { contents: SERVER_ENTRY, resolveDir: ROOT }, outfile: "dist/server.cjs" },
    {
      ...withCore,
      entryPoints: ["server/src/command.ts"],
      outfile: "dist/command.cjs",
      banner: { js: "(function (require, module, __filename) {" },
      footer: { js: "})" },
    },
    {
      ...shared,
      entryPoints: ["server/src/launch.ts"],
      outfile: "dist/sectional.cjs",
      banner: { js: "#!/usr/bin/env node" },
    },
    { ...withCore, entryPoints: ["server/src/launch-server.ts"], outfile: "dist/launch-server.cjs" },
    { ...shared, entryPoints: ["server/src/node/import-url.ts"], outfile: "dist/import-url.cjs" },
  ];
}

/** Writes the small files that the manifest names, which lead into the bundles. */
export function writeStubs() {
  const [beyondAscii] = /\P{ASCII}.{0,40}/u.exec(readFileSync(join(ROOT, "dist/command.cjs"), "utf8")) ?? [];
  if (beyondAscii) throw new ScriptError(`The command is read as ASCII. Write this pattern with \\u: ${beyondAscii}`);
  for (const [path, text] of Object.entries(STUBS)) writeFileSync(join(ROOT, path), text);
}
