/** A pattern that cannot be used. `offset` and `length` give the place in its source. */
export class PatternError extends Error {
  override readonly name = "PatternError";

  constructor(
    message: string,
    readonly offset: number,
    readonly length: number,
  ) {
    super(message);
  }
}
