// node scripts/tables/python.js [PYTHON]: writes the keys of the tools that are installed for this Python.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { main, ROOT, ScriptError } from "../support/project.js";

const TABLE = join(ROOT, "server/src/vocabularies/python/table.ts");

function ask(python) {
  try {
    return JSON.parse(execFileSync(python, [join(import.meta.dirname, "python.py")], { encoding: "utf8" }));
  } catch {
    throw new ScriptError(`Could not ask ${python}. It needs setuptools, pytest, mypy, flake8, coverage and tox.`);
  }
}

await main(async () => {
  const { versions, sections, mypyCodes } = ask(process.argv[2] ?? "python3");
  const source = `// Made by \`node scripts/tables/python.js\` from the programs themselves. Do not edit.
    export const VERSIONS = ${JSON.stringify(versions)};

    /** By program and section, then by type. "|" joins a key's spellings, and "." marks a key that is undocumented. */
    export const KEYS: Readonly<Record<string, Readonly<Record<string, string>>>> = ${JSON.stringify(sections)};

    export const MYPY_CODES: string = "${mypyCodes.join(" ")}";`;
  writeFileSync(TABLE, await format(source, { filepath: TABLE, printWidth: 120 }));
});
