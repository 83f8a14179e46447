// What sectional.json and the editor's settings say, read from plain JSON values.
import { describeFormat } from "../../formats/described/describe.js";
import type { DescriptionProblem } from "../../formats/described/describe.js";
import type { Format } from "../../grammar/format.js";
import { abbreviate, quote } from "../../text/characters.js";
import type { Severity } from "../../tree/problem.js";
import { objectionToGlob } from "../globs/globs.js";
import { suggest } from "./suggest.js";

export type Severities = Readonly<Record<string, Severity | "off">>;
export type SettingsProblem = DescriptionProblem;
type JsonPath = SettingsProblem["path"];

export interface DescribedEntry {
  readonly id: string;
  readonly files: readonly string[];
  readonly format: Format;
  /** Equal for equal descriptions. */
  readonly fingerprint: string;
}

export interface ModuleEntry {
  readonly id: string;
  /** Absent: the globs that the module's format claims. */
  readonly files?: readonly string[];
  readonly module: string;
}

/** Whatever was valid, in the order written. */
export interface Settings {
  readonly associations: readonly (readonly [glob: string, id: string | null])[];
  readonly severity: Severities;
  readonly formats: readonly (DescribedEntry | ModuleEntry)[];
}

type JsonObject = Readonly<Record<string, unknown>>;

const VERSION = 1;
const FIELDS = ["version", "associations", "severity", "formats", "$schema"];
const MODULE_FIELDS = ["module", "files"];
const LEVELS = ["error", "warning", "info", "off"];
const NOTHING: Settings = { associations: [], severity: {}, formats: [] };

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

class SettingsReader {
  readonly problems: SettingsProblem[] = [];

  read(json: unknown, builtIn: readonly Format[]): Settings {
    const root = this.#object([], json, "The configuration");
    if (root.version !== undefined && root.version !== VERSION) {
      // The other fields may mean something else in that version, so they are not judged.
      this.#refuseVersion(root.version);
      return NOTHING;
    }
    this.#checkFields([], root, FIELDS);
    const formats = this.#object(["formats"], root.formats);
    const ids = [...new Set([...Object.keys(formats), ...builtIn.map(({ id }) => id)])];
    return {
      associations: this.#associations(this.#object(["associations"], root.associations), ids),
      severity: this.#severities(this.#object(["severity"], root.severity)),
      formats: Object.entries(formats).flatMap(([id, entry]) => this.#format(id, entry) ?? []),
    };
  }

  #error(path: JsonPath, code: string, message: string, onKey = false): false {
    this.problems.push({ path, onKey, code, severity: "error", message });
    return false;
  }

  #refuseVersion(version: unknown): void {
    const message =
      typeof version === "number" && version > VERSION
        ? `This release of Sectional reads version ${VERSION}, not version ${version}. Update Sectional.`
        : `The version must be the number ${VERSION}, not ${abbreviate(JSON.stringify(version))}.`;
    this.#error(["version"], "unknown-version", message);
  }

  #object(path: JsonPath, value: unknown, name = quote(String(path.at(-1)))): JsonObject {
    if (isObject(value)) return value;
    if (value !== undefined) this.#error(path, "wrong-type", `${name} must be an object, in braces.`);
    return {};
  }

  #checkFields(path: JsonPath, object: JsonObject, fields: readonly string[], where = ""): void {
    for (const key of Object.keys(object).filter((key) => !fields.includes(key))) {
      const message = `There is no field ${quote(key)}${where}. ${suggest(key, fields)}`;
      this.#error([...path, key], "unknown-field", message, true);
    }
  }

  #isGlob(path: JsonPath, glob: string, onKey: boolean): boolean {
    const objection = objectionToGlob(glob);
    return objection === undefined || this.#error(path, "bad-glob", objection, onKey);
  }

  #associations(object: JsonObject, ids: readonly string[]): Settings["associations"] {
    return Object.entries(object).filter((entry): entry is [string, string | null] => {
      const [glob, id] = entry;
      const path = ["associations", glob];
      if (!this.#isGlob(path, glob, true)) return false;
      if (id === null) return true;
      if (typeof id !== "string") return this.#error(path, "wrong-type", "Give a format's id, or null for no format.");
      return (
        ids.includes(id) || this.#error(path, "unknown-format", `There is no format ${quote(id)}. ${suggest(id, ids)}`)
      );
    });
  }

  #severities(object: JsonObject): Severities {
    const valid = Object.entries(object).filter(([code, level]) => {
      if (typeof level === "string" && LEVELS.includes(level)) return true;
      const hint = suggest(typeof level === "string" ? level : "", LEVELS);
      const message = `${abbreviate(String(JSON.stringify(level)))} is not a severity. ${hint}`;
      return this.#error(["severity", code], "unknown-severity", message);
    });
    return Object.fromEntries(valid) as Severities;
  }

  #files(path: JsonPath, files: unknown): string[] | undefined {
    if (files === undefined) return undefined;
    if (!Array.isArray(files)) this.#error(path, "wrong-type", '"files" must be a list of globs, such as ["*.todo"].');
    return (Array.isArray(files) ? files : []).filter((glob, index) =>
      typeof glob === "string"
        ? this.#isGlob([...path, index], glob, false)
        : this.#error([...path, index], "wrong-type", "A glob must be a string."),
    );
  }

  #format(id: string, entry: unknown): DescribedEntry | ModuleEntry | undefined {
    const path = ["formats", id];
    if (id.trim() === "") return void this.#error(path, "bad-id", "A format's id cannot be empty.", true);
    if (!isObject(entry)) return void this.#object(path, entry);
    const { files: globs, ...description } = entry;
    const files = this.#files([...path, "files"], globs);
    if (entry.module !== undefined) {
      this.#checkFields(path, entry, MODULE_FIELDS, ' beside "module"');
      if (typeof entry.module === "string" && entry.module !== "") return { id, files, module: entry.module };
      return void this.#error([...path, "module"], "wrong-type", '"module" must be a path, such as "./format.mjs".');
    }
    const { format, problems } = describeFormat(id, description);
    for (const problem of problems) this.problems.push({ ...problem, path: [...path, ...problem.path] });
    return format && { id, files: files ?? [], format, fingerprint: JSON.stringify([id, description]) };
  }
}

export function readSettings(
  json: unknown,
  builtIn: readonly Format[],
): { settings: Settings; problems: SettingsProblem[] } {
  const reader = new SettingsReader();
  return { settings: reader.read(json, builtIn), problems: reader.problems };
}
