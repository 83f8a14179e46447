import { expect } from "vitest";
import { parseDocument } from "../../server/src/index.js";
import type { Document, Format, OutlineSymbol } from "../../server/src/index.js";

/** Takes the «marks» out of a text, and gives their ranges. */
export function unmark(marked: string) {
  const spans: { from: number; to: number }[] = [];
  let text = "";
  for (const [index, part] of marked.split(/[«»]/).entries()) {
    if (index % 2) spans.push({ from: text.length, to: text.length + part.length });
    text += part;
  }
  return { text, spans };
}

/** Asserts that a text has exactly these diagnostics, on exactly its «marked» ranges. Gives them. */
export function expectProblems(format: Format, marked: string, codes: string[] = []) {
  const { text, spans } = unmark(marked);
  const diagnostics = parseDocument(format, text).diagnostics();
  expect(diagnostics.map(({ code, from, to }) => ({ code, from, to }))).toEqual(
    spans.map((span, index) => ({ code: codes[index], ...span })),
  );
  expect(diagnostics).toHaveLength(codes.length);
  return diagnostics;
}

export const errorsOf = (document: Document) => document.diagnostics().filter(({ severity }) => severity === "error");

/** The outline as `parent/child` paths, in the order of the text. */
export function outlinePaths(document: Document) {
  const paths = (symbols: readonly OutlineSymbol[], prefix: string): string[] =>
    symbols.flatMap(({ name, children }) => [prefix + name, ...paths(children, `${prefix}${name}/`)]);
  return paths(document.outline(), "");
}

/** The folds as `[start line, end line]`. */
export const foldLines = (document: Document) => document.folds().map(({ startLine, endLine }) => [startLine, endLine]);

/** Everything about a document that must not depend on how it was reached. */
export function snapshotOf(document: Document) {
  return JSON.stringify({
    tree: document.tree,
    diagnostics: document.diagnostics(),
    firstDiagnostics: document.diagnostics({ limit: 2 }),
    outline: document.outline(),
    folds: document.folds(),
  });
}
