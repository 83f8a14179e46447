// node test/editor/run.js [SUITE...] [--grep TEXT] [--host node|worker] [--launcher desktop|code-server]
// Runs test/editor/*.suite.ts inside a real VS Code, in each of its two extension hosts. Build first.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { NODE_BUNDLE } from "../../scripts/support/bundle.js";
import { main, ROOT, ScriptError } from "../../scripts/support/project.js";
import { MANIFEST } from "../../scripts/support/vsix.js";
import { findDesktop, runInCodeServer, runOnDesktop } from "./support/launchers.js";

const SUITE_ENDING = ".suite.ts";
const TIMEOUT_MS = 400_000;
const LAUNCHERS = { desktop: runOnDesktop, "code-server": runInCodeServer };
/** It needs a window in which nothing has happened yet. */
const FIRST_SUITE = "start";
/** The suites that each host leaves out: those that need the other one, and for the worker those that no host affects. */
const NOT_FOR = {
  node: ["worker"],
  worker: [FIRST_SUITE, "process", "html", "languages", "examples", "ini", "neighbours"],
};
/** As other extensions would add them. */
const OTHER_LANGUAGES = ["systemd-conf", "ssh_config"];

function suiteNames(wanted) {
  const files = readdirSync(import.meta.dirname).filter((file) => file.endsWith(SUITE_ENDING));
  const names = files.map((file) => file.slice(0, -SUITE_ENDING.length)).sort();
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new ScriptError(`There is no suite "${unknown}". The suites are ${names.join(", ")}.`);
  return (wanted.length > 0 ? wanted : names).sort((a, b) => (b === FIRST_SUITE) - (a === FIRST_SUITE));
}

/** Copies what the VSIX holds. */
function copyExtension(folder) {
  const configurations = MANIFEST.contributes.languages.flatMap(({ configuration }) => configuration ?? []);
  for (const path of ["dist", "syntaxes", "schemas", "images", ...configurations]) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
  const manifest = structuredClone(MANIFEST);
  manifest.contributes.languages.push(...OTHER_LANGUAGES.map((id) => ({ id })));
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
}

const portableImports = {
  name: "portable-imports",
  setup(build) {
    const path = join(import.meta.dirname, "support/portable.ts");
    build.onResolve({ filter: /^(mocha|node:assert\/strict)$/ }, () => ({ path }));
  },
};

function bundleSuites(names, plan, outfile) {
  const loads = names.map((name) => `require("./${name}${SUITE_ENDING}");`).join(" ");
  const contents = `exports.run = () => require("./support/host.ts").runSuites(() => { ${loads} });`;
  return build({
    ...NODE_BUNDLE,
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile,
    format: "cjs",
    external: ["vscode"],
    define: { SECTIONAL_EDITOR_PLAN: JSON.stringify(plan) },
    plugins: [portableImports],
  });
}

// A crashed extension host reports success, so only the counts that the suite wrote are believed.
function passed(host, resultFile) {
  if (!existsSync(resultFile)) throw new ScriptError(`The editor ended before the suites of the ${host} host did.`);
  const { passed, failed, skipped } = JSON.parse(readFileSync(resultFile, "utf8"));
  console.log(`editor (${host}): ${passed} passed, ${failed} failed, ${skipped} skipped`);
  return failed === 0 && passed > 0;
}

async function passesIn(plan, names) {
  // The space keeps the launchers' quoting honest.
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "sectional test-")));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  const [workspace, extension] = ["workspace", "extension"].map((name) => join(scratch, name));
  mkdirSync(workspace);
  cpSync(join(ROOT, "examples"), join(scratch, "examples"), { recursive: true });
  copyExtension(extension);
  // The worker's host adds ".js" to the name that it is given.
  const tests = join(extension, "suites.cjs");
  await bundleSuites(names, plan, tests);
  cpSync(tests, `${tests}.js`);

  const timer = setTimeout(() => {
    console.error(`The editor suites did not end within ${TIMEOUT_MS / 1000} s.`);
    process.exit(1);
  }, TIMEOUT_MS).unref();
  // Where it has the choice, VS Code prefers Node. vscode.dev has only the worker.
  const inWorker = { "remote.extensionKind": { [`${MANIFEST.publisher}.${MANIFEST.name}`]: ["web"] } };
  const settings = plan.host === "worker" ? inWorker : {};
  await LAUNCHERS[plan.launcher]({ workspace, scratch, extension, tests, settings });
  clearTimeout(timer);
  return passed(plan.host, join(scratch, "result.json"));
}

await main(async () => {
  const options = { grep: { type: "string" }, host: { type: "string" }, launcher: { type: "string" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const launcher = values.launcher ?? (findDesktop() ? "desktop" : "code-server");
  if (!Object.hasOwn(LAUNCHERS, launcher)) throw new ScriptError("--launcher is desktop or code-server.");
  if (values.host && !Object.hasOwn(NOT_FOR, values.host)) throw new ScriptError("--host is node or worker.");

  const failed = [];
  // A desktop's worker host is not what vscode.dev has: its files are on disk.
  const hosts = launcher === "desktop" ? ["node"] : Object.keys(NOT_FOR);
  for (const host of values.host ? [values.host] : hosts) {
    const names = suiteNames(positionals).filter((name) => !NOT_FOR[host].includes(name));
    if (names.length > 0 && !(await passesIn({ host, launcher, grep: values.grep }, names))) failed.push(host);
  }
  if (failed.length > 0) throw new ScriptError(`The editor suites failed, or ran no test, in: ${failed.join(", ")}.`);
});
