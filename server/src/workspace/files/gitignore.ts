import { ignorePatterns } from "../globs/ignore-patterns.js";
import type { Verdict } from "../globs/ignore-patterns.js";
import { statIfAny } from "../host.js";
import type { FileHost, FolderEntry } from "../host.js";
import { UTF8 } from "./encodings.js";

/** Far more than any real one. What lies past it is not read. */
const MAX_IGNORE_SIZE = 1024 * 1024;

/** The patterns of one file, for the paths that start with `prefix`. */
interface Layer {
  readonly prefix: string;
  readonly verdictOn: Verdict;
}

/** git matches bytes, so "?" stands for only half of an "é". */
function byteByByte(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** Like git, go on without a file that is not there or cannot be read. */
async function bytesIfAny(host: FileHost, path: string): Promise<Uint8Array> {
  try {
    if ((await host.stat(path))?.kind === "file") return await host.read(path, MAX_IGNORE_SIZE);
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
      : [...this.layers];
    // git does not follow a .gitignore that is a link.
    if ((await kindOf(".gitignore")) === "file") {
      layers.push(await this.#layerOf(folder, host.paths.join(folder, ".gitignore")));
    }
    return new Ignored(host, layers);
  }

  /** The innermost file that has a word on the path decides. */
  has(path: string, isFolder: boolean): boolean {
    for (const { prefix, verdictOn } of this.layers.toReversed()) {
      const verdict = verdictOn(this.#asGitSees(path.slice(prefix.length)), isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  async #layerOf(folder: string, file: string): Promise<Layer> {
    const { paths, platform } = this.host;
    // As git sets `core.ignoreCase` on each system's usual disks.
    const ignoreCase = platform === "win32" || platform === "darwin";
    return {
      prefix: folder.endsWith(paths.sep) ? folder : folder + paths.sep,
      verdictOn: ignorePatterns(byteByByte(await bytesIfAny(this.host, file)), ignoreCase),
    };
  }

  #asGitSees(path: string): string {
    const { paths, platform } = this.host;
    const name = path.replaceAll(paths.sep, "/");
    // On macOS git sets `core.precomposeUnicode`.
    return /^[ -~]*$/.test(name) ? name : byteByByte(UTF8.encode(platform === "darwin" ? name.normalize() : name));
  }
}
