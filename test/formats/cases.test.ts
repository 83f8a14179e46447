import { expect, it } from "vitest";
import { formats, parseDocument } from "../../server/src/index.js";
import { describeWithData, readData } from "../support/data.js";
import { outlinePaths } from "../support/documents.js";

describeWithData("the cases with known results", () => {
  for (const { format, why, text, errorLines, warningLines, outline, message } of JSON.parse(readData("cases.json"))) {
    it(`${format}: ${why}`, () => {
      const document = parseDocument(formats[format], text);
      const diagnostics = document.diagnostics();
      const linesOf = (wanted) =>
        diagnostics.filter(({ severity }) => severity === wanted).map(({ range }) => range.start.line);
      expect(linesOf("error")).toEqual(errorLines);
      if (warningLines) expect(linesOf("warning")).toEqual(warningLines);
      if (outline) expect(outlinePaths(document)).toEqual(outline);
      if (message) expect(diagnostics[0].message).toContain(message);
    });
  }
});
