// Takes the place of `mocha` and `node:assert/strict` in the suites' bundle, since a web worker has neither.
import { assert } from "chai";

export const { describe, it, before } = {
  describe: (...args: unknown[]) => globalThis.describe(...args),
  it: (...args: unknown[]) => globalThis.it(...args),
  before: (...args: unknown[]) => globalThis.before(...args),
};

export default {
  ok: assert.isOk,
  equal: assert.strictEqual,
  notEqual: assert.notStrictEqual,
  deepEqual: assert.deepEqual,
  match: assert.match,
  doesNotMatch: assert.notMatch,
};
