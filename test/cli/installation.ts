// The command as a real process, bundled for the test file that imports this.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import { NODE_BUNDLE, withoutChildProcess } from "../../scripts/support/bundle.js";
import { ROOT } from "../../scripts/support/project.js";

export const installation = mkdtempSync(join(tmpdir(), "sectional-"));
export const command = join(installation, "dist/sectional.cjs");

beforeAll(async () => {
  cpSync(join(ROOT, "package.json"), join(installation, "package.json"));
  const program = { format: "cjs", external: ["./server.cjs"], plugins: [withoutChildProcess] };
  await build({ ...NODE_BUNDLE, ...program, entryPoints: ["server/src/command.ts"], outfile: command });
  const library = { format: "esm", outdir: join(installation, "dist/node") };
  await build({ ...NODE_BUNDLE, ...library, entryPoints: ["server/src/index.ts"] });
});
afterAll(() => rmSync(installation, { recursive: true }));

export function sectional(cwd: string, line: string, input?: string) {
  const args = ["--max-old-space-size=512", command, ...line.split(" ")];
  return spawnSync(process.execPath, args, { cwd, input, encoding: "utf8" });
}
