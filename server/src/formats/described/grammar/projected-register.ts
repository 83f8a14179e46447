import { register, skip } from "../../../authoring.js";
import type { Parser } from "../../../authoring.js";

/**
 * A register that can be read in part. Text that read only a view is reused wherever that view is the same, so the
 * lines under a newly typed heading are adopted although much else about their surroundings has changed.
 */
export interface Viewed<T, V> {
  readonly get: Parser<T>;
  readonly views: readonly Parser<V>[];
  set(value: Parser<T>): Parser<undefined>;
  local<R>(value: Parser<T>, body: Parser<R>): Parser<R>;
}

export function viewed<T, V>(initial: T, count: number, view: (value: T, index: number) => V): Viewed<T, V> {
  const whole = register(initial);
  const parts = Array.from({ length: count }, (_, index) => ({
    part: register(view(initial, index)),
    current: whole.get.map((value) => view(value, index)),
  }));
  return {
    get: whole.get,
    views: parts.map(({ part }) => part.get),
    set: (value) => skip(whole.set(value), ...parts.map(({ part, current }) => part.set(current))),
    local: (value, body) =>
      whole.local(
        value,
        parts.reduce((inner, { part, current }) => part.local(current, inner), body),
      ),
  };
}
