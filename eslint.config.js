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
  ["formats"],
  ["features"],
  ["workspace"],
  ["lsp", "cli"],
];
const FIRST_LAYER_WITH_NODE = LAYERS.findIndex((row) => row.includes("workspace"));

function importDirection(folder, layer) {
  const forbidden = LAYERS.slice(layer)
    .flat()
    .filter((other) => other !== folder);
  // The features work from what a format declares, and know none by name.
  if (folder === "features") forbidden.push("formats");
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports point up the list of layers, never down." },
    { regex: "^vscode$", message: "Only the client imports vscode." },
  ];
  const portable = layer < FIRST_LAYER_WITH_NODE;
  if (portable) patterns.push({ regex: "^(node:|vscode-)", message: "This layer must run in a browser." });
  if (folder === "formats") patterns.push({ regex: "/engine/", message: "Formats use the public combinators." });
  return {
    files: [`server/src/${folder}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": portable ? ["error", "process", "Buffer", "require", "setImmediate"] : "off",
    },
  };
}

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
];
