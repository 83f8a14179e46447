import { named } from "./op.js";
import type { FailureKind, Objection, Op } from "./op.js";

/** The type of a parser's result. */
export type ValueOf<P> = P extends Parser<infer T> ? T : never;

export interface FilterOptions<T> {
  /** Added to the error. */
  readonly reason?: string | ((value: T) => string);
  /** `empty` gives the input back for the next alternative; `fatal` is beyond `attempt`. Defaults to `consumed`. */
  readonly failure?: FailureKind;
}

/**
 * A description of how to read a `T`. It is immutable data: `parse` or `parseDocument` runs it.
 *
 * A parser that fails has either consumed input or not, and `choice` tries its next alternative only if not. Unless a
 * method says otherwise, it consumes just what this parser does, on success and on failure.
 *
 * Functions given to combinators must be pure: one may be skipped when nothing uses its result, or called again.
 */
export class Parser<out T> {
  /** @internal */
  readonly op: Op;

  /** @internal */
  constructor(op: Op) {
    this.op = op;
  }

  /** Transforms the result. */
  map<U>(transform: (value: T) => U): Parser<U> {
    return new Parser({ kind: "seq", parts: [this.op], result: transform as (value: unknown) => U });
  }

  /** Replaces the result. */
  as<const U>(value: U): Parser<U> {
    return this.andThen(new Parser({ kind: "pure", value }));
  }

  /** Runs `next` afterwards and keeps its result. Consumes what both do. */
  andThen<U>(next: Parser<U>): Parser<U> {
    return new Parser({ kind: "seq", parts: [this.op, opOf(next)], result: 1 });
  }

  /** Runs `next` afterwards and keeps this result. Consumes what both do. */
  skip(next: Parser<unknown>): Parser<T> {
    return new Parser({ kind: "seq", parts: [this.op, opOf(next)], result: 0 });
  }

  /**
   * Runs the parser that `next` makes of the result. Consumes what both do. That parser is interpreted, and what one
   * built anew each time reads is never reused after an edit: prefer `dispatch` or a register where speed matters.
   */
  flatMap<U>(next: (value: T) => Parser<U>): Parser<U> {
    return new Parser({ kind: "flatMap", inner: this.op, next: (value) => opOf(next(value as T)) });
  }

  /** Names this rule in traces and in grammar errors. Parse errors are unchanged. */
  named(name: string): Parser<T> {
    return new Parser({ kind: "annotate", inner: this.op, name });
  }

  /** What errors say was expected, when this parser gets no further than its start. */
  label(...labels: [string, ...string[]]): Parser<T> {
    return new Parser({ kind: "annotate", inner: this.op, expected: labels.map(named) });
  }

  /** Keeps this parser out of what errors say was expected, unless it fails further on. */
  hide(): Parser<T> {
    return new Parser({ kind: "annotate", inner: this.op, expected: [], hidden: true });
  }

  /** Adds a reason to an error at this parser's start. The reason goes once the parser gets further. */
  explain(reason: string): Parser<T> {
    return new Parser({ kind: "annotate", inner: this.op, reason });
  }

  /** Fails, with the error at this parser's start, if the result does not pass. The input stays consumed by default. */
  filter<U extends T>(test: (value: T) => value is U, options?: FilterOptions<T>): Parser<U>;
  filter(test: (value: T) => boolean, options?: FilterOptions<T>): Parser<T>;
  filter(test: (value: T) => boolean, { reason, failure }: FilterOptions<T> = {}): Parser<T> {
    const reasons = (value: T) => (reason === undefined ? [] : [typeof reason === "string" ? reason : reason(value)]);
    return refusing(this, (value) => (test(value) ? undefined : { reasons: reasons(value) }), failure);
  }

  /** Fails if `reasonAgainst` gives a reason, which is added to what was unexpected. The input stays consumed. */
  filterOut(reasonAgainst: (value: T) => string | undefined): Parser<T> {
    return refusing(this, (value) => ifSaid(reasonAgainst(value), (reason) => ({ reasons: [reason] })));
  }

  /** Fails if `messageAgainst` gives a message, which is then the whole error. The input stays consumed. */
  guardAgainst(messageAgainst: (value: T) => string | undefined): Parser<T> {
    return refusing(this, (value) => ifSaid(messageAgainst(value), (text) => ({ reasons: [text], alone: true })));
  }

  /** Fails if `nameOf` gives a name, which the error calls unexpected. The input stays consumed. */
  unexpectedWhen(nameOf: (value: T) => string | undefined): Parser<T> {
    return refusing(this, (value) => ifSaid(nameOf(value), (unexpected) => ({ reasons: [], unexpected })));
  }

  /** Transforms the result, or fails with `message` where `transform` gives `undefined`. The input stays consumed. */
  collect<U>(transform: (value: T) => U | undefined, message: string | ((value: T) => string)): Parser<U> {
    return this.map((value) => ({ value, result: transform(value) }))
      .guardAgainst(({ value, result }) => {
        if (result === undefined) return typeof message === "string" ? message : message(value);
      })
      .map(({ result }) => result as U);
  }
}

function ifSaid(text: string | undefined, object: (text: string) => Objection): Objection | undefined {
  return text === undefined ? undefined : object(text);
}

function refusing<T>(
  parser: Parser<T>,
  object: (value: T) => Objection | undefined,
  failure: FailureKind = "consumed",
): Parser<T> {
  return new Parser({ kind: "filter", inner: parser.op, object: object as (value: unknown) => undefined, failure });
}

/** A mistake in a grammar, as opposed to one in its input. */
export class GrammarError extends Error {
  override name = "GrammarError";
}

export function opOf(parser: Parser<unknown>): Op {
  if (parser?.op) return parser.op;
  const hint = parser === undefined ? " To use a rule before it is defined, wrap it in lazy(() => rule)." : "";
  throw new GrammarError(`Expected a parser, but got ${parser === null ? "null" : typeof parser}.${hint}`);
}
