import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as p from "sectional";
import { Machine } from "../../server/src/engine/machine.js";
import { flatText } from "../../server/src/engine/parse.js";
import { startOf } from "../../server/src/engine/start.js";
import { Document } from "../../server/src/features/document.js";
import { Text } from "../../server/src/text/text.js";
import { snapshotOf } from "../support/documents.js";
import { expectSameSnapshot } from "../support/incremental.js";
import { LETTERS, formatOf, randomGrammar } from "./random-grammars.js";

const inputOf = (maxLength: number) => fc.string({ unit: fc.constantFrom(...LETTERS), maxLength, size: "max" });
const runs = (count: number) => ({ numRuns: count * Number(process.env.SECTIONAL_EFFORT ?? 1), seed: 1 });

/** A grammar error is a result like any other. */
function outcome<T>(run: () => T) {
  try {
    return run();
  } catch (error) {
    if (error instanceof p.GrammarError) return error.message;
    throw error;
  }
}

describe("on random grammars", () => {
  it("compiled and interpreted parsers give the same values and errors", () => {
    const seen = { values: 0, errors: 0 };
    fc.assert(
      fc.property(randomGrammar, fc.array(inputOf(7), { minLength: 4, maxLength: 4 }), (grammar, inputs) => {
        for (const input of inputs) {
          const [compiled, interpreted] = (["compiler", "interpreter"] as const).map((engine) =>
            outcome(() => {
              // Errors are worded by the interpreter for both, so the kind and place of a failure are compared too.
              const m = new Machine(flatText(input), 64);
              const end = startOf(grammar.op, false, false, engine)(m, 0);
              return { end, fatal: m.fatal, ...p.parseRecovering(p.seq(grammar, p.rest), input, { engine }) };
            }),
          );
          expect(compiled).toEqual(interpreted);
          if (typeof compiled !== "string") seen[compiled.errors.length > 0 ? "errors" : "values"]++;
        }
      }),
      runs(4000),
    );
    expect(Math.min(seen.values, seen.errors)).toBeGreaterThan(3000);
  });

  it("they build the same documents", () => {
    fc.assert(
      fc.property(randomGrammar.map(formatOf), inputOf(20), (format, input) => {
        const [compiled, interpreted] = (["compiler", "interpreter"] as const).map((engine) =>
          outcome(() => snapshotOf(Document.parse(format, Text.of(input, 3), { engine, leafSize: 2 }))),
        );
        expect(compiled).toEqual(interpreted);
      }),
      runs(1500),
    );
  });

  it("an edited document equals a fresh parse", () => {
    const edit = fc.record({ at: fc.nat(), length: fc.nat(2), insert: inputOf(2) });
    let reused = 0;
    fc.assert(
      fc.property(
        randomGrammar.map(formatOf),
        inputOf(40),
        fc.array(edit, { maxLength: 4 }),
        (format, input, edits) => {
          outcome(() => {
            let document = Document.parse(format, Text.of(input, 4), { leafSize: 2 });
            for (const { at, length, insert } of edits) {
              const from = at % (document.text.length + 1);
              document = document.edit([{ from, to: Math.min(from + length, document.text.length), insert }]);
              expectSameSnapshot(document, p.parseDocument(format, document.text.toString()));
              reused += document.text.length - document.reparsed;
            }
          });
        },
      ),
      runs(3000),
    );
    expect(reused).toBeGreaterThan(20_000);
  });
});
