import { readFileSync } from "node:fs";
import { formats } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { realFiles } from "../../support/data.js";

const python = formats["python-cfg"];

/** Every dialect, by its format id or by the file name that selects it. */
export const DIALECTS: Record<string, Format> = {
  "python-cfg": python,
  "setup.cfg": python.variantFor!("setup.cfg"),
  "tox.ini": python.variantFor!("tox.ini"),
  "pytest.ini": python.variantFor!("pytest.ini"),
  pylintrc: python.variantFor!("pylintrc"),
  gitconfig: formats.gitconfig,
  systemd: formats.systemd,
  desktop: formats.desktop,
  editorconfig: formats.editorconfig,
  ini: formats.ini,
};

const EXAMPLES: Record<string, string[]> = {
  "python-cfg": ["setup.cfg"],
  gitconfig: ["team.gitconfig"],
  systemd: ["backup.service", "backup.timer"],
  desktop: ["tide-tables.desktop"],
  editorconfig: [".editorconfig"],
  ini: ["game.ini"],
};

export const FORMAT_IDS = Object.keys(EXAMPLES);

/** The project's examples of a format. */
export function soundTexts(id: string): string[] {
  return EXAMPLES[id].map((name) => readFileSync(new URL(`../../../examples/${id}/${name}`, import.meta.url), "utf8"));
}

/** The small ones among the public test data's files of a format. */
export function realTexts(id: string): string[] {
  return realFiles(id).flatMap(({ text }) => (text.length < 10_000 ? text : []));
}

/** A dialect that judges syntax alone. */
export function syntaxOf(dialect: string): Format {
  return { ...DIALECTS[dialect], vocabulary: undefined };
}
