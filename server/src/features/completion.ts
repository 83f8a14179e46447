// Sections, keys and values that may be typed at a place, from a vocabulary.
import type { CheckOptions } from "../checks/check.js";
import { MAX_ENTRY_LENGTH } from "../checks/vocabulary/entry.js";
import type { EntryView } from "../checks/vocabulary/entry.js";
import { Scope, foldedIn, isSuggested, kindIn } from "../checks/vocabulary/scope.js";
import { offersIn } from "../engine/run-value.js";
import type { Term, Vocabulary, Word } from "../grammar/vocabulary.js";
import type { Change, Span } from "../text/text.js";
import { entriesIn, indexAt, nameOfEntry, writtenSpan } from "../tree/entries.js";
import type { EntryKind, EntryRole } from "../tree/roles.js";
import { entriesAround, lastMarkBefore, vocabulariesOf } from "./cursor.js";
import type { Document } from "./document.js";
import { explain } from "./hover.js";
import type { Explanation } from "./hover.js";

/** Text for the place of what was typed so far. Only a snippet's is in the protocol's snippet syntax. */
export interface Completion extends Change {
  readonly label: string;
  readonly kind: "section" | "key" | "value" | "snippet";
  /** Works out what a hover would say of it. */
  explain(): Explanation;
}

/** No word is longer, so one that is being typed starts no further back. */
const MAX_WORD_LENGTH = 100;

function isOffered(word: Word, scope: Scope): boolean {
  return isSuggested(word) && !scope.releaseBefore(word.since);
}

function byRank(a: Word, b: Word): number {
  return (b.rank ?? 0) - (a.rank ?? 0);
}

/** Nothing at all if the cursor is not in this entry's value. */
function valuesAt(entry: EntryView, offset: number): Completion[] | undefined {
  const { decoded, scope, node } = entry;
  if (!decoded || offset <= (entry.written?.to ?? node.from)) return undefined;
  const { text } = node.source;
  const [before, after] = [
    text.slice(offset, Math.max(offset, decoded.from)),
    text.slice(Math.min(offset, decoded.to), offset),
  ];
  if (!/^[ \t]*$/.test(before + after) || (before && decoded.value))
    return /^\s*$/.test(before) && !after ? [] : undefined;
  const type = scope?.term?.value;
  if (!scope || !type) return [];

  const index = indexAt(decoded, offset);
  const typed = decoded.value.slice(0, index) + (decoded.value && after);
  const lastWord = typed.length - (/\S*$/.exec(typed.slice(-MAX_WORD_LENGTH))?.[0].length ?? 0);
  const found = new Map<string, Completion & { word: Word }>();
  const offers = offersIn(type.grammar, typed, { from: typed.length - MAX_WORD_LENGTH, to: typed.length });
  const fits = ({ at, word }: (typeof offers)[number]) =>
    word.name.toLowerCase().startsWith(typed.slice(at).toLowerCase());
  // What is half typed is finished before anything is added to it. If nothing fits, the editor may know a looser match.
  const begun = offers.filter((offer) => offer.at < typed.length && offer.at >= lastWord && fits(offer));
  const chosen = begun.length > 0 ? begun : offers.filter((offer) => offer.at === lastWord || fits(offer));
  for (const { at, word } of chosen.sort((a, b) => a.at - b.at)) {
    if (!isOffered(word, scope) || found.has(word.name)) continue;
    const from = at < index ? writtenSpan(decoded, { from: at, to: index }).from : offset;
    const rest = word.name.slice(typed.length - at);
    const to = offset + (text.slice(offset, Math.min(text.length, offset + rest.length)) === rest ? rest.length : 0);
    found.set(word.name, {
      from,
      to,
      insert: word.name,
      label: word.name,
      kind: "value",
      word,
      explain: () => explain(word, scope),
    });
  }
  return [...found.values()].sort((a, b) => byRank(a.word, b.word));
}

function termsFor(scope: Scope, kind: EntryKind, hasSections: boolean): Term[] {
  const { set } = scope;
  const fits = (term: Term) => set && (kindIn(set, term) === kind || (!hasSections && kindIn(set, term) === "section"));
  return set?.terms.filter((term) => fits(term) && isOffered(term, scope)) ?? [];
}

/** `entry` stands where the name goes. Names that may stand there only once, and already do, are left out. */
function namesFor(entry: EntryView, terms: readonly Term[], span: Span, write: (name: string) => string): Completion[] {
  const { node, outer, holder } = entry;
  const isSmall = holder && holder.node.to - holder.node.from <= MAX_ENTRY_LENGTH;
  const siblings = node.role?.unique && isSmall ? entriesIn(holder.node).filter(({ from }) => from !== node.from) : [];
  const taken = new Set(siblings.map((sibling) => foldedIn(outer.set, nameOfEntry(sibling)?.value ?? "")));
  return terms
    .filter((term) => !taken.has(foldedIn(outer.set, term.name)))
    .sort(byRank)
    .map((term) => ({
      from: span.from,
      to: span.to,
      insert: write(term.name),
      label: entry.kind === "section" ? write(term.name).trim() : term.name,
      kind: entry.kind === "section" ? "section" : "key",
      explain: () => explain(term, outer),
    }));
}

/** Each kind of entry is tried out in the place of what was typed, since only the grammar knows what may start there. */
function newEntriesAt(document: Document, typed: Span, vocabulary: Vocabulary, options: CheckOptions): Completion[] {
  const roles = new Set(Object.values(document.format.nodes ?? {}).flatMap((role): EntryRole | [] => role.entry ?? []));
  const hasSections = [...roles].some(({ kind }) => kind === "section");
  const around = entriesAround(document, lastMarkBefore(document, typed.from), vocabulary, options);
  const mark = /^\W*/.exec(document.text.slice(typed.from, typed.to))?.[0] ?? "";
  const found = new Map<string, Completion>();
  for (const { scope } of around.toReversed()) {
    for (const { kind, write = (name: string) => name } of roles) {
      const terms = scope && kind !== "item" ? termsFor(scope, kind, hasSections) : [];
      const insert = terms.length > 0 ? write(terms[0].name) : "";
      if (insert === "" || !insert.startsWith(mark)) continue;
      const trial = document.edit([{ from: typed.from, to: typed.to, insert }]);
      const entry = entriesAround(
        trial,
        typed.from + Math.max(0, insert.indexOf(terms[0].name)),
        vocabulary,
        options,
      ).at(-1);
      if (!entry?.holder || entry.outer !== scope || entry.kind !== kind || (entry.written?.from ?? -1) < typed.from)
        continue;
      for (const completion of namesFor(entry, terms, typed, write))
        if (!found.has(completion.label)) found.set(completion.label, completion);
    }
  }
  return [...found.values()];
}

/** A word starts as late as it can, unless what stands before that leads to none. */
function wordsAt(document: Document, offset: number, vocabulary: Vocabulary, options: CheckOptions): Completion[] {
  const { text, tree } = document;
  const line = text.slice(Math.max(text.lineAt(offset).from, offset - 5 * MAX_WORD_LENGTH), offset);
  const to =
    offset +
    (/^[\p{L}\p{N}_-]*/u.exec(text.slice(offset, Math.min(text.length, offset + MAX_WORD_LENGTH)))?.[0].length ?? 0);
  const scope = Scope.root(vocabulary, options);
  for (const begun of [/[\p{L}\p{N}_-]*$/u, /\S*$/, /\S+ \S*$/]) {
    const from = offset - (begun.exec(line.slice(-MAX_WORD_LENGTH))?.[0].length ?? 0);
    const typed = text.slice(from, offset).toLowerCase();
    const sets = vocabulary.wordsAfter?.(
      tree.nodeAt(lastMarkBefore(document, from)),
      line.slice(0, line.length - typed.length),
    );
    const terms = (sets ?? [])
      .flatMap((set) => set.terms)
      .filter(({ name }) => !typed.includes(" ") || name.toLowerCase().startsWith(typed));
    if (terms.length === 0) continue;
    return terms.map((term) => ({
      from,
      to,
      insert: term.name,
      label: term.name,
      kind: "value",
      explain: () => explain(term, scope),
    }));
  }
  return [];
}

function snippetsAt({ text }: Document, typed: Span, { snippets = [] }: Vocabulary): Completion[] {
  if (text.length > 4096 || `${text.slice(0, typed.from)}${text.slice(typed.to, text.length)}`.trim() !== "") return [];
  return snippets.map(({ name, summary, body }) => ({
    ...typed,
    insert: body,
    label: name,
    kind: "snippet",
    explain: () => ({ name, summary }),
  }));
}

function completionsBy(
  vocabulary: Vocabulary,
  document: Document,
  offset: number,
  options: CheckOptions,
): Completion[] {
  const { text } = document;
  const line = text.lineAt(offset);
  const mark = lastMarkBefore(document, offset);
  if (mark >= line.from && document.tree.nodeAt(mark).role?.token === "comment") return [];
  if (vocabulary.words) return wordsAt(document, offset, vocabulary, options);
  const chain = entriesAround(document, mark, vocabulary, options);
  const values = valuesAt(chain[chain.length - 1], offset);
  // After a list's mark may come a value or a key.
  if (values && chain[chain.length - 1].kind !== "item") return values;

  const before = text.slice(Math.max(line.from, offset - MAX_WORD_LENGTH), offset);
  if (line.to - offset < MAX_WORD_LENGTH && text.slice(offset, line.to).trim() === "") {
    const typed = { from: offset - (/\[[^\]]*$|[^\s\ufeff]*$/.exec(before)?.[0].length ?? 0), to: offset };
    return [
      ...(values ?? []),
      ...snippetsAt(document, typed, vocabulary),
      ...newEntriesAt(document, typed, vocabulary, options),
    ];
  }
  const named = [offset, mark]
    .flatMap((at) => entriesAround(document, at, vocabulary, options))
    .findLast(({ written }) => written && written.from <= offset && offset <= written.to);
  if (!named?.written) return values ?? [];
  const hasSections = Object.values(document.format.nodes ?? {}).some((role) => role.entry?.kind === "section");
  return namesFor(named, termsFor(named.outer, named.kind, hasSections), named.written, (name) => name);
}

/** Best first. */
export function completionsAt(document: Document, offset: number, options: CheckOptions = {}): Completion[] {
  const all = vocabulariesOf(document, options).flatMap((vocabulary) =>
    completionsBy(vocabulary, document, offset, options),
  );
  const labels = new Set<string>();
  return all.filter(({ label }) => labels.size < labels.add(label).size);
}
