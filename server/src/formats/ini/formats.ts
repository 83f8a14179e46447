import { defineFormat } from "../../grammar/format.js";
import type { Format } from "../../grammar/format.js";
import { lazy } from "../../grammar/sequence.js";
import type { Dialect } from "./dialect.js";
import * as dialects from "./dialects.js";
import { grammarOf } from "./grammar.js";
import { isNotFreedesktop, isOtherLanguage } from "./strangers.js";

function iniFormat(id: string, dialect: Dialect, claims: Partial<Format>): Format {
  return defineFormat({
    id,
    // Built on first use, so that starting up pays for no dialect.
    grammar: lazy(() => grammarOf(dialect)),
    comment: { start: dialect === dialects.lenient ? ";" : "#" },
    // Values have no token, which would paint over the finer colours of the editor's own grammar.
    nodes: {
      Section: { symbol: "namespace", fold: "from-name", unique: dialect.uniqueSections },
      Name: { name: true, token: "namespace" },
      Entry: { symbol: "property", fold: true, unique: dialect.uniqueKeys },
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
  "mypy.ini": dialects.configparser,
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
    iniFormat("python-cfg", dialect, { files: Object.keys(PYTHON_FILES), variantFor: pythonVariant });
  pythonVariants.set(dialect, variant);
  return variant;
}

const UNIT_TYPES = "service socket timer mount automount swap slice scope device target path network netdev link".split(
  " ",
);

type IniFormatId = "python-cfg" | "gitconfig" | "systemd" | "desktop" | "editorconfig" | "ini";

/** The INI family, by id. `ini` comes last, since it claims what the others leave. */
export const iniFormats: Readonly<Record<IniFormatId, Format>> = {
  "python-cfg": pythonVariant(""),
  gitconfig: iniFormat("gitconfig", dialects.git, {
    files: [".gitconfig", "*.gitconfig", ".gitmodules", ".git/config", "git/config"],
    disowns: isOtherLanguage,
  }),
  systemd: iniFormat("systemd", dialects.systemd, {
    files: [...UNIT_TYPES.map((type) => `*.${type}`), `*.{${UNIT_TYPES.join()}}.d/*.conf`],
    disowns: isNotFreedesktop,
  }),
  desktop: iniFormat("desktop", dialects.desktop, { files: ["*.desktop", "*.directory"], disowns: isNotFreedesktop }),
  editorconfig: iniFormat("editorconfig", dialects.editorconfig, { files: [".editorconfig"] }),
  ini: iniFormat("ini", dialects.lenient, { files: ["*.ini"], disowns: isOtherLanguage }),
};
