import { expect, it } from "vitest";
import { describeFormat } from "../../../server/src/formats/described/describe.js";
import { parseDocument } from "../../../server/src/index.js";
import { describeWithData, hasData, readData } from "../../support/data.js";
import { errorsOf, outlinePaths } from "../../support/documents.js";
import { mended } from "./support.js";

interface Case {
  why: string;
  format: object;
  text: string;
  errorLines?: number[];
  outline?: string[];
  message?: string;
  notMessage?: string;
  keepsLines?: boolean;
  configWarning?: boolean;
}

describeWithData("the cases of descriptions", () => {
  const cases: Case[] = hasData ? JSON.parse(readData("described-cases.json")) : [];
  it.each(cases)(
    "$why",
    ({ format: json, text, errorLines = [], outline, message, notMessage, keepsLines, configWarning }) => {
      const { format, problems } = describeFormat("case", json);
      expect(problems.map(({ severity }) => severity)).toEqual(configWarning ? ["warning"] : []);
      const document = parseDocument(format!, text);
      const messages = errorsOf(document).map((error) => error.message);
      expect(errorsOf(document).map(({ range }) => range.start.line)).toEqual(errorLines);
      if (outline) expect(outlinePaths(document)).toEqual(outline);
      if (message) expect(messages.join()).toContain(message);
      if (notMessage) expect(messages.join()).not.toContain(notMessage);
      if (keepsLines) expect((mended(format!, text) ?? text).split("\n")).toHaveLength(text.split("\n").length);
    },
  );
});
