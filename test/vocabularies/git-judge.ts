// Asks git itself what it makes of a key's value.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";

/** `SECTIONAL_GIT` names another git than the one on the PATH. */
const GIT = process.env.SECTIONAL_GIT ?? "git";

export const gitVersion = /\d+\.\d+/.exec(spawnSync(GIT, ["--version"], { encoding: "utf8" }).stdout ?? "")?.[0];

/** A repository with one commit, which knows nothing of this machine's configuration. */
export function scratchRepository() {
  const folder = mkdtempSync(join(tmpdir(), "sectional-git-"));
  const env = { PATH: process.env.PATH, HOME: folder, LC_ALL: "C", GIT_CONFIG_SYSTEM: devNull, GIT_EDITOR: "true" };
  const git = (...args: string[]) => spawnSync(GIT, args, { cwd: folder, env, encoding: "utf8", input: "" });
  const configure = (text: string) => writeFileSync(join(folder, ".gitconfig"), text);
  git("init", "--initial-branch=main");
  git("config", "user.name", "Pilot");
  git("config", "user.email", "pilot@harbour.example");
  git("commit", "--allow-empty", "--message=First");
  git("remote", "add", "x", ".");
  return { folder, git, configure, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
