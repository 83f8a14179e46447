import { fstatSync, writeSync } from "node:fs";
import { causeOf, messageOf } from "../workspace/files/error-text.js";
import { whenReady } from "../node/when-ready.js";
import { EXIT, Refusal } from "./exit.js";
import type { Host, Output } from "./host.js";
import { say } from "./say.js";

const BUFFER_SIZE = 64 * 1024;
const DEFAULT_COLUMNS = 80;
const READER_GONE = ["EPIPE", "EOF", "ECONNRESET", "ENOTCONN"];

/** Writes synchronously, so that a slow reader holds the command back instead of filling its memory. */
class DescriptorOutput implements Output {
  readonly columns: number | undefined;
  closed = false;
  #pending = "";

  constructor(
    private readonly descriptor: number,
    private readonly stream: () => NodeJS.WriteStream,
  ) {
    // Node's streams are slow to load, so only what may be a terminal gets one.
    const isTerminal = fstatSync(descriptor).isCharacterDevice() && stream().isTTY;
    this.columns = isTerminal ? stream().columns || DEFAULT_COLUMNS : undefined;
  }

  write(data: string | Buffer): void {
    if (typeof data !== "string") {
      this.flush();
      return this.#send(data);
    }
    this.#pending += data;
    if (this.#pending.length >= BUFFER_SIZE) this.flush();
  }

  flush(): void {
    const text = this.#pending;
    this.#pending = "";
    if (text !== "") this.#send(text);
  }

  #send(data: string | Buffer): void {
    if (this.closed) return;
    // A Windows console shows Unicode and colours only through Node's stream.
    if (this.columns !== undefined) return void this.stream().write(data);
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    try {
      for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(this.descriptor, bytes, done));
    } catch (error) {
      this.closed = true;
      const isHarmless = this.descriptor === 2 || READER_GONE.includes((error as NodeJS.ErrnoException).code ?? "");
      if (!isHarmless) throw new Refusal(`Cannot write the output: ${causeOf(error)}.`);
    }
  }
}

export function processHost(): Host {
  const host: Host = {
    get cwd() {
      try {
        return process.cwd();
      } catch (error) {
        throw new Refusal(`Cannot read the current folder: ${causeOf(error)}.`);
      }
    },
    env: process.env,
    stdin: 0,
    stdout: new DescriptorOutput(1, () => process.stdout),
    stderr: new DescriptorOutput(2, () => process.stderr),
    prepareForModules() {
      globalThis.console = new console.Console(process.stderr);
      process.on("uncaughtException", (error) => {
        say(host, `A format module failed: ${messageOf(error)}.`);
        process.exit(EXIT.couldNotRun);
      });
    },
  };
  return host;
}
