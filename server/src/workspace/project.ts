// Settings made ready for use: globs compiled, and modules loaded or left out.
import type { Format } from "../grammar/format.js";
import { quote } from "../text/characters.js";
import type { Matcher } from "./globs/glob-matcher.js";
import type { ModuleEntry, Settings, Severities } from "./config/settings.js";

/** A format, or a phrase that says why it cannot be had. */
export type Availability = { readonly format: Format } | { readonly format?: undefined; readonly reason: string };

export interface Claim {
  readonly glob: string;
  readonly id: string | null;
  /** It is one of a format's `files`, so the format may disown the file. An association is final. */
  readonly tentative?: boolean;
}

export class Project {
  private constructor(
    readonly builtIn: readonly Format[],
    readonly severity: Severities,
    private readonly own: ReadonlyMap<string, Availability>,
    private readonly claims: readonly (Claim & { readonly matches: Matcher })[],
  ) {}

  static without(builtIn: readonly Format[]): Project {
    return new Project(builtIn, {}, new Map(), []);
  }

  static async of(
    builtIn: readonly Format[],
    settings: Settings,
    compile: (glob: string) => Matcher,
    load: (entry: ModuleEntry) => Promise<Availability>,
  ): Promise<Project> {
    const own = new Map<string, Availability>();
    const claims: Claim[] = [];
    for (const entry of settings.formats) {
      const availability = "module" in entry ? await load(entry) : entry;
      own.set(entry.id, availability);
      for (const glob of entry.files ?? availability.format?.files ?? [])
        claims.push({ glob, id: entry.id, tentative: true });
    }
    for (const [glob, id] of settings.associations) claims.push({ glob, id });
    const compiled = claims.map((claim) => ({ ...claim, matches: compile(claim.glob) }));
    return new Project(builtIn, settings.severity, own, compiled);
  }

  get ids(): string[] {
    return [...new Set([...this.builtIn.map(({ id }) => id), ...this.own.keys()])];
  }

  has(id: string): boolean {
    return this.own.has(id) || this.#builtIn(id) !== undefined;
  }

  /** A project's own format hides a built-in one of the same id. */
  find(id: string): Availability {
    const format = this.#builtIn(id);
    return this.own.get(id) ?? (format ? { format } : { reason: `there is no format ${quote(id)}` });
  }

  /** The globs that lead to a format: the project's, and then a built-in format's own. */
  globsOf(id: string): string[] {
    const given = this.claims.filter((claim) => claim.id === id).map(({ glob }) => glob);
    return [...new Set([...given, ...(this.#builtIn(id)?.files ?? [])])];
  }

  /** The last association that matches, or else the last format whose `files` do. */
  claimOn(path: string): Claim | undefined {
    return this.claims.findLast(({ matches }) => matches(path));
  }

  #builtIn(id: string): Format | undefined {
    return this.builtIn.find((format) => format.id === id);
  }
}
