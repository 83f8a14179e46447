// The JSON Schemas that settings name: each is read when a file first needs it, and again once it has changed.
import type { LoadedSchema } from "../../vocabularies/json-schema/vocabulary.js";
import { decode } from "../files/decode.js";
import { causeOf } from "../files/error-text.js";
import type { FileHost } from "../host.js";
import { MAX_SCHEMA_SIZE, SCHEMA_TOO_LARGE } from "../limits.js";

/** A drive's letter is no scheme. */
const URL_SCHEME = /^[a-z][a-z0-9+.-]+:\/\//i;

const REMOTE: LoadedSchema = {
  files: [],
  problem: "A schema is never fetched. Save it in the project, and give its path.",
};

/** The `//server/share` that a Windows path starts with, if it does. */
function shareOf(path: string): string | undefined {
  return /^\/\/[^/]+\/[^/]*/.exec(path.replaceAll("\\", "/").toLowerCase())?.[0];
}

export class SchemaFiles {
  readonly #loaded = new Map<string, { readonly files: Set<string>; readonly schema: Promise<LoadedSchema> }>();

  constructor(private readonly host: FileHost) {}

  /** All that were asked for, found or not. */
  get files(): string[] {
    return [...this.#loaded.values()].flatMap(({ files }) => [...files]);
  }

  /** `written` is a path from `folder`. */
  async load(folder: string, written: string): Promise<LoadedSchema> {
    if (URL_SCHEME.test(written)) {
      return REMOTE;
    }
    const path = this.host.paths.resolve(folder, written);
    let entry = this.#loaded.get(path);
    if (!entry) {
      const files = new Set<string>();
      const read = (file: string) => this.#read(this.host.paths.resolve(file), folder, files);
      const loader = import("../../vocabularies/json-schema/vocabulary.js");
      this.#loaded.set(path, (entry = { files, schema: loader.then(({ loadSchema }) => loadSchema(path, read)) }));
    }
    return entry.schema;
  }

  /** Forgets the schemas that were made from a file that `isChanged`, and says whether there were any. */
  forget(isChanged: (path: string) => boolean): boolean {
    const stale = [...this.#loaded].filter(([, { files }]) => [...files].some(isChanged));
    for (const [path] of stale) this.#loaded.delete(path);
    return stale.length > 0;
  }

  async #read(path: string, folder: string, files: Set<string>): Promise<string | undefined> {
    // Windows would log in to that machine just to look.
    if (shareOf(path) && shareOf(path) !== shareOf(folder)) throw new Error("it is on another machine");
    files.add(path);
    try {
      const stat = await this.host.stat(path);
      if (!stat) return undefined;
      if (stat.kind !== "file") throw new Error(stat.kind === "folder" ? "it is a folder" : "it is not a plain file");
      if (stat.size > MAX_SCHEMA_SIZE) throw new Error(SCHEMA_TOO_LARGE);
      const { text } = decode(await this.host.read(path, MAX_SCHEMA_SIZE));
      if (text === undefined) throw new Error("it is not text");
      return text;
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
  }
}
