import { expect, it, vi } from "vitest";
import { formats, parseDocument } from "sectional";
import { scan } from "../../../server/src/formats/described/statements/scan.js";

vi.mock("../../../server/src/formats/described/statements/scan.js", { spy: true });

it("many misplaced blocks on one long line do not each skim those after them", () => {
  const blocks = 400;
  const text = `map $a $b {\n   ${"{{! a note in braces }}".repeat(blocks / 2)} default 0;\n}\n`;
  expect(parseDocument(formats.nginx, text).diagnostics()).not.toEqual([]);
  const scans = vi.mocked(scan).mock.calls.filter(([source]) => source.length > 2048).length;
  expect(scans).toBeGreaterThan(0);
  expect(scans).toBeLessThan(blocks);
});
