import { quote } from "../text/characters.js";
import { hintFor } from "../text/nearest-name.js";
import { SYMBOL_KINDS, TOKEN_TYPES } from "../tree/roles.js";
import type { NodeRole } from "../tree/roles.js";
import { GrammarError, opOf } from "./parser.js";
import type { Parser } from "./parser.js";
import type { Vocabulary } from "./vocabulary.js";

/** What is known of a file besides its base name. */
export interface FileContext {
  /** As much of its path as is known, with `/` on every system. */
  readonly path: string;
  /** The first few thousand characters of its text. */
  readonly head: string;
}

/** A kind of document: its grammar, and what the grammar's nodes mean to an editor. */
export interface Format {
  readonly id: string;
  /** Should read any text to its end, reporting what is wrong. Whatever it leaves gets one error. */
  readonly grammar: Parser<unknown>;
  /** By node type. */
  readonly nodes?: Readonly<Record<string, NodeRole>>;
  /** Which names may stand in its entries, and what their values are. */
  readonly vocabulary?: Vocabulary;
  /** What goes before and after a one-line comment's text. */
  readonly comment?: { readonly start: string; readonly end?: string };
  /** Globs for the files that it claims. One without `/` matches a base name; the others match the end of a path. */
  readonly files?: readonly string[];
  /** Its readers refuse bytes that are not UTF-8, so they are not read as Windows-1252. */
  readonly requiresUtf8?: boolean;
  /** Whether a file that it claims by name is something else, judging by its base name and the start of its text. */
  disowns?(fileName: string, head: string): boolean;
  /** The variant that judges a file of this base name as that file's reader does. It has the same id. */
  variantFor?(fileName: string, file?: FileContext): Format;
}

function checkWord(value: unknown, words: readonly string[], what: string): void {
  if (value === undefined || words.includes(value as string)) return;
  throw new GrammarError(`${what} cannot be ${quote(String(value))}.${hintFor(String(value), words)}`);
}

function checkRoles({ id, nodes = {} }: Format): void {
  for (const [type, role] of Object.entries(nodes)) {
    const place = `of the node ${quote(type)} in the format ${quote(id)}`;
    if (typeof role !== "object" || role === null) throw new GrammarError(`The role ${place} must be an object.`);
    if (typeof role.symbol !== "function") checkWord(role.symbol, SYMBOL_KINDS, `The "symbol" ${place}`);
    if (typeof role.fold !== "boolean") checkWord(role.fold, ["comment", "from-name"], `The "fold" ${place}`);
    checkWord(role.token, TOKEN_TYPES, `The "token" ${place}`);
    if (role.entry) checkWord(role.entry.kind ?? "", ["section", "key", "item"], `The kind of "entry" ${place}`);
  }
}

/** Checks a format and gives it back. */
export function defineFormat(format: Format): Format {
  if (typeof format?.id !== "string" || format.id === "") throw new GrammarError("A format needs an id.");
  opOf(format.grammar);
  checkRoles(format);
  return format;
}

/**
 * A format whose variants have the vocabulary that `vocabularyFor` chooses for each file. It is asked only when a
 * document needs it, with an empty path where there is none, and must give the same object for files of one kind.
 */
export function withVocabulary(base: Format, vocabularyFor: (file: FileContext) => Vocabulary | undefined): Format {
  const variants = new Map<Format, Map<Vocabulary | undefined, Format>>();
  // Getters are copied as they are, so that a format which is built on first use stays so.
  const extend = (format: Format, vocabulary: () => Vocabulary | undefined): Format =>
    Object.defineProperties({} as Format, {
      ...Object.getOwnPropertyDescriptors(format),
      vocabulary: { get: vocabulary, enumerable: true },
      variantFor: { value: variantFor, enumerable: true },
    });
  function variantFor(fileName: string, file: FileContext = { path: fileName, head: "" }): Format {
    const format = base.variantFor?.(fileName, file) ?? base;
    const vocabulary = vocabularyFor(file);
    const known = variants.get(format) ?? new Map<Vocabulary | undefined, Format>();
    const isPlain = () => format === base && vocabulary === plain.vocabulary;
    const variant = known.get(vocabulary) ?? (isPlain() ? plain : extend(format, () => vocabulary));
    variants.set(format, known.set(vocabulary, variant));
    return variant;
  }
  const plain = extend(base, () => vocabularyFor({ path: "", head: "" }));
  return plain;
}
