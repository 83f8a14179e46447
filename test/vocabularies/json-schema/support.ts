import { expect } from "vitest";
import { formats, parseDocument } from "../../../server/src/index.js";
import type { Format } from "../../../server/src/index.js";
import { loadSchema } from "../../../server/src/vocabularies/json-schema/vocabulary.js";
import { unmark } from "../../support/documents.js";

/** Loads the first of these files. A value that is no string is written as JSON. */
export function load(files: Record<string, unknown>) {
  const read = (path: string) => (typeof files[path] === "string" ? files[path] : JSON.stringify(files[path]));
  return loadSchema(Object.keys(files)[0], read);
}

export async function vocabularyOf(json: unknown) {
  const { vocabulary, problem } = await load({ "/app/app.schema.json": json });
  expect(problem).toBeUndefined();
  return vocabulary!;
}

export async function diagnosticsOf(json: unknown, text: string, format: Format = formats.nestedtext) {
  return parseDocument(format, text).diagnostics({ schema: await vocabularyOf(json) });
}

/** Asserts that the «marked» parts, and no others, get these messages. Gives the text after the first preferred fix. */
export async function expectRemarks(
  json: unknown,
  marked: string,
  messages: string[],
  format: Format = formats.nestedtext,
) {
  const { text, spans } = unmark(marked);
  const document = parseDocument(format, text);
  const schema = await vocabularyOf(json);
  const diagnostics = document.diagnostics({ schema });
  expect(diagnostics.map(({ from, to, message }) => ({ from, to, message }))).toEqual(
    spans.map((span, at) => ({ ...span, message: messages[at] })),
  );
  const fix = diagnostics
    .flatMap((diagnostic) => document.fixes(diagnostic, { schema }))
    .find(({ preferred }) => preferred);
  return fix && document.edit(fix.changes).text.toString();
}

export const object = (properties: object, more: object = {}) => ({ type: "object", properties, ...more });
export const closed = (properties: object, more: object = {}) =>
  object(properties, { additionalProperties: false, ...more });
