export const KB = 1024;
export const MB = 1024 * KB;

/** Times in milliseconds. */
export interface Timing {
  median: number;
  p99: number;
}

export function summarise(times: number[]): Timing {
  const sorted = times.toSorted((a, b) => a - b);
  return { median: sorted[sorted.length >> 1], p99: sorted[Math.ceil(sorted.length * 0.99) - 1] };
}

/** Does one piece of work, and gives the time of the part that counts. */
export type Contender = () => number | Promise<number>;

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export async function timedAsync(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs the contenders in turn, so that all meet the same machine. A first fifth of the rounds warms them up. */
export async function race(contenders: Contender[], { rounds = 20, batch = 1 } = {}): Promise<Timing[]> {
  const times = contenders.map((): number[] => []);
  for (let round = -Math.ceil(rounds / 5); round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      for (let turn = 0; turn < batch; turn++) {
        const time = await contender();
        if (round >= 0) times[index].push(time);
      }
    }
  }
  return times.map(summarise);
}

const figure = (value: number) => String(Number(value.toPrecision(value < 1 ? 2 : 3)));
export const shown = ({ median, p99 }: Timing) => `${figure(median)} (${figure(p99)})`;
const verdict = (isMet: boolean, target: string) => `${target}: ${isMet ? "met" : "MISSED"}`;

export function printRow(...cells: string[]) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeading(title: string, ...columns: string[]) {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => "---"));
}

export function printFaster(work: string, ours: Timing, peer: string, theirs: Timing, target?: number, limit?: Timing) {
  const ratio = theirs.median / ours.median;
  printRow(
    work,
    shown(ours),
    `${peer}: ${shown(theirs)}`,
    `${figure(ratio)}x faster`,
    target ? verdict(ratio >= target, `${target}x`) : "",
    ...(limit ? [figure(limit.median)] : []),
  );
}

export function printAtMost(work: string, ours: Timing, base: string, theirs: Timing, target: number) {
  const ratio = ours.median / theirs.median;
  printRow(
    work,
    shown(ours),
    `${base}: ${shown(theirs)}`,
    `${figure(ratio)}x the time`,
    verdict(ratio <= target, `${target}x`),
  );
}

export const COMPARISON = ["work", "ms: median (p99)", "against", "ratio", "target"];
