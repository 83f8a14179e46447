import type { Diagnostic } from "../../features/diagnostics.js";
import { Text } from "../../text/text.js";
import { causeOf } from "../files/error-text.js";
import { decode, isAllNull } from "../files/decode.js";
import { statIfAny } from "../host.js";
import type { FileHost } from "../host.js";
import { CONFIG_TOO_LARGE, MAX_CONFIG_SIZE } from "../limits.js";
import { plainDiagnostic } from "../plain-diagnostic.js";
import type { Settings } from "./settings.js";

export const CONFIG_NAME = "sectional.json";

/** More bytes than this are too many characters in any encoding. */
const MAX_CONFIG_BYTES = 4 * MAX_CONFIG_SIZE;

/** One reading of a sectional.json. */
export interface ConfigFile {
  readonly path: string;
  readonly text: string;
  /** Its schemas are not looked at for these. */
  readonly diagnostics: readonly Diagnostic[];
  readonly broken: boolean;
  /** While it is broken, the last good ones, if there were any. */
  readonly settings?: Settings;
}

/** Keeps the Format objects of unchanged descriptions, so that their documents need no new parse. */
export function keepingFormats(settings: Settings, previous: Settings | undefined): Settings {
  const known = new Map(previous?.formats.flatMap((old) => ("format" in old ? [[old.fingerprint, old.format]] : [])));
  const formats = settings.formats.map((entry) =>
    "format" in entry ? { ...entry, format: known.get(entry.fingerprint) ?? entry.format } : entry,
  );
  return { ...settings, formats };
}

/** Finds and remembers the sectional.json files on disk. */
export class ConfigFiles {
  readonly #byFolder = new Map<string, Promise<ConfigFile | undefined>>();

  constructor(private readonly host: FileHost) {}

  /** The one in this folder, or else the nearest above it. */
  async nearest(folder: string): Promise<ConfigFile | undefined> {
    const { paths } = this.host;
    const key = this.#keyOf(folder);
    if (!this.#byFolder.has(key)) this.#byFolder.set(key, this.#read(paths.join(folder, CONFIG_NAME), undefined));
    const parent = paths.dirname(folder);
    return (await this.#byFolder.get(key)) ?? (parent === folder ? undefined : this.nearest(parent));
  }

  /** Reads one anew, if it was ever looked for. */
  refresh(path: string): void {
    const { paths } = this.host;
    const changed = this.#keyOf(paths.dirname(path));
    for (const [key, previous] of this.#byFolder) {
      // Two spellings of an accent are one folder on macOS and two elsewhere, so each is read under its own.
      if (key.normalize() !== changed.normalize()) continue;
      this.#byFolder.set(key, this.#read(key === changed ? path : paths.join(key, CONFIG_NAME), previous));
    }
  }

  /** Editors spell one Windows path in several cases, the drive letter above all. */
  #keyOf(folder: string): string {
    return this.host.paths.sep === "\\" ? folder.toLowerCase() : folder;
  }

  async #read(path: string, previous: Promise<ConfigFile | undefined> | undefined): Promise<ConfigFile | undefined> {
    const lastGood = (await previous)?.settings;
    const refuse = (code: string, message: string): ConfigFile => {
      const diagnostics = [plainDiagnostic(Text.of(""), { from: 0, to: 0 }, code, message)];
      return { path, text: "", diagnostics, broken: true, settings: lastGood };
    };
    const stat = await statIfAny(this.host, path);
    if (stat?.kind !== "file") return undefined;
    if (stat.size > MAX_CONFIG_BYTES) return refuse("too-large", CONFIG_TOO_LARGE);
    let text: string | undefined;
    try {
      const bytes = await this.host.read(path, MAX_CONFIG_BYTES);
      if (isAllNull(bytes)) throw new Error("it holds nothing but NUL bytes, as a crash leaves a file");
      text = decode(bytes).text;
      if (text === undefined) throw new Error("it is not text in UTF-8 or UTF-16");
    } catch (error) {
      return refuse("unreadable", `This file cannot be read: ${causeOf(error)}.`);
    }
    // Most runs of the command meet no sectional.json, and need not load what reads one.
    const { settings, diagnostics } = (await import("./config-text.js")).readConfig(text);
    const broken = !settings;
    return { path, text, diagnostics, broken, settings: settings ? keepingFormats(settings, lastGood) : lastGood };
  }
}
