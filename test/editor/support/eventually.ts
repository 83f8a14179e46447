export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

// Enough for the server's first start on a busy machine. Only a failing test waits this long.
const PATIENCE_MS = 20_000;

/** Repeats `check` until it stops throwing, and returns its result. At the end of our patience, its error stands. */
export async function eventually<T>(check: () => T | PromiseLike<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}
