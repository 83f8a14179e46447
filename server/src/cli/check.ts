import { basename } from "node:path";
import { Text } from "../text/text.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import type { ConfigFile } from "../workspace/config/config-files.js";
import { causeOf } from "../workspace/files/error-text.js";
import type { Entry } from "../workspace/files/walk.js";
import { Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import { findingsOf } from "./findings.js";
import type { Fixer, FixOptions } from "./fix/fixer.js";
import type { Host } from "./host.js";
import { Report } from "./report.js";
import type { ReportOptions } from "./report.js";
import { fileInput, isFolder, Session, STDIN } from "./session.js";
import type { Input, ReadingOptions } from "./session.js";

export interface CheckOptions extends ReadingOptions, ReportOptions, FixOptions {
  readonly ignoreUnknown?: boolean;
}

/**
 * One run of `check`. A file that the user named is owed an answer. One that was met in the walk of a folder, which
 * the methods are given as `walked`, may be passed over.
 */
class Check {
  readonly #report: Report;
  readonly #session: Session;
  readonly #seen = new Set<string>();
  readonly #reportedConfigs = new Set<ConfigFile>();
  #fixer: Fixer | undefined;
  #skippedNamedFile = false;

  constructor(
    private readonly host: Host,
    private readonly options: CheckOptions,
    report: Report,
  ) {
    this.#report = report;
    this.#session = new Session(host, options, this.#report);
  }

  async run(paths: readonly string[]): Promise<ExitCode> {
    const { host, options } = this;
    const report = this.#report;
    if (options.fix || options.diff) {
      this.#fixer = new (await import("./fix/fixer.js")).Fixer(host, options, this.#session, report);
    }
    for (const argument of paths) await this.#carryingOn(() => this.#argument(argument));
    const { files, failures } = report.tally;
    if (files === 0 && failures === 0 && !options.ignoreUnknown) {
      if (this.#skippedNamedFile) {
        report.failure("That leaves nothing to check. To give a file a format, pass --format ID.");
      } else report.notice('Found no file in a known format. "sectional formats" lists them.');
    }
    return report.end();
  }

  async #carryingOn(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#report.failure(error.message);
    }
  }

  async #argument(argument: string): Promise<void> {
    const input = this.#session.inputFor(argument);
    if (input.isStdin) {
      await this.#carryingOn(() => this.#document(input));
      return this.#fixer?.passOn(input);
    }
    if (!(await isFolder(input))) return this.#file(input);

    const { walkFolder } = await import("../workspace/files/walk.js");
    for await (const found of walkFolder(this.#session.workspace.host, input, this.host.cwd)) {
      // With nobody reading, only the exit code is left to find out.
      if (this.host.stdout.closed && this.#report.tally.counts.error > 0 && !this.options.fix) return;
      if (found.kind === "file") await this.#carryingOn(() => this.#file(fileInput(found), input.path));
      else if (found.kind === "broken-link") await this.#brokenLink(found);
      else this.#report.failure(`Cannot read ${found.name}: ${causeOf(found.error)}.`);
    }
  }

  /** Links to the units of another machine are common, and nothing is wrong with them. */
  async #brokenLink({ name, path }: Entry): Promise<void> {
    const { format } = await this.#session.workspace.choose({ path, head: "", formatId: this.options.format });
    if (format) this.#report.notice(`Skipped ${name}: it is a link that leads to no file.`);
  }

  async #file(input: Input, walked?: string): Promise<void> {
    if (this.#seen.has(input.path)) return;
    this.#seen.add(input.path);
    this.#report.progress(this.#seen.size);
    if (basename(input.path) !== CONFIG_NAME) return this.#document(input, walked);
    const config = await this.#session.workspace.configFor(input.path);
    if (config) await this.#config(config, input.name, walked === undefined);
  }

  async #config(config: ConfigFile, name = this.#session.nameOf(config.path), evenIfRight = false): Promise<void> {
    if (this.#reportedConfigs.has(config)) return;
    const { path, text, broken, settings } = config;
    const hasSchemas = !broken && settings && settings.schemas.length > 0;
    const diagnostics = hasSchemas ? await this.#session.workspace.checkConfig(path, text) : config.diagnostics;
    if (diagnostics.length === 0 && !evenIfRight) return;
    this.#reportedConfigs.add(config);
    this.#report.file({ name, path, format: CONFIG_NAME, text: Text.of(text) }, { diagnostics });
  }

  async #document(given: Input, walked?: string): Promise<void> {
    const { name, path } = given;
    const config = await this.#session.workspace.configFor(path);
    if (config?.broken) return this.#config(config);
    let choice = await this.#session.choose(given);
    const input = choice.format && this.#fixer ? await this.#fixer.fix(given, choice.format, walked) : given;
    if (input !== given) choice = await this.#session.choose(input);
    const { format, reason, checks, lacksSchema } = choice;
    if (!format) {
      if (this.options.ignoreUnknown || (walked !== undefined && this.options.format === undefined)) return;
      this.#skippedNamedFile = true;
      return this.#report.notice(`Skipped ${name}: ${reason}.`);
    }
    if (config && lacksSchema) await this.#config(config);
    const found = await findingsOf(this.#session, input, format, { ...checks, limit: this.#report.needed });
    const mayPassOver = walked !== undefined || this.options.ignoreUnknown;
    if (found.isBinary && mayPassOver) this.#report.notice(`Skipped ${name}: it is a binary file.`);
    else this.#report.file({ name, path, format: format.id, text: found.text }, found);
  }
}

export async function check(host: Host, paths: readonly string[], options: CheckOptions): Promise<ExitCode> {
  const distinct = paths.length > 0 ? [...new Set(paths)] : ["."];
  if (options.unsafeFixes && !options.fix && !options.diff) {
    throw new Refusal("--unsafe-fixes needs --fix to apply the fixes, or --diff to show them.");
  }
  if (options.fix && !options.diff && distinct.includes(STDIN) && distinct.length > 1) {
    throw new Refusal("--fix prints standard input with its fixes, so it takes no other path beside it.");
  }
  // Standard output may be for the patch, or for the fixed text of standard input.
  const isTaken = options.diff || (options.fix && distinct.includes(STDIN));
  const report = await Report.to(isTaken ? host.stderr : host.stdout, host, options);
  return new Check(host, options, report).run(distinct);
}
