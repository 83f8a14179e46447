/** A small generator of pseudo-random numbers: the same seed gives the same ones everywhere. */
export class Random {
  constructor(private state: number) {}

  /** A whole number from 0 up to, and not including, `limit`. */
  below(limit: number) {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}
