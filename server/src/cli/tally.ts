import type { Severity } from "../tree/problem.js";
import { SEVERITIES } from "./findings.js";
import type { Findings } from "./findings.js";
import { counted } from "./printable.js";

const NOUNS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", info: "note" };

/** What a run has found so far. */
export class Tally {
  readonly counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  files = 0;
  failures = 0;
  readonly #incomplete = new Set<Severity>();

  add({ diagnostics, incomplete }: Findings): void {
    this.files++;
    for (const { severity } of diagnostics) this.counts[severity]++;
    if (incomplete) this.#incomplete.add(incomplete);
  }

  /** `2 errors`, `over 100 warnings`. */
  describe(severity: Severity): string {
    return (this.#incomplete.has(severity) ? "over " : "") + counted(this.counts[severity], NOUNS[severity]);
  }

  /** `Checked 3 files: 1 error, 2 warnings.` */
  summary(): string {
    const found = SEVERITIES.filter((severity) => this.counts[severity] > 0).map((severity) => this.describe(severity));
    const checked = `Checked ${counted(this.files, "file")}: ${found.join(", ") || "no problems"}.`;
    if (this.files === 0) return "Nothing was checked.";
    return this.failures > 0 ? `${checked} Not everything could be checked.` : checked;
  }
}
