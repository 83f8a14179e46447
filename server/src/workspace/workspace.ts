import type { Diagnostic, DiagnosticOptions } from "../features/diagnostics.js";
import type { Format } from "../grammar/format.js";
import { quote } from "../text/characters.js";
import { CONFIG_NAME, ConfigFiles, keepingFormats } from "./config/config-files.js";
import type { ConfigFile, ConfigReading } from "./config/config-files.js";
import { chooseFormat, headOf } from "./choose-format.js";
import type { Names, Question, FormatChoice } from "./choose-format.js";
import { floatingGlob, fromRoot, relativeGlob } from "./globs/globs.js";
import { BUILT_IN } from "./globs/built-in-names.js";
import { pathWithin } from "./files/path-within.js";
import type { FileHost, ModuleRunner, Paths } from "./host.js";
import { Project } from "./project.js";
import type { Availability } from "./project.js";
import type { ModuleEntry, Settings, Severities } from "./config/settings.js";

export interface Notice {
  readonly kind: "skipped-module" | "no-modules" | "module-failed" | "broken-config";
  readonly message: string;
  /** The module, or the sectional.json. */
  readonly path?: string;
}

/** Whether a module may run. `configPath` is the sectional.json that names it, or undefined for the user's settings. */
export type ModuleConsent = boolean | ((modulePath: string, configPath: string | undefined) => boolean);

export interface WorkspaceOptions {
  readonly host: FileHost;
  readonly allowModules: ModuleConsent;
  notify(notice: Notice): void;
  /** In place of the built-in formats. */
  readonly formats?: readonly Format[];
}

export interface Choice extends FormatChoice {
  readonly severity: Severities;
  /** All that the settings say of how this document is judged. */
  readonly checks: DiagnosticOptions;
  readonly brokenConfig?: { readonly path: string; readonly diagnostics: readonly Diagnostic[] };
}

/** Knows which format each document has. */
export class Workspace {
  readonly host: FileHost;
  readonly #builtIn: readonly Format[];
  readonly #options: WorkspaceOptions;
  readonly #paths: Paths;
  readonly #configs: ConfigFiles;
  readonly #modules: ModuleRunner | undefined;
  readonly #modulePaths = new Set<string>();
  readonly #skipped = new Set<string>();
  readonly #reported = new WeakSet<ConfigFile>();
  #projects = new WeakMap<Settings, Promise<Project>>();
  #user: Promise<Settings | undefined> = Promise.resolve(undefined);
  #allowModules: ModuleConsent;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.host = options.host;
    this.#builtIn = options.formats ?? BUILT_IN;
    this.#paths = options.host.paths;
    this.#allowModules = options.allowModules;
    this.#configs = new ConfigFiles(this.host, (path, text) => this.#interpret(path, text));
    this.#modules = this.host.modules?.((message, path) => options.notify({ kind: "module-failed", message, path }));
  }

  async choose(question: Question): Promise<Choice> {
    const path = question.path === undefined ? undefined : this.#paths.resolve(question.path);
    const config = await this.configFor(path);
    const project = await this.#projectOf(config);
    const names = this.#namesOf(path, question.name, config);
    const { format, reason } = await chooseFormat(question, names, project, config ? CONFIG_NAME : "your settings");
    const variant = format?.variantFor?.(names.base, { path: names.rooted, head: await headOf(question) });
    const { severity } = project;
    const choice = { format: variant ?? format, reason, severity, checks: { severity } };
    return config?.broken
      ? { ...choice, brokenConfig: { path: config.path, diagnostics: config.diagnostics } }
      : choice;
  }

  /** The nearest sectional.json above a file. */
  async configFor(path: string | undefined): Promise<ConfigFile | undefined> {
    if (path === undefined) return undefined;
    const config = await this.#configs.nearest(this.#paths.dirname(this.#paths.resolve(path)));
    if (config?.broken && !this.#reported.has(config)) {
      this.#reported.add(config);
      const { range, message } = config.diagnostics.find(({ severity }) => severity === "error") as Diagnostic;
      const place = `${config.path}:${range.start.line + 1}:${range.start.character + 1}`;
      this.#options.notify({ kind: "broken-config", message: `${place}: ${message}`, path: config.path });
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

  /** What is wrong with a sectional.json that has this text, saved or not. */
  async checkConfig(path: string, text: string): Promise<readonly Diagnostic[]> {
    return (await this.#interpret(path, text)).diagnostics;
  }

  /** A sectional.json was created, edited or deleted. */
  configChanged(path: string): void {
    this.#configs.refresh(this.#paths.resolve(path));
  }

  /** The files of the modules that were loaded, or tried. */
  get dependencies(): string[] {
    return [...this.#modulePaths];
  }

  /** A file was created, edited or deleted. Says whether it is a module, so that choices may have changed. */
  dependencyChanged(path: string): boolean {
    const isModule = this.dependencies.some((module) => this.#paths.relative(module, path) === "");
    if (isModule) this.#projects = new WeakMap();
    return isModule;
  }

  /** Call it again whenever a function's answers change. */
  setAllowModules(allow: ModuleConsent): void {
    if (allow !== this.#allowModules || typeof allow === "function") this.#projects = new WeakMap();
    this.#allowModules = allow;
  }

  /** Sets what applies to documents with no sectional.json above them. What is wrong is left out, and returned. */
  async setUserSettings(json: { associations?: unknown; severity?: unknown; formats?: unknown }): Promise<string[]> {
    const { associations, severity, formats } = json ?? {};
    const previous = this.#user;
    const reading = import("./config/settings.js").then(({ readSettings }) =>
      readSettings(
        { associations: associations ?? {}, severity: severity ?? {}, formats: formats ?? {} },
        this.#builtIn,
      ),
    );
    this.#user = reading.then(async ({ settings }) => keepingFormats(settings, await previous));
    return (await reading).problems.map(({ path, message }) => `sectional.${path.join(" > ")}: ${message}`);
  }

  async #interpret(_path: string, text: string): Promise<ConfigReading> {
    // Most runs of the command meet no sectional.json, and need not load what reads one.
    return (await import("./config/config-text.js")).readConfig(text, this.#builtIn);
  }

  #namesOf(path: string | undefined, name = "", config: ConfigFile | undefined): Names {
    const paths = this.#paths;
    const rooted = path === undefined ? fromRoot(name, "/") : fromRoot(path, paths.sep);
    const inProject = (config && path && pathWithin(paths, paths.dirname(config.path), path)) ?? rooted;
    return { base: rooted.slice(rooted.lastIndexOf("/") + 1), rooted, inProject };
  }

  async #projectOf(config: ConfigFile | undefined): Promise<Project> {
    const settings = config ? config.settings : await this.#user;
    if (!settings) return Project.without(this.#builtIn);
    let project = this.#projects.get(settings);
    if (!project) {
      project = Project.of(this.#builtIn, settings, config ? relativeGlob : floatingGlob, (entry) =>
        this.#load(entry, config?.path),
      );
      this.#projects.set(settings, project);
    }
    return project;
  }

  async #load({ id, module }: ModuleEntry, configPath: string | undefined): Promise<Availability> {
    const path = this.#paths.resolve(configPath ? this.#paths.dirname(configPath) : (this.host.home ?? ""), module);
    const skip = (kind: Notice["kind"], why: string) => {
      const message = `Skipped the format ${quote(id)}, because ${why}.`;
      if (!this.#skipped.has(path)) this.#options.notify({ kind, message, path });
      this.#skipped.add(path);
      return { reason: `its format ${quote(id)} is a module, and modules are not allowed` };
    };
    if (!this.#modules) return skip("no-modules", `${module} is a module, and those do not run in a browser`);
    const consent = this.#allowModules;
    if (!(typeof consent === "function" ? consent(path, configPath) : consent)) {
      return skip("skipped-module", `loading ${module} would run its code`);
    }
    this.#modulePaths.add(path);
    const format = await this.#modules.load(id, path);
    return format ? { format } : { reason: `the module of its format ${quote(id)} failed to load` };
  }
}
