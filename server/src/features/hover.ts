// What a vocabulary says about the section, key or word at a place.
import type { CheckOptions } from "../checks/check.js";
import type { EntryView } from "../checks/vocabulary/entry.js";
import { isSuggested } from "../checks/vocabulary/scope.js";
import type { Scope } from "../checks/vocabulary/scope.js";
import { offersIn } from "../engine/run-value.js";
import { ONE_WORD } from "../grammar/value-types.js";
import type { Term, Word } from "../grammar/vocabulary.js";
import type { Span } from "../text/text.js";
import { indexAt, writtenSpan } from "../tree/entries.js";
import { entriesAround, vocabulariesOf } from "./cursor.js";
import type { Document } from "./document.js";

/** All of it is plain text, which may be a user's. */
export interface Explanation extends Pick<Word, "name" | "summary" | "link" | "obsolete"> {
  /** The program and its first release that has it, such as "systemd 254". */
  readonly since?: string;
  /** What a key takes, such as "a time span". Absent if `words` says it all. */
  readonly takes?: string;
  readonly example?: string;
  /** The words that its value may be or start with. */
  readonly words?: readonly string[];
}

export interface Hover extends Span, Explanation {}

/** `scope` is where the word or term stands. */
export function explain({ name, summary, link, obsolete, since, value }: Term, scope: Scope): Explanation {
  const offers = value ? offersIn(value.grammar, "", { from: 0, to: 0 }) : [];
  const words = offers.flatMap(({ word, isSuggestion }) => (!isSuggestion && isSuggested(word) ? word.name : []));
  return {
    name,
    summary,
    link,
    obsolete,
    since: since && `${scope.program.name} ${since}`,
    takes: value?.name === ONE_WORD ? undefined : value?.name,
    example: value?.example,
    words: words.length > 0 ? [...new Set(words)] : undefined,
  };
}

function wordAt({ decoded, scope }: EntryView, offset: number): Hover | undefined {
  const type = scope?.term?.value;
  if (!scope || !type || !decoded || offset < decoded.from || offset >= decoded.to) return undefined;
  const { value } = decoded;
  const index = indexAt(decoded, offset);
  const [found] = offersIn(type.grammar, value, { from: index - 100, to: index })
    .filter(({ at, word: { name } }) => {
      const written = value.slice(at, at + name.length);
      // A word that starts with a mark, such as "%i", is an escape: it may stand in the middle of text, and case counts.
      if (/^\W\w$/.test(name)) return written === name && index < at + name.length;
      return (
        written.toLowerCase() === name.toLowerCase() &&
        index < at + name.length &&
        !/\w/.test(value[at + name.length] ?? "")
      );
    })
    .sort((a, b) => b.word.name.length - a.word.name.length);
  if (!found) return undefined;
  const { at, word } = found;
  if (!word.summary && !word.link && !word.since && !word.obsolete) return undefined;
  return { ...writtenSpan(decoded, { from: at, to: at + word.name.length }), ...explain(word, scope) };
}

export function hoverAt(document: Document, offset: number, options: CheckOptions = {}): Hover | undefined {
  for (const vocabulary of vocabulariesOf(document, options)) {
    for (const entry of entriesAround(document, offset, vocabulary, options).toReversed()) {
      const { written, scope, outer } = entry;
      if (scope?.term && written && written.from <= offset && offset <= written.to)
        return { from: written.from, to: written.to, ...explain(scope.term, outer), name: written.value };
      const word = wordAt(entry, offset);
      if (word) return word;
    }
  }
  return undefined;
}
