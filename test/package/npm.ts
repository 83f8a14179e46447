// The npm package as its users get it, outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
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
  const files = { "package.json": '{ "private": true, "type": "module" }', "a.nt": "a:1\n", "program.ts": PROGRAM };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", source], { cwd: project });

  const shell = { cwd: project, encoding: "utf8", shell: true } as const;
  const checked = spawnSync("npx --no -- sectional check a.nt", shell);
  assert.equal(checked.status, 1, checked.stderr);
  assert.match(checked.stdout, /^a\.nt:1:1: error: .*\[missing-space\]/);

  const client = new Client([join(project, "node_modules/sectional/dist/sectional.cjs"), "lsp"]);
  await client.initialize();
  await client.open("untitled:a", "{{#a}}", "mustache");
  assert.deepEqual(await client.codes("untitled:a"), ["unclosed-section"]);
  client.stop();

  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  assert.deepEqual(node(project, tsc, "--strict", "--module", "nodenext", "program.ts"), { status: 0, output: "" });
  assert.deepEqual(node(project, "program.js"), { status: 0, output: "2 missing-space true\n" });
}
