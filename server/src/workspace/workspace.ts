import type { Diagnostic, DiagnosticOptions } from "../features/diagnostics.js";
import type { Vocabulary } from "../grammar/vocabulary.js";
import { chooseFormat, headOf } from "./choose-format.js";
import type { FormatChoice, Names, Question } from "./choose-format.js";
import { CONFIG_NAME, ConfigFiles, keepingFormats } from "./config/config-files.js";
import type { ConfigFile } from "./config/config-files.js";
import { SchemaFiles } from "./config/schema-files.js";
import type { ModuleEntry, Settings, Severities } from "./config/settings.js";
import { pathWithin } from "./files/path-within.js";
import { floatingGlob, fromRoot, relativeGlob } from "./globs/globs.js";
import type { FileHost } from "./host.js";
import { Modules } from "./modules.js";
import type { ModuleConsent, ModuleNotice } from "./modules.js";
import { Project } from "./project.js";

export type { ModuleConsent } from "./modules.js";

export interface Notice {
  readonly kind: ModuleNotice["kind"] | "broken-config" | "broken-schema";
  readonly message: string;
  /** The module, or the sectional.json. */
  readonly path?: string;
}

export interface WorkspaceOptions {
  readonly host: FileHost;
  readonly allowModules: ModuleConsent;
  notify(notice: Notice): void;
}

export interface Choice extends FormatChoice {
  readonly severity: Severities;
  /** All that the settings say of how this document is judged. */
  readonly checks: DiagnosticOptions;
  readonly brokenConfig?: { readonly path: string; readonly diagnostics: readonly Diagnostic[] };
  /** It has a schema that cannot be used. */
  readonly lacksSchema?: boolean;
}

/** Knows which format each document has, and how it is to be judged. */
export class Workspace {
  readonly host: FileHost;
  readonly #notify: (notice: Notice) => void;
  readonly #configs: ConfigFiles;
  readonly #schemas: SchemaFiles;
  readonly #modules: Modules;
  /** The broken configurations and schemas that the user was told of. */
  readonly #reported = new WeakSet<object>();
  #projects = new WeakMap<Settings, Promise<Project>>();
  #user: Promise<Settings | undefined> = Promise.resolve(undefined);

  constructor({ host, allowModules, notify }: WorkspaceOptions) {
    this.host = host;
    this.#notify = notify;
    this.#configs = new ConfigFiles(host);
    this.#schemas = new SchemaFiles(host);
    this.#modules = new Modules(host, allowModules, notify);
  }

  async choose(question: Question): Promise<Choice> {
    const path = question.path === undefined ? undefined : this.host.paths.resolve(question.path);
    const config = await this.configFor(path);
    const project = await this.#projectOf(config);
    const names = this.#namesOf(path, question.name, config);
    const { format, reason } = await chooseFormat(question, names, project, config ? CONFIG_NAME : "your settings");
    const variant = format?.variantFor?.(names.base, { path: names.rooted, head: await headOf(question) });
    const schemaPath = format && project.schemaOf(names.inProject);
    const schema = schemaPath === undefined ? undefined : await this.#schemaOf(config, schemaPath);
    const checks = { ...project.checksOf(format?.id), schema };
    const lacksSchema = schemaPath !== undefined && !schema;
    const brokenConfig = config?.broken ? { path: config.path, diagnostics: config.diagnostics } : undefined;
    return { format: variant ?? format, reason, severity: checks.severity, checks, brokenConfig, lacksSchema };
  }

  /** The nearest sectional.json above a file. */
  async configFor(path: string | undefined): Promise<ConfigFile | undefined> {
    if (path === undefined) return undefined;
    const { paths } = this.host;
    const config = await this.#configs.nearest(paths.dirname(paths.resolve(path)));
    if (config?.broken && this.#isNews(config)) {
      const { range, message } = config.diagnostics.find(({ severity }) => severity === "error") as Diagnostic;
      const place = `${config.path}:${range.start.line + 1}:${range.start.character + 1}`;
      this.#notify({ kind: "broken-config", message: `${place}: ${message}`, path: config.path });
    }
    return config;
  }

  /** The formats and severities in force for a file. */
  async projectFor(path: string | undefined): Promise<Project> {
    return this.#projectOf(await this.configFor(path));
  }

  /** The formats that an association for this file could name. */
  async formatIdsFor(path: string | undefined): Promise<string[]> {
    return (await this.projectFor(path)).ids;
  }

  /** What is wrong with a sectional.json that has this text, saved or not, and with the schemas that it names. */
  async checkConfig(path: string, text: string): Promise<readonly Diagnostic[]> {
    const { checkConfigAndSchemas } = await import("./config/config-text.js");
    return checkConfigAndSchemas(
      text,
      async (schema) => (await this.#schemas.load(this.#folderOf(path), schema)).problem,
    );
  }

  /** A sectional.json was created, edited or deleted. */
  configChanged(path: string): void {
    this.#configs.refresh(this.host.paths.resolve(path));
  }

  /** The files of the modules and schemas that were loaded, or tried. */
  get dependencies(): string[] {
    return [...new Set([...this.#modules.files, ...this.#schemas.files])];
  }

  /** A file was created, edited or deleted. Says whether it is a dependency, so that choices may have changed. */
  dependencyChanged(path: string): boolean {
    const isChanged = (known: string) => pathWithin(this.host.paths, known, path) === "";
    const isModule = [...this.#modules.files].some(isChanged);
    if (isModule) this.#projects = new WeakMap();
    return this.#schemas.forget(isChanged) || isModule;
  }

  /** Call it again whenever a function's answers change. */
  setAllowModules(allow: ModuleConsent): void {
    if (allow !== this.#modules.consent || typeof allow === "function") this.#projects = new WeakMap();
    this.#modules.consent = allow;
  }

  /** Sets what applies to documents with no sectional.json above them. What is wrong is left out, and returned. */
  async setUserSettings(json: Readonly<Record<string, unknown>> | undefined): Promise<string[]> {
    const previous = this.#user;
    const reading = import("./config/settings.js").then(({ readSettings, SETTINGS }) =>
      readSettings(Object.fromEntries(SETTINGS.map((name) => [name, json?.[name] ?? {}]))),
    );
    this.#user = reading.then(async ({ settings }) => keepingFormats(settings, await previous));
    return (await reading).problems.map(({ path, message }) => `sectional.${path.join(" > ")}: ${message}`);
  }

  #isNews(fault: object): boolean {
    return !this.#reported.has(fault) && Boolean(this.#reported.add(fault));
  }

  /** Where the paths of a sectional.json start, or those of the user's settings. */
  #folderOf(configPath: string | undefined): string {
    return configPath === undefined ? (this.host.home ?? "/") : this.host.paths.dirname(configPath);
  }

  #namesOf(path: string | undefined, name = "", config: ConfigFile | undefined): Names {
    const { paths } = this.host;
    const rooted = path === undefined ? fromRoot(name, "/") : fromRoot(path, paths.sep);
    const inProject = (config && path && pathWithin(paths, paths.dirname(config.path), path)) ?? rooted;
    return { base: rooted.slice(rooted.lastIndexOf("/") + 1), rooted, inProject };
  }

  async #projectOf(config: ConfigFile | undefined): Promise<Project> {
    const settings = config ? config.settings : await this.#user;
    if (!settings) return Project.NONE;
    let project = this.#projects.get(settings);
    if (!project) {
      const load = (entry: ModuleEntry) =>
        this.#modules.load(entry, this.host.paths.resolve(this.#folderOf(config?.path), entry.module), config?.path);
      this.#projects.set(settings, (project = Project.of(settings, config ? relativeGlob : floatingGlob, load)));
    }
    return project;
  }

  async #schemaOf(config: ConfigFile | undefined, path: string): Promise<Vocabulary | undefined> {
    const schema = await this.#schemas.load(this.#folderOf(config?.path), path);
    if (schema.problem !== undefined && this.#isNews(schema)) {
      const message = `${config?.path ?? "sectional.schemas"}: ${schema.problem}`;
      this.#notify({ kind: "broken-schema", message, path: config?.path });
    }
    return schema.vocabulary;
  }
}
