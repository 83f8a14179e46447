/** Cuts a list into the fewest groups of at most `size` items, all of nearly one length. */
export function groupEvenly<T>(items: readonly T[], size: number): T[][] {
  const count = Math.ceil(items.length / size);
  const groups: T[][] = [];
  for (let group = 0; group < count; group++) {
    const from = Math.floor((group * items.length) / count);
    groups.push(items.slice(from, Math.floor(((group + 1) * items.length) / count)));
  }
  return groups;
}

/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
