// What must hold for every document, whatever its text.
import assert from "node:assert/strict";
import type { DiagnosticOptions, Document, NodeData, OutlineSymbol, Span } from "sectional";
import { closingAt } from "../../server/src/features/closing-tag.js";
import { completionsAt } from "../../server/src/features/completion.js";
import { findProblems } from "../../server/src/features/diagnostics.js";
import { applyTogether, fixesAt } from "../../server/src/features/fixes.js";
import { hoverAt } from "../../server/src/features/hover.js";
import { linkAt } from "../../server/src/features/links.js";
import { linkedNames } from "../../server/src/features/pairs.js";
import { selectionsAt } from "../../server/src/features/selection.js";
import { tokensOf } from "../../server/src/features/tokens.js";

function assertInside(inner: Span, outer: Span, what: string) {
  const holds = outer.from <= inner.from && inner.from <= inner.to && inner.to <= outer.to;
  assert.ok(holds, `${what} at ${inner.from}-${inner.to} is not inside ${outer.from}-${outer.to}`);
}

function assertNested(parent: Span, children: readonly (NodeData | OutlineSymbol)[]) {
  let from = parent.from;
  for (const child of children) {
    assertInside(child, { from, to: parent.to }, "type" in child ? child.type : `the symbol ${child.name}`);
    if ("selection" in child) {
      assertInside(child.selection, child, "a symbol's name");
      assert.match(child.name, /^[^\r\n]*\S[^\r\n]*$/);
    }
    assertNested(child, child.children);
    from = child.to;
  }
}

/** Asserts that all ranges are valid, and gives everything that must not depend on how the document was reached. */
export function checkedView(document: Document, options: DiagnosticOptions = {}): string {
  const { text } = document;
  const whole = { from: 0, to: text.length };
  const view = {
    tree: document.tree.toJSON(),
    diagnostics: document.diagnostics(options),
    firstDiagnostics: document.diagnostics({ ...options, limit: 3 }),
    value: document.tree.source.roles.some((role) => role?.entry) && document.value(),
    outline: document.outline(),
    folds: document.folds(),
    tokens: tokensOf(document.tree, whole, Infinity),
  };
  assert.deepEqual([view.tree.from, view.tree.to], [0, text.length]);
  assertNested(whole, view.tree.children);
  assertNested(whole, view.outline);
  for (const diagnostic of view.diagnostics) {
    for (const span of [diagnostic, ...diagnostic.related]) assertInside(span, whole, diagnostic.code);
    assert.match(diagnostic.message, /\S/);
    if (document.format.id !== "described") assert.notEqual(diagnostic.code, "syntax-error", "the grammar gave up");
  }
  for (const { startLine, endLine } of view.folds)
    assert.ok(startLine < endLine && endLine < text.lineCount, "a fold is invalid");
  let from = 0;
  for (const token of view.tokens) {
    const line = text.line(token.line);
    const start = line.from + token.character;
    assertInside({ from: start, to: start + token.length }, { from, to: line.to }, "a token");
    from = start + token.length;
  }
  return JSON.stringify(view);
}

/** Asks all that an editor asks about one place. */
export function checkFeaturesAt(document: Document, offset: number, options: DiagnosticOptions = {}) {
  const { tree } = document;
  const spans: (Span | undefined)[] = [
    closingAt(tree, offset),
    linkAt(tree, offset),
    ...(linkedNames(document, offset) ?? []),
  ];
  spans.push(hoverAt(document, offset, options), ...completionsAt(document, offset, options));
  for (const span of spans) if (span) assertInside(span, tree, "a feature's range");
  selectionsAt(tree, offset).reduce((inner, outer) => (assertInside(inner, outer, "a selection"), outer), {
    from: offset,
    to: offset,
  });

  const diagnostics = document.diagnostics(options);
  const target = diagnostics.find(({ to }) => to >= offset) ?? diagnostics[0];
  // A fix may bring wrong keys and values to light, but no other problem.
  const others = (version: Document) =>
    findProblems(version.tree, options).items.filter(({ isFlaw }) => !isFlaw).length;
  for (const { changes, preferred, title } of target
    ? fixesAt(document, { from: target.from, to: target.from }, options)
    : []) {
    changes.reduce((from, change) => (assertInside(change, { from, to: tree.to }, title), change.to), 0);
    if (!preferred) continue;
    const fixed = applyTogether(document, changes);
    assert.ok(others(fixed) <= others(document), `"${title}" adds a problem`);
    assert.notEqual(String(fixed.text), String(document.text), `"${title}" changes nothing`);
  }
}
