import { readFileSync, statSync } from "node:fs";
import type { PlatformPath } from "node:path";
import type { Diagnostic } from "../../features/diagnostics.js";
import { Text } from "../../text/text.js";
import { causeOf } from "../files/error-text.js";
import { decode } from "../files/decode.js";
import { MAX_CONFIG_SIZE } from "../limits.js";
import { plainDiagnostic } from "../plain-diagnostic.js";
import type { Settings } from "./settings.js";

export const CONFIG_NAME = "sectional.json";

/** One reading of a sectional.json. */
export interface ConfigFile {
  readonly path: string;
  readonly text: string;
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

/** The text of a file, or `undefined` if there is no such file. */
function readText(path: string): string | undefined {
  let size: number;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    size = stats.size;
  } catch {
    // A folder that cannot be searched holds no configuration for us.
    return undefined;
  }
  if (size > 4 * MAX_CONFIG_SIZE) throw new Error(`it is larger than the limit of ${MAX_CONFIG_SIZE / 1024} KB`);
  const { text } = decode(readFileSync(path));
  if (text === undefined) throw new Error("it is not text in UTF-8 or UTF-16");
  return text;
}

async function read(
  path: string,
  previous: Promise<ConfigFile | undefined> | undefined,
): Promise<ConfigFile | undefined> {
  const lastGood = (await previous)?.settings;
  let text: string | undefined;
  try {
    text = readText(path);
  } catch (error) {
    const message = `This file cannot be read: ${causeOf(error)}.`;
    const diagnostics = [plainDiagnostic(Text.of(""), { from: 0, to: 0 }, "unreadable", message)];
    return { path, text: "", diagnostics, broken: true, settings: lastGood };
  }
  if (text === undefined) return undefined;
  // Most runs of the command meet no sectional.json, and need not load what reads one.
  const { settings, diagnostics } = (await import("./config-text.js")).readConfig(text);
  return {
    path,
    text,
    diagnostics,
    broken: !settings,
    settings: settings ? keepingFormats(settings, lastGood) : lastGood,
  };
}

/** Finds and remembers the sectional.json files on disk. */
export class ConfigFiles {
  readonly #byFolder = new Map<string, Promise<ConfigFile | undefined>>();

  constructor(private readonly paths: PlatformPath) {}

  /** The one in this folder, or else the nearest above it. */
  async nearest(folder: string): Promise<ConfigFile | undefined> {
    const key = this.#keyOf(folder);
    if (!this.#byFolder.has(key)) this.#byFolder.set(key, read(this.paths.join(folder, CONFIG_NAME), undefined));
    const parent = this.paths.dirname(folder);
    return (await this.#byFolder.get(key)) ?? (parent === folder ? undefined : this.nearest(parent));
  }

  /** Reads one anew, if it was ever looked for. */
  refresh(path: string): void {
    const key = this.#keyOf(this.paths.dirname(path));
    const previous = this.#byFolder.get(key);
    if (previous) this.#byFolder.set(key, read(path, previous));
  }

  /** Editors spell one Windows path in several cases, the drive letter above all, and macOS composes accents two ways. */
  #keyOf(folder: string): string {
    return (this.paths.sep === "\\" ? folder.toLowerCase() : folder).normalize();
  }
}
