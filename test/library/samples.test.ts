import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { NODE_BUNDLE, sectionalSources } from "../../scripts/support/bundle.js";
import { ROOT, codeBlocks } from "../support/docs.js";

mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
const folder = mkdtempSync(join(ROOT, "node_modules/.cache/samples-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const samples = codeBlocks()
  .filter(({ info }) => info.join(" ") === "ts")
  .map(({ place, code }) => ({ place, code, file: join(folder, `${place.replace(/\W/g, "-")}.mts`) }));
for (const { file, code } of samples) writeFileSync(file, code);

it("the docs' samples, the examples and the type tests compile under strict TypeScript", () => {
  const examples = readdirSync(join(ROOT, "examples/library")).map((name) => join(ROOT, "examples/library", name));
  const files = [...samples.map(({ file }) => file), ...examples, join(import.meta.dirname, "types.check.ts")];
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    paths: { sectional: [join(ROOT, "server/src/index.ts")], "sectional/*": [join(ROOT, "server/src/*.ts")] },
  });
  const problems = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe("");
});

describe("the docs' samples", () => {
  beforeAll(async () => {
    const entryPoints = samples.map(({ file }) => file);
    const output = { outdir: folder, format: "esm", splitting: true, outExtension: { ".js": ".mjs" } };
    // The server's packages are CommonJS, which a bundle of ES modules cannot hold.
    const external = ["vscode-languageserver", "vscode-languageserver/node"];
    await build({ ...NODE_BUNDLE, ...output, external, entryPoints, plugins: [sectionalSources] });
  });

  it.each(samples)("$place holds, also where code generation is forbidden", ({ file, code }) => {
    expect(code).toMatch(/\bassert\b/);
    for (const flags of [[], ["--disallow-code-generation-from-strings"]]) {
      execFileSync(process.execPath, [...flags, file.replace(/mts$/, "mjs")], { stdio: "pipe" });
    }
  });
});
