import { EXIT } from "./exit.js";
import type { ExitCode } from "./exit.js";
import { gravest } from "./findings.js";
import type { Findings } from "./findings.js";
import type { Host, Output } from "./host.js";
import { counted } from "./printable.js";
import { Progress } from "./progress.js";
import { REPORTERS } from "./reporters/by-name.js";
import type { ReporterName } from "./reporters/by-name.js";
import type { FileReport, Reporter } from "./reporters/reporter.js";
import { say } from "./say.js";
import type { Listener } from "./say.js";
import { Tally } from "./tally.js";

export interface ReportOptions {
  readonly reporter: ReporterName;
  readonly maxWarnings?: number;
  readonly limit?: number;
}

/** All that a check tells its user, and the exit code that follows from it. */
export class Report implements Listener {
  readonly tally: Tally = new Tally();
  /** How many of a file's problems must be looked for: one warning more than is allowed, however few are shown. */
  readonly needed: number;
  readonly #reporter: Reporter;
  readonly #progress: Progress;
  readonly #limit: number;
  readonly #failures = new Set<string>();

  private constructor(
    private readonly host: Host,
    private readonly options: ReportOptions,
    private readonly output: Output,
    reporter: Reporter,
  ) {
    this.#reporter = reporter;
    this.#progress = new Progress(host.stderr, host.env.TERM);
    this.#limit = options.limit ?? this.#reporter.limit;
    this.needed = Math.max(this.#limit, (options.maxWarnings ?? 0) + 1);
  }

  static async to(output: Output, host: Host, options: ReportOptions): Promise<Report> {
    return new Report(host, options, output, await REPORTERS[options.reporter]({ ...host, stdout: output }));
  }

  progress(seen: number): void {
    this.#progress.update(this.tally.files, seen);
  }

  /** Makes way for output that is not the report's. */
  pause(): void {
    this.#progress.clear();
  }

  notice(message: string): void {
    this.pause();
    say(this.host, message);
  }

  failure(message: string): void {
    if (this.#failures.has(message)) return;
    this.#failures.add(message);
    this.tally.failures++;
    this.notice(message);
    this.#reporter.failure?.(message);
  }

  file(file: Omit<FileReport, "diagnostics">, found: Findings): void {
    const diagnostics = gravest(found.diagnostics, this.#limit);
    this.tally.add(found);
    this.pause();
    this.#reporter.file({ ...file, diagnostics });
    this.output.flush();
    if (diagnostics.length < found.diagnostics.length || found.incomplete) {
      const shown = counted(diagnostics.length, "problem");
      this.notice(`${file.name} has more than the ${shown} shown. Raise --limit to see more.`);
    }
  }

  end(): ExitCode {
    const { tally } = this;
    const { maxWarnings = Infinity } = this.options;
    this.pause();
    this.#reporter.end(tally);
    const tooManyWarnings = tally.counts.warning > maxWarnings;
    if (tooManyWarnings) this.notice(`Found ${tally.describe("warning")}, and --max-warnings allows ${maxWarnings}.`);
    if (tally.failures > 0) return EXIT.couldNotRun;
    return tally.counts.error > 0 || tooManyWarnings ? EXIT.problems : EXIT.passed;
  }
}
