// Names are compared by hash first. A hash only makes a name a suspect: what is reported is compared in full.

/** The hash of a node that has no name, and so repeats nothing. */
export const UNNAMED = 0;

/** A positive integer of 53 bits, which a number holds exactly. Chance collisions are then too rare to cost time. */
export function hashName(type: number, name: string, ignoreCase: boolean): number {
  let low = 0x811c9dc5 ^ type;
  let high = 0x1b873593 + name.length;
  for (let index = 0; index < name.length; index++) {
    let unit = name.charCodeAt(index);
    // ASCII is folded here, which spares most names a copy.
    if (ignoreCase && unit > 127) return hashName(type, name.toLowerCase(), false);
    if (ignoreCase && unit >= 65 && unit <= 90) unit += 32;
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul((high << 5) ^ (high >>> 27) ^ unit, 0x9e3779b1);
  }
  low = Math.imul(low ^ (low >>> 15), 0x85ebca6b) ^ high;
  return (high >>> 11) * 2 ** 32 + ((low ^ (low >>> 13)) >>> 0) || 1;
}

function tableSize(count: number): number {
  return 2 ** Math.ceil(Math.log2(count * 1.5 + 2));
}

/** Up to this many hashes are compared pairwise, which needs no table. */
const FEW = 24;

/** Takes the last `count` hashes off a stack, and gives those that occur more than once among them. */
export function popRepeated(stack: number[], count: number): Set<number> | undefined {
  const first = stack.length - count;
  if (count > FEW) return repeatedHashes([stack.splice(first)], count);
  let repeated: Set<number> | undefined;
  while (stack.length > first) {
    const hash = stack.pop() as number;
    for (let other = first; other < stack.length; other++) {
      if (stack[other] === hash && hash !== UNNAMED) (repeated ??= new Set()).add(hash);
    }
  }
  return repeated;
}

/** The hashes that occur more than once among the `count` in these lists. */
export function repeatedHashes(lists: readonly (readonly number[])[], count: number): Set<number> | undefined {
  let repeated: Set<number> | undefined;
  const table = new Float64Array(tableSize(count));
  const mask = table.length - 1;
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      const hash = list[index];
      let slot = hash & mask;
      while (table[slot] !== UNNAMED && table[slot] !== hash) slot = (slot + 1) & mask;
      if (table[slot] !== UNNAMED) (repeated ??= new Set()).add(hash);
      table[slot] = hash;
    }
  }
  return repeated;
}

/** A compact set of hashes that may say yes wrongly, about once in ten thousand times, and never no. */
export class HashFilter {
  readonly #prints: Uint16Array;

  constructor(lists: readonly (readonly number[])[], count: number) {
    this.#prints = new Uint16Array(tableSize(count));
    for (const list of lists) {
      for (let index = 0; index < list.length; index++) this.#prints[this.#slotOf(list[index])] = printOf(list[index]);
    }
  }

  mayHold(hash: number): boolean {
    return this.#prints[this.#slotOf(hash)] !== 0;
  }

  #slotOf(hash: number): number {
    const prints = this.#prints;
    const print = printOf(hash);
    let slot = hash & (prints.length - 1);
    while (prints[slot] !== 0 && prints[slot] !== print) slot = (slot + 1) & (prints.length - 1);
    return slot;
  }
}

function printOf(hash: number): number {
  return hash >>> 16 || 1;
}
