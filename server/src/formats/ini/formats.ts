import { defineFormat, lazy } from "../../authoring.js";
import type { Format } from "../../authoring.js";
import { claims } from "./claims.js";
import type { Dialect } from "./dialect.js";
import * as dialects from "./dialects.js";
import { entryRolesOf } from "./entry-roles.js";
import { grammarOf } from "./grammar/file.js";
import { isNotPython } from "./other-languages.js";

function iniFormat(id: string, dialect: Dialect, claims: Partial<Format>): Format {
  const { section, key } = entryRolesOf(dialect);
  return defineFormat({
    id,
    // Built on first use, so that starting up pays for no dialect.
    grammar: lazy(() => grammarOf(dialect)),
    comment: { start: dialect === dialects.lenient ? ";" : "#" },
    // Values have no token, which would paint over the finer colours of the editor's own grammar.
    nodes: {
      Section: { symbol: "namespace", fold: "from-name", unique: dialect.uniqueSections, entry: section },
      Name: { name: true, token: "namespace" },
      Entry: { symbol: "property", fold: true, unique: dialect.uniqueKeys, entry: key },
      Key: { name: true, token: "property" },
      Comments: { fold: "comment" },
      Comment: { token: "comment" },
    },
    ...claims,
  });
}

const PYTHON_FILES: Readonly<Record<string, Dialect>> = {
  "setup.cfg": dialects.setuptools,
  "tox.ini": dialects.tox,
  "pytest.ini": dialects.iniconfig,
  ".pytest.ini": dialects.iniconfig,
  "mypy.ini": dialects.configparser,
  ".mypy.ini": dialects.configparser,
  ".flake8": dialects.configparser,
  ".coveragerc": dialects.configparser,
  ".pylintrc": dialects.configparserWithNotes,
  pylintrc: dialects.configparserWithNotes,
  "alembic.ini": dialects.configparser,
  "platformio.ini": dialects.configparserWithNotes,
};

const pythonVariants = new Map<Dialect, Format>();

function pythonVariant(fileName: string): Format {
  const name = fileName.toLowerCase();
  const dialect = Object.hasOwn(PYTHON_FILES, name) ? PYTHON_FILES[name] : dialects.configparser;
  const variant =
    pythonVariants.get(dialect) ??
    iniFormat("python-cfg", dialect, {
      files: Object.keys(PYTHON_FILES),
      disowns: isNotPython,
      variantFor: pythonVariant,
    });
  pythonVariants.set(dialect, variant);
  return variant;
}

type IniFormatId = "python-cfg" | "gitconfig" | "systemd" | "desktop" | "editorconfig" | "ini";

/** The INI family, by id. `ini` comes last, since it claims what the others leave. */
export const iniFormats: Readonly<Record<IniFormatId, Format>> = {
  "python-cfg": pythonVariant(""),
  gitconfig: iniFormat("gitconfig", dialects.git, claims.gitconfig),
  systemd: iniFormat("systemd", dialects.systemd, claims.systemd),
  desktop: iniFormat("desktop", dialects.desktop, claims.desktop),
  editorconfig: iniFormat("editorconfig", dialects.editorconfig, claims.editorconfig),
  ini: iniFormat("ini", dialects.lenient, claims.ini),
};
