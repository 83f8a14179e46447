/** The best few of many names for what the user typed: equal, then starting with it, holding it, or holding its letters. */
export class BestMatches<Item> {
  readonly #query: string;
  readonly #byRank: Item[][] = [[], [], [], []];

  constructor(
    query: string,
    private readonly limit: number,
  ) {
    this.#query = query.trim().toLowerCase();
  }

  /** `make` is called only if the name may be among the best. */
  offer(name: string, make: () => Item): void {
    const peers = this.#byRank[this.#rankOf(name.toLowerCase())];
    if (peers && peers.length < this.limit) peers.push(make());
  }

  get items(): Item[] {
    return this.#byRank.flat().slice(0, this.limit);
  }

  #rankOf(name: string): number {
    const at = name.indexOf(this.#query);
    if (at >= 0) return name === this.#query ? 0 : at === 0 ? 1 : 2;
    let next = 0;
    for (const letter of this.#query) if ((next = name.indexOf(letter, next) + 1) === 0) return -1;
    return 3;
  }
}
