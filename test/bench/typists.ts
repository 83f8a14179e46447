// Each contender types a letter in a value and deletes it again, ten times at each of several places.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { TreeFragment } from "@lezer/common";
import { parser as lezerYaml } from "@lezer/yaml";
import { Language, Parser } from "web-tree-sitter";
import { formats, parseDocument } from "sectional";
import type { Change, Document } from "sectional";
import { valueOffset } from "../support/large-documents.js";
import { timed } from "./measure.js";
import type { Contender } from "./measure.js";

export const KEYS_AT_A_PLACE = 20;

export function* keystrokes(text: string): Generator<Change, never> {
  for (let place = 0; ; place++) {
    const from = valueOffset(text, (place * 0.618) % 1);
    for (let key = 0; key < KEYS_AT_A_PLACE; key++)
      yield key % 2 ? { from, to: from + 1, insert: "" } : { from, to: from, insert: "x" };
  }
}

/** Times the edit, the reparse and the diagnostics, or else only `afterwards`. */
export function ourTypist(id: string, text: string, afterwards?: (document: Document, at: number) => void): Contender {
  let document = parseDocument(formats[id], text);
  assert.deepEqual(document.diagnostics(), []);
  const keys = keystrokes(text);
  return () => {
    const change = keys.next().value;
    let found;
    const time = timed(() => (found = (document = document.edit([change])).diagnostics()));
    assert.deepEqual([found, document.tree.to], [[], text.length + change.insert.length]);
    return afterwards ? timed(() => afterwards(document, change.from)) : time;
  };
}

/** The text after each keystroke as a flat string, which a peer gets for free. */
function* textsAfter(text: string): Generator<{ change: Change; edited: string }, never> {
  let typed = { from: -1, text };
  for (const change of keystrokes(text)) {
    const { from, insert } = change;
    if (typed.from !== from) typed = { from, text: [text.slice(0, from), insert, text.slice(from)].join("") };
    yield { change, edited: insert ? typed.text : text };
  }
}

export function parseWithLezer(text: string) {
  const tree = lezerYaml.parse(text);
  tree.iterate({ enter: ({ type }) => void assert.ok(!type.isError, "Lezer finds an error") });
  return tree;
}

export function lezerTypist(text: string): Contender {
  let fragments = TreeFragment.addTree(parseWithLezer(text));
  const texts = textsAfter(text);
  return () => {
    const { change, edited } = texts.next().value;
    const range = { fromA: change.from, toA: change.to, fromB: change.from, toB: change.from + change.insert.length };
    const kept = TreeFragment.applyChanges(fragments, [range]);
    let tree;
    const time = timed(() => (tree = lezerYaml.parse(edited, kept)));
    assert.equal(tree.length, edited.length);
    fragments = TreeFragment.addTree(tree, kept);
    return time;
  };
}

export async function treeSitterTypist(text: string): Promise<Contender> {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve(
    "@tree-sitter-grammars/tree-sitter-yaml/tree-sitter-yaml.wasm",
  );
  const parser = new Parser().setLanguage(await Language.load(grammar));
  const lines = parseDocument(formats.indented, text).text;
  let tree = parser.parse(text)!;
  const texts = textsAfter(text);
  return () => {
    const { change, edited } = texts.next().value;
    const { line: row, character } = lines.positionAt(change.from);
    const [startIndex, oldEndIndex, newEndIndex] = [change.from, change.to, change.from + change.insert.length];
    const pointAt = (index: number) => ({ row, column: character + index - startIndex });
    const points = {
      startPosition: pointAt(startIndex),
      oldEndPosition: pointAt(oldEndIndex),
      newEndPosition: pointAt(newEndIndex),
    };
    const old = tree;
    old.edit({ startIndex, oldEndIndex, newEndIndex, ...points });
    const time = timed(() => (tree = parser.parse(edited, old)!));
    assert.ok(!tree.rootNode.hasError, "tree-sitter finds an error");
    old.delete();
    return time;
  };
}
