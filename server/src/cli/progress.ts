import type { Output } from "./host.js";
import { counted } from "./printable.js";

/** A short run shows none. A log gets lines for good, and so gets fewer. */
const TERMINAL = { delayMs: 500, intervalMs: 100 };
const LOG = { delayMs: 10_000, intervalMs: 10_000 };
const ERASE_LINE = "\r\x1b[K";

/** Shows that a long run is getting on: in one line that is rewritten on a terminal, and now and then in a log. */
export class Progress {
  readonly #rewrites: boolean;
  #due: number;
  #shown = false;

  constructor(
    private readonly output: Output,
    term: string | undefined,
  ) {
    this.#rewrites = output.columns !== undefined && term !== "dumb";
    this.#due = Date.now() + (this.#rewrites ? TERMINAL : LOG).delayMs;
  }

  update(checked: number, seen: number): void {
    if (Date.now() < this.#due) return;
    this.#due = Date.now() + (this.#rewrites ? TERMINAL : LOG).intervalMs;
    const line = `Checked ${counted(checked, "file")}, of ${counted(seen, "file")} seen so far…`;
    this.output.write(this.#rewrites ? ERASE_LINE + line.slice(0, (this.output.columns as number) - 1) : `${line}\n`);
    this.output.flush();
    this.#shown = this.#rewrites;
  }

  /** Makes way for other output. */
  clear(): void {
    if (!this.#shown) return;
    this.#shown = false;
    this.output.write(ERASE_LINE);
    this.output.flush();
  }
}
