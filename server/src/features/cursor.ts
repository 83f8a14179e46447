// What a vocabulary knows about a place in a document.
import type { CheckOptions } from "../checks/check.js";
import { fileEntry } from "../checks/vocabulary/entry.js";
import type { EntryView } from "../checks/vocabulary/entry.js";
import { Scope } from "../checks/vocabulary/scope.js";
import type { Vocabulary } from "../grammar/vocabulary.js";
import { entriesAt } from "../tree/entries.js";
import type { Document } from "./document.js";

/** The user's schema comes first, since it knows this very file. */
export function vocabulariesOf({ format }: Document, { schema }: CheckOptions): Vocabulary[] {
  return [schema, format.vocabulary].filter((vocabulary) => vocabulary !== undefined);
}

/** The file, and then the entries that hold the character at `offset`, as far in as the vocabulary knows them. */
export function entriesAround(
  document: Document,
  offset: number,
  vocabulary: Vocabulary,
  options: CheckOptions,
): EntryView[] {
  const chain = [fileEntry(document.tree, Scope.root(vocabulary, options))];
  const word = document.tree.nodeAt(offset);
  for (const node of vocabulary.words
    ? [word].filter((inner) => chain[0].outer.covers(inner))
    : entriesAt(document.tree, offset)) {
    const holder = chain[chain.length - 1];
    if (!holder.scope?.set) break;
    chain.push(holder.child(node));
  }
  return chain;
}

/** The offset of the last character before `offset` that is not blank, looking back only so far. */
export function lastMarkBefore({ text }: Document, offset: number): number {
  const from = Math.max(0, offset - 4096);
  return Math.max(0, from + text.slice(from, offset).trimEnd().length - 1);
}
