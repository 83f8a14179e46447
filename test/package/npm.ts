// The npm package as its users get it, outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import type { BuildOptions } from "esbuild";
import { ROOT, run } from "../../scripts/support/project.js";
import { Client } from "../support/lsp-client.js";

const PROGRAM = `
import { char, formats, many, parse, parseDocument } from "sectional";
import { backtracking } from "sectional/backtracking";
import { createLexer } from "sectional/lexer";
import { trace } from "sectional/trace";

const letters = backtracking(many(char("a")).skip(char("a")));
const result = parse(letters, "aaa");
const value: "a"[] = result.ok ? result.value : [];
// @ts-expect-error The types are real, and not any.
const wrong: number = value;
const [{ code }] = parseDocument(formats.nestedtext, "a:1").diagnostics();
console.log(value.length, code, trace(createLexer({}).identifier(), "name").result.ok);
`;

/** One program that loads the library both ways must get one copy, even where `require` cannot load an ES module. */
const COMMON_PROGRAM = `
import sectional = require("sectional");
import server = require("sectional/server");
import tracing = require("sectional/trace");

void import("sectional").then(({ formats, parseDocument }) => {
  const document: sectional.Document = parseDocument(formats.systemd, "[Service]\\nRestrat=always", { path: "a.service" });
  const [fix] = document.fixes(document.diagnostics()[0]);
  const facts = [sectional.formats === formats, typeof server.startServer, tracing.traceReuse(formats.ini, "").length];
  console.log(...facts, JSON.stringify(document.edit(fix.changes).value()), document.tokens().length);
});
`;

const MAX_SMALL_BUNDLE = 60_000;

function bundled(project: string, contents: string, options: BuildOptions = {}) {
  const result = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    write: false,
    ...options,
  });
  assert.deepEqual(result.warnings, []);
  return result.outputFiles![0].text;
}

async function checkBundles(project: string) {
  const small = bundled(project, 'import { char, parse } from "sectional"; console.log(parse(char("a"), "a").ok);');
  assert.ok(small.length <= MAX_SMALL_BUNDLE, `char and parse take ${small.length} bytes`);
  const both = bundled(project, 'import { eof } from "sectional"; console.log(require("sectional").eof === eof);');
  for (const code of [small, both]) {
    writeFileSync(join(project, "bundle.cjs"), code);
    assert.deepEqual(node(project, "bundle.cjs"), { status: 0, output: "true\n" });
  }

  cpSync(join(ROOT, "examples/extension/shopping.js"), join(project, "shopping.js"));
  for (const [format, name] of [
    ["cjs", "server.cjs"],
    ["esm", "server.mjs"],
  ] as const) {
    const code = bundled(project, readFileSync(join(ROOT, "examples/extension/server.js"), "utf8"), {
      platform: "node",
      format,
    });
    assert.ok(!code.includes("OnCalendar"), "a server for other formats carries systemd's table");
    writeFileSync(join(project, name), code);
    const client = new Client([join(project, name), "--stdio"]);
    await client.initialize();
    await client.open("untitled:a", "[Dairy\n", "shopping");
    assert.deepEqual(await client.codes("untitled:a"), ["unclosed-header"]);
    client.stop();
  }
}

/** The command and the server say the same with no cache of compiled code, with one, and with one that was cut short. */
async function checkCache(project: string) {
  const environment = process.env;
  process.env = { ...environment };
  process.env.XDG_CACHE_HOME = process.env.LOCALAPPDATA = join(project, "cache");
  const command = join(project, "node_modules/sectional/dist/sectional.cjs");
  const folder = join(project, "cache/sectional");
  const written = () => readdirSync(folder).map((name) => statSync(join(folder, name)).mtimeMs);
  writeFileSync(
    join(project, "sectional.json"),
    '{ "version": 1, "formats": { "shopping": { "module": "./own.js" } } }',
  );
  writeFileSync(join(project, "own.js"), 'export { shopping as default } from "./shopping.js";');
  const results = async () => {
    const client = new Client([command, "lsp", "--allow-modules"]);
    await client.initialize({ rootUri: pathToFileURL(project).href });
    const uri = pathToFileURL(join(project, "a.shopping")).href;
    await client.open(uri, "[Dairy\n", "plaintext");
    await client.until(() => client.lastPublished(uri)?.diagnostics.length);
    const codes = await client.codes(uri);
    await Promise.all([once(client.process, "exit"), client.notify("exit")]);
    client.stop();
    return { codes, ...node(project, command, "check", "a.nt") };
  };

  const first = await results();
  assert.deepEqual([first.codes, first.status], [["unclosed-header"], 1]);
  const times = written();
  assert.equal(times.length, 3);
  assert.deepEqual([await results(), written()], [first, times]);
  for (const name of readdirSync(folder)) truncateSync(join(folder, name), 1000);
  assert.deepEqual(await results(), first);
  process.env = environment;
}

export function lintTarball(tarball: string) {
  run("npx", ["--no", "--", "publint", "--strict", tarball]);
  run("npx", ["--no", "--", "attw", "--quiet", tarball]);
  return tarball;
}

function node(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

export function packTarball(folder: string) {
  mkdirSync(folder);
  run("npm", ["pack", "--silent", "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository with the working tree as its one commit. */
export function commitWorkingTree(folder: string) {
  const listed = spawnSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const file of listed.stdout.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  const git = (...args: string[]) =>
    run("git", ["-c", "user.name=test", "-c", "user.email=", ...args], { cwd: folder });
  git("init", "--quiet", "--initial-branch=main");
  git("add", "--all");
  git("commit", "--quiet", "--message=Test");
  return `git+${pathToFileURL(folder)}`;
}

export async function checkInstalled(source: string, project: string) {
  mkdirSync(project);
  const files = {
    "package.json": '{ "private": true, "type": "module" }',
    "a.nt": "a:1\n",
    "a.service": "[Service]\nExecStart=/bin/a\nRestrat=always\n",
    "program.ts": PROGRAM,
    "common.cts": COMMON_PROGRAM,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", source], { cwd: project });

  const shell = { cwd: project, encoding: "utf8", shell: true } as const;
  const checked = spawnSync("npx --no -- sectional check a.nt a.service", shell);
  assert.equal(checked.status, 1, checked.stderr);
  assert.match(checked.stdout, /^a\.nt:1:1: error: .*\[missing-space\]/);
  assert.match(checked.stdout, /^a\.service:3:1: warning: .*Did you mean "Restart"/m);

  const installed = join(project, "node_modules/sectional");
  const links = readFileSync(join(installed, "README.md"), "utf8").matchAll(/\]\((?!https:)([^)#]+)/g);
  assert.deepEqual(
    [...links].filter(([, path]) => !existsSync(join(installed, path))),
    [],
  );

  const client = new Client([join(project, "node_modules/sectional/dist/sectional.cjs"), "lsp"]);
  await client.initialize();
  await client.open("untitled:a", "{{#a}}", "mustache");
  assert.deepEqual(await client.codes("untitled:a"), ["unclosed-section"]);
  client.stop();

  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  assert.deepEqual(node(project, tsc, "--strict", "--module", "nodenext", "program.ts", "common.cts"), {
    status: 0,
    output: "",
  });
  const forBundlers = ["--noEmit", "--module", "preserve", "--moduleResolution", "bundler"];
  assert.deepEqual(node(project, tsc, "--strict", ...forBundlers, "program.ts"), { status: 0, output: "" });
  assert.deepEqual(node(project, "program.js"), { status: 0, output: "2 missing-space true\n" });
  const withoutRequiringModules = [...process.allowedNodeEnvironmentFlags].filter(
    (flag) => flag === "--no-experimental-require-module",
  );
  const output = 'true function 0 {"Service":{"Restart":"always"}} 2\n';
  assert.deepEqual(node(project, ...withoutRequiringModules, "common.cjs"), { status: 0, output });
  await checkBundles(project);
  await checkCache(project);
}
