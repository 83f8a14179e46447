// Most paths of a search are given up, so values are kept in shared lists and built only when something reads them.

export type List<T> = { readonly head: T; readonly tail: List<T> } | undefined;

export class Deferred {
  constructor(readonly build: () => unknown) {}
}

export function force(value: unknown): unknown {
  return value instanceof Deferred ? value.build() : value;
}

/** The first `count` values of a list, built, and in the order in which they were added. */
export function forceAll(list: List<unknown>, count = Infinity): unknown[] {
  const values: unknown[] = [];
  for (; list && values.length < count; list = list.tail) values.push(list.head);
  return values.reverse().map(force);
}
