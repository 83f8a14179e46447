// What sectional.json and the editor's settings say, read from plain JSON values as a description is.
import { misspeltCode } from "../../checks/codes.js";
import { describeFormat } from "../../formats/described/describe.js";
import { Field } from "../../formats/described/description/field.js";
import type { DescriptionProblem } from "../../formats/described/description/field.js";
import type { Format } from "../../grammar/format.js";
import { formats as builtIn } from "../../registry.js";
import { abbreviate, quote } from "../../text/characters.js";
import { hintFor } from "../../text/nearest-name.js";
import type { Severity } from "../../tree/problem.js";
import { objectionToGlob } from "../globs/globs.js";

export type Severities = Readonly<Record<string, Severity | "off">>;
export type SettingsProblem = DescriptionProblem;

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
  readonly keys: readonly (readonly [id: string, names: readonly string[]])[];
  readonly versions: Readonly<Record<string, string>>;
  readonly schemas: readonly (readonly [glob: string, path: string])[];
}

/** The fields that the editor's settings have too. */
export const SETTINGS: readonly string[] = ["associations", "severity", "formats", "keys", "versions", "schemas"];

/** The programs whose tables say which release brought a name. Listed here, so that no table is loaded for it. */
export const PROGRAMS: readonly string[] = ["systemd", "podman", "openssh", "git", "desktop"];

const VERSION = 1;
const LEVELS = ["error", "warning", "info", "off"];
const ON_KEY = { onKey: true };

/** The members of an object that `read` has a value for. */
function entriesOf<T>(object: Field, read: (member: Field) => T | undefined): [string, T][] {
  return (object.members() ?? []).flatMap((member): [string, T][] => {
    const value = read(member);
    return value === undefined ? [] : [[member.key, value]];
  });
}

function globIn(field: Field, glob: string | undefined, onKey = false): string | undefined {
  const objection = glob === undefined ? undefined : objectionToGlob(glob);
  return objection === undefined ? glob : field.fault("bad-glob", objection, { onKey });
}

function formatIdIn(field: Field, id: string, ids: readonly string[], onKey = false): string | undefined {
  if (ids.includes(id)) return id;
  return field.fault("unknown-format", `There is no format ${quote(id)}.${hintFor(id, ids)}`, { onKey });
}

function pathIn(field: Field, example: string): string | undefined {
  const { value } = field;
  return typeof value === "string" && value !== "" ? value : field.wrongType(`a path, such as "${example}"`);
}

function readAssociation(field: Field, ids: readonly string[]): string | null | undefined {
  const { key, value } = field;
  if (!globIn(field, key, true)) return undefined;
  if (typeof value === "string") return formatIdIn(field, value, ids);
  return value === null ? null : field.fault("wrong-type", "Give a format's id, or null for no format.");
}

function readSeverity(field: Field): Severity | "off" | undefined {
  const { key, value } = field;
  const misspelt = misspeltCode(key);
  if (misspelt) field.fault("unknown-code", misspelt.message, { ...ON_KEY, severity: "warning" });
  const level = typeof value === "string" ? value : "";
  if (LEVELS.includes(level)) return level as Severity | "off";
  const message = `${abbreviate(String(JSON.stringify(value)))} is not a severity.${hintFor(level, LEVELS)}`;
  return field.fault("unknown-severity", message);
}

function readKeys(field: Field, ids: readonly string[]): string[] | undefined {
  const nameIn = (item: Field) =>
    typeof item.value === "string" && item.value.trim() !== "" ? item.value : item.wrongType("a name, in quotes");
  if (formatIdIn(field, field.key, ids, true) === undefined) return undefined;
  return field.items('a list of names, such as ["Section/Key"]')?.flatMap((item) => nameIn(item) ?? []);
}

function readRelease(field: Field, mayBeOwn: boolean): string | undefined {
  const { key, value } = field;
  if (!mayBeOwn && !PROGRAMS.includes(key)) {
    const message = `The releases of ${quote(key)} are not known, so this has no effect.${hintFor(key, PROGRAMS)}`;
    field.fault("unknown-field", message, { ...ON_KEY, severity: "warning" });
  }
  // As a number, git's 2.40 would be 2.4.
  const release = typeof value === "string" || Number.isInteger(value) ? String(value) : "";
  return /^\d+(?:\.\d+)*$/.test(release) ? release : field.wrongType('a release in quotes, such as "252" or "9.2"');
}

function readFormat(field: Field): DescribedEntry | ModuleEntry | undefined {
  const { key: id, value } = field;
  if (id.trim() === "") return field.fault("bad-id", "A format's id cannot be empty.", ON_KEY);
  const members = field.members();
  if (!members) return undefined;
  const globs = field.get("files").items('a list of globs, such as ["*.todo"]');
  const files = globs?.flatMap((item) => globIn(item, item.string()) ?? []);
  if (field.get("module").isPresent) {
    for (const member of members.filter(({ key }) => key !== "module" && key !== "files")) {
      const message = `There is no field ${quote(member.key)} beside "module".${hintFor(member.key, ["files"])}`;
      member.fault("unknown-field", message, ON_KEY);
    }
    const module = pathIn(field.get("module"), "./format.mjs");
    return module === undefined ? undefined : { id, files, module };
  }
  const description = { ...(value as Record<string, unknown>) };
  delete description.files;
  const { format, problems } = describeFormat(id, description);
  for (const problem of problems) {
    const { code, message, severity, onKey, within } = problem;
    const place = problem.path.reduce((outer: Field, step) => outer.get(step), field);
    place.fault(code, message, { severity, onKey, within });
  }
  return format && { id, files: files ?? [], format, fingerprint: JSON.stringify([id, description]) };
}

function readFields(root: Field): Settings {
  const own = entriesOf(root.get("formats"), (field) => readFormat(field) ?? null);
  const formats = own.flatMap(([, entry]) => entry ?? []);
  const ids = [...new Set([...own.map(([id]) => id), ...Object.keys(builtIn)])];
  // A module may bring a program of its own.
  const hasModule = formats.some((entry) => "module" in entry);
  const schemaIn = (field: Field) => globIn(field, field.key, true) && pathIn(field, "./app.schema.json");
  return {
    formats,
    associations: entriesOf(root.get("associations"), (field) => readAssociation(field, ids)),
    severity: Object.fromEntries(entriesOf(root.get("severity"), readSeverity)),
    keys: entriesOf(root.get("keys"), (field) => readKeys(field, ids)),
    versions: Object.fromEntries(entriesOf(root.get("versions"), (field) => readRelease(field, hasModule))),
    schemas: entriesOf(root.get("schemas"), schemaIn),
  };
}

function isOurVersion(field: Field): boolean {
  const { value = VERSION } = field;
  if (value === VERSION) return true;
  const message =
    typeof value === "number" && value > VERSION
      ? `This release of Sectional reads version ${VERSION}, not version ${value}. Update Sectional.`
      : `The version must be the number ${VERSION}, not ${abbreviate(JSON.stringify(value))}.`;
  return field.fault("unknown-version", message) ?? false;
}

export function readSettings(json: unknown): { settings: Settings; problems: SettingsProblem[] } {
  const problems: SettingsProblem[] = [];
  const given = new Field(json, [], problems);
  // The other fields may mean something else in another version, so they are not judged.
  const root = isOurVersion(given.get("version")) ? given : new Field(undefined, [], problems);
  root.members(["version", ...SETTINGS, "$schema"]);
  return { settings: readFields(root), problems };
}
