import { FoldingRange } from "vscode";
import type { TextDocument } from "vscode";

const MAX_LINES = 20_000;
/** Such a line is often not indented with the text around it. */
const SECTION_TAG = /^\s*\{\{\s*[#^/$<][^{}]*\}\}\s*$/;

function indentationFolds(document: TextDocument): FoldingRange[] {
  const folds: FoldingRange[] = [];
  const open: { line: number; depth: number }[] = [];
  let lastText = 0;
  const closeDownTo = (depth: number) => {
    for (let top; (top = open.at(-1)) && top.depth >= depth; open.pop()) {
      if (lastText > top.line) folds.push(new FoldingRange(top.line, lastText));
    }
  };
  for (let line = 0; line < document.lineCount; line++) {
    const { text, isEmptyOrWhitespace, firstNonWhitespaceCharacterIndex: depth } = document.lineAt(line);
    if (isEmptyOrWhitespace || SECTION_TAG.test(text)) continue;
    closeDownTo(depth);
    open.push({ line, depth });
    lastText = line;
  }
  closeDownTo(0);
  return folds;
}

/**
 * VS Code folds by indentation only where nothing else folds, so our sections would take a class's fold away.
 * Folds must nest, so one that ends inside a later section grows to that section's end.
 */
export function withIndentationFolds(document: TextDocument, sections: readonly FoldingRange[]): FoldingRange[] {
  if (document.lineCount > MAX_LINES) return [...sections];
  const ordered = sections.toSorted((a, b) => a.start - b.start);
  const folds = indentationFolds(document).map(({ start, end }) => {
    const crossed = ordered.find((section) => section.start > start && section.start <= end && section.end > end);
    return new FoldingRange(start, crossed?.end ?? end);
  });
  return [...sections, ...folds];
}
