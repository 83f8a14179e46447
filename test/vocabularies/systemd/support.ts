// Asks Sectional and systemd about the same units.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import { dataPath } from "../../support/data.js";

/** Another release can be the judge, through a script that starts it. */
const ANALYZE = process.env.SECTIONAL_SYSTEMD_ANALYZE ?? "systemd-analyze";

export function analyze(args: string[], cwd?: string) {
  const env = { PATH: process.env.PATH, LC_ALL: "C.UTF-8", TZ: "UTC", SYSTEMD_UNIT_PATH: cwd };
  return spawnSync(ANALYZE, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** The judge's release, if there is a judge. */
export const release = /\d+/.exec(analyze(["--version"]).stdout ?? "")?.[0];

export function describeWithSystemd(name: string, body: () => void) {
  if (release) return describe(name, body);
  console.warn(`Skipping "${name}": systemd-analyze is not installed.`);
  describe.skip(name, () => {});
}

export const open = (path: string, text: string) => parseDocument(formats.systemd, text, { path });

export function diagnose(path: string, text: string, version?: string) {
  const document = open(path, text);
  return document.diagnostics(version ? { versions: { systemd: version } } : {}).map((diagnostic) => ({
    ...diagnostic,
    line: document.text.lineAt(diagnostic.from).number,
    marked: text.slice(diagnostic.from, diagnostic.to),
  }));
}

export interface Verdict {
  /** What systemd said of each line, counted from 0. */
  readonly lines: Map<number, string>;
  /** Why it refused the unit, if it did. */
  refusal?: string;
}

/** `type` is a suffix, such as `service`. Each unit is loaded as an instance, so that `%i` has a value. */
export function verify(units: readonly { type: string; text: string }[]): Verdict[] {
  const folder = mkdtempSync(join(tmpdir(), "sectional-units-"));
  try {
    const names = units.map(({ type }, index) => `case${index}${/mount|swap|slice/.test(type) ? "" : "@i"}.${type}`);
    names.forEach((name, index) => writeFileSync(join(folder, name), units[index].text));
    const verdicts = units.map((): Verdict => ({ lines: new Map() }));
    for (let from = 0; from < names.length; from += 400) {
      const batch = names.slice(from, from + 400).map((name) => `./${name}`);
      // With "no", systemd does not read the names of dependencies at all.
      const { stderr } = analyze(["verify", "--man=no", "--generators=no", "--recursive-errors=yes", ...batch], folder);
      for (const [, index, line, said] of stderr.matchAll(/\bcase(\d+)(?:@i)?\.\w+(?::(\d+))?: (.*)/g)) {
        if (line) verdicts[Number(index)].lines.set(Number(line) - 1, said);
        else if (/Refusing|fatal error/.test(said)) verdicts[Number(index)].refusal = said;
      }
    }
    return verdicts;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The paths of the files that the public data lists as systemd's. */
export function corpusPaths(): string[] {
  return ["corpus/manifest.tsv", "corpus/more/manifest.tsv"]
    .flatMap((manifest) => readFileSync(dataPath(manifest), "utf8").split("\n"))
    .map((row) => row.split("\t"))
    .filter(([, format]) => format === "systemd")
    .map(([name]) => dataPath("corpus", name).replaceAll("\\", "/"));
}

/** The units and drop-ins of the installed systemd. */
export function installedPaths(): string[] {
  return ["/lib/systemd/system", "/usr/lib/systemd/user"]
    .filter((folder) => statSync(folder, { throwIfNoEntry: false }))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

export function seeded(seed: number) {
  const below = (limit: number) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  return { below, pick: <T>(items: readonly T[]): T => items[below(items.length)] };
}
