import { expect, it } from "vitest";
import { formats, parseDocument } from "sectional";
import { describeWithData, readData } from "../support/data.js";
import { formatOfFile } from "../support/docs.js";

type Case = Record<"file" | "why" | "mended", string> & {
  text?: string;
  line?: number;
  fix?: boolean;
  message?: string;
};

describeWithData("Mistakes from public bug reports", () => {
  const data = JSON.parse(readData("mistakes.json"));
  // A fault in the bytes is the command's to find.
  const cases = (data.cases ?? data).filter(({ command }) => !command);

  it.each<Case>(cases)("$file: $why", ({ file: path, text, line, mended, fix, message = "" }) => {
    const read = (content: string) => parseDocument(formats[formatOfFile(path, content)], content, { path });
    expect(read(mended).diagnostics()).toEqual([]);
    if (text === undefined) return;
    const document = read(text);
    const found = document.diagnostics();
    expect(found).toMatchObject([{ range: { start: { line } }, message: expect.stringContaining(message) }]);
    if (!fix) return;
    const [best] = document.fixes(found[0]);
    expect([best.preferred, document.edit(best.changes).text.toString()]).toEqual([true, mended]);
  });
});
