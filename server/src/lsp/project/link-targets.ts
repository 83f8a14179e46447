import type { Link } from "../../features/links.js";
import { isInside } from "../../workspace/files/path-within.js";
import type { Session } from "../session.js";
import { lastStepOf } from "./links.js";

/** A file that a link leads to: one of the link's paths, from some folder. */
export interface Target {
  readonly path: string;
  readonly folder: string;
  readonly candidate: string;
}

/** A document's folder and those above it in the workspace, nearest first. */
export function foldersAbove(session: Session, document: string): string[] {
  const { paths } = session;
  const folders = [paths.dirname(document)];
  for (;;) {
    const above = paths.dirname(folders[folders.length - 1]);
    if (folders.includes(above) || session.folderOf(above) === undefined) return folders;
    folders.push(above);
  }
}

/** Where to look first, in order. Nothing outside the workspace and the document's own folder is among them. */
export function nearTargets(session: Session, link: Link, document: string): Target[] {
  const { paths } = session;
  const folders = foldersAbove(session, document);
  const isAllowed = ({ path }: Target) => isInside(paths, folders[0], path) || session.folderOf(path) !== undefined;
  return folders
    .flatMap((folder) => link.paths.map((candidate) => ({ path: paths.join(folder, candidate), folder, candidate })))
    .filter(isAllowed);
}

/** Follows links among a set of files: to the nearest at or above the document, or else to all of that name. */
export class LinkTargets {
  readonly #byBaseName = new Map<string, string[]>();
  readonly #near = new Map<string, Target | undefined>();
  readonly #anywhere = new Map<string, Target[]>();

  constructor(
    private readonly session: Session,
    private readonly files: ReadonlySet<string>,
  ) {
    for (const path of files) {
      const name = session.paths.basename(path);
      const namesakes = this.#byBaseName.get(name);
      if (namesakes) namesakes.push(path);
      else this.#byBaseName.set(name, [path]);
    }
  }

  of(link: Link, document: string | undefined): readonly Target[] {
    const near = document === undefined ? undefined : this.#nearest(link, document);
    if (near) return [near];
    return link.paths.map((candidate) => this.#endingIn(candidate)).find(({ length }) => length > 0) ?? [];
  }

  #nearest(link: Link, document: string): Target | undefined {
    const key = [this.session.paths.dirname(document), ...link.paths].join("\0");
    if (!this.#near.has(key)) {
      this.#near.set(
        key,
        nearTargets(this.session, link, document).find(({ path }) => this.files.has(path)),
      );
    }
    return this.#near.get(key);
  }

  #endingIn(candidate: string): Target[] {
    const ending = this.session.paths.join("/", candidate);
    const found =
      this.#anywhere.get(candidate) ??
      (this.#byBaseName.get(lastStepOf(candidate)) ?? [])
        .filter((path) => path.endsWith(ending) && !candidate.startsWith("../"))
        .map((path) => ({ path, folder: path.slice(0, -ending.length), candidate }));
    this.#anywhere.set(candidate, found);
    return found;
  }
}
