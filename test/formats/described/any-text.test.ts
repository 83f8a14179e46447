import fc from "fast-check";
import { expect, it } from "vitest";
import { completionsAt } from "../../../server/src/features/completion.js";
import { descriptionOf } from "../../../server/src/formats/described/describe.js";
import { parseDocument } from "../../../server/src/index.js";
import { describedFormats, describedPieces } from "./arbitrary.js";

const texts = fc
  .array(fc.constantFrom(...describedPieces), { maxLength: 25, size: "max" })
  .map((parts) => parts.join(""));

it("any description reads any text to its end, and its preferred fixes take away at most a closer or a slip", () => {
  let preferred = 0;
  const property = fc.property(describedFormats, fc.array(texts, { minLength: 5, maxLength: 5 }), (format, all) => {
    for (const text of all) {
      const document = parseDocument(format, text);
      const diagnostics = document.diagnostics();
      expect(diagnostics.filter(({ code }) => code === "syntax-error" || code === "too-deep")).toEqual([]);
      if (descriptionOf(format)?.rules.length) expect(document.value()).toBeTypeOf("object");
      expect(document.outline().filter(({ name }) => name.trim() === "")).toEqual([]);
      expect(completionsAt(document, text.length).filter(({ from, to }) => from > to)).toEqual([]);
      const mendable = diagnostics.filter(({ code }) => code !== "stray-closer");
      for (const fix of mendable.slice(0, 3).flatMap((diagnostic) => document.fixes(diagnostic))) {
        if (!fix.preferred) continue;
        const growth = fix.changes.map(
          ({ from, to, insert }) => insert.trim().length - text.slice(from, to).trim().length,
        );
        expect(Math.min(...growth), fix.title).toBeGreaterThanOrEqual(-2);
        preferred++;
      }
    }
  });
  fc.assert(property, { numRuns: Number(process.env.SECTIONAL_RUNS ?? 30), seed: 1 });
  expect(preferred).toBeGreaterThan(5);
}, 600_000);
