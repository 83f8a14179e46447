// A second client: Neovim must get the diagnostics that `sectional check` prints, before and after an edit. Build first.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main, ROOT, ScriptError } from "../../../scripts/support/project.js";

const COMMAND = join(ROOT, "dist/sectional.cjs");

// Examples with mistakes, and a second line for each that adds one. Neovim counts bytes, and the protocol UTF-16.
const FILES = [
  { path: "mustache/broken-order.mustache", insert: "é 😀 {{/stray}}" },
  { path: "nestedtext/broken-deploy.nt", insert: "é 😀 no colon" },
  { path: "python-cfg/broken/tox.ini", insert: "é 😀 no delimiter" },
  { path: "gitconfig/broken.gitconfig", insert: 'pager = é 😀 "unclosed' },
  { path: "systemd/broken-web.service", insert: "[é 😀" },
];

function check(folder, path) {
  const args = [COMMAND, "check", "--reporter", "json", path];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  assert.equal(status, 1, `sectional check should find errors in ${path}. ${stderr}`);
  return JSON.parse(stdout)[0].diagnostics;
}

function editInNeovim(folder) {
  const result = join(folder, "result.json");
  const plan = { command: [process.execPath, COMMAND, "lsp", "--stdio"], folder, files: FILES, result };
  const args = ["--headless", "--clean", "-n", "-c", "lua dofile(vim.env.SECTIONAL_NEOVIM_SCRIPT)"];
  const { status, error } = spawnSync("nvim", args, {
    cwd: folder,
    env: {
      ...process.env,
      SECTIONAL_NEOVIM_PLAN: JSON.stringify(plan),
      SECTIONAL_NEOVIM_SCRIPT: join(import.meta.dirname, "client.lua"),
      // Neovim's logs go here.
      XDG_CACHE_HOME: folder,
      XDG_STATE_HOME: folder,
    },
    stdio: ["ignore", "inherit", "inherit"],
    timeout: 60_000,
  });
  if (status !== 0) throw new ScriptError(`Neovim failed (${error?.message ?? `exit code ${status}`}).`);
  return JSON.parse(readFileSync(result, "utf8"));
}

function assertSame({ received, shown }, printed) {
  const essentials = ({ range, severity, code, message }) => ({ range, severity, code, message });
  assert.deepEqual(received.map(essentials), printed.map(essentials));
  assert.deepEqual(
    shown,
    printed.map(({ range, message }) => ({ line: range.start.line, message })),
  );
}

await main(() => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sectional-neovim-")));
  try {
    cpSync(join(ROOT, "examples"), folder, { recursive: true });
    const before = FILES.map(({ path }) => check(folder, path));
    const results = editInNeovim(folder);
    FILES.forEach(({ path }, index) => {
      console.log(path);
      const after = check(folder, path);
      assert.ok(after.length > before[index].length, "the edit should add a diagnostic");
      assertSame(results[index].opened, before[index]);
      assertSame(results[index].edited, after);
    });
    console.log(`neovim: ${FILES.length} passed, 0 failed`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
