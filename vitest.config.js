import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (name) => fileURLToPath(new URL(`server/src/${name}.ts`, import.meta.url));

export default defineConfig({
  resolve: {
    // Examples and the docs' samples import the package by name, as users do.
    alias: [
      { find: /^sectional$/, replacement: source("index") },
      { find: /^sectional\/(\w+)$/, replacement: source("$1") },
    ],
  },
  test: { include: ["test/**/*.test.ts"], maxWorkers: "100%", testTimeout: 120_000, hookTimeout: 120_000 },
});
