/** Builds the result of a repetition as its items arrive. `add` may change the state and return it. */
export interface Collector<Item, Result, State = unknown> {
  start(): State;
  add(state: State, item: Item): State;
  finish(state: State): Result;
}

function building<Item, Result>(start: () => Result, add: (state: Result, item: Item) => Result) {
  return { start, add, finish: (state: Result) => state };
}

export const ARRAY: Collector<unknown, unknown[], unknown[]> = building<unknown, unknown[]>(
  () => [],
  (items, item) => (items.push(item), items),
);

/** Ready-made collectors. Any repetition takes one as its last argument, and then builds no array. */
export const into = {
  /** Joins the items. */
  string(): Collector<string, string> {
    return into.fold("", (text, item: string) => text + item);
  },

  set<T>(): Collector<T, Set<T>> {
    return building<T, Set<T>>(
      () => new Set(),
      (set, item) => set.add(item),
    );
  },

  /** From pairs. A later key replaces an earlier one. */
  map<K, V>(): Collector<readonly [K, V], Map<K, V>> {
    return building<readonly [K, V], Map<K, V>>(
      () => new Map(),
      (map, [key, value]) => map.set(key, value),
    );
  },

  /** From the left. Every parse starts from the same `initial`, so `step` must not change it. */
  fold<T, R>(initial: R, step: (result: R, item: T) => R): Collector<T, R> {
    return building(() => initial, step);
  },

  /** A builder of your own, with its state's type inferred. */
  custom<T, R, State>(collector: Collector<T, R, State>): Collector<T, R> {
    return collector;
  },
};
