import { basename } from "node:path";
import type { Format } from "../grammar/format.js";
import { Text } from "../text/text.js";
import { causeOf } from "../workspace/files/error-text.js";
import { CONFIG_NAME } from "../workspace/config/config-files.js";
import type { ConfigFile } from "../workspace/config/config-files.js";
import { NOT_TEXT } from "../workspace/files/decode.js";
import { problemsOfBytes, readText } from "../workspace/files/read-text.js";
import type { Choice } from "../workspace/workspace.js";
import { EXIT, Refusal } from "./exit.js";
import type { ExitCode } from "./exit.js";
import { gravest, problemsIn } from "./findings.js";
import type { Findings } from "./findings.js";
import type { Host } from "./host.js";
import { counted } from "./printable.js";
import { Progress } from "./progress.js";
import { githubReporter } from "./reporters/github.js";
import { jsonReporter } from "./reporters/json.js";
import type { FileReport, Reporter } from "./reporters/reporter.js";
import { sarifReporter } from "./reporters/sarif.js";
import { textReporter } from "./reporters/text.js";
import { say } from "./say.js";
import type { Listener } from "./say.js";
import { bytesOf, fileInput, isFolder, Session, STDIN } from "./session.js";
import type { Input, ReadingOptions } from "./session.js";
import { Tally } from "./tally.js";
import type { Entry } from "../workspace/files/walk.js";

export const REPORTERS = { text: textReporter, json: jsonReporter, github: githubReporter, sarif: sarifReporter };

export interface CheckOptions extends ReadingOptions {
  readonly reporter: keyof typeof REPORTERS;
  readonly maxWarnings?: number;
  readonly limit?: number;
}

/** A file that the user named is owed an answer. One that a walk met may be passed over. */
type Origin = "named" | "walked";

class Check implements Listener {
  readonly #session: Session;
  readonly #reporter: Reporter;
  readonly #progress: Progress;
  readonly #limit: number;
  readonly #tally = new Tally();
  readonly #seen = new Set<string>();
  readonly #reportedConfigs = new Set<ConfigFile>();
  readonly #failures = new Set<string>();
  #skippedNamedFile = false;

  constructor(
    private readonly host: Host,
    private readonly options: CheckOptions,
  ) {
    this.#session = new Session(host, options, this);
    this.#reporter = REPORTERS[options.reporter](host);
    this.#progress = new Progress(host.stderr, host.env.TERM);
    this.#limit = options.limit ?? this.#reporter.limit;
  }

  async run(paths: readonly string[]): Promise<ExitCode> {
    for (const argument of paths) await this.#carryingOn(() => this.#argument(argument));
    const { counts, files } = this.#tally;
    const { maxWarnings = Infinity } = this.options;
    if (files === 0 && this.#failures.size === 0) {
      if (this.#skippedNamedFile)
        this.failure("That leaves nothing to check. To give a file a format, pass --format ID.");
      else this.notice('Found no file in a known format. "sectional formats" lists them.');
    }
    this.#progress.clear();
    this.#reporter.end(this.#tally);
    const tooManyWarnings = counts.warning > maxWarnings;
    if (tooManyWarnings)
      this.notice(`Found ${this.#tally.describe("warning")}, and --max-warnings allows ${maxWarnings}.`);
    if (this.#failures.size > 0) return EXIT.couldNotRun;
    return counts.error > 0 || tooManyWarnings ? EXIT.problems : EXIT.passed;
  }

  notice(message: string): void {
    this.#progress.clear();
    say(this.host, message);
  }

  failure(message: string): void {
    if (this.#failures.has(message)) return;
    this.#failures.add(message);
    this.#tally.failures++;
    this.notice(message);
    this.#reporter.failure?.(message);
  }

  async #carryingOn(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.failure(error.message);
    }
  }

  async #argument(argument: string): Promise<void> {
    const input = this.#session.inputFor(argument);
    if (argument === STDIN) return this.#document(input, "named");
    if (!(await isFolder(input))) return this.#file(input, "named");

    const { walkFolder } = await import("../workspace/files/walk.js");
    for await (const found of walkFolder(this.#session.workspace.host, input, this.host.cwd)) {
      // With nobody reading, only the exit code is left to find out.
      if (this.host.stdout.closed && this.#tally.counts.error > 0) return;
      if (found.kind === "file") await this.#carryingOn(() => this.#file(fileInput(found), "walked"));
      else if (found.kind === "broken-link") await this.#brokenLink(found);
      else this.failure(`Cannot read ${found.name}: ${causeOf(found.error)}.`);
    }
  }

  /** Links to the units of another machine are common, and nothing is wrong with them. */
  async #brokenLink({ name, path }: Entry): Promise<void> {
    const { format } = await this.#session.workspace.choose({ path, head: "", formatId: this.options.format });
    if (format) this.notice(`Skipped ${name}: it is a link that leads to no file.`);
  }

  async #file(input: Input, origin: Origin): Promise<void> {
    if (this.#seen.has(input.path)) return;
    this.#seen.add(input.path);
    this.#progress.update(this.#tally.files, this.#seen.size);
    if (basename(input.path) === CONFIG_NAME) {
      const config = await this.#session.workspace.configFor(input.path);
      if (config && (origin === "named" || config.diagnostics.length > 0)) this.#config(config, input.name);
    } else await this.#document(input, origin);
  }

  #config(config: ConfigFile, name = this.#session.nameOf(config.path)): void {
    if (this.#reportedConfigs.has(config)) return;
    this.#reportedConfigs.add(config);
    const { path, text, diagnostics } = config;
    this.#report({ name, path, format: CONFIG_NAME, text: Text.of(text) }, { diagnostics });
  }

  async #document(input: Input, origin: Origin): Promise<void> {
    const config = await this.#session.workspace.configFor(input.path);
    if (config?.broken) return this.#config(config);
    const choice = await this.#session.choose(input);
    const { format, reason } = choice;
    if (format) return this.#parse(input, origin, format, choice);
    if (origin === "walked" && this.options.format === undefined) return;
    this.#skippedNamedFile = true;
    this.notice(`Skipped ${input.name}: ${reason}.`);
  }

  async #parse(input: Input, origin: Origin, format: Format, { severity, checks }: Choice): Promise<void> {
    const { name, path } = input;
    const decoded = readText(await bytesOf(input), format, path);
    const isBinary = decoded.text === undefined && decoded.flaws.length === 0;
    if (isBinary && origin === "walked") {
      return this.notice(`Skipped ${name}: it is a binary file.`);
    }
    // One warning more than is allowed must be seen, however few are shown.
    const needed = Math.max(this.#limit, (this.options.maxWarnings ?? 0) + 1);
    const { text, diagnostics, incomplete } =
      decoded.text === undefined
        ? { text: Text.of(""), diagnostics: [], incomplete: undefined }
        : this.#session.withDocument(input, format, decoded.text, ({ text, tree }) => ({
            text,
            ...problemsIn(tree, checks, needed),
          }));
    const all = [...problemsOfBytes(text, isBinary ? [NOT_TEXT] : decoded.flaws, severity), ...diagnostics];
    this.#report({ name, path, format: format.id, text }, { diagnostics: all, incomplete });
  }

  #report(file: Omit<FileReport, "diagnostics">, found: Findings): void {
    const diagnostics = gravest(found.diagnostics, this.#limit);
    this.#tally.add(found);
    this.#progress.clear();
    this.#reporter.file({ ...file, diagnostics });
    this.host.stdout.flush();
    if (diagnostics.length < found.diagnostics.length || found.incomplete) {
      this.notice(
        `${file.name} has more than the ${counted(diagnostics.length, "problem")} shown. Raise --limit to see more.`,
      );
    }
  }
}

export function check(host: Host, paths: readonly string[], options: CheckOptions): Promise<ExitCode> {
  return new Check(host, options).run(paths.length > 0 ? [...new Set(paths)] : ["."]);
}
