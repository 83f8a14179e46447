import { URI } from "vscode-uri";
import type { Paths } from "../../workspace/host.js";
import { pathWithin } from "../../workspace/files/path-within.js";

export interface Place {
  /** Where its neighbours can be read. */
  readonly path?: string;
  /** The URI's path, which also a document that is not a file has. */
  readonly name?: string;
}

/** VS Code names a new file that already has its place `untitled:/folder/name`, or `untitled:c:\folder\name`. */
const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;

/**
 * Turns URIs into paths and back. A file system that only the client can read is mounted at a folder of its own name,
 * so `vscode-vfs://github/a/b` is `/vscode-vfs@github/a/b`, and the rest of the server knows only paths.
 */
export class Places {
  clientServesFiles = false;
  readonly #mounts = new Map<string, URI>();

  constructor(
    private readonly paths: Paths,
    private readonly hasDisk: boolean,
  ) {}

  /** A malformed URI has neither a path nor a name. */
  locate(text: string): Place {
    try {
      const uri = URI.parse(text);
      return { path: this.#pathOf(uri), name: uri.path.replaceAll("\\", "/") };
    } catch {
      return {};
    }
  }

  pathsOf(located: readonly { readonly uri: string }[]): string[] {
    return located.flatMap(({ uri }) => this.locate(uri).path ?? []);
  }

  uriOf(path: string): string {
    return (this.#mounted(path) ?? URI.file(path)).toString();
  }

  isOnDisk(path: string): boolean {
    return this.hasDisk && this.#mounted(path) === undefined;
  }

  #mounted(path: string): URI | undefined {
    for (const [mount, root] of this.#mounts) {
      const rest = pathWithin(this.paths, mount, path);
      if (rest !== undefined) return root.with({ path: `/${rest}` });
    }
    return undefined;
  }

  #pathOf(uri: URI): string | undefined {
    const scheme = uri.scheme.toLowerCase();
    if (scheme === "untitled") {
      const isPlaced = this.hasDisk && ABSOLUTE.test(uri.path);
      return isPlaced ? this.#pathOf(uri.with({ scheme: "file", path: uri.path.replace(/^\/?/, "/") })) : undefined;
    }
    if (scheme === "file" && this.hasDisk) {
      const authority = uri.authority.toLowerCase() === "localhost" ? "" : uri.authority;
      return this.paths.resolve(uri.with({ scheme, authority }).fsPath);
    }
    if (!this.clientServesFiles || !uri.path.startsWith("/")) return undefined;
    const mount = this.paths.resolve(`/${scheme}@${encodeURIComponent(uri.authority + uri.query)}`);
    this.#mounts.set(mount, uri.with({ fragment: "" }));
    // Resolved alone first, so that `..` cannot lead out of the mount.
    return this.paths.resolve(mount, `.${this.paths.join("/", uri.path)}`);
  }
}
