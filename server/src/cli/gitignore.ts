import { existsSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ignore from "ignore";
import type { Ignore } from "ignore";
import { decode } from "../workspace/files/decode.js";

/** The patterns of one file, for the paths that start with `prefix`. */
interface Layer {
  readonly prefix: string;
  readonly patterns: Ignore;
}

// As git sets `core.ignoreCase` on each system's usual disks.
const OPTIONS = { ignorecase: ["win32", "darwin"].includes(process.platform), allowRelativePaths: true };

function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}

function layerOf(folder: string, file: string): Layer[] {
  try {
    const { text = "" } = decode(readFileSync(join(folder, file)));
    return [{ prefix: withSeparator(folder), patterns: ignore(OPTIONS).add(text) }];
  } catch {
    // Like git, go on without a file that is not there or cannot be read.
    return [];
  }
}

function nameIn({ prefix }: Layer, path: string, isFolder: boolean): string {
  return path.slice(prefix.length).replaceAll(sep, "/") + (isFolder ? "/" : "");
}

/** The folders whose .gitignore reaches into this one, outermost first: up to its repository, or else up to `cwd`. */
function foldersAbove(folder: string, cwd: string): string[] {
  const above: string[] = [];
  for (let at = folder; !isRepository(at); above.unshift((at = dirname(at)))) {
    if (dirname(at) === at) return above.includes(cwd) ? above.slice(above.indexOf(cwd)) : [];
  }
  return above;
}

/** What git ignores in one folder. Paths are absolute. */
export class Ignored {
  private constructor(private readonly layers: readonly Layer[]) {}

  /** For the folder that a walk starts from. If that is ignored itself, what ignores it is set aside. */
  static startingAt(folder: string, cwd: string): Ignored {
    const nothing = new Ignored([]);
    return [...foldersAbove(folder, cwd), folder].reduce(
      (outer, inner) => (outer.has(inner, true) ? nothing : outer).inside(inner),
      nothing,
    );
  }

  /** For a subfolder that is not ignored. `holds` tells which names it has. */
  inside(folder: string, holds = (name: string) => existsSync(join(folder, name))): Ignored {
    const outer = holds(".git")
      ? layerOf(folder, ".git/info/exclude")
      : this.layers.map((layer) => admitting(layer, folder));
    return new Ignored(holds(".gitignore") ? [...outer, ...layerOf(folder, ".gitignore")] : outer);
  }

  /** The innermost file that has a word on the path decides. */
  has(path: string, isFolder: boolean): boolean {
    for (const layer of this.layers.toReversed()) {
      const { ignored, unignored } = layer.patterns.test(nameIn(layer, path, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

/** A deeper file may take back a folder that this one ignores. `ignore` would go on ignoring all that is in it. */
function admitting(layer: Layer, folder: string): Layer {
  const name = nameIn(layer, folder, true);
  if (!layer.patterns.ignores(name)) return layer;
  const exception = `!/${name.replace(/[\\*?[\]]/g, "\\$&")}`;
  return { ...layer, patterns: ignore(OPTIONS).add(layer.patterns).add(exception) };
}
