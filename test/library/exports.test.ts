import { resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const entries = Object.keys(manifest.exports).filter((entry) => !entry.endsWith(".json"));
const sourceOf = (entry: string) =>
  resolve(import.meta.dirname, `../../server/src/${entry === "." ? "index" : entry}.ts`);

// Every name in the file is promised. Add to it with `vitest -u`, and never take one out.
it("the public names, types included, are those that were promised", async () => {
  const program = ts.createProgram(entries.map(sourceOf), { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const lines = entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))!)!;
    return checker.getExportsOfModule(module).map(({ name }) => `sectional${entry.slice(1)} ${name}`);
  });
  await expect(`${lines.sort().join("\n")}\n`).toMatchFileSnapshot("exports.txt");
});
