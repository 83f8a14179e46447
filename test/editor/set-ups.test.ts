// The set-ups in docs/editors.md, run in the real editors against the real server.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { ROOT, which } from "../../scripts/support/project.js";
import { bundleServer } from "../support/lsp-client.js";
import { CLAIMED_NAMES } from "./support/claimed-names.js";

const PAGE = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
const EXPECTED = new Map([...CLAIMED_NAMES, ["systemd/x.service.d/x.conf", "systemd"]]);
const NAMES = [...EXPECTED.keys(), "own/sectional.json"];
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "sectional-")));
const project = join(scratch, "project");

// Debian 12's Neovim is older than these two functions.
const OLD_NEOVIM = `
  if not vim.lsp.start then
    local client
    vim.fs = { root = function() return vim.fn.getcwd() end }
    vim.lsp.start = function(config, options)
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(options.bufnr, client)
    end
  end`;

function put(path: string, text: string, mode?: number): string {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), text, { mode });
  return join(scratch, path);
}

const sample = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(PAGE)![1];

function environment(editor: string) {
  const home = join(scratch, editor);
  mkdirSync(join(home, "wire"), { recursive: true });
  const folders = ["CONFIG", "CACHE", "STATE", "DATA"].map((kind) => [`XDG_${kind}_HOME`, home]);
  const PATH = join(scratch, "bin") + delimiter + process.env.PATH;
  return { ...process.env, ...Object.fromEntries(folders), HOME: home, PATH, TERM: "xterm", NO_COLOR: "1" };
}

/** What the editor sent, or what the server answered. */
function wire(editor: string, direction: "in" | "out"): string {
  const folder = join(scratch, editor, "wire");
  const files = readdirSync(folder).filter((name) => name.startsWith(direction));
  return files
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("")
    .replaceAll("\\/", "/");
}

/** Runs an editor until the server has been sent every name, and has given each format its files and no others. */
async function expectAllReached(editor: string, command: string, args: string[]): Promise<void> {
  // Neovim would wait to read a pipe to its end, and `script` would pass on the end of anything else.
  const stdin = editor === "nvim" ? "ignore" : "pipe";
  const child = spawn(command, args, { cwd: project, env: environment(editor), stdio: [stdin, "ignore", "ignore"] });
  try {
    const check = () => {
      const sent = wire(editor, "in");
      expect(NAMES.filter((name) => !sent.includes(`${project}/${name}"`))).toEqual([]);
      const chosen = [...wire(editor, "out").matchAll(/\/project\/(\S+) is ([\w-]+), because/g)];
      expect(chosen.filter(([, name, id]) => EXPECTED.get(name) !== id).map(([said]) => said)).toEqual([]);
      expect(new Set(chosen.map(([, , id]) => id))).toEqual(new Set(CLAIMED_NAMES.values()));
    };
    await vi.waitFor(check, { timeout: 40_000, interval: 200 });
  } finally {
    child.kill();
    await once(child, "exit");
  }
}

function describeWith(program: string, name: string, body: () => void): void {
  const isThere = process.platform === "linux" && which(program) !== undefined;
  if (!isThere) console.warn(`Skipping "${name}": it needs Linux, and ${program} on the PATH.`);
  describe.runIf(isThere)(name, body);
}

beforeAll(async () => {
  const { file, remove } = await bundleServer();
  const server = put("server.cjs", readFileSync(file, "utf8"));
  remove();
  const serve = `tee "$HOME/wire/in$$" | "${process.execPath}" "${server}" --stdio | tee "$HOME/wire/out$$"`;
  put("bin/sectional", `#!/bin/sh\n[ "$*" = "lsp --stdio" ] && ${serve}\n`, 0o755);
  for (const name of [...NAMES, "fonts/conf.d/x.conf"]) put(`project/${name}`, "");
  put("project/own/sectional.json", '{ "version": 1 }');
});
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

describeWith("nvim", "the set-up for Neovim", () => {
  it("reaches every built-in format", async () => {
    const init = put("init.lua", `${OLD_NEOVIM}\n${sample("lua")}`);
    await expectAllReached("nvim", "nvim", [
      "--headless",
      "-n",
      "-i",
      "NONE",
      "-u",
      init,
      "-c",
      "silent argdo let seen = 1",
      ...NAMES,
    ]);
  });
});

describeWith("hx", "the set-up for Helix", () => {
  beforeAll(() => void put("hx/helix/languages.toml", sample("toml")));

  it("reaches every built-in format, and leaves Helix's languages their files", async () => {
    // `script` gives it a terminal.
    const line = `stty rows 24 cols 80; exec hx fonts/conf.d/x.conf ${NAMES.join(" ")}`;
    await expectAllReached("hx", "script", ["-qc", line, "/dev/null"]);
    expect(wire("hx", "in")).toMatch(/"languageId":"systemd"[^{}]*project\/systemd\/x\.service\.d/);
  });

  it("takes no language server away", () => {
    const serversOf = (language: string, editor: string) => {
      const health = execFileSync("hx", ["--health", language], { env: environment(editor), encoding: "utf8" });
      return Array.from(
        stripVTControlCharacters(health)
          .split("debug adapter")[0]
          .matchAll(/[✓✘] ([\w-]+):/g),
        ([, name]) => name,
      );
    };
    expect(serversOf("systemd", "plain-hx")).not.toEqual([]);
    for (const [, language] of sample("toml").matchAll(/name = "([\w-]+)"/g)) {
      expect(serversOf(language, "hx"), language).toEqual([...serversOf(language, "plain-hx"), "sectional"]);
    }
  });
});
