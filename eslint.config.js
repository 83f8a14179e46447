import { dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

// A folder of server/src may import only from the rows above its own.
const LAYERS = [
  ["text"],
  ["tree"],
  ["grammar"],
  ["engine"],
  ["lexer"],
  ["checks"],
  ["formats", "vocabularies"],
  ["features"],
  ["workspace"],
  ["node"],
  ["lsp", "cli"],
];
const FIRST_LAYER_WITH_NODE = LAYERS.findIndex((row) => row.includes("node"));

function importDirection(folder, layer) {
  const forbidden = LAYERS.slice(layer)
    .flat()
    .filter((other) => other !== folder);
  // The features work from what a format declares, and know none by name.
  if (folder === "features") forbidden.push("formats", "vocabularies", "registry");
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|\\.js$)`,
      message: "Imports point up the list of layers, never down.",
    },
    { regex: "^vscode$", message: "Only the client imports vscode." },
  ];
  const portable = layer < FIRST_LAYER_WITH_NODE;
  if (portable) patterns.push({ regex: "^(node:|vscode-)", message: "This layer must run in a browser." });
  return {
    files: [`server/src/${folder}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": portable ? ["error", "process", "Buffer", "require", "setImmediate"] : "off",
    },
  };
}

const SOURCE = resolve(import.meta.dirname, "server/src");
const stepsTo = (path) => relative(SOURCE, path).split(sep);

/** What we wrote, anyone can write: a format or a vocabulary has only the public names and its own family's files. */
const onlyAuthoring = {
  create(context) {
    const family = stepsTo(context.filename).slice(0, 2).join("/");
    const check = ({ source }) => {
      if (!source) return;
      const isLocal = String(source.value).startsWith(".");
      const target = isLocal ? stepsTo(resolve(dirname(context.filename), source.value)).join("/") : "";
      if (target === "authoring.js" || target.startsWith(`${family}/`)) return;
      context.report({ node: source, message: `Import only authoring.js and the files of ${family}/.` });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};

export default [
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["client/src/**/*.ts", "server/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  ...LAYERS.flatMap((row, layer) => row.map((folder) => importDirection(folder, layer))),
  {
    files: ["server/src/{formats,vocabularies}/**/*.ts"],
    // It is no program's table, but the other way to make a vocabulary, and needs what only that takes.
    ignores: ["server/src/vocabularies/json-schema/**"],
    plugins: { layers: { rules: { "only-authoring": onlyAuthoring } } },
    rules: { "layers/only-authoring": "error" },
  },
];
