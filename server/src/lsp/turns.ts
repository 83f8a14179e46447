// Sharing one thread between the user's keystrokes and work that can wait.

/** Long enough to get work done, and short enough that nobody feels it. */
const SLICE_MS = 2;
/** The connection takes so many turns of the event loop to read a message, decode it and hand it over. */
const TURNS_A_MESSAGE = 4;
/** After a keystroke, its diagnostics have the thread to themselves for this long. */
const COURTESY_MS = 10;

/** Lets waiting messages in. A browser has no `setImmediate`, and slows a chain of timers down. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(null);
  });
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Cuts background work into slices, and holds it back while a keystroke is answered. */
export class Pacer {
  #sliceEnd = 0;
  #lastKeystroke = -Infinity;

  keystroke(): void {
    this.#lastKeystroke = performance.now();
  }

  /** Waits until nothing has been typed for so long. */
  async idle(milliseconds: number): Promise<void> {
    await this.pause();
    for (let left; (left = this.#lastKeystroke + milliseconds - performance.now()) > 0;) await sleep(left);
  }

  /** To be awaited between small steps. It waits out one keystroke at most, so typing cannot starve the work. */
  async pause(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return;
    for (let turn = 0; turn < TURNS_A_MESSAGE; turn++) await nextTurn();
    const left = this.#lastKeystroke + COURTESY_MS - performance.now();
    if (left > 0) await sleep(left);
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}
