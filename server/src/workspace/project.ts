// Settings made ready for use: globs compiled, and modules loaded or left out.
import type { DiagnosticOptions } from "../features/diagnostics.js";
import { formats } from "../registry.js";
import type { Format } from "../grammar/format.js";
import { quote } from "../text/characters.js";
import type { Matcher } from "./globs/glob-matcher.js";
import type { ModuleEntry, Settings, Severities } from "./config/settings.js";

const builtIn: ReadonlyMap<string, Format> = new Map(Object.entries(formats));

/** A format, or a phrase that says why it cannot be had. */
export type Availability = { readonly format: Format } | { readonly format?: undefined; readonly reason: string };

export interface Claim {
  readonly glob: string;
  readonly id: string | null;
  /** It is one of a format's `files`, so the format may disown the file. An association is final. */
  readonly tentative?: boolean;
}

export class Project {
  static readonly NONE: Project = new Project({ severity: {}, keys: [], versions: {} }, new Map(), [], []);

  private constructor(
    private readonly settings: Pick<Settings, "severity" | "keys" | "versions">,
    private readonly own: ReadonlyMap<string, Availability>,
    private readonly claims: readonly (Claim & { readonly matches: Matcher })[],
    private readonly schemas: readonly { readonly matches: Matcher; readonly path: string }[],
  ) {}

  static async of(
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
    const schemas = settings.schemas.map(([glob, path]) => ({ path, matches: compile(glob) }));
    return new Project(settings, own, compiled, schemas);
  }

  get ids(): string[] {
    return [...new Set([...builtIn.keys(), ...this.own.keys()])];
  }

  has(id: string): boolean {
    return this.own.has(id) || builtIn.has(id);
  }

  /** A project's own format hides a built-in one of the same id. */
  find(id: string): Availability {
    const format = builtIn.get(id);
    return this.own.get(id) ?? (format ? { format } : { reason: `there is no format ${quote(id)}` });
  }

  /** The globs that lead to a format: the project's, and then a built-in format's own. */
  globsOf(id: string): string[] {
    const given = this.claims.filter((claim) => claim.id === id).map(({ glob }) => glob);
    return [...new Set([...given, ...(builtIn.get(id)?.files ?? [])])];
  }

  /** The last association that matches, or else the last format whose `files` do. */
  claimOn(path: string): Claim | undefined {
    return this.claims.findLast(({ matches }) => matches(path));
  }

  /** The last schema that matches, as its path is written. */
  schemaOf(path: string): string | undefined {
    return this.schemas.findLast(({ matches }) => matches(path))?.path;
  }

  checksOf(id: string | undefined): DiagnosticOptions & { readonly severity: Severities } {
    const { severity, keys, versions } = this.settings;
    return { severity, versions, keys: keys.find(([owner]) => owner === id)?.[1] };
  }
}
