import fc from "fast-check";
import { expect } from "vitest";
import { Document } from "../../server/src/features/document.js";
import { parseDocument } from "../../server/src/index.js";
import type { Change, Format } from "../../server/src/index.js";
import { Text } from "../../server/src/text/text.js";
import { snapshotOf } from "./documents.js";

const AWKWARD = ["\n", "\r\n", "\r", " ", "😀", "\ud83d", "\ude00"];

export function expectSameSnapshot(actual: Document, expected: Document) {
  const [a, b] = [snapshotOf(actual), snapshotOf(expected)];
  if (a !== b) expect(JSON.parse(a)).toEqual(JSON.parse(b));
}

/**
 * Asserts that after each of a series of random edits a document equals a fresh parse. Texts and insertions are made
 * of `pieces`. Gives the share of all characters that were reused, so that a caller can see that reuse was exercised.
 */
export function checkIncremental(
  format: Format | fc.Arbitrary<Format>,
  pieces: string[],
  { runs = 150, seed = 1, maxDepth = 256 } = {},
) {
  const piece = fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.constantFrom(...AWKWARD));
  const textOf = (maxLength: number) => fc.array(piece, { maxLength, size: "max" }).map((parts) => parts.join(""));
  const change = fc.record({ at: fc.nat(), length: fc.constantFrom(0, 0, 1, 1, 2, 5, 30), insert: textOf(2) });
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.array(change, { minLength: 1, maxLength: 3 }) },
    fc.constantFrom("undo" as const, "branch" as const),
  );
  const sizes = fc.constantFrom([1, 3], [4, 8], [16, 5], [40, 64], [512, 2048]);
  const formats = "grammar" in format ? fc.constant(format) : format;
  const engines = fc.constantFrom("compiler" as const, "compiler" as const, "interpreter" as const);
  let [total, reparsed] = [0, 0];

  fc.assert(
    fc.property(
      formats,
      textOf(70),
      fc.array(step, { minLength: 1, maxLength: 8 }),
      sizes,
      engines,
      (format, start, steps, [leafSize, chunkSize], engine) => {
        const history = [
          {
            document: Document.parse(format, Text.of(start, chunkSize), { leafSize, engine, maxDepth }),
            undo: [] as Change[],
          },
        ];
        for (const step of steps) {
          // An old version stays valid, and may be edited in another way.
          if (step === "branch" && history.length > 1) history.pop();
          const { document, undo } = history.at(-1)!;
          let text = document.text.toString();
          const changes: Change[] = [];
          const inverse: Change[] = [];
          for (const wish of step === "undo" ? undo : step === "branch" ? [] : step) {
            const from = "at" in wish ? wish.at % (text.length + 1) : wish.from;
            const to = "at" in wish ? Math.min(from + wish.length, text.length) : wish.to;
            changes.push({ from, to, insert: wish.insert });
            inverse.unshift({ from, to: from + wish.insert.length, insert: text.slice(from, to) });
            text = text.slice(0, from) + wish.insert + text.slice(to);
          }
          const edited = document.edit(changes);
          expect(edited.text.toString()).toBe(text);
          expectSameSnapshot(
            edited,
            maxDepth === 256 ? parseDocument(format, text) : Document.parse(format, Text.of(text), { maxDepth }),
          );
          history.push({ document: edited, undo: inverse });
          total += text.length;
          reparsed += edited.reparsed;
        }
      },
    ),
    { numRuns: Number(process.env.SECTIONAL_RUNS ?? runs), seed },
  );
  return 1 - reparsed / total;
}
