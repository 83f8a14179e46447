import ignore from "ignore";
import type { Ignore } from "ignore";
import { statIfAny } from "../host.js";
import type { FileHost, FolderEntry } from "../host.js";
import { MAX_FILE_SIZE } from "../limits.js";
import { UTF16LE, UTF8 } from "./encodings.js";

/** The patterns of one file, for the paths that start with `prefix`. */
interface Layer {
  readonly prefix: string;
  readonly patterns: Ignore;
}

/** git matches bytes. Each one past ASCII becomes a private-use character, which has no case and is no blank. */
function byteByByte(bytes: Uint8Array): string {
  const units = new Uint8Array(2 * bytes.length);
  bytes.forEach((byte, at) => ([units[2 * at], units[2 * at + 1]] = [byte, byte < 0x80 ? 0 : 0xe0]));
  return UTF16LE.decode(units);
}

/** Like git, go on without a file that is not there or cannot be read. */
async function bytesIfAny(host: FileHost, path: string): Promise<Uint8Array> {
  try {
    if ((await host.stat(path))?.kind === "file") return await host.read(path, MAX_FILE_SIZE);
  } catch {
    // As if it were empty.
  }
  return new Uint8Array();
}

/** In a submodule or a linked worktree, `.git` is a file that names git's folder, which may name a shared one. */
async function excludeFileOf(host: FileHost, repository: string): Promise<string> {
  const { paths } = host;
  const lineIn = async (path: string) => UTF8.decode(await bytesIfAny(host, path)).replace(/[\r\n]+$/, "");
  const named = /^gitdir: (.+)/s.exec(await lineIn(paths.join(repository, ".git")))?.[1];
  const own = paths.resolve(repository, named ?? ".git");
  return paths.resolve(own, await lineIn(paths.join(own, "commondir")), "info", "exclude");
}

/** The folders whose .gitignore reaches into this one, outermost first: up to its repository, or else up to `top`. */
async function foldersAbove(host: FileHost, folder: string, top: string): Promise<string[]> {
  const { paths } = host;
  const above: string[] = [];
  for (let at = folder; !(await statIfAny(host, paths.join(at, ".git"))); above.unshift((at = paths.dirname(at)))) {
    if (paths.dirname(at) === at) return above.includes(top) ? above.slice(above.indexOf(top)) : [];
  }
  return above;
}

/** What git ignores in one folder. Paths are absolute. */
export class Ignored {
  private constructor(
    private readonly host: FileHost,
    private readonly layers: readonly Layer[],
  ) {}

  /** For the folder that a walk starts from. If that is ignored itself, what ignores it is set aside. */
  static async startingAt(host: FileHost, folder: string, top: string): Promise<Ignored> {
    const nothing = new Ignored(host, []);
    let ignored = nothing;
    for (const inner of [...(await foldersAbove(host, folder, top)), folder]) {
      ignored = await (ignored.has(inner, true) ? nothing : ignored).inside(inner);
    }
    return ignored;
  }

  /** For a subfolder that is not ignored. With its `entries`, no file is looked for in vain. */
  async inside(folder: string, entries?: readonly FolderEntry[]): Promise<Ignored> {
    const { host } = this;
    const kindOf = async (name: string) =>
      (entries ? entries.find((entry) => entry.name === name) : await statIfAny(host, host.paths.join(folder, name)))
        ?.kind;
    const layers = (await kindOf(".git"))
      ? [await this.#layerOf(folder, await excludeFileOf(host, folder))]
      : this.layers.map((layer) => this.#admitting(layer, folder));
    // git does not follow a .gitignore that is a link.
    if ((await kindOf(".gitignore")) === "file") {
      layers.push(await this.#layerOf(folder, host.paths.join(folder, ".gitignore")));
    }
    return new Ignored(host, layers);
  }

  /** The innermost file that has a word on the path decides. */
  has(path: string, isFolder: boolean): boolean {
    for (const layer of this.layers.toReversed()) {
      const { ignored, unignored } = layer.patterns.test(this.#nameIn(layer, path, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** As git sets `core.ignoreCase` on each system's usual disks. */
  #noPatterns(): Ignore {
    return ignore({ ignorecase: ["win32", "darwin"].includes(this.host.platform ?? ""), allowRelativePaths: true });
  }

  async #layerOf(folder: string, file: string): Promise<Layer> {
    const { sep } = this.host.paths;
    const text = byteByByte(await bytesIfAny(this.host, file)).replace(/^\ue0ef\ue0bb\ue0bf/, "");
    return { prefix: folder.endsWith(sep) ? folder : folder + sep, patterns: this.#noPatterns().add(text) };
  }

  #nameIn({ prefix }: Layer, path: string, isFolder: boolean): string {
    const { paths, platform } = this.host;
    const name = path.slice(prefix.length).replaceAll(paths.sep, "/") + (isFolder ? "/" : "");
    // On macOS git sets `core.precomposeUnicode`.
    return /^[ -~]*$/.test(name) ? name : byteByByte(UTF8.encode(platform === "darwin" ? name.normalize() : name));
  }

  /** A deeper file may take back a folder that this one ignores. `ignore` would go on ignoring all that is in it. */
  #admitting(layer: Layer, folder: string): Layer {
    const name = this.#nameIn(layer, folder, true);
    if (!layer.patterns.ignores(name)) return layer;
    const exception = `!/${name.replace(/[\\*?[\]]/g, "\\$&")}`;
    return { ...layer, patterns: this.#noPatterns().add(layer.patterns).add(exception) };
  }
}
