import assert from "node:assert/strict";
import type { Document } from "sectional";
import { tokensOf } from "../../server/src/features/tokens.js";
import { readPreferences } from "../../server/src/lsp/preferences.js";
import { denseDocument, largeDocument } from "../support/large-documents.js";
import { COMPARISON, KB, MB, printAtMost, printFaster, printHeading, race } from "./measure.js";
import { KEYS_AT_A_PLACE, lezerTypist, ourTypist, treeSitterTypist } from "./typists.js";

export async function keystrokes() {
  printHeading("One keystroke in a dense document: edit, reparse and diagnostics", ...COMPARISON);
  const [small, medium, large] = [100 * KB, 400 * KB, 10 * MB].map((size) => denseDocument("nestedtext", size));
  const typists = [small, large].flatMap((text) => [ourTypist("nestedtext", text), lezerTypist(text)]);
  const [ourSmall, lezerSmall, ourLarge, lezerLarge] = await race(typists, { rounds: 100, batch: KEYS_AT_A_PLACE });
  printFaster("NestedText, 100 KB", ourSmall, "@lezer/yaml", lezerSmall, 8);
  printFaster("NestedText, 10 MB", ourLarge, "@lezer/yaml", lezerLarge, 8);
  printAtMost("NestedText, 10 MB", ourLarge, "100 KB", ourSmall, 3);
  for (const [size, text] of Object.entries({ "100 KB": small, "400 KB": medium })) {
    const pair = [ourTypist("nestedtext", text), await treeSitterTypist(text)];
    const [ours, theirs] = await race(pair, { rounds: 5, batch: KEYS_AT_A_PLACE });
    printFaster(`NestedText, ${size}`, ours, "web-tree-sitter", theirs);
  }
}

/** What an editor asks for after each edit. */
function view(document: Document, at: number) {
  const { maxSymbols, maxFolds } = readPreferences(undefined).caps;
  const tokens = tokensOf(document.tree, { from: Math.max(0, at - 2000), to: at + 2000 }, Infinity);
  const lists = [document.outline({ limit: maxSymbols }), document.folds({ limit: maxFolds }), tokens];
  assert.ok(lists.every((list) => list.length > 0));
}

export async function views() {
  printHeading("Outline, folds and visible tokens after a keystroke, at the default caps", ...COMPARISON);
  for (const id of ["nestedtext", "mustache", "python-cfg", "taskpaper"]) {
    const [large, small] = await race(
      [10 * MB, MB].map((size) => ourTypist(id, largeDocument(id, size), view)),
      { rounds: 100 },
    );
    printAtMost(`${id}, 10 MB`, large, "1 MB", small, 2);
  }
}
