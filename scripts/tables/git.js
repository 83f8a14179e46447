// node scripts/tables/git.js [GIT]: writes the names that this git knows.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { main, ROOT, ScriptError } from "../support/project.js";

const TABLE = join(ROOT, "server/src/vocabularies/git/table.ts");

function ask(...args) {
  const git = process.argv[2] ?? "git";
  try {
    return execFileSync(git, args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } }).split("\n");
  } catch (error) {
    throw new ScriptError(`\`${git} ${args.join(" ")}\` failed (${error.code ?? `exit code ${error.status}`}).`);
  }
}

await main(async () => {
  const version = /\d+\.\d+/.exec(ask("--version")[0])[0];
  const keys = {};
  for (const line of ask("help", "--config").filter((line) => /^\w+\.\S+$/.test(line))) {
    const steps = line.replace(/<[^>]*>/g, "*").split(".");
    (keys[steps.slice(0, -1).join(".")] ??= new Set()).add(steps.at(-1));
  }
  const rows = Object.entries(keys).map(([section, names]) => [section, [...names].join(" ")]);
  // An alias may take the name of a deprecated command.
  const deprecated = ask("--list-cmds=deprecated");
  const commands = ask("--list-cmds=builtins").filter((name) => !deprecated.includes(name) && !name.includes("--"));
  const source = `// Made by \`node scripts/tables/git.js\` from \`git help --config\`. Do not edit.
    export const VERSION = "${version}";

    /** By section, or section and subsection. \`*\` is any name. */
    export const KEYS: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(rows))};

    export const COMMANDS: string = "${commands.join(" ")}";`;
  writeFileSync(TABLE, await format(source, { filepath: TABLE, printWidth: 120 }));
});
