// node test/editor/run.js [SUITE...] [--grep TEXT] [--launcher desktop|code-server]
// Runs test/editor/*.suite.ts inside a real VS Code, on a throw-away copy of examples/. Build first.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { NODE_BUNDLE } from "../../scripts/support/bundle.js";
import { main, ROOT, ScriptError } from "../../scripts/support/project.js";
import { findDesktop, runInCodeServer, runOnDesktop } from "./support/launchers.js";

const SUITE_ENDING = ".suite.ts";
const TIMEOUT_MS = 300_000;
const LAUNCHERS = { desktop: runOnDesktop, "code-server": runInCodeServer };

function suiteNames(wanted) {
  const files = readdirSync(import.meta.dirname).filter((file) => file.endsWith(SUITE_ENDING));
  const names = files.map((file) => file.slice(0, -SUITE_ENDING.length)).sort();
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new ScriptError(`There is no suite "${unknown}". The suites are ${names.join(", ")}.`);
  return wanted.length > 0 ? wanted : names;
}

async function bundleSuites(names, outdir) {
  const suites = names.map((name) => ({ in: join(import.meta.dirname, name + SUITE_ENDING), out: `${name}.suite` }));
  await build({
    ...NODE_BUNDLE,
    entryPoints: [{ in: join(import.meta.dirname, "support/host.ts"), out: "host" }, ...suites],
    outdir,
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    external: ["vscode", "mocha"],
  });
  return suites.map(({ out }) => join(outdir, `${out}.cjs`));
}

// A crashed extension host reports success, so only the counts that the suite wrote are believed.
function judge(resultFile) {
  if (!existsSync(resultFile)) throw new ScriptError("The editor ended before the suite did.");
  const { passed, failed, skipped } = JSON.parse(readFileSync(resultFile, "utf8"));
  console.log(`editor: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  if (failed > 0) throw new ScriptError("The editor suite failed.");
  if (passed === 0) throw new ScriptError("The editor suite ran no test.");
}

await main(async () => {
  const options = { grep: { type: "string" }, launcher: { type: "string" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const launcher = values.launcher ?? (findDesktop() ? "desktop" : "code-server");
  if (!Object.hasOwn(LAUNCHERS, launcher)) throw new ScriptError("--launcher is desktop or code-server.");
  const names = suiteNames(positionals);

  // Inside the extension's folder, where `vscode` and `mocha` both resolve.
  mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
  const bundles = mkdtempSync(join(ROOT, "node_modules/.cache/editor-"));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "sectional-")));
  process.on("exit", () => {
    for (const folder of [bundles, scratch]) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  const workspace = join(scratch, "workspace");
  cpSync(join(ROOT, "examples"), workspace, { recursive: true });
  const plan = { files: await bundleSuites(names, bundles), grep: values.grep, result: join(scratch, "result.json") };

  setTimeout(() => {
    console.error(`The editor suite did not end within ${TIMEOUT_MS / 1000} s.`);
    process.exit(1);
  }, TIMEOUT_MS).unref();
  const env = { SECTIONAL_EDITOR_PLAN: JSON.stringify(plan) };
  await LAUNCHERS[launcher]({ workspace, scratch, tests: join(bundles, "host.cjs"), env });
  judge(plan.result);
});
